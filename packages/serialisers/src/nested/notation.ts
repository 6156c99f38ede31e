import type { Heading } from "../headings";
import type { LetterStyle } from "../letters/letter-style";

/** A notation that writes a node as its children between brackets, one tree per line. Each sign is one ASCII character, or none. */
export interface Notation {
  readonly open: string;
  readonly close: string;
  readonly beforeRank: string;
  readonly afterTree: string;
  /** Whether a Cartesian node's value goes between its children, or after the closing bracket. */
  readonly valueBetween: boolean;
  readonly style: LetterStyle;
  readonly heading: Heading;
}
