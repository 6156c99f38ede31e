import { WORD_ARGUMENT, type Definition } from "./definition";
import { drawingFlags, fileFlags, flag, wordFlags } from "./flags";

export const PAPER_COMMANDS: Definition[] = [
  {
    name: "tree",
    summary: "draw or save the Lyndon forest",
    description: "Build the Lyndon forest of a word: one tree for each Lyndon factor.",
    argument: WORD_ARGUMENT,
    options: () => [
      flag("--right", "split before the longest Lyndon suffix, not after the longest prefix"),
      ...drawingFlags(),
      ...wordFlags(),
    ],
    examples: [
      "lyndon tree ababbababbabac --ranks",
      "lyndon tree aabb --right --format brackets",
      "lyndon tree babbababbaabb -o forest.svg",
      "lyndon tree --file examples/lambda.fa --format newick -o lambda.nwk",
    ],
    load: () => import("../commands/tree"),
  },
  {
    name: "factor",
    summary: "split into Lyndon factors",
    description: "Split a word into Lyndon words that never increase. There is exactly one way.",
    argument: WORD_ARGUMENT,
    options: wordFlags,
    examples: [
      "lyndon factor banana",
      "lyndon factor GATTACA --alphabet TGCA",
      "lyndon factor --file examples/lambda.fa --json",
    ],
    load: () => import("../commands/factor"),
  },
  {
    name: "tables",
    summary: "show the suffix table, periods, Lyndon array and ranks",
    description:
      "For each position, show the length of the longest Lyndon word that ends there (suffix), " +
      "the least period of the prefix that ends there, the length of the longest Lyndon word " +
      "that starts there (lyndon), and the rank of that prefix in the infinite order.",
    argument: WORD_ARGUMENT,
    options: wordFlags,
    examples: ["lyndon tables ababbababbabac", "lyndon tables banana --json"],
    load: () => import("../commands/tables"),
  },
  {
    name: "psp",
    summary: "sort the prefixes in the infinite order",
    description:
      "Print the prefix standard permutation of a Lyndon word: its proper prefixes in the " +
      "infinite order, each named by the position of its last letter.",
    argument: WORD_ARGUMENT,
    options: () => [
      flag("--ranks", "print the inverse: the rank of each prefix"),
      flag("--all-prefixes", "take any word, and sort all its prefixes, the word included"),
      ...wordFlags(),
    ],
    examples: [
      "lyndon psp ababbababbabac",
      "lyndon psp aabaabbb --json",
      "lyndon psp banana --all-prefixes",
    ],
    load: () => import("../commands/psp"),
  },
  {
    name: "recover",
    summary: "find the word behind a permutation",
    description:
      "Print the least Lyndon word with this prefix standard permutation. " +
      "Exit with 1 if there is none.",
    argument: ["[permutation...]", "the numbers from 0; without them, --file or standard input"],
    options: () => [
      flag("--binary", "find the word over a and b"),
      flag("--periods", "print the periods of its prefixes instead"),
      ...fileFlags(),
    ],
    examples: [
      "lyndon recover 0 2 1 4 6 5 3 7",
      'lyndon recover "[1,0,4,3,5,2,6]" --binary',
      "lyndon psp ababcc | lyndon recover",
    ],
    load: () => import("../commands/recover"),
  },
  {
    name: "check",
    summary: "tell whether a word is Lyndon, or why not",
    description: "Exit with 0 if every word is a Lyndon word, and otherwise with 1.",
    argument: WORD_ARGUMENT,
    options: wordFlags,
    examples: ["lyndon check aabab", "lyndon check abab || echo rejected"],
    load: () => import("../commands/check"),
  },
  {
    name: "convert",
    summary: "turn a saved forest into another format",
    description: "Read forests saved as JSON or Newick, and write them in any format.",
    argument: ["[path]", "the saved forest; without it, --file or standard input"],
    options: () => [...drawingFlags(), ...fileFlags()],
    examples: [
      "echo '((a,b),b);' | lyndon convert --format brackets",
      "lyndon tree aabab -o tree.json && lyndon convert tree.json -o tree.svg",
    ],
    load: () => import("../commands/convert"),
  },
];
