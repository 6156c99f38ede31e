import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Choice } from "../components/controls";
import { Card } from "../components/section";
import { counted, grouped } from "../model/counts";
import { shownName } from "../model/letters";
import type { Listing } from "./protocol";

/** How many more records each "Show more" puts on the page. */
const PAGE = 100;
const SORTS = [
  ["file", "As in the file"],
  ["longest", "Longest first"],
  ["shortest", "Shortest first"],
] as const;

interface Props {
  readonly listing: Listing;
  readonly record: number;
  readonly onPick: (record: number) => void;
}

export function RecordPicker({
  listing: { count, titles, lengths },
  record,
  onPick,
}: Props): VNode {
  const [search, setSearch] = useState("");
  const [sort, setSort] = useState<(typeof SORTS)[number][0]>("file");
  const [limit, setLimit] = useState(PAGE);
  const current = record <= count ? record : 1;
  const matches = useMemo(() => {
    const terms = search.toLowerCase().split(/\s+/);
    const found = [...titles.keys()].filter((k) =>
      terms.every((term) => titles[k].toLowerCase().includes(term)),
    );
    const sign = sort === "longest" ? -1 : 1;
    return sort === "file" ? found : found.sort((a, b) => sign * (lengths[a] - lengths[b]));
  }, [titles, search, sort]);
  return (
    <Card title={`${counted(count, "record")} in the file`}>
      <div class="options">
        <label class="field">
          Search names and descriptions
          <input
            type="search"
            value={search}
            onInput={({ currentTarget }) => {
              setSearch(currentTarget.value);
            }}
          />
        </label>
        <Choice label="Sort" options={SORTS} value={sort} onChange={setSort} />
        <label class="field">
          Any record, by number
          <input
            type="number"
            min={1}
            max={count}
            value={current}
            onChange={({ currentTarget }) => {
              if (currentTarget.value && currentTarget.reportValidity())
                onPick(currentTarget.valueAsNumber);
            }}
          />
        </label>
      </div>
      <div class="records" role="group" aria-label="Records">
        {matches.slice(0, limit).map((k) => (
          <button
            key={k}
            aria-pressed={k + 1 === current}
            onClick={() => {
              onPick(k + 1);
            }}
          >
            <span>
              {k + 1}. {shownName(titles[k], 200)}
            </span>{" "}
            <small>{counted(lengths[k], "letter")}</small>
          </button>
        ))}
        {matches.length > limit && (
          <button
            onClick={() => {
              setLimit(limit + PAGE);
            }}
          >
            Show more of the {grouped(matches.length)}
          </button>
        )}
        {matches.length === 0 && <p class="hint">No record matches.</p>}
      </div>
      {count > titles.length && (
        <p class="hint">
          The first {grouped(titles.length)} are listed. Reach the others by number.
        </p>
      )}
    </Card>
  );
}
