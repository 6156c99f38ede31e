import { lazyPattern } from "@lyndon/core/internal";

/** What could break a line, make XML ill-formed, drive a terminal or be lost on the way to UTF-8. */
const CONTROLS = /* @__PURE__ */ lazyPattern(
  String.raw`[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff\ufffe\uffff]`,
  "g",
);

const SHORT_ESCAPES: Partial<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

export function hasControls(text: string): boolean {
  return text.search(CONTROLS()) >= 0;
}

/** Every UTF-16 unit as an escape in the syntax of JSON: `\n` or `\u001b`. */
export function escapeAll(text: string): string {
  return text.replace(
    /[^]/g,
    (unit) => SHORT_ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function escapeControls(text: string): string {
  return text.replace(CONTROLS(), escapeAll);
}

/** A JSON string that is safe to print. */
export function quoted(text: string): string {
  return escapeControls(JSON.stringify(text));
}
