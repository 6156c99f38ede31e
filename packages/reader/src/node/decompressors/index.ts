// Every build keeps these in a file of their own, which is loaded only for data that needs them.
//
// Each reads every stream of a file, skips zeros after a stream, and verifies the checksums. A chunk,
// of the source or of the result, lasts only until the next is asked for. An error of the source
// passes through. Their own errors are PARSE_ERROR for damage, UNSUPPORTED_FORMAT and TOO_LARGE.
export { bzip2 } from "./bzip2";
export { xz } from "./xz";
export { zstd } from "./zstd";
