import { fibonacciWord, halfZiminWord } from "@lyndon/generate";

export const WORDS = {
  "The paper’s forest": "babbababbaabb",
  "The paper’s tree": "ababbababbabac",
  banana: "banana",
  Fibonacci: fibonacciWord({ length: 21 }),
  "Half Zimin": halfZiminWord({ order: 5 }),
  // The first bases of phage lambda.
  DNA: "GGGCGGCGACCTCGCGGGTTTTCGCTAT",
};

/** Words whose left and right trees differ. */
export const DIFFERING_WORDS = Object.fromEntries(
  ["abc", "aabb", "aababb", "aaabbb", "abcdef", "aabbabb"].map((word) => [word, word]),
);

export const PERMUTATIONS = {
  "Four letters": "0 2 1 4 6 5 3 7",
  Binary: "1 0 4 3 5 2 6",
  "Shared by many words": "0 2 3 1 4",
  "No word at all": "1 0 5 3 2 4 6",
};
