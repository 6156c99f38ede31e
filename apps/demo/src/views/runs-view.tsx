import { leftLyndonForest, rightLyndonForest } from "@lyndon/trees";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { classes } from "../components/classes";
import { Bracket } from "../components/bracket";
import { Check } from "../components/controls";
import { Figure } from "../components/figure";
import { useSelection } from "../components/roving";
import { Card, Note } from "../components/section";
import type { Scale } from "../components/tree";
import { LetterOrder, Word } from "../components/word";
import { MANUAL } from "../manual";
import type { Analysis } from "../model/analysis";
import { counted } from "../model/counts";
import { draw, type Drawing } from "../model/drawing";
import { spanKey, type Span } from "../model/link";
import { ascendingLetters, reversed } from "../model/order";
import { lanesOf, runsOf, type Run } from "../model/runs";
import { LANE_HEIGHT, RunBars } from "./run-bars";
import { RunList } from "./run-list";
import type { ViewProps } from "./view-props";

/** One of the two orders, with its forests and the runs whose roots are Lyndon under it. */
interface Side {
  readonly right: Drawing;
  readonly left: Drawing;
  readonly lanes: ReadonlyMap<Run, number>;
  readonly roots: ReadonlySet<string>;
}

function sidesOf({ letters, order }: Analysis, runs: readonly Run[]): Side[] {
  return [false, true].map((descending) => {
    const own = runs.filter((run) => run.descending === descending);
    const options = descending ? reversed(order) : order;
    return {
      right: draw(rightLyndonForest(letters, options)),
      left: draw(leftLyndonForest(letters, options)),
      lanes: lanesOf(own),
      roots: new Set(own.flatMap((run) => run.roots.map(spanKey))),
    };
  });
}

/** Under either forest, the bracket of a root is dashed unless the root is a node of the left one. */
function RootBracket({
  left,
  kind,
  ...place
}: {
  scale: Scale;
  span: Span;
  left: Drawing;
  kind: "right" | "left";
}): VNode {
  const missing =
    kind === "left"
      ? { class: "accent missing", text: "not a node" }
      : { class: "accent right-only" };
  const look = left.byKey.has(spanKey(place.span)) ? { class: "accent in-left" } : missing;
  return <Bracket {...place} {...look} drop={9} />;
}

export function RunsView({ link, update, analysis }: ViewProps): VNode {
  const { letters, order, text } = analysis;
  const runs = useMemo(() => runsOf(letters, order), [letters, order]);
  const sides = useMemo(() => sidesOf(analysis, runs), [analysis, runs]);
  const picked =
    runs.find((run) => run.key === link.run) ?? runs.toSorted((a, b) => b.period - a.period).at(0);
  const selection = useSelection(picked?.key ?? "", (run) => {
    update({ run });
  });
  const active = runs.find((run) => run.key === selection.active) ?? picked;
  const elsewhere = runs.filter((run) => run.descending !== picked?.descending).length;
  const laneCount = Math.max(0, ...sides.flatMap(({ lanes }) => [...lanes.values()])) + 1;
  /** How many roots of these runs are nodes of the forest of their order. */
  const nodesIn = (kind: "right" | "left", some: readonly Run[]): number =>
    some.flatMap((run) =>
      run.roots.filter((root) => sides[+run.descending][kind].byKey.has(spanKey(root))),
    ).length;

  const forest = (kind: "right" | "left", descending: boolean): VNode => {
    const { lanes, roots, left, [kind]: drawing } = sides[+descending];
    const own = active?.descending === descending ? active.roots : [];
    const lit = new Set(own.map(spanKey));
    const name = kind === "left" ? "Left forest" : "Right forest";
    const chain = ascendingLetters(letters.join(""), link.order, link.reverse !== descending);
    return (
      <Card
        title={
          <>
            {name} for <LetterOrder letters={chain} />
          </>
        }
      >
        <Figure
          label={descending ? `${name}, reversed order` : name}
          {...{ drawing, letters }}
          levels={Math.max(...sides.map((side) => side[kind].height))}
          above={laneCount * LANE_HEIGHT}
          below={20}
          follow={picked?.start}
          nodeClass={({ key }) =>
            classes("open", roots.has(key) && "solid", lit.has(key) && "fresh")
          }
          marks={(scale) => (
            <>
              <RunBars {...{ scale, lanes, laneCount, selection }} />
              {own.map((span) => (
                <RootBracket key={span.start} {...{ scale, span, left, kind }} />
              ))}
            </>
          )}
        />
      </Card>
    );
  };

  return (
    <>
      <h2>
        {runs.length === 0
          ? "Nothing in this word repeats back to back, so it has no runs."
          : `This word has ${counted(runs.length, "run")}.`}
      </h2>
      <p class="rule">
        A <dfn>run</dfn> is a stretch that repeats a unit at least twice in a row, and that cannot
        be extended in either direction. Its <dfn>root</dfn> is the rotation of the unit that is a
        Lyndon word, either in your order of the letters or in its reverse.
      </p>
      {/* Not the run under the pointer: a sentence of another length would move the bars. */}
      {picked && (
        <div class="card">
          <RunList analysis={analysis} runs={runs} selection={selection} />
          <p class="sentence">
            <Word class="chip accent" text={text(picked)} limit={24} /> has period {picked.period},
            which is the length of its unit. It holds{" "}
            {+((picked.end - picked.start) / picked.period).toFixed(2)} copies of that unit. Its
            root <Word class="chip" text={text(picked.roots[0])} limit={24} /> is Lyndon in the{" "}
            {picked.descending ? "reversed" : "chosen"} order. Occurrences that are nodes:{" "}
            {nodesIn("right", [picked])} of {picked.roots.length} in the right forest, and{" "}
            {nodesIn("left", [picked])} in the left.
          </p>
        </div>
      )}
      <p class="legend">
        <span class="key bar">a run, divided into its units</span>
        <span class="key solid">a root of some run</span>
        <span class="key fresh">a root of this run</span>
        <span class="key in-left">a node of the left forest too</span>
        <span class="key right-only">not a node of the left forest</span>
      </p>
      <div class={link.all ? "pair" : "stack"}>
        {forest("right", !link.all && !!picked?.descending)}
        {link.all && forest("right", true)}
        {link.all && forest("left", false)}
        {link.all && forest("left", true)}
      </div>
      {!link.all && elsewhere > 0 && (
        <p class="reason">
          This figure has bars for {runs.length - elsewhere} of the {runs.length} runs. The rest
          have their roots in the other order of the letters. To see them, pick one in the list, or
          show both orders.
        </p>
      )}
      <Check
        label="Show the right and left forests of both orders"
        value={link.all}
        onChange={(all) => {
          update({ all });
        }}
      />
      {runs.length > 0 && (
        <p class="reason">
          All runs together have {counted(runs.flatMap((run) => run.roots).length, "root")}. The
          right forests have {nodesIn("right", runs)} of them as nodes, and the left forests have{" "}
          {nodesIn("left", runs)}.
        </p>
      )}
      <div class="notes">
        <Note title="The right forests hold them all">
          Under the alphabet’s order or its reverse, every run has a root that is a node of the
          right forest (Bannai and others, 2017). Each run is drawn with that order.
        </Note>
        <Note title="The left forest is an open question">
          The paper asks whether runs are connected with the nodes of the left forest. A solid
          bracket marks a root that is one of them.{" "}
          {MANUAL ? (
            <>
              <a href={`${MANUAL}docs/questions.html`}>The paper’s two questions</a> has a rule that
              tells which roots are.
            </>
          ) : (
            "The manual’s page on the paper’s two questions has a rule that tells which roots are."
          )}
        </Note>
      </div>
    </>
  );
}
