// The one guard on writing over an input: nothing that was read may be missing from the output,
// unless a flag asks for other results.
import type { IntegerRecord, WordRecord } from "@lyndon/reader";
import { Failure } from "../failure";
import type { Session } from "../session";
import { isSameFile, isStandardInput } from "./file-names";

const ASKING_FLAGS = ["json", "format", "labels", "checksum", "summary", "bed6"];

/** The parts of a record. Results that hold one of them also hold those before it. */
const PARTS = ["letters", "name", "description", "source"] as const;
export type Part = (typeof PARTS)[number];

/** Whether `path` is one of the `inputs`, which by default are standard input alone. */
export function isAmongInputs({ host }: Session, path: string, inputs = ["-"]): boolean {
  return inputs.some((input) =>
    isStandardInput(input) ? host.stdin.comesFrom?.(path) : isSameFile(input, path),
  );
}

/** Whether the output replaces one of the `inputs`, and so has to hold all that they do. */
export function mustKeepInput(session: Session, inputs: string[] | undefined): boolean {
  const { flags } = session;
  if (flags.output === undefined || ASKING_FLAGS.some((name) => name in flags)) return false;
  return (session.replacesInput ??= isAmongInputs(session, flags.output, inputs));
}

/** The error for results that would replace an input although they lack `what`. */
export function loss({ flags }: Session, what: string): Failure {
  return new Failure(
    `${String(flags.output)} is also the input, and writing over it would lose ${what}. ` +
      "The file is unchanged. Give -o another name.",
  );
}

/** What results that hold the part `kept` would lose of a record that was read with its source. */
export function lostFrom(
  record: WordRecord | IntegerRecord,
  kept: Part,
  keepsCase = false,
): string | undefined {
  const { format, source, description, word } = record;
  if (!source || kept === "source") return undefined;
  const lacks = (part: Part): boolean => PARTS.indexOf(part) > PARTS.indexOf(kept);
  const headerLines = format === "sequence" ? 0 : 1;
  if (source.qualities) return "its quality scores";
  if (source.layout) return "its annotation";
  if (source.below.length > 0 || source.above.filter((byte) => byte === 0x0a).length > headerLines)
    return "its comments";
  if (!keepsCase && (word as Uint8Array).some((letter) => letter >= 0x61))
    return "the lower case of its letters";
  if (lacks("description") && description !== "") return "its descriptions";
  return lacks("name") && headerLines > 0 ? "its headers" : undefined;
}
