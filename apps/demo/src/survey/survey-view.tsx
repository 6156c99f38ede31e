import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Menu } from "../components/controls";
import { CopyTable } from "../components/copy-table";
import { Note } from "../components/section";
import { Word } from "../components/word";
import { DEFAULT_ORDER, withWord } from "../model/changes";
import { counted, grouped } from "../model/counts";
import { formatLink, ordinalIn, type Link } from "../model/link";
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

function Count(props: { label: string; text: string; onChange: (text: string) => void }): VNode {
  return (
    <label class="field count">
      {props.label}
      <input
        type="number"
        min={1}
        value={props.text}
        onInput={({ currentTarget }) => {
          props.onChange(currentTarget.value);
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
    ...DEFAULT_ORDER,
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
  const surveyed = useSurvey(link);
  // What has been typed into a field, if a link cannot hold it.
  const [refused, setRefused] = useState<{ size?: string; letters?: string }>({});
  useLayoutEffect(() => {
    setRefused({});
  }, [link.family]);
  const isRefused = (refused.size ?? refused.letters) !== undefined;
  const answer = isRefused ? "Type a whole number, 1 or more, of at most ten digits." : surveyed;
  const count = (key: "size" | "letters", label: string): VNode => (
    <Count
      label={label}
      text={refused[key] ?? String(link[key])}
      onChange={(text) => {
        const value = ordinalIn(text);
        setRefused({ ...refused, [key]: value === undefined ? text : undefined });
        if (value !== undefined) update({ [key]: value });
      }}
    />
  );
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
        {count("size", FAMILIES[link.family][1])}
        {link.family === "lyndon" && count("letters", "Letters")}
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
          The right trees hold a root of every run. The paper asks whether the left ones are related
          to runs too. Sorted by runs, a row opens where the two can be compared.
        </Note>
      </div>
    </>
  );
}
