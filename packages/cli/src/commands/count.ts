import { rankLyndonWord } from "@lyndon/generate";
import { Failure } from "../failure";
import { alphabetOf, countOf, familyOf } from "../words/family";
import { writeJson } from "../output/tables";
import type { Job } from "../program/definition";
import type { FamilyFlags } from "../program/flags";
import type { Session } from "../session";

export function run(session: Session, { flags }: Job<FamilyFlags & { rank?: string }>): void {
  const [key, value] =
    flags.rank === undefined
      ? ["count", countOf(familyOf(session, flags), flags)]
      : ["rank", rankOf(session, flags.rank, flags)];
  // A string, because most JSON readers round numbers above 2^53.
  if (flags.json) writeJson(session.out, { [key]: String(value) });
  else session.out.write(`${String(value)}\n`);
}

function rankOf(session: Session, text: string, flags: FamilyFlags): bigint {
  const alphabet = alphabetOf(session, flags);
  if (typeof alphabet === "string") return rankLyndonWord(text, { alphabet });
  if (!/^\d+([ ,]+\d+)*$/.test(text)) {
    throw new Failure(`with --size, --rank takes numbers, as in "0 0 1"; got "${text}"`);
  }
  return rankLyndonWord(text.split(/[ ,]+/).map(Number), { alphabet });
}
