import { bracelets, lyndonWords, necklaces, randomLyndonWord } from "@lyndon/generate";
import { unrankLyndonWord } from "@lyndon/generate";
import { Failure, isLyndonError } from "../failure";
import { checkRoom } from "../families/check-room";
import {
  countOf,
  familyOf,
  ofNecklaces,
  ofOneLength,
  type Alphabet,
  type Family,
} from "../families/family";
import { alphabetFlags, familyFlags, OTHER_FAMILIES, OTHER_KINDS } from "../families/flags";
import type { FamilyFlags } from "../families/flags";
import { checkPrintable, lineOf } from "../families/generated-words";
import { writeJson } from "../output/json";
import { roughly } from "../output/numbers";
import type { Definition, Job } from "../program/definition";
import { bigNumber, flag, wholeNumber } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "list or sample Lyndon words, necklaces or bracelets",
  description: "List words in lexicographic order, one per line, as they are found.",
  options: () => [
    ...familyFlags(),
    flag(
      "--order <order>",
      'the order of the list; "length" puts shorter words first, as log-signature libraries do',
    ).choices(["lexicographic", "length"]),
    flag(
      "--brackets",
      "print each word's element of the Lyndon basis of the free Lie algebra",
    ).conflicts(OTHER_KINDS),
    flag("--limit <count>", "stop after this many words", wholeNumber),
    flag(
      "--unrank <rank>",
      "print only the Lyndon word with this rank, counting from 0",
      bigNumber,
    ).conflicts([...OTHER_FAMILIES, "random"]),
    flag(
      "--random <count>",
      "print this many Lyndon words, chosen uniformly at random",
      wholeNumber,
    ).conflicts(OTHER_FAMILIES),
    flag("--seed <n>", "the seed for --random, which makes its output repeatable", wholeNumber),
    ...alphabetFlags(),
  ],
  examples: [
    "lyndon list --alphabet abc --length 3",
    "lyndon list --content a:2,b:3",
    "lyndon list --bracelets --length 6",
    "lyndon list --alphabet 12 --max-length 4 --order length --brackets",
    "lyndon list --alphabet ACGT --length 30 --random 3 --seed 1",
    "lyndon list --length 100 | head -1",
  ],
  run,
};

interface Flags extends FamilyFlags {
  readonly order?: "lexicographic" | "length";
  readonly brackets?: boolean;
  readonly limit?: number;
  readonly unrank?: bigint;
  readonly random?: number;
  readonly seed?: number;
}

type Listed = string | number[];

async function run(session: Session, { flags }: Job<Flags>): Promise<void> {
  const { out } = session;
  if (flags.seed !== undefined && flags.random === undefined) {
    throw new Failure("--seed applies only to --random");
  }
  const family = familyOf(session, flags);
  if (!flags.json) checkPrintable(family.alphabet);
  const words = wordsOf(family, flags);
  checkRoom(out, () => measure(family, flags));
  const bracket = flags.brackets ? await bracketer(family.alphabet) : undefined;
  let left = flags.limit ?? Infinity;
  if (left === 0) return;
  for (const word of words) {
    if (flags.json) writeJson(out, { word, brackets: bracket?.(word) });
    else out.write(`${(bracket ?? lineOf)(word)}\n`);
    if (--left === 0) return;
  }
}

function wordsOf(family: Family, flags: Flags): Iterable<Listed> {
  const oneLength = ofOneLength(family);
  if (flags.unrank !== undefined) return [unrankLyndonWord(flags.unrank, oneLength)];
  if (flags.random !== undefined) return sample(oneLength, flags.random, flags.seed);
  if (flags.necklaces) return necklaces(ofNecklaces(family));
  return flags.bracelets ? bracelets(oneLength) : lyndonWords({ ...family, order: flags.order });
}

/** Each draw takes a seed of its own. The stride keeps the samples of nearby seeds apart. */
function* sample(
  options: { alphabet: Alphabet; length: number },
  count: number,
  firstSeed: number | undefined,
): Generator<Listed> {
  for (let k = 0n; k < count; k++) {
    const seed =
      firstSeed === undefined
        ? undefined
        : Number(BigInt.asUintN(53, BigInt(firstSeed) + k * 0x13c6ef372fe94fn));
    yield randomLyndonWord({ ...options, seed });
  }
}

/** The standard bracketing, which is the right Lyndon tree. */
async function bracketer(alphabet: Alphabet): Promise<(word: Listed) => string> {
  const { toBrackets } = await import("@lyndon/serialisers");
  const { NodeArena, rightLyndonTree } = await import("@lyndon/trees");
  const order = typeof alphabet === "number" ? {} : { alphabet };
  const options = { ...order, arena: new NodeArena() };
  return (word) => toBrackets(rightLyndonTree(word, options));
}

/** A lower bound on the size of the list. */
function measure(family: Family, flags: Flags): { what: string; bytes: bigint } {
  const { limit, random, unrank } = flags;
  let count = unrank === undefined ? BigInt(random ?? cappedCount(family, flags)) : 1n;
  if (limit !== undefined && limit < count) count = BigInt(limit);
  const length = family.length ?? Object.values(family.content ?? [1]).reduce((a, b) => a + b, 0);
  const what = count === UNCOUNTABLE ? `Over ${roughly(count)} words` : `${roughly(count)} words`;
  return { what, bytes: count * BigInt(length + 1) };
}

const UNCOUNTABLE = 10n ** 9999n;

function cappedCount(family: Family, flags: Flags): bigint {
  try {
    const count = countOf(family, flags);
    return count < UNCOUNTABLE ? count : UNCOUNTABLE;
  } catch (error) {
    if (isLyndonError(error) && error.code === "TOO_LARGE") return UNCOUNTABLE;
    throw error;
  }
}
