// What the command builds on. Not public: it may change in any release.
export { suspicionOf } from "./detection/suspicions";
export { parseIntegers } from "./formats/integers";
export { decodeHeader } from "./utf8";
export { isGzip } from "./layers/gzip";
export { readPaths, type PathTable, type TableOptions } from "./tables/read-paths";
