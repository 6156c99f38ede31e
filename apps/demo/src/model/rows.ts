import { bbwt } from "@lyndon/bbwt";
import { lyndonArray, rotationFactorCounts } from "@lyndon/core";
import type { Analysis } from "./analysis";
import { glyph } from "./letters";
import { leastRotationOf } from "./rotation";

export type Cells = ArrayLike<number | string | undefined>;

type Shown = (rank: number) => number;

interface RowKind {
  readonly title: string;
  /** What stands beside the row, if not the name that links use. */
  readonly label?: string;
  readonly meaning: string;
  readonly cells: (analysis: Analysis, shownRank: Shown) => Cells;
}

export function rankCells({ ranks }: Analysis, shownRank: Shown): (number | undefined)[] {
  return ranks.map((rank) => (rank === undefined ? undefined : shownRank(rank)));
}

/** The rows that can stand under a forest, by the name that links and tables use. */
export const ROWS: Record<string, RowKind> = {
  suffix: {
    title: "Suffix table",
    meaning: "the length of the longest Lyndon word that ends there",
    cells: ({ suffixTable }) => suffixTable,
  },
  period: {
    title: "Periods",
    meaning: "the least period of the whole word up to there",
    cells: ({ periods }) => periods,
  },
  rank: {
    title: "Cut ranks",
    label: "cut rank",
    meaning: "the rank of the cut after the letter, counted within its factor",
    cells: rankCells,
  },
  lyndon: {
    title: "Lyndon array",
    meaning: "the length of the longest Lyndon word that starts there",
    cells: ({ letters, order }) => lyndonArray(letters, order),
  },
  bbwt: {
    title: "BBWT",
    meaning: "a letter of the bijective Burrows-Wheeler transform",
    cells: ({ letters, order }) => bbwt(letters, order).map(glyph),
  },
  least: {
    title: "Least rotation",
    meaning: "a letter of the least rotation",
    cells: ({ letters, order }) => leastRotationOf(letters, order).rotation.map(glyph),
  },
  factors: {
    title: "Factors of rotations",
    meaning: "the number of factors of the rotation that starts there",
    cells: ({ letters, order }) => rotationFactorCounts(letters, order),
  },
};

export function chosenRows(list: string): string[] {
  return Object.keys(ROWS).filter((name) => list.split(",").includes(name));
}
