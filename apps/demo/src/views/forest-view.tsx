import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Bracket } from "../components/bracket";
import { Check } from "../components/controls";
import { useCounting } from "../components/counting";
import { Figure } from "../components/figure";
import { useSelection } from "../components/roving";
import { Note } from "../components/section";
import type { Scale } from "../components/tree";
import { hue, isInternal, type DrawnNode } from "../model/drawing";
import { chosenRows, ROWS } from "../model/rows";
import type { LinkProps } from "../use-link";
import { CutChoice, CutRule } from "./cut-choice";
import { NodeFacts } from "./node-facts";
import { PrefixList } from "./prefix-list";
import { Verdict } from "./verdict";
import type { ViewProps } from "./view-props";

function RowPicker({ link, update }: LinkProps): VNode {
  const chosen = chosenRows(link.rows);
  return (
    <fieldset class="row-picker">
      <legend>Rows under the letters</legend>
      {Object.entries(ROWS).map(([name, { title }]) => (
        <Check
          key={name}
          label={title}
          value={chosen.includes(name)}
          onChange={(isOn) => {
            update({
              rows: (isOn ? [...chosen, name] : chosen.filter((other) => other !== name)).join(),
            });
          }}
        />
      ))}
    </fieldset>
  );
}

export function ForestView({ link, update, analysis }: ViewProps): VNode {
  const { letters, left, factors, ranks } = analysis;
  const selection = useSelection(link.node, (node) => {
    update({ node });
  });
  const { base, rank } = useCounting();
  const rows = useMemo(
    () =>
      chosenRows(link.rows).map((name) => ({
        name: ROWS[name].label ?? name,
        meaning: ROWS[name].meaning,
        values: ROWS[name].cells(analysis, rank),
      })),
    [analysis, link.rows, base],
  );
  const active = left.byKey.get(selection.active);
  const joined = active && isInternal(active) ? active : undefined;
  const brackets = (node: DrawnNode, scale: Scale): VNode => (
    <>
      {node.children.map((child, side) => (
        <Bracket
          key={side}
          scale={scale}
          span={child}
          drop={8}
          class={`half ${hue(node.factor)}`}
          text={side === 0 ? "u" : "v"}
        />
      ))}
      <Bracket
        scale={scale}
        span={{ start: factors[node.factor].start, end: node.split }}
        drop={29}
        class="accent"
        text="prefix"
      />
    </>
  );

  return (
    <>
      <Verdict {...analysis} />
      <CutRule />
      <div class="with-aside">
        <div class="card">
          <Figure
            label="Left Lyndon forest"
            drawing={left}
            letters={letters}
            selection={selection}
            rankOf={(node) => ranks[node.split - 1]}
            below={40}
            follow={left.byKey.get(link.node)?.x}
            marks={(scale) => joined && brackets(joined, scale)}
            rows={rows.map((row) => ({
              ...row,
              cellClass: (j) => row.name === ROWS.rank.label && j + 1 === joined?.split && "hot",
            }))}
          />
          <NodeFacts analysis={analysis} node={active} />
        </div>
        <CutChoice analysis={analysis} node={active} />
      </div>
      <RowPicker link={link} update={update} />
      <div class="with-aside">
        <div class="notes">
          <Note title="Colours are factors">
            Every word divides in exactly one way into Lyndon words that never increase from left to
            right. Each of these factors has its own colour and its own tree.
          </Note>
          <Note title="Circles are cuts">
            A circle stands for the Lyndon word under it, and sits above the place where that word
            is cut. Its two branches are the parts <i>u</i> and <i>v</i>.
          </Note>
          <Note title="Numbers are ranks">
            Each cut ends a prefix of the factor. Repeat each of those prefixes for ever, and sort
            the results. That is the infinite order, and the ranks in it rise from the leaves to the
            root.
          </Note>
          <Note title="The rows">
            The first row under the letters gives their positions.
            {rows.map(({ name, meaning }) => (
              <span key={name}>
                {" "}
                The row <b>{name}</b> gives {meaning}.
              </span>
            ))}
          </Note>
        </div>
        <PrefixList analysis={analysis} selection={selection} update={update} />
      </div>
    </>
  );
}
