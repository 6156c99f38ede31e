import { isLyndon } from "@lyndon/core";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { classes } from "../components/classes";
import { Word } from "../components/word";
import { longestFactor, type Analysis } from "../model/analysis";
import { hue, isInternal, type DrawnNode } from "../model/drawing";
import { spanKey } from "../model/link";
import { leastRotationOf } from "../model/rotation";

const SHOWN = 14;

/** The rule by which every node is cut. */
export function CutRule(): VNode {
  return (
    <p class="rule">
      <b>To cut a Lyndon word</b>, find its longest proper prefix (shorter than the word) that is a
      Lyndon word, and cut there. Both parts are Lyndon words. Cut them in the same way, down to
      single letters. These cuts form its <dfn>left Lyndon tree</dfn>. Each circle is a cut; the
      numbers and rows are explained below the figure.
    </p>
  );
}

function WhyNot({ prefix, analysis }: { prefix: string[]; analysis: Analysis }): VNode {
  const { start, rotation } = leastRotationOf(prefix, analysis.order);
  if (start === 0) return <>no: it equals a rotation</>;
  return prefix.length > SHOWN / 2 ? (
    <>no: a rotation is less</>
  ) : (
    <>
      no: <Word text={rotation.join("")} /> comes first
    </>
  );
}

/** The proper prefixes of a node's word, among which its cut is chosen. The default is the largest root. */
export function CutChoice({
  analysis,
  node: selected,
}: {
  analysis: Analysis;
  node?: DrawnNode;
}): VNode {
  const { letters, order, left, text } = analysis;
  const largest = left.byKey.get(spanKey(longestFactor(analysis))) as DrawnNode;
  const node = selected ?? largest;
  const chip = `chip ${hue(node.factor)}`;
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const item = list.current?.querySelector<HTMLElement>(".hot");
    if (list.current && item)
      list.current.scrollTop = item.offsetTop - list.current.clientHeight / 2;
  }, [node]);

  return (
    <section class="card cut">
      <h3>
        {selected ? "Where is" : "For example, where is"}{" "}
        <Word class={chip} text={text(node)} limit={SHOWN} /> cut?
      </h3>
      {isInternal(node) && (
        <p>
          The cut is <Word class={chip} text={text(node.children[0])} limit={SHOWN} /> ·{" "}
          <Word class={chip} text={text(node.children[1])} limit={SHOWN} />
        </p>
      )}
      <p class="hint">
        {isInternal(node)
          ? "To see why, ask which of its proper prefixes are Lyndon words."
          : "A single letter is not cut. It is a leaf."}
      </p>
      <ol class="list" ref={list} tabindex={0} aria-label="Proper prefixes">
        {Array.from({ length: node.end - node.start - 1 }, (_, k) => {
          const prefix = letters.slice(node.start, node.start + k + 1);
          const isLongest = node.start + prefix.length === node.split;
          const isMarked = isLyndon(prefix, order);
          return (
            <li key={k} class={classes(isMarked && "lyndon", isLongest && "hot")}>
              <span>
                <Word text={prefix.join("")} limit={SHOWN} />
                {prefix.length > SHOWN && <small> {prefix.length}</small>}
              </span>
              <small>
                {isMarked ? (
                  `✓ yes${isLongest ? ", the longest" : ""}`
                ) : (
                  <WhyNot {...{ prefix, analysis }} />
                )}
              </small>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
