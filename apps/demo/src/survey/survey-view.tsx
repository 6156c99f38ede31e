import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Menu } from "../components/controls";
import { CopyTable } from "../components/copy-table";
import { Note } from "../components/section";
import { Word } from "../components/word";
import { counted, grouped } from "../model/counts";
import { formatLink, withWord, type Link } from "../model/link";
import type { LinkProps } from "../use-link";
import type { SurveyRow } from "./survey";
import { useSurvey } from "./use-survey";

const PAGE = 50;

/** Each family's title, and that of its parameter. */
const FAMILIES: Record<Link["family"], [string, string]> = {
  lyndon: ["All Lyndon words", "Length"],
  christoffel: ["Christoffel words", "Length"],
  fibonacci: ["Fibonacci prefixes", "Up to length"],
  "thue-morse": ["Thue-Morse prefixes", "Up to length"],
  zimin: ["Half Zimin words", "Up to order"],
};
const COLUMNS: [Link["sort"], string][] = [
  ["word", "Word"],
  ["length", "Length"],
  ["factors", "Factors"],
  ["left", "Left height"],
  ["right", "Right height"],
  ["runs", "Runs"],
  ["shared", "Shared nodes"],
];

function Count(props: { label: string; value: number; onChange: (value: number) => void }): VNode {
  return (
    <label class="field count">
      {props.label}
      <input
        type="number"
        min={1}
        max={999}
        value={props.value}
        onInput={({ currentTarget }) => {
          if (currentTarget.value && currentTarget.checkValidity())
            props.onChange(currentTarget.valueAsNumber);
        }}
      />
    </label>
  );
}

function Results({ link, update, rows }: LinkProps & { rows: SurveyRow[] }): VNode {
  const { sort, down } = link;
  const [limit, setLimit] = useState(PAGE);
  const sorted = useMemo(
    () => rows.toSorted((a, b) => (a[sort] === b[sort] ? 0 : a[sort] < b[sort] === down ? 1 : -1)),
    [rows, sort, down],
  );
  const opening = (word: string): Partial<Link> => ({
    ...withWord(word),
    view: sort === "runs" ? "runs" : "compare",
    order: "",
    reverse: false,
  });
  return (
    <div class="card">
      <div class="figure-tools">
        <h2>{counted(rows.length, "word")}</h2>
        <CopyTable
          table={() => [
            COLUMNS.map(([, title]) => title),
            ...sorted.map((row) => COLUMNS.map(([key]) => String(row[key]))),
          ]}
        />
      </div>
      <div class="scroller">
        <table class="survey">
          <thead>
            <tr>
              {COLUMNS.map(([key, title]) => (
                <th
                  key={key}
                  scope="col"
                  aria-sort={key === sort ? (down ? "descending" : "ascending") : undefined}
                >
                  <button
                    onClick={() => {
                      update({ sort: key, down: key === sort ? !down : key !== "word" });
                    }}
                  >
                    {title}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sorted.slice(0, limit).map((row) => (
              <tr key={row.word}>
                <th scope="row">
                  <a
                    href={formatLink({ ...link, ...opening(row.word) })}
                    onClick={(event) => {
                      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
                      event.preventDefault();
                      update(opening(row.word), "push");
                      scrollTo(0, 0);
                    }}
                  >
                    <Word text={row.word} />
                  </a>
                </th>
                {COLUMNS.slice(1).map(([key]) => (
                  <td key={key}>{row[key]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length > limit && (
        <button
          onClick={() => {
            setLimit(4 * limit);
          }}
        >
          Show more of the {grouped(rows.length)}
        </button>
      )}
    </div>
  );
}

export function SurveyView({ link, update }: LinkProps): VNode {
  const answer = useSurvey(link);
  return (
    <>
      <section class="options" aria-label="Input">
        <Menu
          label="Family"
          options={Object.entries(FAMILIES).map(
            ([name, [title]]) => [name as Link["family"], title] as const,
          )}
          value={link.family}
          onChange={(family) => {
            update({ family }, "push");
          }}
        />
        <Count
          label={FAMILIES[link.family][1]}
          value={link.size}
          onChange={(size) => {
            update({ size });
          }}
        />
        {link.family === "lyndon" && (
          <Count
            label="Letters"
            value={link.letters}
            onChange={(letters) => {
              update({ letters });
            }}
          />
        )}
        <p class="hint">
          A survey is of many words, so it leaves yours aside. Sort by a column, and open a word
          from its row.
        </p>
      </section>
      {answer === undefined && (
        <div class="working">
          <span role="status">Counting…</span>
          <progress aria-label="Progress" />
        </div>
      )}
      {typeof answer === "string" && (
        <p class="notice problem" role="alert">
          {answer}
        </p>
      )}
      {Array.isArray(answer) && <Results link={link} update={update} rows={answer} />}
      <div class="notes">
        <Note title="How do the two trees differ?">
          The paper asks how the left and right trees relate. A shared node covers the same letters
          in both; a word of n letters and k factors has n − k nodes that could.
        </Note>
        <Note title="Does the left tree know the runs?">
          The right trees hold a root of every run. The paper asks whether the left ones have a like
          tie. Sorted by runs, a row opens where the two can be compared.
        </Note>
      </div>
    </>
  );
}
