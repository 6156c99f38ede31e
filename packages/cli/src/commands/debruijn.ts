import { deBruijnChunks, deBruijnPosition } from "@lyndon/generate";
import { Failure } from "../failure";
import { checkRoom } from "../families/check-room";
import { alphabetOf, sizeOf, wordOver } from "../families/family";
import { alphabetFlags, type AlphabetFlags } from "../families/flags";
import { checkPrintable, lineOf } from "../families/generated-words";
import { counted, grouped } from "../output/numbers";
import { TextSpelling } from "../output/spelling";
import { writeCount } from "../output/json";
import { jsonContent } from "../plain-text";
import type { Definition, Job } from "../program/definition";
import { flag, wholeNumber } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "print the least de Bruijn sequence",
  description: "Print the least cyclic sequence that contains each word of n letters exactly once.",
  options: () => [
    flag("-n, --order <n>", "the length of the words that each occur once", wholeNumber),
    flag(
      "--find <window>",
      "print the position of this word of n letters instead of the sequence",
    ).conflicts("limit"),
    flag("--limit <count>", "stop after this many letters", wholeNumber),
    ...alphabetFlags(),
  ],
  examples: [
    "lyndon debruijn --alphabet 01 --order 4",
    "lyndon debruijn --alphabet ACGT --order 30 --limit 70",
    "lyndon debruijn --alphabet ACGT --find GATTACAGATTACAGATTACA",
  ],
  run,
};

/** Longer than this, the one line would not end in any time that someone waits. */
const LONGEST = 2 ** 40;

type Flags = AlphabetFlags & { order?: number; limit?: number; find?: string };

function run(session: Session, { flags }: Job<Flags>): void {
  if (flags.find !== undefined) find(session, flags, flags.find);
  else if (flags.order !== undefined) print(session, flags, flags.order);
  else throw new Failure("give --order to print a sequence, or --find to locate a window in it");
}

function find(session: Session, flags: Flags, text: string): void {
  const alphabet = alphabetOf(session, flags);
  const window = wordOver(alphabet, text, "--find");
  const { length } = Array.from<unknown>(window);
  if (length !== (flags.order ?? length)) {
    throw new Failure(`the window has ${counted(length, "letter")}, which does not match --order`);
  }
  writeCount(session.out, "position", deBruijnPosition(window, { alphabet }), flags.json);
}

function print(session: Session, flags: Flags, order: number): void {
  const { out } = session;
  const { json, limit = Infinity } = flags;
  const alphabet = alphabetOf(session, flags);
  if (!json) checkPrintable(alphabet);
  const chunks = deBruijnChunks({ alphabet, order });
  const size = sizeOf(alphabet);
  const length = Math.min(size ** order, limit);
  if (length > LONGEST && limit === Infinity) {
    const exact =
      order * Math.log2(size) <= 80 ? ` = ${grouped(BigInt(size) ** BigInt(order))}` : "";
    const message = `The sequence has ${size}^${order}${exact} letters. Use --limit to print only the start.`;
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
    else out.write(typeof piece === "string" ? jsonContent(piece) : piece.join());
    written += count;
  }
  out.write(json ? (isText ? '"}\n' : "]}\n") : "\n");
}

/** At most `limit` letters of the chunk, and how many that are. */
function startOf(
  chunk: string | number[],
  limit: number,
): { piece: string | number[]; count: number } {
  const letters = typeof chunk === "string" ? new TextSpelling(chunk) : chunk;
  const count = Math.min(letters.length, limit);
  return {
    piece: Array.isArray(letters) ? letters.slice(0, count) : letters.text(0, count),
    count,
  };
}
