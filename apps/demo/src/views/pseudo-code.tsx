import type { TraceStep } from "@lyndon/trees";
import type { VNode } from "preact";

const LINES = [
  ["first", "at the first letter, suffix is 1, and that letter is the unit"],
  ["compare", "while a letter j is left: compare it with the letter one unit earlier"],
  ["equal", "  equal: copy suffix[j] from the first copy of the unit"],
  ["greater", "  greater: the factor so far is the new unit, and suffix[j] is its length"],
  ["smaller", "  smaller: each whole copy of the unit is a factor; move j to just after them"],
  ["begin", "    begin a factor: suffix[j] is 1, and that letter is the unit"],
  ["join", "  while the tree at j is shorter than suffix[j]: join it to the one on its left"],
  ["end", "return the trees"],
] as const;

function lineOf(step: TraceStep | undefined): (typeof LINES)[number][0] {
  if (!step) return "end";
  if (step.type !== "entry")
    return ({ comparison: "compare", restart: "smaller", node: "join" } as const)[step.type];
  if (step.copiedFrom >= 0) return "equal";
  return step.value > 1 ? "greater" : step.position === 0 ? "first" : "begin";
}

/** The construction, with the line of the present step lit. */
export function PseudoCode({ step }: { step: TraceStep | undefined }): VNode {
  return (
    <ol class="pseudo-code" aria-label="Pseudo-code">
      {LINES.map(([name, text]) => (
        <li
          key={name}
          class={`depth-${text.search(/\S/) / 2}`}
          aria-current={name === lineOf(step) ? "step" : undefined}
        >
          {text.trim()}
        </li>
      ))}
    </ol>
  );
}
