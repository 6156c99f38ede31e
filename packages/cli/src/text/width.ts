const WIDE_BLOCKS = String.raw`\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}`;
let patterns: { wide: RegExp; empty: RegExp } | undefined;

/** How many terminal cells printable text takes: two for CJK and emoji, none for a mark. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const { wide, empty } = (patterns ??= {
    wide: new RegExp(String.raw`[${WIDE_BLOCKS}\p{Emoji_Presentation}]`, "u"),
    empty: new RegExp(String.raw`[\p{Mn}\p{Me}\p{Cf}]`, "u"),
  });
  let width = 0;
  for (const letter of text) width += empty.test(letter) ? 0 : wide.test(letter) ? 2 : 1;
  return width;
}

export function alignRight(text: string, width: number): string {
  return " ".repeat(Math.max(0, width - widthOf(text))) + text;
}
