import type { MarkdownOptions } from "vitepress";

type Transformer = NonNullable<MarkdownOptions["codeTransformers"]>[number];

/** A prompt, its command with any continued lines, and the output up to the next prompt. */
const EXCHANGE = /^(\$ )((?:.*\\\n)*.*\n?)((?:(?!\$ ).*(?:\n|$))*)/gm;

/** Marks the prompts and the output in a `console` block, so that the Copy button takes only the commands. */
export const commandsOnly: Transformer = {
  code(node) {
    if (this.options.lang !== "console") return;
    node.children = [...this.source.matchAll(EXCHANGE)].flatMap(([, ...parts]) =>
      parts.map((value, k) => ({
        type: "element" as const,
        tagName: "span",
        properties: { class: k === 1 ? "command" : "vp-copy-ignore" },
        children: [{ type: "text" as const, value }],
      })),
    );
  },
};
