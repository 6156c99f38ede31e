import { fromBrackets, fromJson, fromNewick } from "@lyndon/serialisers";
import type { Forest } from "@lyndon/trees";
import { explained, Failure } from "../failure";
import { drawingFlags, type DrawingFlags } from "../forests/flags";
import { ForestWriter } from "../forests/forest-writer";
import { isAmbiguous, SAVED_FORMATS, savedForests, savedFormatOf } from "../forests/saved-forests";
import type { SavedForest, SavedFormat } from "../forests/saved-forests";
import { fileFlags, type FileFlags } from "../input/flags";
import { loss, mustKeepInput } from "../input/in-place";
import { sourcesOf } from "../input/sources";
import { wholeText } from "../input/whole-text";
import type { Definition, Job } from "../program/definition";
import { flag } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "convert a saved forest to another format",
  description: "Read forests saved as Newick, JSON or brackets, and write them in any format.",
  argument: [
    "[path]",
    "the file with the saved forest; if omitted, --file or standard input is read",
  ],
  options: () => [
    ...drawingFlags(),
    ...fileFlags(
      flag("--input <kind>", "the input format (default: detected from the content)").choices(
        SAVED_FORMATS,
      ),
    ),
  ],
  examples: [
    "echo '((a,b),b);' | lyndon convert --format brackets",
    "lyndon tree aabab -o tree.json && lyndon convert tree.json -o tree.svg",
  ],
  run,
};

/** The text at two bytes a letter, and its labels. */
const HEAP_PER_BYTE = 3;

async function run(
  session: Session,
  { argument, flags }: Job<FileFlags & DrawingFlags & { input?: SavedFormat }>,
): Promise<void> {
  const writer = new ForestWriter(session.out, flags);
  const paths = argument === undefined ? flags.file : [argument, ...(flags.file ?? [])];
  const sources = sourcesOf(session, paths, "Name a saved forest, or pipe one in.", true);
  const isGuarded = mustKeepInput(session, paths);
  for (const source of sources) {
    const file = await wholeText(source, HEAP_PER_BYTE, flags.encoding);
    const format = flags.input ?? savedFormatOf(file);
    if (!flags.input && format === "newick" && isAmbiguous(file)) {
      session.warn(
        `${source.name} is being read as Newick. If ";" is a letter, pass --input brackets.`,
      );
    }
    const saved = savedForests(file, format);
    if (saved.length === 0) throw new Failure(`${source.name} contains no forest: it is empty`);
    const isOneOfSeveral = sources.length > 1 || saved.length > 1;
    for (const [index, part] of saved.entries()) {
      const place = saved.length > 1 ? `${source.name}, forest ${index + 1}` : source.name;
      try {
        const forest = parse(part, file);
        if (isGuarded && !writer.reproduces(forest, part.name, part.text))
          throw loss(session, "part of what it holds, or its format");
        if (forest.leafCount === 0 && part.format === "newick" && part.name === undefined) {
          if (saved.length > 1) continue;
          throw new Failure(`${source.name} contains no forest, only a Newick comment`);
        }
        writer.write(forest, part.name ?? (isOneOfSeveral ? place : undefined), isOneOfSeveral);
      } catch (error) {
        throw explained(error, place);
      }
    }
  }
}

function parse({ format, text, offset }: SavedForest, file: string): Forest {
  const read = { json: fromJson, newick: fromNewick, brackets: fromBrackets }[format];
  try {
    return read(text);
  } catch (error) {
    // Fails again after the file's earlier line ends, so that the message has the file's line.
    if (offset > 0) read(file.slice(0, offset).replace(/[^\r\n]+/g, " ") + text);
    throw error;
  }
}
