/**
 * This entry connects the reader to Node's files and its gzip. It has two calls:
 *
 * - {@link readWordsFrom} reads the words of a file by its path.
 * - {@link gunzip} decompresses any other source for `readWords`.
 *
 * @packageDocumentation
 */
export { gunzip, type GunzipOptions } from "./gunzip";
export { readWordsFrom } from "./read-words-from";
