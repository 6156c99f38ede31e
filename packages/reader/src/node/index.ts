/**
 * This entry connects the reader to Node's files, and opens gzip, xz, zstd and bzip2. It has four calls:
 *
 * - {@link readWordsFrom} reads the words of a file by its path.
 * - {@link readBlocksFrom} reads them a block at a time.
 * - {@link gunzip} and {@link decompress} open any other source for `readWords`.
 *
 * @packageDocumentation
 */
export { decompress } from "./decompress";
export { gunzip, type GunzipOptions } from "./gunzip";
export { readBlocksFrom, readWordsFrom } from "./read-words-from";
