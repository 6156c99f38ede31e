import { lazyPattern } from "@lyndon/core/internal";

const ASCII = /^[ -~]*$/;

/** Several code points that show as one emoji: a flag, a skin tone, a keycap, a joined family. */
const EMOJI_SEQUENCE = /* @__PURE__ */ lazyPattern(
  String.raw`\p{RI}{2}|\p{Emoji}(?:\ufe0f|\p{Emoji_Modifier}|\u200d\p{Extended_Pictographic})+`,
  "g",
);

const ZERO_WIDTH = /* @__PURE__ */ lazyPattern(
  String.raw`(?!\u00ad)[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]`,
);
const WIDE_EMOJI = /* @__PURE__ */ lazyPattern(String.raw`(?!\p{RI})\p{Emoji_Presentation}`);

/** The blocks of East Asian width Wide or Fullwidth, which no regular expression property names. */
const WIDE_BLOCKS = [
  [0x1100, 0x115f],
  [0x2329, 0x232a],
  [0x2e80, 0x303e],
  [0x3041, 0xa4cf],
  [0xa960, 0xa97f],
  [0xac00, 0xd7a3],
  [0xf900, 0xfaff],
  [0xfe10, 0xfe19],
  [0xfe30, 0xfe6f],
  [0xff01, 0xff60],
  [0xffe0, 0xffe6],
  [0x16fe0, 0x1b2ff],
  [0x1f200, 0x1f2ff],
  [0x20000, 0x3fffd],
];

function columnsOfCharacter(character: string): number {
  if (ZERO_WIDTH().test(character)) return 0;
  const point = character.codePointAt(0) as number;
  const isWide = WIDE_BLOCKS.some(([first, last]) => first <= point && point <= last);
  return isWide || WIDE_EMOJI().test(character) ? 2 : 1;
}

/** How many columns of a terminal the text takes. It must have no control characters. */
export function columnsOf(text: string): number {
  if (ASCII.test(text)) return text.length;
  let columns = 0;
  for (const character of text.replace(EMOJI_SEQUENCE(), "..")) {
    columns += columnsOfCharacter(character);
  }
  return columns;
}
