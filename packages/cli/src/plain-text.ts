// The only file of the command that may import private entries. It takes helpers for plain text alone:
// the byte buffer, escapes, code points and column widths. Work on data uses the public calls.
export {
  codePoints,
  escaper,
  hasSurrogates,
  jsonContent,
  printable,
  textFromCodes,
  UNSAFE,
} from "@lyndon/core/internal";
export {
  ByteBuffer,
  columnsOf,
  LetterStyle,
  LetterWriter,
  Phrase,
} from "@lyndon/serialisers/internal";
