import type { VNode } from "preact";
import { glyph, shown } from "../model/letters";
import { classes } from "./classes";

/** A word within a sentence. */
export function Word(props: { text: string; class?: string; limit?: number }): VNode {
  return <code class={classes("word", props.class)}>{shown(props.text, props.limit)}</code>;
}

/** Letters from least to greatest, as in `a < b < c`. */
export function LetterOrder({ letters }: { letters: readonly string[] }): VNode {
  const chain = letters.slice(0, 8).map(glyph).join(" < ");
  return <code class="word">{letters.length > 8 ? `${chain} < …` : chain}</code>;
}
