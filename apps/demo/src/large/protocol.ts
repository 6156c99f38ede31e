import type { Link, Span } from "../model/link";

/** Which word to load. A string is the word itself. */
export interface Job extends Pick<
  Link,
  "order" | "reverse" | "record" | "input" | "encoding" | "keepcase"
> {
  readonly source: File | string;
  /** Those of the file's listing, if it has been read before. */
  readonly checksums?: number[];
}

/** A stretch of the word, and the pixels there are to show it in. */
export interface Viewport extends Span {
  readonly width: number;
  readonly height: number;
  /** The letters that are selected. */
  readonly picked?: Span;
}

/** Something to save from the open word: BED of all of it, or the whole subtrees within a span. */
export type Extract = "factors" | "repeats" | Span;

export type WriteOptions = Pick<Link, "format" | "tree">;

export type Request =
  | { readonly type: "extract"; readonly what: Extract }
  | { readonly type: "open"; readonly job: Job; readonly list: boolean }
  | { readonly type: "view"; readonly viewport: Viewport }
  | { readonly type: "write"; readonly job: Job; readonly options: WriteOptions };

export interface Progress {
  readonly type: "progress";
  readonly stage: string;
  /** From 0 to 1, where it is known. */
  readonly fraction?: number;
}

export interface Listing {
  readonly type: "listing";
  readonly count: number;
  /** For each record, unless there are millions: its name with any description, and its length. */
  readonly titles: readonly string[];
  readonly lengths: readonly number[];
  /** One for each chunk of the file. */
  readonly checksums: number[];
}

/** A sequence taken as a double-stranded circle, or why it cannot be. */
export type Identity = { readonly type: "identity" } & (
  | { readonly start: number; readonly strand: string; readonly checksum: string }
  | { readonly fault: string; readonly position?: number }
);

/** A microsatellite in the picture. It stands for `count` of them where they share a pixel. */
export interface Repeat extends Span {
  readonly motif: string;
  readonly count: number;
}

export interface Factor extends Span {
  readonly index: number;
  readonly head: string;
}

export interface Summary {
  readonly type: "summary";
  readonly name: string;
  readonly record: number;
  readonly length: number;
  readonly factorCount: number;
  /** Whether the letters are integers, and not characters. */
  readonly isNumeric: boolean;
  /** The first letters, as many as can be drawn node by node. */
  readonly head: readonly string[];
  /** The number of microsatellites, if this is a sequence. */
  readonly repeatCount: number | undefined;
  /** Whether the file marks the sequence as a circle. */
  readonly isCircular: boolean;
  /** The longest factors, from left to right. */
  readonly factors: readonly Factor[];
}

/** The part of a factor that is in sight. */
export interface Band extends Span {
  readonly factor: number;
}

/** A node in the picture, at pixel coordinates. */
export interface Mark extends Span {
  readonly x: number;
  readonly y: number;
  readonly factor: number;
}

/** All that is visible in a viewport. Its size follows the pixels, not the word. */
export interface Scene extends Viewport {
  readonly type: "scene";
  /** The branches, as one SVG path per hue. */
  readonly branches: readonly string[];
  /** The same for the branches to nodes that are out of view, which run off the picture's edge. */
  readonly exits: readonly string[];
  readonly marks: readonly Mark[];
  readonly bands: readonly Band[];
  /** The heights at which nodes of round lengths lie. */
  readonly levels: readonly { readonly length: number; readonly y: number }[];
  /** The letters, if they are few enough to draw. */
  readonly letters: readonly string[];
  readonly repeats?: readonly Repeat[];
  /** The lowest node that covers the selected letters, if they lie in one tree. */
  readonly cover?: Span;
}

export type Reply =
  | Progress
  | Listing
  | Summary
  | Scene
  | Identity
  | { readonly type: "warning"; readonly message: string }
  | { readonly type: "written"; readonly content: Blob; readonly name: string }
  | { readonly type: "error"; readonly message: string };

export function jobFor(source: File | string, link: Link): Job {
  const { order, reverse, record, input, encoding, keepcase } = link;
  return { source, order, reverse, record, input, encoding, keepcase };
}
