import { logSignature, logSignatureLabels } from "@lyndon/lie";
import { explained, Failure } from "../../failure";
import { fileFlags, type FileFlags } from "../../input/flags";
import { sourcesOf } from "../../input/sources";
import { wholeText } from "../../input/whole-text";
import { writeJson } from "../../output/json";
import { writeHeading } from "../../output/names";
import type { Definition, Job } from "../../program/definition";
import { flag, wholeNumber, type OutputFlags } from "../../program/flags";
import type { Session } from "../../session";
import { pathIn, type PathFlags } from "./path";
import { readSheet, type SheetFlags } from "./sheet";

export const definition: Definition = {
  summary: "give the log-signature of a path in a CSV or TSV file",
  description:
    "Print the label and value of each coordinate of the log-signature of a path. Each row of the " +
    "file is a point, and each column a channel. A title and a header are recognised.",
  argument: ["[file]", "the file; without it, each --file or standard input"],
  options: () => [
    flag("-n, --depth <n>", "the length of the longest words", wholeNumber).makeOptionMandatory(),
    flag(
      "--basis <basis>",
      "brackets as iisignature has them (default), or words as signatory does",
    ).choices(["brackets", "words"]),
    ...fileFlags(
      flag("--columns <list>", "the channels, by header or by number from 1, as in x,y or 2,3"),
      flag("--skip <rows>", "ignore so many rows at the top", wholeNumber),
      flag("--delimiter <name>", "what parts the cells, instead of detecting it").choices([
        "comma",
        "semicolon",
        "tab",
      ]),
      flag("--decimal <mark>", "the decimal mark, instead of detecting it").choices([
        "point",
        "comma",
      ]),
    ),
  ],
  examples: [
    "printf 'x,y\\n0,0\\n1,0\\n1,1\\n' | lyndon logsig --depth 3",
    "printf 'day;a;b\\nMon;0;0,5\\nTue;1,5;2\\n' | lyndon logsig --depth 2 --columns a,b --json",
  ],
  run,
};

type Flags = OutputFlags &
  FileFlags &
  SheetFlags &
  PathFlags & { depth: number; basis?: "brackets" | "words" };

/** A short cell becomes a string, and a share of two arrays. */
const HEAP_PER_BYTE = 40;

async function run(session: Session, { argument, flags }: Job<Flags>): Promise<void> {
  const { out, progress } = session;
  const { depth, basis, file, json } = flags;
  if (argument !== undefined && file) throw new Failure("name the file or give --file, not both");
  const sources = sourcesOf(
    session,
    argument === undefined ? file : [argument],
    "Name a CSV or TSV file.",
  );
  for (const source of sources) {
    const { name } = source;
    const text = await wholeText(source, HEAP_PER_BYTE, flags.encoding);
    try {
      const { points, channels } = pathIn(readSheet(text, flags), flags);
      const values = logSignature(points, { depth, basis, onProgress: progress.advance });
      const labels = logSignatureLabels({ channels, depth, basis });
      if (json) writeJson(out, { name, labels, values });
      else {
        if (sources.length > 1) writeHeading(out, name);
        for (const [k, label] of labels.entries()) {
          out.writeEscaped(label);
          out.write(`\t${values[k]}\n`);
        }
      }
    } catch (error) {
      throw error instanceof Failure
        ? new Failure(`${name}: ${error.message}`, error.code)
        : explained(error, name);
    }
  }
}
