import type { HeldWord } from "../input/records";
import { jsonContent } from "../plain-text";
import type { Output } from "./output";
import { TextSpelling } from "./spelling";

/** The value of a field. Bytes become a string, with the character of each byte's number. */
type Field = HeldWord | number | boolean | null | string[] | number[] | Int32Array;

/** A longer text is escaped in pieces, so that it never has to fit one string twice. */
const LONG_TEXT = 1 << 15;

function writeString(out: Output, text: string | Uint8Array): void {
  out.write('"');
  if (typeof text === "string" && text.length <= LONG_TEXT) out.write(jsonContent(text));
  else for (const piece of new TextSpelling(text).pieces()) out.write(jsonContent(piece));
  out.write('"');
}

function writeValue(out: Output, value: Field): void {
  if (typeof value === "number") out.writeNumber(value);
  else if (typeof value === "boolean" || value === null) out.write(String(value));
  else if (typeof value === "string" || value instanceof Uint8Array) writeString(out, value);
  else {
    out.write("[");
    if (!Array.isArray(value)) out.writeTable(value, ",");
    for (let k = 0; Array.isArray(value) && k < value.length; k++) {
      if (k > 0) out.write(",");
      writeValue(out, value[k]);
    }
    out.write("]");
  }
}

/** One JSON object on one line, streamed. A field that is `undefined` is left out. */
export function writeJson(out: Output, fields: Record<string, Field | undefined>): void {
  let opening = '{"';
  for (const key in fields) {
    const value = fields[key];
    if (value === undefined) continue;
    out.write(opening);
    out.write(key);
    out.write('":');
    writeValue(out, value);
    opening = ',"';
  }
  out.write("}\n");
}

/** A number on its own line. In JSON it is a string, because most readers round those above 2^53. */
export function writeCount(
  out: Output,
  key: string,
  value: bigint,
  json: boolean | undefined,
): void {
  if (json) writeJson(out, { [key]: String(value) });
  else out.write(`${String(value)}\n`);
}
