import { textFromCodes } from "@lyndon/core/internal";
import { entriesOf, plainLine, type Entry } from "./entries";

const NAMING_QUALIFIERS = ["gene", "label", "locus_tag"];

/** The value of a qualifier, given as one line. Inside quotes, a quote is doubled. */
function valueOf(qualifier: string): string | undefined {
  const value = /^\/\w+\s*=\s*(.*)$/s.exec(qualifier)?.[1];
  return value?.startsWith('"') ? value.replace(/^"|"$/g, "").replaceAll('""', '"').trim() : value;
}

/** A line may have been broken at a space, or inside a word that is too long for it. */
function valuesOf({ text }: Entry): (string | undefined)[] {
  return [valueOf(text.join(" ")), valueOf(text.join(""))];
}

/** The location of the first feature with this name, in the lines above or below a sequence. */
export function locationOfFeature(
  annotation: Uint8Array,
  format: "genbank" | "embl",
  name: string,
): string | undefined {
  // Each byte is one character, and the file may be in Latin-1 or in UTF-8.
  const utf8 = textFromCodes(new TextEncoder().encode(name));
  const spellings = [name, utf8].map((text) => plainLine(` ${text}`).trim());
  const isName = (value: string | undefined): boolean => spellings.includes(value as string);
  let feature: Entry | undefined;
  for (const entry of entriesOf(textFromCodes(annotation).split("\n"), format)) {
    if (entry.kind === "feature") feature = entry;
    else if (entry.kind === "field") feature = undefined;
    else if (feature && NAMING_QUALIFIERS.includes(entry.name) && valuesOf(entry).some(isName))
      return feature.text.join("");
  }
  return undefined;
}
