import type { CartesianTree, Forest } from "@lyndon/trees";
import { columnsOf } from "./letters/columns";
import type { ByteBuffer } from "./output/byte-buffer";
import { chunksOf, stringOf, type Format, type Writing } from "./output/format";
import { joinLines } from "./output/join-lines";
import { Figure, SIZES } from "./pictures/figure";
import { darkStyle, SvgInput, type SvgOptions } from "./pictures/theme";

const MARGIN = 8;
const PIXELS_PER_UNIT = 1.5;
const FONTS = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace";

function xmlText(text: string): string {
  return /[&<>]/.test(text)
    ? text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")
    : text;
}

/** The origin is the first leaf, and y grows downwards. */
function* openingLines(
  { forest, cartesian, colours, theme }: SvgInput,
  figure: Figure,
): Generator<string> {
  const { columns, levels, pitch, rise, positionDrop } = figure;
  const left = pitch / 2 + MARGIN;
  const top = levels * rise + SIZES.badge + MARGIN;
  const width = columns * pitch + 2 * MARGIN;
  const height = top + (positionDrop ?? (cartesian ? 0 : SIZES.letterDrop)) + 2 + MARGIN;
  const count = (number: number, noun: string): string =>
    `${number} ${noun}${number === 1 ? "" : "s"}`;
  const title = cartesian
    ? `Cartesian tree of ${count(columns, "value")}`
    : `${count(forest.roots.length, "tree")} over ${count(columns, "letter")}`;
  yield `<svg xmlns="http://www.w3.org/2000/svg" class="lyndon-figure" role="img" width="${width * PIXELS_PER_UNIT}" height="${height * PIXELS_PER_UNIT}" viewBox="${-left} ${-top} ${width} ${height}" color="${colours.ink}" font-family="${FONTS}" text-anchor="middle" stroke-width="0.7">`;
  yield `<title>${title}</title>`;
  if (theme === "auto") yield `<style>${darkStyle()}</style>`;
  yield `<rect class="lyndon-paper" x="${-left}" y="${-top}" width="${width}" height="${height}" rx="4" fill="${colours.paper}"/>`;
}

function* shapeLines(input: SvgInput, figure: Figure): Generator<string> {
  const { colours } = input;
  const { leafCount, nodeCount } = input.forest;
  const { x, y, pitch, rise } = figure;
  const { dot, badge } = SIZES;
  const pointOf = (node: number): string => `${x[node] * pitch} ${-y[node] * rise}`;
  yield '<g class="lyndon-edges" fill="none" stroke="currentColor" stroke-linejoin="round">';
  for (let node = leafCount; node < nodeCount; node++) {
    const branch = figure.branchAt(node);
    if (branch.length > 1) yield `<path d="M${branch.map(pointOf).join("L")}"/>`;
  }
  yield "</g>";
  yield `<g class="lyndon-paper" fill="${colours.paper}" stroke="currentColor">`;
  for (let leaf = input.firstShown; leaf < leafCount; leaf++) {
    yield `<rect x="${leaf * pitch - dot}" y="${-dot}" width="${2 * dot}" height="${2 * dot}"/>`;
  }
  for (let node = leafCount; node < nodeCount; node++) {
    const label = figure.labelOf(node);
    const [across, down] = [x[node] * pitch, -y[node] * rise];
    if (label === undefined) {
      yield `<circle cx="${across}" cy="${down}" r="${dot}"/>`;
    } else {
      const width = figure.badgeWidth(label);
      yield `<rect x="${across - width / 2}" y="${down - badge}" width="${width}" height="${2 * badge}" rx="${badge}"/>`;
    }
  }
  yield "</g>";
}

function* textLines(input: SvgInput, figure: Figure): Generator<string> {
  const { colours } = input;
  const { leafCount, nodeCount } = input.forest;
  const { x, y, columns, pitch, rise, positionDrop } = figure;
  const textOf = (node: number): string => xmlText(figure.labelOf(node) ?? "");
  const group = (name: string, fill: string, size: number, drop: number): string =>
    `<g class="lyndon-${name}" fill="${fill}" font-size="${size}" transform="translate(0 ${drop})">`;
  if (!input.cartesian) {
    yield group("letters", "currentColor", SIZES.letterFont, SIZES.letterDrop);
    for (let leaf = 0; leaf < leafCount; leaf++) {
      yield `<text x="${leaf * pitch}">${textOf(leaf)}</text>`;
    }
    yield "</g>";
  }
  if (positionDrop !== undefined) {
    yield group("positions", colours.faint, SIZES.smallFont, positionDrop);
    for (let k = 0; k < columns; k++) yield `<text x="${k * pitch}">${k}</text>`;
    yield "</g>";
  }
  if (input.cartesian || input.ranks) {
    const [name, fill] = input.cartesian ? ["values", "currentColor"] : ["ranks", colours.accent];
    yield group(name, fill, SIZES.nodeFont, 2.9);
    for (let node = leafCount; node < nodeCount; node++) {
      yield `<text x="${x[node] * pitch}" y="${-y[node] * rise}">${textOf(node)}</text>`;
    }
    yield "</g>";
  }
}

function* writeSvg(input: SvgInput, out: ByteBuffer): Writing {
  const figure = new Figure(input, columnsOf);
  for (const part of [openingLines, shapeLines, textLines]) {
    yield* joinLines(part(input, figure), out);
    out.text("\n");
  }
  out.text("</svg>");
}

export const SVG: Format<SvgInput> = {
  chunksName: "svgChunks",
  least: { leaf: 75, node: 75 },
  write: writeSvg,
};

/**
 * The forest as a standalone SVG figure: leaves in word order on a baseline, with letters and
 * positions under them. It has its own background, so it is readable on any page. Without a `theme`
 * it turns dark where the viewer prefers a dark colour scheme.
 *
 * @remarks O(n) time. With `labels: "positions"` the letters are left out. Throws `TOO_LARGE` if
 * the output does not fit in a string.
 * @example
 * ```js
 * import { toSvg } from "@lyndon/serialisers";
 * import { leftLyndonTree } from "@lyndon/trees";
 *
 * const svg = toSvg(leftLyndonTree("aabb"), { ranks: true });
 * svg.includes("<title>1 tree over 4 letters</title>"); // => true
 * ```
 */
export function toSvg(tree: Forest | CartesianTree, options?: SvgOptions): string {
  return stringOf(SVG, new SvgInput(tree, options));
}

/**
 * The output of {@link toSvg} in pieces, for output of any length.
 *
 * @remarks O(n) time and memory. The arguments are checked at the call. Reusing the forest's arena
 * between two pieces throws `STALE_FOREST`.
 * @example
 * ```js
 * import { svgChunks, toSvg } from "@lyndon/serialisers";
 * import { leftLyndonForest } from "@lyndon/trees";
 *
 * const forest = leftLyndonForest("abaab");
 * [...svgChunks(forest)].join(""); // => toSvg(forest)
 * ```
 */
export function svgChunks(
  tree: Forest | CartesianTree,
  options?: SvgOptions,
): IterableIterator<string> {
  return chunksOf(SVG, new SvgInput(tree, options));
}
