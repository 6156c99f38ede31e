import { createHash } from "node:crypto";
import { FOREST_FORMATS, readForests, type ReadForestsOptions } from "@lyndon/serialisers";
import type { NamedForest } from "@lyndon/trees";
import { explained, Failure, isLyndonError } from "../failure";
import { drawingFlags, FORMAT_NAMES, type DrawingFlags } from "../forests/flags";
import { ForestWriter } from "../forests/forest-writer";
import { fileFlags, type FileFlags } from "../input/flags";
import { loss, mustKeepInput } from "../input/in-place";
import { sourcesOf, type Source } from "../input/sources";
import { HeldText } from "../input/whole-text";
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
        FORMAT_NAMES.filter((name) => FOREST_FORMATS[name].isReadable),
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

/** Short forests are written together, until they have about this many leaves. */
const BATCH_LEAVES = 1 << 9;

type Flags = FileFlags & DrawingFlags & { input?: ReadForestsOptions["format"] };

/** A digest of a text apart from its white space. */
class Digest {
  readonly #hash = createHash("sha256");

  readonly add = (chunk: Uint8Array): void =>
    void this.#hash.update(chunk.filter((byte) => byte > 0x20));

  equals(other: Digest): boolean {
    return this.#hash.digest().equals(other.#hash.digest());
  }
}

async function run(session: Session, { argument, flags }: Job<Flags>): Promise<void> {
  const writer = new ForestWriter(session.out, flags);
  const paths = argument === undefined ? flags.file : [argument, ...(flags.file ?? [])];
  const sources = sourcesOf(session, paths, "Name a saved forest, or pipe one in.", true);
  const [read, written] = mustKeepInput(session, paths) ? [new Digest(), new Digest()] : [];
  writer.watch = written?.add;
  for (const source of sources)
    await convert(session, writer, source, flags, sources.length > 1, read);
  if (read && written && !read.equals(written))
    throw loss(session, "part of what it holds, or its format");
}

async function convert(
  session: Session,
  writer: ForestWriter,
  source: Source,
  flags: Flags,
  hasOthers: boolean,
  digest?: Digest,
): Promise<void> {
  const text = new HeldText(source, HEAP_PER_BYTE, flags.encoding, digest?.add);
  const onWarning = (): void => {
    session.warn(
      `${source.name} is being read as Newick. If ";" is a letter, pass --input brackets.`,
    );
  };
  const batch: NamedForest[] = [];
  let [count, leaves] = [0, 0];
  const placeOf = (index?: number): string =>
    index === undefined ? source.name : `${source.name}, forest ${index + 1}`;
  const flush = (hasSeveral: boolean): void => {
    if (batch.length === 0) return;
    const first = count - batch.length;
    const isOneOfSeveral = hasSeveral || hasOthers;
    const forests = batch.splice(0).map(({ name, forest }, k) => {
      if (!writer.showsNames(isOneOfSeveral)) return { forest };
      return {
        name: name ?? (isOneOfSeveral ? placeOf(hasSeveral ? first + k : undefined) : undefined),
        forest,
      };
    });
    leaves = 0;
    writer.write(forests);
  };
  try {
    for await (const item of readForests(text.chunks(), { format: flags.input, onWarning })) {
      text.release();
      batch.push(item);
      count++;
      leaves += item.forest.leafCount + 1;
      // The first forest waits until it is known whether it is the only one.
      if (count > 1 && leaves > BATCH_LEAVES) flush(true);
    }
  } catch (error) {
    flush(true);
    // The reader's errors name the file already.
    const isOfForest = isLyndonError(error) && "index" in error;
    throw explained(error, isOfForest ? placeOf(error.index) : undefined);
  }
  if (count === 0)
    throw new Failure(
      `${source.name} contains no forest${text.isBlank ? ": it is empty" : ", only a Newick comment"}`,
    );
  flush(count > 1);
}
