import { coveringNode, type Forest } from "@lyndon/trees";
import { HUES } from "../model/drawing";
import { DRAW_LIMIT } from "../model/letters";
import type { Band, Factor, Mark, Scene, Viewport } from "./protocol";

/** A subtree narrower than this many pixels is drawn as one stem. */
const DETAIL = 6;
/** The room above the highest node, in pixels. */
const MARGIN = 14;
const LISTED_FACTORS = 24;

export function lettersOf(
  forest: Forest,
  start: number,
  end: number,
  isNumeric: boolean,
): string[] {
  return Array.from({ length: end - start }, (_, k) => {
    const label = forest.label(start + k);
    return typeof label === "number" && !isNumeric ? String.fromCharCode(label) : String(label);
  });
}

export function longestFactors(forest: Forest, isNumeric = false): Factor[] {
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
      const head = lettersOf(
        forest,
        factor.start,
        Math.min(factor.end, factor.start + 25),
        isNumeric,
      );
      return { ...factor, head: head.join(isNumeric ? "," : "") };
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

/**
 * Far down the left spine of `node`: its first node that reaches `position`, which is in its left child
 * or before it. A genome's spine has a node for most of its letters, and a picture needs one for each pixel.
 */
function spineNode(forest: Forest, node: number, position: number): number {
  const start = forest.start(node);
  return coveringNode(forest, start, Math.max(start + 1, Math.ceil(position)));
}

/**
 * The part of a forest that a viewport shows. `layoutForest` spaces levels evenly, which no screen
 * can do for a tree a million deep. Here a node stands over its split, as high as the logarithm of
 * the number of its letters that are in sight. A branch to a node that splits outside the viewport runs
 * off the edge on that side.
 */
export function sceneOf(forest: Forest, viewport: Viewport, isNumeric = false): Scene {
  const { start: first, end: last, width, height, picked } = viewport;
  const pitch = width / (last - first);
  const xOf = (position: number): number => Math.round((position - first) * pitch);
  const yOf = (length: number): number =>
    Math.round(height - ((height - MARGIN) * Math.log(length)) / Math.log(last - first + 1));

  const branches = Array<string>(HUES).fill("");
  const exits = Array<string>(HUES).fill("");
  const marks: Mark[] = [];
  // Each node waits with its nearest drawn ancestor, from which its branch starts.
  const stack: [node: number, above: Mark | undefined, hasBranch: boolean][] = [];

  /** Leaves `node`, which splits out of view, and comes back to the first node below it that is in view. */
  const detour = (factor: number, node: number, above: Mark | undefined): void => {
    const below = coveringNode(
      forest,
      Math.max(forest.start(node), first),
      Math.min(forest.end(node), last),
    );
    const [start, end] = [forest.start(below), forest.end(below)];
    // Its parent splits where it starts or ends.
    const edge = forest.start(forest.parent(below)) < start ? 0 : width;
    const x = xOf(forest.isLeaf(below) ? start + 0.5 : forest.end(forest.left(below)));
    const y = yOf(Math.min(end, last) - Math.max(start, first));
    const turn = Math.round(Math.max(y - MARGIN / 2, ((above?.y ?? 0) + y) / 2));
    exits[factor % HUES] +=
      `${above ? `M${above.x} ${above.y}H${edge}` : ""}M${edge} ${turn}H${x}V${y}`;
    stack.push([below, undefined, false]);
  };

  const visit = (factor: number, [node, above, hasBranch]: (typeof stack)[number]): void => {
    const [start, end] = [forest.start(node), forest.end(node)];
    const length = Math.min(end, last) - Math.max(start, first);
    if (length <= 0) return;
    if (end - start === 1 || (end - start) * pitch < DETAIL) {
      const x = xOf((start + end) / 2);
      if (!above && length > 1) branches[factor % HUES] += `M${x} ${yOf(length)}V${height}`;
      if (above && hasBranch) branches[factor % HUES] += `M${above.x} ${above.y}H${x}V${height}`;
      return;
    }
    const split = forest.end(forest.left(node));
    if (split <= first || split >= last) {
      detour(factor, node, above);
      return;
    }
    const [x, y] = [xOf(split), yOf(length)];
    const isNew = !above || Math.abs(x - above.x) + Math.abs(y - above.y) >= DETAIL;
    const mark = isNew ? { start, end, x, y, factor } : above;
    if (isNew) marks.push(mark);
    if (isNew && above) branches[factor % HUES] += `M${above.x} ${above.y}H${x}V${y}`;
    // Branches from a node too close to draw would only cover those already there.
    const branchesShow = isNew || pitch >= DETAIL;
    const left =
      pitch < 1 / DETAIL ? spineNode(forest, node, split - 1 / pitch) : forest.left(node);
    stack.push([left, mark, branchesShow], [forest.right(node), mark, branchesShow]);
  };

  const bands = bandsOf(forest, viewport);
  for (const { factor } of bands) {
    stack.push([forest.roots[factor], undefined, false]);
    for (let next; (next = stack.pop());) visit(factor, next);
  }

  const levels = Array.from({ length: 9 }, (_, power) => 10 ** (power + 1))
    .filter((length) => length <= last - first)
    .map((length) => ({ length, y: yOf(length) }));
  const letters = last - first <= DRAW_LIMIT ? lettersOf(forest, first, last, isNumeric) : [];
  const node = picked ? coveringNode(forest, picked.start, picked.end) : -1;
  const cover = node < 0 ? undefined : { start: forest.start(node), end: forest.end(node) };
  return { type: "scene", ...viewport, branches, exits, marks, bands, levels, letters, cover };
}
