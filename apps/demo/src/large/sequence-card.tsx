import type { VNode } from "preact";
import { SavedFromZero, useCounting } from "../components/counting";
import { Card } from "../components/section";
import { grouped } from "../model/counts";
import type { LargeWordState } from "./use-large-word";

interface Props extends Pick<LargeWordState, "identity" | "extract"> {
  readonly repeatCount: number;
  readonly isCircular: boolean;
}

export function SequenceCard({ identity, extract, repeatCount, isCircular }: Props): VNode {
  const { position } = useCounting();
  const circle = identity && "checksum" in identity ? identity : undefined;
  const pending = identity ? "None" : "…";
  return (
    <Card title="As DNA or RNA">
      <dl class="facts">
        <div>
          <dt>
            Microsatellites (unit up to 6, 12 bases or more
            {isCircular && ", also across the origin"})
          </dt>
          <dd data-fact="repeats">{grouped(repeatCount)}</dd>
        </div>
        <div>
          <dt>Canonical start, as a circle</dt>
          <dd data-fact="start">
            {circle
              ? `${grouped(position(circle.start))} along the ${circle.strand === "+" ? "given" : "other"} strand`
              : pending}
          </dd>
        </div>
        <div>
          <dt>Checksum of the circle (SEGUID v2)</dt>
          <dd data-fact="checksum">
            <code class="word">{circle?.checksum ?? pending}</code>
          </dd>
        </div>
      </dl>
      {identity && "fault" in identity && (
        <p class="hint">
          {identity.fault}
          {identity.position !== undefined &&
            ` It is at position ${grouped(position(identity.position))}.`}
        </p>
      )}
      <div class="actions">
        {(["repeats", "factors"] as const).map((what) => (
          <button
            key={what}
            onClick={() => {
              extract(what);
            }}
          >
            Download {what} as BED
          </button>
        ))}
      </div>
      <SavedFromZero what="BED files" />
    </Card>
  );
}
