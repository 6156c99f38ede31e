/**
 * This entry gives the reader what a browser lacks. It has one call:
 *
 * - {@link gunzip} decompresses gzip and BGZF for `readWords`.
 *
 * @packageDocumentation
 */
export { gunzip } from "./gunzip";
