import type { Forest } from "@lyndon/trees";
import { BRACKETS } from "./brackets";
import { DOT } from "./dot";
import { JSON_FORMAT, JsonScene, type JsonOptions } from "./json";
import { NEWICK } from "./newick";
import type { ByteBuffer } from "./output/byte-buffer";
import type { Writing } from "./output/format";
import { SvgScene, type SvgOptions } from "./pictures/theme";
import { Scene } from "./scene";
import { SVG } from "./svg";
import { TEXT, TextScene, type TextOptions } from "./text";
import { TIKZ } from "./tikz";

type Writer = (
  forest: Forest,
  options: JsonOptions & SvgOptions & TextOptions,
  out: ByteBuffer,
) => Writing;

/** The writers behind `toNewick` and the rest, for a caller that has a buffer and needs no strings. */
export const WRITERS = {
  text: (forest, options, out) => TEXT.write(new TextScene(forest, options), out),
  newick: (forest, options, out) => NEWICK.write(new Scene(forest, options), out),
  dot: (forest, options, out) => DOT.write(new Scene(forest, options), out),
  json: (forest, options, out) => JSON_FORMAT.write(new JsonScene(forest, options), out),
  svg: (forest, options, out) => SVG.write(new SvgScene(forest, options), out),
  tikz: (forest, options, out) => TIKZ.write(new Scene(forest, options), out),
  brackets: (forest, options, out) => BRACKETS.write(new Scene(forest, options), out),
} satisfies Record<string, Writer>;
