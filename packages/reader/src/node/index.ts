export { gunzip, type GunzipOptions } from "./gunzip";
export { readWordsFrom } from "./read-words-from";
