// A table that is too wide for its page is shown as one block for each row, with the headings as labels.
import type { MarkdownRenderer } from "vitepress";

type Token = ReturnType<MarkdownRenderer["parse"]>[number];

/** In pixels: a generous width of one character, the padding of a cell, and the page on a phone and at its narrowest on a wider screen. */
const [CHARACTER, PADDING, PHONE, DESKTOP] = [8.8, 30, 310, 580];
/** Sentences are hard to read in a column of fewer characters. */
const PROSE_CHARACTERS = 22;

function textOf({ children }: Token): string {
  const shown = children?.filter(({ type }) => type === "text" || type === "code_inline");
  return shown?.map(({ content }) => content).join("") ?? "";
}

function charactersNeeded(text: string): number {
  const longestWord = Math.max(...text.split(/\s|(?<=\w-)/).map(({ length }) => length));
  return Math.max(longestWord, text.length > 2 * PROSE_CHARACTERS ? PROSE_CHARACTERS : 0);
}

/** Labels each cell of the table that starts at `first`, and gives the width that it needs. */
function labelCells(tokens: Token[], first: number): number {
  const headings: string[] = [];
  const needs: number[] = [];
  for (let at = first, column = 0; tokens[at].type !== "table_close"; at++) {
    const { type } = tokens[at];
    if (type === "tr_open") column = 0;
    if (type !== "th_open" && type !== "td_open") continue;
    const text = textOf(tokens[at + 1]);
    if (type === "th_open") headings.push(text);
    else tokens[at].attrSet("data-label", headings[column]);
    needs[column] = Math.max(needs[column] ?? 0, charactersNeeded(text));
    column++;
  }
  return needs.reduce((sum, characters) => sum + characters * CHARACTER + PADDING, 0);
}

/** The style sheet has the rules for the classes of the wrapper. */
export function fittingTables(markdown: MarkdownRenderer): void {
  markdown.renderer.rules.table_open = (tokens, at) => {
    const width = labelCells(tokens, at);
    const size = width <= PHONE ? "narrow" : width <= DESKTOP ? "wide" : "wide too-wide";
    return `<div class="table ${size}"><table>\n`;
  };
  markdown.renderer.rules.table_close = () => "</table></div>\n";
}
