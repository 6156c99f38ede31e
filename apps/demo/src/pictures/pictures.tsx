// The live pictures of the manual's tour: one idea each, for any word.
import { wordFromPsp } from "@lyndon/core";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { classes } from "../components/classes";
import { Figure } from "../components/figure";
import { useSelection } from "../components/roving";
import { Word } from "../components/word";
import { longestFactor, type Analysis } from "../model/analysis";
import { hue } from "../model/drawing";
import type { Link } from "../model/link";
import { CutChoice } from "../views/cut-choice";
import { PrefixList } from "../views/prefix-list";

/** By code point, for two words of one length. */
function compareWords(u: readonly string[], v: readonly string[]): number {
  const at = u.findIndex((letter, k) => letter !== v[k]);
  return at < 0 ? 0 : (u[at].codePointAt(0) ?? 0) - (v[at].codePointAt(0) ?? 0);
}

function Rotations({ letters }: Analysis): VNode {
  const sorted = letters
    .map((_, start) => ({ start, turned: [...letters.slice(start), ...letters.slice(0, start)] }))
    .sort((a, b) => compareWords(a.turned, b.turned));
  const isTied = sorted.length > 1 && compareWords(sorted[0].turned, sorted[1].turned) === 0;
  const winner = <Word class="chip hue-0" text={sorted[0].turned.join("")} />;
  return (
    <>
      <p class="sentence" role="status">
        {winner}{" "}
        {isTied
          ? "ties for first place, so no rotation is a Lyndon word."
          : sorted[0].start === 0
            ? "comes first alone: your word is a Lyndon word."
            : "comes first: it is a Lyndon word, and yours is not."}
      </p>
      <ol class="rotations">
        {sorted.map(({ start, turned }) => (
          <li key={start}>
            <Word
              class={classes("chip", compareWords(turned, sorted[0].turned) === 0 && "hue-0")}
              text={turned.join("")}
            />{" "}
            {start === 0 && <small>← your word</small>}
          </li>
        ))}
      </ol>
    </>
  );
}

function Factors(analysis: Analysis): VNode {
  const { factors, text } = analysis;
  return (
    <p class="factor-chain" role="status">
      {factors.map((factor, k) => (
        <span key={k}>
          {k > 0 && (text(factor) === text(factors[k - 1]) ? " = " : " > ")}
          <Word class={`chip ${hue(k)}`} text={text(factor)} />
        </span>
      ))}
      {factors.length === 1 && <small> is a Lyndon word, so it is its only factor.</small>}
    </p>
  );
}

function TreePicture(analysis: Analysis): VNode {
  const selection = useSelection(...useState(""));
  const { left, letters } = analysis;
  return (
    <>
      <Figure label="Left Lyndon forest" drawing={left} letters={letters} selection={selection} />
      <CutChoice analysis={analysis} node={left.byKey.get(selection.active)} />
    </>
  );
}

function Order(analysis: Analysis): VNode {
  const selection = useSelection(...useState(""));
  const { left, letters, ranks } = analysis;
  return (
    <>
      <Figure
        label="Ranks in the left forest"
        drawing={left}
        letters={letters}
        selection={selection}
        rankOf={(node) => ranks[node.split - 1]}
      />
      <PrefixList analysis={analysis} selection={selection} />
    </>
  );
}

function Permutation(analysis: Analysis): VNode {
  const factor = longestFactor(analysis);
  const steps = {
    [analysis.factors.length > 1 ? "Its longest factor" : "The Lyndon word"]: analysis.text(factor),
    "Where its sorted prefixes end": factor.psp.join(" ") || "(nowhere)",
    "The least word with those numbers": wordFromPsp(factor.psp),
  };
  return (
    <dl class="facts">
      {Object.entries(steps).map(([title, value]) => (
        <div key={title}>
          <dt>{title}</dt>
          <dd>
            <code class="word chip hue-0">{value}</code>
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** Each picture, and the view of the explorer that goes on from it. */
export const PICTURES: Record<string, [(analysis: Analysis) => VNode, Partial<Link>]> = {
  rotations: [Rotations, { rows: "least" }],
  factors: [Factors, {}],
  tree: [TreePicture, {}],
  order: [Order, {}],
  permutation: [Permutation, { view: "permutation", from: "word" }],
};
