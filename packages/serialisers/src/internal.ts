// What the other @lyndon packages build on. Not public: it may change in any release.
export { columnsOf } from "./letters/columns";
export { LetterWriter, LetterStyle } from "./letters/letter-style";
export { ByteBuffer } from "./output/byte-buffer";
export { Phrase } from "./output/phrase";
