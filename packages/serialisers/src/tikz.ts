import type { CartesianTree, Forest } from "@lyndon/trees";
import { CHARACTER_MACRO, CHARACTER_MACRO_DEFINITION, texLabel } from "./letters/tex";
import { chunksOf, stringOf, type Format } from "./output/format";
import { joinLines } from "./output/join-lines";
import { Figure, SIZES } from "./pictures/figure";
import { WriterInput, type WriteOptions } from "./writer-input";

/** TeX has no length of 16,384 points or more. */
const GREATEST_EXTENT = 16_000;

/** The length of one of `count` steps: `wanted`, or less if TeX could not hold their sum. */
function unit(wanted: number, count: number): string {
  return `${Math.min(wanted, Math.floor((GREATEST_EXTENT / count) * 1e5) / 1e5)}pt`;
}

/** Every look is a named style, for the author to change in one place. */
function* openingLines(figure: Figure): Generator<string> {
  const { columns, levels, pitch, rise, positionDrop = 0 } = figure;
  const { dot, badge, letterDrop } = SIZES;
  const outline = "draw, fill=white, inner sep=0pt";
  const caption = (drop: number): string => `anchor=base, inner sep=1pt, yshift=${-drop}pt`;
  yield `\\begin{tikzpicture}[x=${unit(pitch, columns)}, y=${unit(rise, levels)}, line width=0.5pt, line join=round,`;
  yield `    leaf/.style={${outline}, minimum size=${2 * dot}pt},`;
  yield `    fork/.style={${outline}, circle, minimum size=${2 * dot}pt},`;
  yield `    value/.style={${outline}, inner xsep=2pt, rounded corners=${badge}pt, minimum size=${2 * badge}pt, font=\\footnotesize\\ttfamily},`;
  yield "    rank/.style={value, text=red!70!black},";
  yield `    letter/.style={${caption(letterDrop)}, font=\\normalsize\\ttfamily},`;
  yield `    position/.style={${caption(positionDrop)}, text=black!60, font=\\scriptsize\\ttfamily}]`;
}

function* tikzLines(input: WriterInput): Generator<string> {
  const { leafCount, nodeCount } = input.forest;
  const figure = new Figure(input, (label) => texLabel(label).columns);
  const pointOf = (node: number): string => `(${figure.x[node]},${figure.y[node]})`;
  let hasMacro = false;
  yield* openingLines(figure);
  for (let node = leafCount; node < nodeCount; node++) {
    const branch = figure.branchAt(node);
    if (branch.length > 1) yield `  \\draw ${branch.map(pointOf).join(" -- ")};`;
  }
  for (let node = input.firstShown; node < nodeCount; node++) {
    const label = figure.labelOf(node);
    const source = label === undefined ? "" : texLabel(label).source;
    if (!hasMacro && source.includes(CHARACTER_MACRO)) {
      hasMacro = true;
      yield `  ${CHARACTER_MACRO_DEFINITION}`;
    }
    if (node < leafCount) {
      yield `  \\path ${pointOf(node)} node[leaf] (n${node}) {} node[letter] {${source}};`;
    } else {
      const style = input.cartesian ? "value" : input.ranks ? "rank" : "fork";
      const name = input.cartesian ? input.indexOf(node) : node;
      yield `  \\node[${style}] (n${name}) at ${pointOf(node)} {${source}};`;
    }
  }
  if (figure.positionDrop !== undefined) {
    for (let k = 0; k < figure.columns; k++) yield `  \\node[position] at (${k},0) {${k}};`;
  }
  yield "\\end{tikzpicture}";
}

export const TIKZ: Format = {
  chunksName: "tikzChunks",
  least: { leaf: 60, node: 80 },
  write: (input, out) => joinLines(tikzLines(input), out),
};

/**
 * The figure of {@link toSvg} as a `tikzpicture`, for a LaTeX document that loads `tikz`. Node i is
 * named `ni`, for annotations.
 *
 * @remarks O(n) time. The output is ASCII and compiles whatever the letters are: a character that
 * the font lacks shows as its code point. From about 600 letters on, the figure is scaled down to
 * fit TeX's maximum dimension. Throws `TOO_LARGE` if the output does not fit in a string.
 * @example
 * ```js
 * import { toTikz } from "@lyndon/serialisers";
 * import { leftLyndonTree } from "@lyndon/trees";
 *
 * toTikz(leftLyndonTree("ab")).includes("\\draw (0,0) -- (0.5,1) -- (1,0);"); // => true
 * ```
 */
export function toTikz(tree: Forest | CartesianTree, options?: WriteOptions): string {
  return stringOf(TIKZ, new WriterInput(tree, options));
}

/**
 * The output of {@link toTikz} in pieces, for output of any length.
 *
 * @remarks O(n) time and memory. The arguments are checked at the call. Reusing the forest's arena
 * between two pieces throws `STALE_FOREST`.
 * @example
 * ```js
 * import { tikzChunks, toTikz } from "@lyndon/serialisers";
 * import { leftLyndonForest } from "@lyndon/trees";
 *
 * const forest = leftLyndonForest("abaab");
 * [...tikzChunks(forest)].join(""); // => toTikz(forest)
 * ```
 */
export function tikzChunks(
  tree: Forest | CartesianTree,
  options?: WriteOptions,
): IterableIterator<string> {
  return chunksOf(TIKZ, new WriterInput(tree, options));
}
