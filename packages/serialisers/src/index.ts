/**
 * This package writes and draws forests, and reads them back. Start with these calls:
 *
 * - {@link toNewick} writes a forest for phylogenetics programs.
 * - {@link toJson} writes the form in which to store a forest.
 * - {@link fromJson} reads that form back.
 * - {@link toSvg} draws a forest.
 * - {@link writeForests} and {@link readForests} write and read many forests, with their names.
 *
 * @packageDocumentation
 */
export { bracketsChunks, toBrackets } from "./brackets";
export { dotChunks, toDot } from "./dot";
export { FOREST_FORMATS, type ForestFormat, type ForestFormatInfo } from "./formats";
export { fromBrackets } from "./from-brackets";
export { fromJson } from "./from-json";
export { fromNewick } from "./from-newick";
export { toHierarchy, type HierarchyNode } from "./hierarchy";
export { jsonChunks, toJson, type JsonOptions } from "./json";
export { layoutForest, type ForestLayout } from "./layout";
export { newickChunks, toNewick } from "./newick";
export type { SvgOptions } from "./pictures/theme";
export { readForests, type ReadForestsOptions } from "./read-forests";
export type { TextSource } from "./read/whole-lines";
export type { WriteOptions } from "./writer-input";
export { svgChunks, toSvg } from "./svg";
export { textChunks, toText, type TextOptions } from "./text";
export { tikzChunks, toTikz } from "./tikz";
export { writeForests, type WriteForestsOptions } from "./write-forests";
