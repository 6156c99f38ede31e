import { printable } from "@lyndon/core/internal";
import { counted, treeFormatOf, type TreeFormat } from "@lyndon/front";
import { ByteBuffer, WRITERS } from "@lyndon/serialisers/internal";
import type { Forest } from "@lyndon/trees";
import { Failure } from "../failure";
import { innerExtension } from "../output/extensions";
import { writeHeading } from "../output/names";
import type { Output } from "../output/output";
import { SHOW_ALL_HINT, writeRanges } from "../output/summary";
import type { DrawingFlags } from "./flags";
import { writeNewickHeading } from "./newick-heading";

/** How each format names a forest when there are several. */
const HEADINGS: Record<TreeFormat, (out: Output, name: string) => void> = {
  text: writeHeading,
  brackets: writeHeading,
  newick: writeNewickHeading,
  dot(out, name) {
    // A backslash at the end of a line would continue it.
    writeHeading(out, name.replace(/\\$/, "\\x5c"), "// ");
  },
  tikz(out, name) {
    writeHeading(out, name, "% ");
  },
  json() {
    // The name is a field of the forest.
  },
  svg() {
    throw new Failure(
      "an SVG file holds one forest, but the input has several. Give one word or forest at a time, or " +
        "choose a format that holds many, such as --format json.",
    );
  },
};

/** A drawing of more letters than this fills several screens. */
const LONGEST_DRAWN = 200;

function formatOf({ format, json, output = "" }: DrawingFlags): TreeFormat {
  if (json && format !== undefined && format !== "json") {
    throw new Failure(`--json and --format ${format} ask for different formats`);
  }
  return json ? "json" : (format ?? treeFormatOf(innerExtension(output)) ?? "text");
}

/** Writes one forest after another in the format that the flags ask for. */
export class ForestWriter {
  readonly #format: TreeFormat;
  readonly #writer: (typeof WRITERS)[TreeFormat];

  constructor(
    private readonly out: Output,
    private readonly flags: DrawingFlags,
  ) {
    const { labels, ranks, theme } = flags;
    out.format = this.#format = formatOf(flags);
    this.#writer = WRITERS[this.#format];
    if (theme && this.#format !== "svg") throw new Failure("--theme applies only to --format svg");
    if (this.#format === "json" && (ranks || labels === "positions")) {
      throw new Failure(
        "--labels and --ranks do not apply to JSON, whose node numbers are the positions and ranks",
      );
    }
  }

  /** With `characters`, the forest's letters are bytes that stand for characters. */
  write(
    forest: Forest,
    name: string | undefined,
    isOneOfSeveral: boolean,
    characters = false,
  ): void {
    const { out } = this;
    const { labels, ranks, theme, width = out.columns } = this.flags;
    if (isOneOfSeveral) HEADINGS[this.#format](out, name ?? "");
    if (this.#format === "text" && out.columns !== undefined && forest.leafCount > LONGEST_DRAWN) {
      this.#summarise(forest, characters);
      return;
    }
    const options = { name, characters, labels, ranks, theme, width };
    // An empty forest may have no lines at all.
    if (out.writeWith((buffer) => this.#writer(forest, options, buffer))) out.write("\n");
  }

  /** Whether the forest would be written as `text`, apart from white space. */
  reproduces(forest: Forest, name: string | undefined, text: string): boolean {
    const buffer = new ByteBuffer();
    let written = "";
    const writing = this.#writer(forest, { name, ranks: this.flags.ranks }, buffer);
    while (!writing.next().done) written += buffer.take();
    return (written + buffer.take()).replace(/\s/g, "") === text.replace(/\s/g, "");
  }

  #summarise(forest: Forest, characters: boolean): void {
    const { leafCount, roots } = forest;
    const boundary = (k: number): number => (k < roots.length ? forest.start(roots[k]) : leafCount);
    const preview = (start: number, end: number, limit: number): string => {
      let text = "";
      let leaf = start;
      for (; leaf < end && text.length < limit; leaf++) {
        const label = characters
          ? String.fromCharCode(forest.label(leaf) as number)
          : forest.label(leaf);
        text += typeof label === "string" ? printable(label) : `${String(label)} `;
      }
      return text.trimEnd() + (leaf < end ? "…" : "");
    };
    this.out.write(`${counted(leafCount, "letter")} in ${counted(roots.length, "tree")}\n`);
    writeRanges(this.out, roots.length, boundary, preview);
    this.out.write(`${SHOW_ALL_HINT}To save the forest for other programs: -o forest.nwk\n`);
  }
}
