import { traceLeftLyndonForest, type TraceStep } from "@lyndon/trees";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { classes } from "../components/classes";
import { Bracket } from "../components/bracket";
import { Figure } from "../components/figure";
import { Card, Note } from "../components/section";
import type { Scale } from "../components/tree";
import { isInternal } from "../model/drawing";
import { Player } from "./player";
import { PseudoCode } from "./pseudo-code";
import { StepSentence } from "./step-sentence";
import type { ViewProps } from "./view-props";

/** What the first steps leave behind: table entries, nodes, and the position being read. */
function replay(steps: TraceStep[]): { table: number[]; lastNode: number; position: number } {
  const state = { table: [] as number[], lastNode: -1, position: 0 };
  for (const step of steps) {
    if (step.type === "entry") state.table[step.position] = step.value;
    if (step.type === "node") state.lastNode = step.node;
    else state.position = step.type === "restart" ? step.factorStart : step.position;
  }
  return state;
}

function StepMarks(props: { scale: Scale; step: TraceStep; position: number }): VNode {
  const { scale, step, position } = props;
  const { factorStart, period } = step;
  const end = step.type === "comparison" ? position : position + 1;
  const copies = Array.from({ length: Math.ceil((end - factorStart) / period) }, (_, k) => {
    const start = factorStart + k * period;
    const span = { start, end: Math.min(end, start + period) };
    const look = k === 0 ? { class: "period", text: "unit" } : { class: "period copy" };
    return <Bracket key={k} scale={scale} span={span} drop={38} {...look} />;
  });
  if (step.type !== "comparison") return <>{copies}</>;
  const [from, to] = [scale.x(step.against + 0.5), scale.x(position + 0.5)];
  const y = scale.y(0) + scale.tile / 2 + 3;
  return (
    <>
      {copies}
      <g class="comparison" aria-hidden="true" transform={`translate(${(from + to) / 2} ${y})`}>
        <path d={`M${(from - to) / 2} 0v8q0 8 8 8h${to - from - 16}q8 0 8-8v-8`} />
        <circle cy={16} r={9} />
        <text y={16}>{[">", "=", "<"][step.order + 1]}</text>
      </g>
    </>
  );
}

export function StepsView({ link, update, analysis }: ViewProps): VNode {
  const { letters, order, left } = analysis;
  const steps = useMemo(() => [...traceLeftLyndonForest(letters, order)], [letters, order]);
  // One more than the trace has: the finished forest.
  const count = steps.length + 1;
  const number = Math.min(link.step, count);
  const step = steps.at(number - 1);
  const { table, lastNode, position } = replay(steps.slice(0, number));
  const compared = step?.type === "comparison" ? [step.against, step.position] : [];

  return (
    <>
      <h2>One scan from left to right builds the whole left Lyndon forest.</h2>
      <div class="with-aside">
        <div class="card">
          <Player
            key={letters.join("")}
            step={number}
            count={count}
            onStep={(next) => {
              update({ step: next });
            }}
          />
          <p class="sentence" aria-live="polite">
            <StepSentence analysis={analysis} step={step} />
          </p>
          <Figure
            label="The forest so far"
            drawing={left}
            letters={letters}
            visible={(node) => !isInternal(node) || node.id <= lastNode}
            nodeClass={(node) =>
              classes(
                step && node.start >= step.factorStart && "open",
                node.start > position && "unread",
                compared.includes(node.id) && "compared",
                step?.type === "node" && step.node === node.id && "fresh",
              )
            }
            below={52}
            follow={position}
            showsLetters
            marks={(scale) => step && <StepMarks scale={scale} step={step} position={position} />}
            rows={[
              {
                name: "suffix",
                values: table,
                cellClass: (j) =>
                  step?.type === "entry" &&
                  (j === step.position ? "hot" : j === step.copiedFrom && "warm"),
              },
            ]}
          />
        </div>
        <Card title="The algorithm">
          <PseudoCode step={step} />
          <p class="hint keys">
            <kbd>←</kbd> and <kbd>→</kbd> step, and <kbd>P</kbd> plays or pauses.
          </p>
        </Card>
      </div>
      <div class="notes">
        <Note title="Compare">
          The letters read since the last finished factor repeat one Lyndon word, which we call the
          unit. The paper calls its length <i>per</i>. The unit predicts the next letter, and the
          real letter is equal, greater or smaller.
        </Note>
        <Note title="Record">
          The suffix row keeps the length of the longest Lyndon word that ends at each letter. It is
          copied from the first copy of the unit, or it reaches back to the start of the factor.
        </Note>
        <Note title="Join">
          The trees inside that Lyndon word are joined from right to left. Nodes are made in the
          order of their ranks, and a factor gets its colour once it is finished.
        </Note>
      </div>
    </>
  );
}
