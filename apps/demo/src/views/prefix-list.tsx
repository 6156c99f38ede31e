import type { VNode } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { classes } from "../components/classes";
import { option, rove, type Selection } from "../components/roving";
import { Nth } from "../components/counting";
import { Word } from "../components/word";
import type { Analysis } from "../model/analysis";
import { hue, isInternal } from "../model/drawing";
import { shown } from "../model/letters";
import type { Update } from "../use-link";

/** More letters than a line of the list can show. */
const LINE = 48;

interface Props {
  readonly analysis: Analysis;
  readonly selection: Selection;
  readonly update?: Update;
}

/** The proper prefixes of each factor, in the infinite order. */
export function PrefixList({ analysis, selection, update }: Props): VNode {
  const { factors, text } = analysis;
  const groups = useMemo(() => {
    const keyAt = new Map(analysis.left.nodes.filter(isInternal).map((n) => [n.split, n.key]));
    return factors.map(({ start, psp }) =>
      Array.from(psp, (last) => {
        const prefix = text({ start, end: start + last + 1 });
        const copies = prefix.repeat(Math.floor(LINE / (last + 1)));
        const key = keyAt.get(start + last + 1) ?? "";
        return { key, prefix: shown(prefix, LINE), copies: shown(copies, LINE), length: last + 1 };
      }),
    );
  }, [analysis]);
  const keys = groups.flat().map(({ key }) => key);
  const stop = keys.includes(selection.picked) ? selection.picked : keys[0];

  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Not scrollIntoView, which would also move the page from under the pointer.
    const box = list.current;
    const item = box?.querySelector<HTMLElement>(".hot");
    if (!box || !item) return;
    const least = item.offsetTop + item.offsetHeight - box.clientHeight;
    box.scrollTop = Math.max(least, Math.min(item.offsetTop, box.scrollTop));
  }, [selection.active]);

  return (
    <section class="card prefixes">
      <h3>Prefixes in the infinite order</h3>
      <p class="hint">
        {keys.length > 0
          ? "Each prefix is repeated for ever, and the results are sorted. In a tie, the longer prefix comes first."
          : "Every factor is a single letter, so there are no prefixes to sort."}
      </p>
      {keys.length > 0 && (
        <div
          class="list"
          role="listbox"
          aria-label="Prefixes in the infinite order"
          ref={list}
          onKeyDown={(event) => {
            rove(event, keys, selection);
          }}
        >
          {groups.map(
            (group, k) =>
              group.length > 0 && (
                <div key={k} role="group" aria-label={`Factor ${shown(text(factors[k]))}`}>
                  {factors.length > 1 && (
                    <div class="group-name" aria-hidden="true">
                      <Word class={`chip ${hue(k)}`} text={text(factors[k])} limit={20} />
                    </div>
                  )}
                  {group.map(({ key, prefix, copies, length }, rank) => (
                    <div
                      key={key}
                      class={classes("prefix", key === selection.active && "hot")}
                      {...option(key, stop, selection)}
                    >
                      <span class="rank">
                        <Nth of={rank} />
                      </span>
                      <code class="word">
                        <b>{prefix}</b>
                        <span aria-hidden="true">{copies}</span>
                      </code>
                      {length > 20 && <span class="length">{length} long</span>}
                    </div>
                  ))}
                </div>
              ),
          )}
        </div>
      )}
      {update && factors.length === 1 && keys.length > 0 && (
        <button
          onClick={() => {
            update({ view: "permutation", from: "word" }, "push");
          }}
        >
          Recover a word from this order
        </button>
      )}
    </section>
  );
}
