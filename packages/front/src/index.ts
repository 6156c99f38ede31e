// The wording that the command and the explorer share, so that both name things alike.
export { INPUT_FORMAT_NAMES, INPUT_FORMATS, type Input } from "./input-formats";
export { counted, grouped } from "./numbers";
