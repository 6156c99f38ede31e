/**
 * This entry connects the reader to Node's files and its gzip. It has three calls:
 *
 * - {@link readWordsFrom} reads the words of a file by its path.
 * - {@link readBlocksFrom} reads them a block at a time.
 * - {@link gunzip} decompresses any other source for `readWords`.
 *
 * @packageDocumentation
 */
export { gunzip, type GunzipOptions } from "./gunzip";
export { readBlocksFrom, readWordsFrom } from "./read-words-from";
