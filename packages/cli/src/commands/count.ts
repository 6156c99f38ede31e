import { rankLyndonWord } from "@lyndon/generate";
import { alphabetOf, countOf, familyOf, wordOver } from "../families/family";
import { alphabetFlags, familyFlags, OTHER_FAMILIES, type FamilyFlags } from "../families/flags";
import { writeCount } from "../output/json";
import type { Definition, Job } from "../program/definition";
import { flag } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "count Lyndon words, necklaces or bracelets, or rank a Lyndon word",
  description:
    "Print the exact number of words that lyndon list would print, without listing them.",
  options: () => [
    ...familyFlags(),
    flag(
      "--rank <word>",
      "count the Lyndon words of the same length that precede this word",
    ).conflicts([...OTHER_FAMILIES, "length"]),
    ...alphabetFlags(),
  ],
  examples: [
    "lyndon count --length 100",
    "lyndon count --necklaces --size 4 --length 12",
    "lyndon count --rank aabab",
  ],
  run,
};

function run(session: Session, { flags }: Job<FamilyFlags & { rank?: string }>): void {
  const [key, value] =
    flags.rank === undefined
      ? ["count", countOf(familyOf(session, flags), flags)]
      : ["rank", rankOf(session, flags.rank, flags)];
  writeCount(session.out, key, value, flags.json);
}

function rankOf(session: Session, text: string, flags: FamilyFlags): bigint {
  const alphabet = alphabetOf(session, flags);
  return rankLyndonWord(wordOver(alphabet, text, "--rank"), { alphabet });
}
