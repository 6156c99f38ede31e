import { lyndonBoundaries } from "@lyndon/core";
import type { VNode } from "preact";
import { Word } from "../components/word";
import type { Analysis } from "../model/analysis";
import { hue } from "../model/drawing";
import { leastRotationOf } from "../model/rotation";

/** Says so if the word would have other factors in lower case. */
function CaseNotice({ letters, order, factors }: Analysis): VNode | null {
  const lower = letters.map((letter) => letter.toLowerCase());
  const isMixed =
    letters.some((letter, k) => letter !== lower[k]) &&
    letters.some((letter) => letter !== letter.toUpperCase());
  if (!isMixed || order.alphabet) return null;
  const ends = lyndonBoundaries(lower, order).subarray(1);
  if (ends.join() === factors.map(({ end }) => end).join()) return null;
  return (
    <p class="notice" role="status">
      Case decides here: capitals come {order.descending ? "after" : "before"} small letters. In
      lower case, <Word text={lower.join("")} />{" "}
      {ends.length === 1
        ? "is a Lyndon word"
        : `has ${factors.length === ends.length ? "other" : ends.length} factors`}
      .
    </p>
  );
}

function WhyNotLyndon({ letters, order }: Analysis): VNode {
  const { start, rotation } = leastRotationOf(letters, order);
  if (start === 0) return <>it equals one of its other rotations</>;
  return (
    <>
      its rotation <Word text={rotation.join("")} limit={24} /> comes first
    </>
  );
}

export function Verdict(analysis: Analysis): VNode {
  const { factors, text } = analysis;
  const chips = factors
    .slice(0, 12)
    .map((factor, k) => <Word key={k} class={`chip ${hue(k)}`} text={text(factor)} limit={24} />);
  return (
    <>
      {factors.length === 1 ? (
        <h2>The left Lyndon tree of the Lyndon word {chips}</h2>
      ) : (
        <div>
          <h2>
            The left Lyndon forest of {chips}
            {factors.length > chips.length && "…"}
          </h2>
          <p class="reason">
            The whole word is not a Lyndon word, because <WhyNotLyndon {...analysis} />. It divides
            in just one way into Lyndon words that never increase from left to right, and each of
            these {factors.length} factors has its own tree.
          </p>
        </div>
      )}
      <CaseNotice {...analysis} />
    </>
  );
}
