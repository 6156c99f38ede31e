import type { VNode } from "preact";
import { saveFigure } from "../components/figure-svg";
import { Card } from "../components/section";
import { Word } from "../components/word";
import { counted, grouped } from "../model/counts";
import { hue } from "../model/drawing";
import { shownName } from "../model/letters";
import { parseSpan, spanKey, type Span } from "../model/link";
import type { LinkProps } from "../use-link";
import { LargeDownload } from "./large-download";
import { Overview } from "./overview";
import { jobFor, type Summary } from "./protocol";
import { within } from "./range";
import { Reading } from "./reading";
import { SequenceCard } from "./sequence-card";
import { useLargeWord, type LargeWordState } from "./use-large-word";

const PART_LIMIT = 100_000;

interface Props extends LinkProps {
  readonly source: File | string;
}

export function Opened(props: Props & LargeWordState & { summary: Summary }): VNode {
  const { link, update, source, scene, show, identity, extract } = props;
  const { name, length, factorCount, factors, repeatCount } = props.summary;
  const range = within(parseSpan(link.range) ?? { start: 0, end: length }, length);
  const onRange = (span: Span, entry: "push" | "gesture" = "push"): void => {
    if (spanKey(span) !== spanKey(range))
      update({ range: span.end - span.start === length ? "" : spanKey(span) }, entry);
  };
  const title = (
    <h2>
      {name && `${shownName(name)}: `}
      {counted(length, "letter")} in {counted(factorCount, "Lyndon factor")}
    </h2>
  );
  if (length === 0) return title;
  return (
    <>
      {title}
      <div class="card">
        <Overview
          {...{ length, range, onRange, scene, show }}
          hasTrack={repeatCount !== undefined}
        />
        <div class="actions">
          <p class="hint">
            This is the left Lyndon forest. A node’s height counts its letters in view, on a
            logarithmic scale. A hollow node has more letters out of view, and a dashed branch leads
            there. Click a node to zoom to it, and drag to move.
          </p>
          <button
            disabled={!scene}
            onClick={({ currentTarget }) => {
              const sheet = currentTarget.closest(".card")?.querySelector<HTMLElement>(".sheet");
              if (sheet) saveFigure(sheet, `lyndon-left-${spanKey(range)}`);
            }}
          >
            Save this part as SVG
          </button>
          <button
            disabled={range.end - range.start > PART_LIMIT}
            title={`The whole subtrees in view, for up to ${grouped(PART_LIMIT)} letters`}
            onClick={() => {
              extract(range);
            }}
          >
            Save its subtrees as Newick
          </button>
        </div>
      </div>
      {repeatCount !== undefined && (
        <SequenceCard {...{ identity, extract, repeatCount }} base={Number(link.from1)} />
      )}
      <Card
        title={factors.length < factorCount ? `The ${factors.length} longest factors` : "Factors"}
      >
        <div class="factor-list">
          {factors.map((factor) => (
            <button
              key={factor.index}
              class={hue(factor.index)}
              onClick={() => {
                onRange(within(factor, length));
                document.querySelector<HTMLElement>(".overview")?.focus();
              }}
            >
              <Word text={factor.head} limit={20} />{" "}
              <small>
                {counted(factor.end - factor.start, "letter")} at{" "}
                {grouped(factor.start + Number(link.from1))}
              </small>
            </button>
          ))}
        </div>
      </Card>
      <LargeDownload {...{ source, length, link, update }} />
    </>
  );
}

/** A typed word too long to draw node by node. */
export function LargeWord(props: Props): VNode {
  const state = useLargeWord(jobFor(props.source, props.link));
  return (
    <>
      <Reading state={state} />
      {state.status.type === "summary" && <Opened {...props} {...state} summary={state.status} />}
    </>
  );
}
