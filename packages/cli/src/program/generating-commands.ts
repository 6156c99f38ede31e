import type { Definition } from "./definition";
import { alphabetFlags, bigNumber, familyFlags, flag, wholeNumber } from "./flags";

const OTHER_KINDS = ["necklaces", "bracelets"];
const OTHER_FAMILIES = [...OTHER_KINDS, "maxLength", "content"];

export const GENERATING_COMMANDS: Definition[] = [
  {
    name: "list",
    summary: "list or sample Lyndon words, necklaces or bracelets",
    description: "List words in lexicographic order, one per line, as they are found.",
    options: () => [
      ...familyFlags(),
      flag(
        "--order <order>",
        "length puts shorter words first, as log-signature libraries do",
      ).choices(["lexicographic", "length"]),
      flag(
        "--brackets",
        "print each word's element of the Lyndon basis of the free Lie algebra",
      ).conflicts(OTHER_KINDS),
      flag("--limit <count>", "stop after this many", wholeNumber),
      flag("--unrank <rank>", "only the Lyndon word of this rank, from 0", bigNumber).conflicts([
        ...OTHER_FAMILIES,
        "random",
      ]),
      flag("--random <count>", "draw this many Lyndon words, uniformly", wholeNumber).conflicts(
        OTHER_FAMILIES,
      ),
      flag("--seed <n>", "make --random repeatable", wholeNumber),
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
    load: () => import("../commands/list"),
  },
  {
    name: "count",
    summary: "count them, or rank a Lyndon word",
    description: "Count exactly what list would print, without listing it.",
    options: () => [
      ...familyFlags(),
      flag("--rank <word>", "count the Lyndon words of its length that precede this one").conflicts(
        [...OTHER_FAMILIES, "length"],
      ),
      ...alphabetFlags(),
    ],
    examples: [
      "lyndon count --length 100",
      "lyndon count --necklaces --size 4 --length 12",
      "lyndon count --rank aabab",
    ],
    load: () => import("../commands/count"),
  },
  {
    name: "debruijn",
    summary: "print the least de Bruijn sequence",
    description: "Print the least cyclic sequence that holds each word of n letters exactly once.",
    options: () => [
      flag("-n, --order <n>", "the length of those words", wholeNumber).makeOptionMandatory(),
      flag("--limit <count>", "stop after this many letters", wholeNumber),
      ...alphabetFlags(),
    ],
    examples: [
      "lyndon debruijn --alphabet 01 --order 4",
      "lyndon debruijn --alphabet ACGT --order 30 --limit 70",
    ],
    load: () => import("../commands/debruijn"),
  },
];
