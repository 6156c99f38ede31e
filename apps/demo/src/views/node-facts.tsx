import type { VNode } from "preact";
import { Nth } from "../components/counting";
import { Word } from "../components/word";
import type { Analysis } from "../model/analysis";
import { hue, isInternal, type DrawnNode } from "../model/drawing";

/** What one node of the left forest stands for. */
export function NodeFacts({ analysis, node }: { analysis: Analysis; node?: DrawnNode }): VNode {
  const { text, factors, ranks } = analysis;
  if (!node) {
    return (
      <p class="facts hint">
        <span>
          <b>Point at a circle</b>, or tap it, to see its word and how that is cut. Drag over
          letters to find their node. Or press <kbd>Tab</kbd> to reach the tree, and use the arrow
          keys, with <kbd>Shift</kbd> for letters.
        </span>
      </p>
    );
  }
  const chip = `chip ${hue(node.factor)}`;
  const factor = factors[node.factor];
  return (
    <dl class="facts">
      <div>
        <dt>Lyndon word</dt>
        <dd data-fact="word">
          <Word class={chip} text={text(node)} />
        </dd>
      </div>
      <div>
        <dt>
          Cut <i>u</i> · <i>v</i>
        </dt>
        <dd data-fact="split">
          {isInternal(node) ? (
            <>
              <Word class={chip} text={text(node.children[0])} /> ·{" "}
              <Word class={chip} text={text(node.children[1])} />
            </>
          ) : (
            "None: a single letter is a leaf."
          )}
        </dd>
      </div>
      {isInternal(node) && (
        <>
          <div>
            <dt>Prefix up to the cut</dt>
            <dd data-fact="prefix">
              <Word class="chip accent" text={text({ start: factor.start, end: node.split })} />
            </dd>
          </div>
          <div>
            <dt>Its rank</dt>
            <dd data-fact="rank">
              <b>
                <Nth of={ranks[node.split - 1]} />
              </b>{" "}
              (of <Nth of={0} /> to <Nth of={factor.psp.length - 1} />)
            </dd>
          </div>
        </>
      )}
    </dl>
  );
}
