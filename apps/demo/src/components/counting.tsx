// "Count from 1". The views hold positions and ranks from 0, and show them through this file.
import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { DisplayContext } from "./display";

export interface Counting {
  /** The number that the page shows for the first position and the least rank. */
  readonly base: number;
  readonly rank: (rank: number) => number;
  /** A position among the letters that are drawn, as a position in the whole word. */
  readonly position: (position: number) => number;
}

export function useCounting(): Counting {
  const { base, origin } = useContext(DisplayContext);
  return { base, rank: (rank) => rank + base, position: (at) => origin + at + base };
}

/** A rank within a sentence. */
export function Nth({ of }: { of: number | undefined }): VNode {
  return <>{useCounting().rank(of ?? 0)}</>;
}

/** A position within a sentence. */
export function Position({ of }: { of: number }): VNode {
  return <>{useCounting().position(of)}</>;
}

/** Stands beside each button that saves data, whose formats other programs have to read. */
export function SavedFromZero({ what }: { what: string }): VNode | null {
  if (useCounting().base === 0) return null;
  return <p class="hint">The page counts from 1, but {what} count from 0.</p>;
}
