import { cartesianTree, rightLyndonForest } from "@lyndon/trees";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { useCounting } from "../components/counting";
import { Figure } from "../components/figure";
import { useSelection } from "../components/roving";
import { Card, Note } from "../components/section";
import { Word } from "../components/word";
import type { Analysis } from "../model/analysis";
import { draw, isInternal, type Drawing, type DrawnNode } from "../model/drawing";
import { spanKey } from "../model/link";
import { rankCells } from "../model/rows";
import type { ViewProps } from "./view-props";

/** The Cartesian tree of each factor's ranks, made from the numbers alone. */
function drawCartesian({ ranks, factors }: Analysis): Drawing {
  // A value above every rank stands between factors, which makes each factor a subtree.
  const values = ranks.slice(0, -1).map((rank) => rank ?? ranks.length);
  const whole = cartesianTree(values, { heap: "max" }).withLeaves();
  const keys = new Set(factors.map(spanKey));
  const isFactor = (node: number): boolean =>
    keys.has(spanKey({ start: whole.start(node), end: whole.end(node) }));
  return draw(whole, [...whole.postorder()].filter(isFactor));
}

export function CompareView({ link, update, analysis }: ViewProps): VNode {
  const { letters, order, left, ranks, text } = analysis;
  const right = useMemo(() => draw(rightLyndonForest(letters, order)), [letters, order]);
  const cartesian = useMemo(() => drawCartesian(analysis), [analysis]);
  const selection = useSelection(link.node, (node) => {
    update({ node });
  });
  const { rank } = useCounting();
  const isShared = (node: DrawnNode): boolean =>
    isInternal(node) && left.byKey.has(node.key) && right.byKey.has(node.key);
  const total = left.nodes.filter(isInternal).length;
  const follow = (left.byKey.get(link.node) ?? right.byKey.get(link.node))?.x;

  const side = (label: string, drawing: Drawing, rule: string): VNode => {
    const node = drawing.byKey.get(selection.active);
    const other = left.byKey.get(selection.active) ?? right.byKey.get(selection.active);
    return (
      <Card title={label}>
        <p class="hint">{rule}</p>
        <Figure
          {...{ label, drawing, letters, selection, follow }}
          levels={Math.max(left.height, right.height)}
          nodeClass={(each) => isShared(each) && "solid"}
          nodeNote={(each) => isShared(each) && "in both forests"}
        />
        <p class="caption">
          {other && <Word class="chip" text={text(other)} limit={20} />}
          {other && !node && " is not a node here."}
          {node && !isInternal(node) && " is a leaf."}
          {node?.children.map((child, k) => (
            <>
              {k === 0 ? " is cut into " : " · "}
              <Word class="chip" text={text(child)} limit={20} />
            </>
          ))}
        </p>
      </Card>
    );
  };

  return (
    <>
      <h2>
        {total === 0
          ? "Every factor is a single letter, so there is nothing to cut."
          : `The two forests share ${left.nodes.filter(isShared).length} of their ${total} internal nodes.`}
      </h2>
      {total > 0 && left.nodes.filter(isShared).length === total && (
        <p class="reason">
          For this word the two are the same. They differ for each of the examples.
        </p>
      )}
      <p class="legend">
        <span class="key solid">the same letters form a node in both</span>
        <span class="key">in this forest only</span>
      </p>
      <div class="pair">
        {side("Left forest", left, "Cut after the longest proper Lyndon prefix.")}
        {side("Right forest", right, "Cut before the longest proper Lyndon suffix.")}
      </div>
      <Card title="Cartesian tree of the ranks">
        <p class="hint">
          In each factor, put the greatest rank on top, then do the same on either side of it.
        </p>
        <Figure
          {...{ letters, selection, follow }}
          label="Cartesian tree of the ranks"
          drawing={cartesian}
          detached
          rankOf={(node) => ranks[node.split - 1]}
          rows={[{ name: "cut rank", values: rankCells(analysis, rank) }]}
        />
      </Card>
      <div class="notes">
        <Note title="Two ways to cut">
          A Lyndon word can often be cut into two Lyndon words in several places. The left tree
          takes the last such place and the right tree the first.
        </Note>
        <Note title="The ranks alone give the left tree">
          The Cartesian tree never looks at a letter, yet it is the left tree without its leaves.
          This is a theorem of Dolce, Restivo and Reutenauer.
        </Note>
      </div>
    </>
  );
}
