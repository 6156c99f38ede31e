import type { VNode } from "preact";
import { SavedFromZero, useCounting } from "../components/counting";
import { saveFigure } from "../components/figure-svg";
import { Card } from "../components/section";
import { Word } from "../components/word";
import { counted, grouped } from "../model/counts";
import { hue } from "../model/drawing";
import { stemFor } from "../model/formats";
import { shownName } from "../model/letters";
import { parseSpan, spanKey, type Span } from "../model/link";
import type { LinkProps } from "../use-link";
import { LargeDownload } from "./large-download";
import { Overview } from "./overview";
import type { Summary } from "./protocol";
import { within } from "./range";
import { Reading } from "./reading";
import { SequenceCard } from "./sequence-card";
import type { LargeWordState } from "./use-large-word";

const PART_LIMIT = 100_000;

interface Props extends LinkProps {
  readonly source: File | string;
}

export function Opened(props: Props & LargeWordState & { summary: Summary }): VNode {
  const { link, update, source, scene, show, identity, extract } = props;
  const { name, length, factorCount, factors, repeatCount, isCircular } = props.summary;
  const { position } = useCounting();
  const pick = parseSpan(link.pick);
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
          picked={pick && pick.end <= length ? pick : undefined}
          onPick={(span) => {
            update({ pick: span ? spanKey(span) : "" });
          }}
        />
        <div class="actions">
          <p class="hint">
            This is the left Lyndon forest. A node’s height counts its letters in view, on a
            logarithmic scale. A hollow node has more letters out of view, and a dashed branch leads
            there. Click a node to zoom to it, and drag the tree to move. Drag over the letters or
            the strip under the tree to find the node that covers them.
          </p>
          <button
            disabled={!scene}
            onClick={({ currentTarget }) => {
              const sheet = currentTarget.closest(".card")?.querySelector<HTMLElement>(".sheet");
              if (sheet) saveFigure(sheet, `${stemFor(name)}-left-${spanKey(range)}`);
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
        <SavedFromZero what="the positions in saved Newick" />
      </div>
      {repeatCount !== undefined && (
        <SequenceCard {...{ identity, extract, repeatCount, isCircular }} />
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
                {counted(factor.end - factor.start, "letter")} at {grouped(position(factor.start))}
              </small>
            </button>
          ))}
        </div>
      </Card>
      <LargeDownload {...{ source, name, length, link, update }} />
    </>
  );
}

/** A typed word too long to draw node by node. */
export function LargeWord({ state, ...props }: Props & { state: LargeWordState }): VNode {
  return (
    <>
      <Reading state={state} />
      {state.status.type === "summary" && <Opened {...props} {...state} summary={state.status} />}
    </>
  );
}
