import { lazyPattern } from "@lyndon/core/internal";

const CIRCLE_UNDER_MARK = /* @__PURE__ */ lazyPattern(String.raw`^\u25cc(?=\p{M})`);
/** A label as LaTeX source in pure ASCII, and about how many typewriter characters wide it is. */
export interface TexLabel {
  readonly source: string;
  readonly columns: number;
}

/** The name of the macro for characters that plain LaTeX has no command for. */
export const CHARACTER_MACRO = "\\lyndonchar";

/** Sets the character where the engine and font have it, and otherwise its code point. */
export const CHARACTER_MACRO_DEFINITION = String.raw`\providecommand\lyndonchar[1]{\ifdefined\Umathchar\iffontchar\font"#1 \symbol{"#1}\else{\scriptsize U+#1}\fi\else{\scriptsize U+#1}\fi}`;

/** Characters that are special neither to TeX, nor to babel, nor as part of a ligature. */
const SAFE = /^[\da-zA-Z.()[\]+/*@]+$/;

/** The combining marks that every typewriter font of LaTeX has an accent for. */
const ACCENTS: Partial<Record<string, string>> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0308": '"',
  "\u030c": "v",
  "\u0327": "c",
};

/** From U+03B1 on. */
const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega";

function commandFor(character: string, point: number): string | undefined {
  if (SAFE.test(character) || character === " ") return character;
  if (point < 0x7f) return `\\symbol{${point}}`;
  if (character === "␣") return "\\textvisiblespace{}";
  if (character >= "α" && character <= "ω") {
    const name = GREEK.split(" ")[point - 0x3b1];
    return name === "o" ? "$o$" : `$\\${name}$`;
  }
  const [, base, mark] = /^([a-zA-Z])(.)$/.exec(character.normalize("NFD")) ?? ["", "", ""];
  const accent = ACCENTS[mark];
  return accent && `\\${accent}{${/[ij]/.test(base) ? "\\" : ""}${base}}`;
}

/** The text, which must have no control characters, for a typewriter font. */
export function texLabel(text: string): TexLabel {
  if (SAFE.test(text)) return { source: text, columns: text.length };
  let source = "";
  let columns = 0;
  // A lone mark shows as its code point, and so needs no circle to sit on.
  for (const character of text.replace(CIRCLE_UNDER_MARK(), "")) {
    const point = character.codePointAt(0) as number;
    const command = commandFor(character, point);
    source += command ?? `${CHARACTER_MACRO}{${point.toString(16).toUpperCase().padStart(4, "0")}}`;
    columns += command ? 1 : 5;
  }
  return { source, columns };
}
