import { deBruijnChunks } from "@lyndon/generate";
import { Failure } from "../failure";
import { alphabetOf, sizeOf } from "../words/family";
import { checkRoom } from "../output/check-room";
import { checkPrintable, lineOf } from "../output/generated-words";
import type { Job } from "../program/definition";
import type { AlphabetFlags } from "../program/flags";
import type { Session } from "../session";
import { jsonString } from "../text/escape";
import { grouped } from "../text/numbers";
import { Spelling } from "../text/spelling";

/** Longer than this, the one line would not end in any time that someone waits. */
const LONGEST = 2 ** 40;

type Flags = AlphabetFlags & { order: number; limit?: number };

export function run(session: Session, { flags }: Job<Flags>): void {
  const { out } = session;
  const { order, json, limit = Infinity } = flags;
  const alphabet = alphabetOf(session, flags);
  if (!json) checkPrintable(alphabet);
  const chunks = deBruijnChunks({ alphabet, order });
  const size = sizeOf(alphabet);
  const length = Math.min(size ** order, limit);
  if (length > LONGEST && limit === Infinity) {
    const exact =
      order * Math.log2(size) <= 80 ? ` = ${grouped(BigInt(size) ** BigInt(order))}` : "";
    const message = `The sequence has ${size}^${order}${exact} letters. Take the start with --limit.`;
    throw new Failure(message, "TOO_LARGE");
  }
  checkRoom(out, () => ({ what: `${grouped(length)} letters`, bytes: BigInt(length) }));

  const isText = typeof alphabet === "string";
  if (json) out.write(isText ? '{"word":"' : '{"word":[');
  let written = 0;
  for (const chunk of chunks) {
    if (written === length) break;
    if (written > 0 && !isText) out.write(json ? "," : " ");
    const { piece, count } = startOf(chunk, length - written);
    if (!json) out.write(lineOf(piece));
    else out.write(typeof piece === "string" ? jsonString(piece).slice(1, -1) : piece.join());
    written += count;
  }
  out.write(json ? (isText ? '"}\n' : "]}\n") : "\n");
}

/** At most `limit` letters of the chunk, and how many that are. */
function startOf(
  chunk: string | number[],
  limit: number,
): { piece: string | number[]; count: number } {
  const letters = typeof chunk === "string" ? new Spelling(chunk) : chunk;
  const count = Math.min(letters.length, limit);
  return {
    piece: Array.isArray(letters) ? letters.slice(0, count) : letters.text(0, count),
    count,
  };
}
