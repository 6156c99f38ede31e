// What the command builds on. Not public: it may change in any release.
export { suspicionOf } from "./detection/suspicions";
export { parseIntegers } from "./formats/integers";
export { readBatches, type BatchOptions } from "./read-batches";
export type { ParsedRecord } from "./types";
export { decodeHeader } from "./utf8";
export { isGzip } from "./layers/gzip";
export { topologyOf } from "./topology";
export { readPaths, type PathTable, type TableOptions } from "./tables/read-paths";
