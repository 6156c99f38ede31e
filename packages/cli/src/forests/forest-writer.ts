import { FOREST_FORMATS, writeForests, type ForestFormat } from "@lyndon/serialisers";
import type { Forest, NamedForest } from "@lyndon/trees";
import { Failure } from "../failure";
import { counted } from "../output/numbers";
import { innerExtension } from "../output/extensions";
import { writeHeading } from "../output/names";
import type { Output } from "../output/output";
import { SHOW_ALL_HINT, writeRanges } from "../output/summary";
import { printable } from "../plain-text";
import { FORMAT_NAMES, type DrawingFlags } from "./flags";

/** A drawing of more letters than this fills several screens. */
const LONGEST_DRAWN = 200;

function formatOf({ format, json, output = "" }: DrawingFlags): ForestFormat {
  if (json && format !== undefined && format !== "json") {
    throw new Failure(`--json and --format ${format} ask for different formats`);
  }
  const extension = innerExtension(output).slice(1).toLowerCase();
  const named = FORMAT_NAMES.find((name) => FOREST_FORMATS[name].extensions.includes(extension));
  return json ? "json" : (format ?? named ?? "text");
}

/** Writes one forest after another in the format that the flags ask for. */
export class ForestWriter {
  readonly #format: ForestFormat;
  /** Is shown each chunk that is written. */
  watch: ((chunk: Uint8Array) => void) | undefined;

  constructor(
    private readonly out: Output,
    private readonly flags: DrawingFlags,
  ) {
    const { labels, ranks, theme } = flags;
    out.format = this.#format = formatOf(flags);
    if (theme && this.#format !== "svg") throw new Failure("--theme applies only to --format svg");
    if (this.#format === "json" && (ranks || labels === "positions")) {
      throw new Failure(
        "--labels and --ranks do not apply to JSON, whose node numbers are the positions and ranks",
      );
    }
  }

  /** Whether a forest gets its name. Only JSON names a single one. */
  showsNames(isOneOfSeveral = false): boolean {
    if (isOneOfSeveral && this.#format === "svg") {
      throw new Failure(
        "an SVG file holds one forest, but the input has several. Give one word or forest at a time, or " +
          "choose a format that holds many, such as --format json.",
      );
    }
    return isOneOfSeveral || this.#format === "json";
  }

  write(forests: Iterable<NamedForest>): void {
    if (this.#format !== "text" || this.out.columns === undefined) this.#writeAll(forests);
    else {
      for (const item of forests) {
        if (item.forest.leafCount > LONGEST_DRAWN) this.#summarise(item.forest, item.name);
        else this.#writeAll([item]);
      }
    }
  }

  #writeAll(forests: Iterable<NamedForest>): void {
    const { labels, ranks, theme, width = this.out.columns } = this.flags;
    const options = { format: this.#format, labels, ranks, theme, width, reuse: true };
    for (const chunk of writeForests(forests, options)) {
      this.watch?.(chunk);
      this.out.writeChunk(chunk);
    }
  }

  #summarise(forest: Forest, name: string | undefined): void {
    if (name !== undefined) writeHeading(this.out, name);
    const { leafCount, roots } = forest;
    const boundary = (k: number): number => (k < roots.length ? forest.start(roots[k]) : leafCount);
    const preview = (start: number, end: number, limit: number): string => {
      let text = "";
      let leaf = start;
      for (; leaf < end && text.length < limit; leaf++) {
        const label = forest.label(leaf);
        text += typeof label === "string" ? printable(label) : `${String(label)} `;
      }
      return text.trimEnd() + (leaf < end ? "…" : "");
    };
    this.out.write(`${counted(leafCount, "letter")} in ${counted(roots.length, "tree")}\n`);
    writeRanges(this.out, roots.length, boundary, preview);
    this.out.write(`${SHOW_ALL_HINT}To save the forest for other programs: -o forest.nwk\n`);
  }
}
