import type { TraceStep } from "@lyndon/trees";
import type { VNode } from "preact";
import { Position } from "../components/counting";
import { Word } from "../components/word";
import type { Analysis } from "../model/analysis";
import { counted } from "../model/counts";

/** Why a step is taken, in one sentence. Without a step, how the construction ends. */
export function StepSentence({ analysis, step }: { analysis: Analysis; step?: TraceStep }): VNode {
  const piece = (start: number, end = start + 1): VNode => (
    <Word class="chip" text={analysis.text({ start, end })} limit={24} />
  );
  switch (step?.type) {
    case undefined:
      return (
        <>
          No letter is left, so the forest is finished: {counted(analysis.factors.length, "tree")},
          one for each Lyndon factor.
        </>
      );
    case "comparison": {
      const [next, expected] = [piece(step.position), piece(step.against)];
      if (step.order === 0) {
        return (
          <>
            The next letter {next} is the one that the unit predicts, so{" "}
            {piece(step.factorStart, step.factorStart + step.period)} goes on repeating.
          </>
        );
      }
      return step.order > 0 ? (
        <>
          The next letter {next} is greater than the {expected} that the unit predicts, so all of{" "}
          {piece(step.factorStart, step.position + 1)} is one Lyndon word.
        </>
      ) : (
        <>
          The next letter {next} is smaller than the {expected} that the unit predicts, so the
          factor cannot grow any further.
        </>
      );
    }
    case "entry":
      if (step.copiedFrom >= 0) {
        return (
          <>
            Each copy of the unit has the same entries as the first, so position{" "}
            <Position of={step.position} /> takes its suffix length, {step.value}, from position{" "}
            <Position of={step.copiedFrom} />.
          </>
        );
      }
      return step.value === 1 ? (
        <>
          A factor starts with {piece(step.position)}, and a single letter is a Lyndon word, so its
          suffix length is 1, and it becomes the unit.
        </>
      ) : (
        <>
          The longest Lyndon word that ends here is {piece(step.factorStart, step.position + 1)}, so
          its length, {step.value}, goes in the table. That word becomes the unit.
        </>
      );
    case "node": {
      const split = analysis.left.byKey.get(`${step.start}-${step.end}`)?.split ?? step.start;
      return (
        <>
          The Lyndon word {piece(step.start, split)} is smaller than its neighbour{" "}
          {piece(split, step.end)}, so a new node joins them into the Lyndon word{" "}
          {piece(step.start, step.end)}.
        </>
      );
    }
    case "restart": {
      const length = (step.factorStart - step.previousStart) / step.copies;
      return (
        <>
          That finishes the factor {piece(step.previousStart, step.previousStart + length)}
          {step.copies > 1 && `, ${step.copies} times over`}, and the scan starts afresh at position{" "}
          <Position of={step.factorStart} />.
        </>
      );
    }
  }
}
