// What the other @lyndon packages build on. Not public: it may change in any release.
export { columnsOf } from "./letters/columns";
export { LetterWriter, Spelling } from "./letters/spelling";
export { ByteBuffer } from "./output/byte-buffer";
export { Phrase } from "./output/phrase";
