import { FOREST_FORMATS, type ForestFormat } from "@lyndon/serialisers";
import type { Option } from "commander";
import { flag, wholeNumber, type OutputFlags } from "../program/flags";

export const FORMAT_NAMES = Object.keys(FOREST_FORMATS) as ForestFormat[];

export interface DrawingFlags extends OutputFlags {
  readonly format?: ForestFormat;
  readonly labels?: "letters" | "positions";
  readonly ranks?: boolean;
  readonly width?: number;
  readonly theme?: "auto" | "light" | "dark";
}

export function drawingFlags(): Option[] {
  return [
    flag(
      "--format <format>",
      "the output format (default: chosen by the extension of -o, or else text)",
    ).choices(FORMAT_NAMES),
    flag("--labels <kind>", "what the leaves show").choices(["letters", "positions"]),
    flag(
      "--ranks",
      "number the internal nodes in postorder; in a left tree, these numbers are the prefix ranks",
    ),
    flag(
      "--theme <name>",
      "the colour theme of SVG output; auto (the default) follows the viewer's setting",
    ).choices(["auto", "light", "dark"]),
    flag(
      "--width <columns>",
      "the width of the text drawing (default: the terminal's width, or 80)",
      wholeNumber,
    ),
  ];
}
