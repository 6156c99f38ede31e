import { LyndonError } from "@lyndon/core";
import { describe, wrongType } from "@lyndon/core/internal";
import type { CartesianTree, Forest } from "@lyndon/trees";
import { WriterInput, type WriteOptions } from "../writer-input";

/** What the nodes show, and in which colours. */
export interface SvgOptions extends WriteOptions {
  /** `"light"`, `"dark"`, or `"auto"` (the default), which follows the viewer's preference. */
  readonly theme?: "auto" | "light" | "dark";
}

/** Attributes carry these colours, so that a program that ignores style sheets shows them too. */
const LIGHT = { paper: "#ffffff", ink: "#1f2328", faint: "#656d76", accent: "#b3261e" };
const DARK = { paper: "#0d1117", ink: "#e6edf3", faint: "#9198a1", accent: "#ff9a8f" };

export function darkStyle(): string {
  return `@media (prefers-color-scheme: dark) { .lyndon-figure { color: ${DARK.ink} } .lyndon-paper { fill: ${DARK.paper} } .lyndon-positions { fill: ${DARK.faint} } .lyndon-ranks { fill: ${DARK.accent} } }`;
}

export class SvgInput extends WriterInput {
  readonly theme: string;
  readonly colours: typeof LIGHT;

  constructor(tree: Forest | CartesianTree, options: SvgOptions = {}) {
    super(tree, options);
    const { theme = "auto" } = options;
    if (typeof theme !== "string") throw wrongType("theme", "a string", theme);
    if (!["auto", "light", "dark"].includes(theme)) {
      throw new LyndonError(
        "INVALID_OPTION",
        `theme must be "auto", "light" or "dark"; got ${describe(theme)}`,
      );
    }
    this.theme = theme;
    this.colours = theme === "dark" ? DARK : LIGHT;
  }
}
