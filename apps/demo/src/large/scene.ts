import type { Forest } from "@lyndon/trees";
import { HUES } from "../model/drawing";
import { DRAW_LIMIT } from "../model/letters";
import type { Band, Factor, Mark, Scene, Viewport } from "./protocol";

/** A subtree narrower than this many pixels is drawn as one stroke. */
const DETAIL = 5;
const LISTED_FACTORS = 24;

function lettersOf(forest: Forest, start: number, end: number): string[] {
  return Array.from({ length: end - start }, (_, k) => {
    const label = forest.label(start + k);
    return typeof label === "number" ? String.fromCharCode(label) : String(label);
  });
}

export function longestFactors(forest: Forest): Factor[] {
  let kept: Omit<Factor, "head">[] = [];
  let least = 0;
  const prune = (): void => {
    kept = kept.sort((a, b) => b.end - b.start - (a.end - a.start)).slice(0, LISTED_FACTORS);
  };
  forest.roots.forEach((root, index) => {
    const [start, end] = [forest.start(root), forest.end(root)];
    if (end - start <= least || kept.push({ index, start, end }) < 2 * LISTED_FACTORS) return;
    prune();
    least = kept[LISTED_FACTORS - 1].end - kept[LISTED_FACTORS - 1].start;
  });
  prune();
  return kept
    .sort((a, b) => a.start - b.start)
    .map((factor) => {
      const head = lettersOf(forest, factor.start, Math.min(factor.end, factor.start + 25));
      return { ...factor, head: head.join("") };
    });
}

/** The factors in a viewport, cut to it, and at most one to a pixel. */
function bandsOf(forest: Forest, { start: first, end: last, width }: Viewport): Band[] {
  const { roots } = forest;
  const bands: Band[] = [];
  for (let factor = 0, drawnTo = -Infinity, end = 0; end < last; factor++) {
    end = Math.min(forest.end(roots[factor]), last);
    if (end <= first || (end - drawnTo) * width < last - first) continue;
    bands.push({ start: Math.max(forest.start(roots[factor]), first), end, factor });
    drawnTo = end;
  }
  return bands;
}

/** The length of the lowest node that covers a band, which is the highest that splits in it. */
function longestSplitIn(forest: Forest, band: Band): number {
  let node = forest.roots[band.factor];
  while (!forest.isLeaf(node)) {
    const split = forest.end(forest.left(node));
    if (band.start < split && split < band.end) break;
    node = split <= band.start ? forest.right(node) : forest.left(node);
  }
  return forest.end(node) - forest.start(node);
}

/**
 * The part of a forest that a viewport shows. `layoutForest` spaces levels evenly, which no screen
 * can do for a tree a million deep; here a node stands over its split, at the logarithm of its length.
 */
export function sceneOf(forest: Forest, viewport: Viewport): Scene {
  const { start: first, end: last, width, height } = viewport;
  const pitch = width / (last - first);
  const shortest = Math.max(1, 1 / pitch);
  const bands = bandsOf(forest, viewport);
  const longest =
    1.3 * Math.max(8 * shortest, ...bands.map((band) => longestSplitIn(forest, band)));
  const clip = (value: number, size: number): number =>
    Math.round(Math.max(-20, Math.min(size + 20, value)));
  const xOf = (position: number): number => clip((position - first) * pitch, width);
  const yOf = (length: number): number =>
    clip(
      height * (1 - Math.max(0, Math.log(length / shortest) / Math.log(longest / shortest))),
      height,
    );

  const paths = Array<string>(HUES).fill("");
  const marks: Mark[] = [];
  // Each node waits with the place of its nearest drawn ancestor, from which its branch starts.
  const stack: [node: number, above: Mark | undefined][] = [];

  const visit = (node: number, above: Mark | undefined, factor: number): void => {
    const [start, end] = [forest.start(node), forest.end(node)];
    if (end <= first || start >= last) return;
    const isStroke = end - start === 1 || (end - start) * pitch < DETAIL;
    const x = xOf(isStroke ? (start + end) / 2 : forest.end(forest.left(node)));
    if (isStroke) {
      const branch = above ? `M${above.x} ${above.y}H${x}` : `M${x} ${yOf(end - start)}`;
      paths[factor % HUES] += `${branch}V${height}`;
      return;
    }
    const y = yOf(end - start);
    const isNew = !above || Math.abs(x - above.x) + Math.abs(y - above.y) >= DETAIL;
    const mark = isNew ? { start, end, x, y, factor } : above;
    if (isNew) marks.push(mark);
    if (isNew && above) paths[factor % HUES] += `M${above.x} ${above.y}H${x}V${y}`;
    for (const child of [forest.left(node), forest.right(node)]) {
      // The strokes of a node that was too close to draw would cover those already there.
      const isWide = (forest.end(child) - forest.start(child)) * pitch >= DETAIL;
      if (isNew || isWide || pitch >= 1) stack.push([child, mark]);
    }
  };

  for (const { factor } of bands) {
    stack.push([forest.roots[factor], undefined]);
    for (let next; (next = stack.pop());) visit(next[0], next[1], factor);
  }

  const levels = Array.from({ length: 9 }, (_, power) => 10 ** (power + 1))
    .map((length) => ({ length, y: yOf(length) }))
    .filter(({ y }) => y > 6 && y < height - 6);
  const letters = last - first <= DRAW_LIMIT ? lettersOf(forest, first, last) : [];
  return { type: "scene", ...viewport, paths, marks, bands, levels, letters };
}
