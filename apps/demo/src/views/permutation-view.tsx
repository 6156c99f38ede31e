import type { VNode } from "preact";
import { useContext, useMemo, useState } from "preact/hooks";
import { Presets, TextField } from "../components/controls";
import { useCounting } from "../components/counting";
import { DisplayContext } from "../components/display";
import { Figure } from "../components/figure";
import { useSelection } from "../components/roving";
import { Note } from "../components/section";
import { Word } from "../components/word";
import { analyse, longestFactor, type Analysis } from "../model/analysis";
import { DEFAULT_ORDER, withWord } from "../model/changes";
import { DRAW_LIMIT } from "../model/letters";
import { recover, shifted, withCounting, type Recovered } from "../model/permutation-text";
import { PERMUTATIONS } from "../model/presets";
import { rankCells } from "../model/rows";
import type { LinkProps, Update } from "../use-link";
import { PrefixList } from "./prefix-list";

/** `own` is the user's Lyndon word, if the permutation came from one. */
function Words({
  least,
  binary,
  periods,
  update,
  own,
}: Recovered & { update: Update; own?: Analysis }): VNode {
  const display = useContext(DisplayContext);
  const { rank } = useCounting();
  const selection = useSelection(...useState(""));
  const analysis = useMemo(
    () =>
      least.length > DRAW_LIMIT ? undefined : analyse(Array.from(least), { descending: false }),
    [least],
  );
  return (
    <DisplayContext.Provider value={{ ...display, origin: 0 }}>
      <h2>
        The least word with this permutation is <Word class="chip hue-0" text={least} limit={24} />,
        and this is its tree.
      </h2>
      <div class="with-aside">
        <div class="card">
          {own && own.letters.join("") !== least && (
            <p class="hint">
              Your <Word text={own.letters.join("")} limit={24} /> has other letters, but its tree
              has the same shape and ranks. The list shows its sorted prefixes.
            </p>
          )}
          {analysis && (
            <Figure
              label="Left tree of the least word"
              drawing={analysis.left}
              letters={analysis.letters}
              selection={selection}
              rankOf={(node) => analysis.ranks[node.split - 1]}
              rows={[
                { name: "period", values: periods },
                { name: "cut rank", values: rankCells(analysis, rank) },
              ]}
            />
          )}
          <dl class="facts">
            <div>
              <dt>Least word</dt>
              <dd data-fact="least">
                <Word class="chip hue-0" text={least} limit={DRAW_LIMIT} />
              </dd>
            </div>
            <div>
              <dt>Binary word</dt>
              <dd data-fact="binary">
                {binary === undefined ? (
                  "None: two letters are not enough."
                ) : (
                  <Word class="chip hue-0" text={binary} limit={DRAW_LIMIT} />
                )}
              </dd>
            </div>
            {!analysis && (
              <div>
                <dt>First {DRAW_LIMIT} periods</dt>
                <dd>{periods.subarray(0, DRAW_LIMIT).join(" ")}</dd>
              </div>
            )}
          </dl>
          <button
            onClick={() => {
              update({ ...withWord(least), ...DEFAULT_ORDER, view: "forest" }, "push");
            }}
          >
            Explore the least word
          </button>
        </div>
        {analysis && <PrefixList analysis={own ?? analysis} selection={selection} />}
      </div>
    </DisplayContext.Provider>
  );
}

/** Without an `analysis` it starts from the link's permutation, and with one from that of its word. */
export function PermutationView({
  link,
  update,
  analysis,
  hasWord,
}: LinkProps & { analysis?: Analysis; hasWord: boolean }): VNode {
  const factor = analysis && longestFactor(analysis);
  const text = factor?.psp.join(" ") ?? link.psp;
  const own =
    analysis && factor && analyse(analysis.letters.slice(factor.start, factor.end), analysis.order);
  const { base } = useCounting();
  const result = useMemo(
    () => (text.trim() ? recover(shifted(text, base), base) : undefined),
    [text, base],
  );
  return (
    <>
      <section class="input-bar single" aria-label="Input">
        <TextField
          class="main-field"
          label="Permutation"
          placeholder={shifted("0 2 1", base)}
          value={shifted(text, base)}
          onChange={(psp) => {
            update({ psp: shifted(psp, -base), from: "psp" });
          }}
        />
        <Presets
          label="Examples"
          presets={PERMUTATIONS}
          value={text}
          onChange={(psp) => {
            update({ psp, from: "psp" }, "push");
          }}
        />
      </section>
      {!analysis && hasWord && (
        <div class="actions">
          <button
            onClick={() => {
              update({ from: "word" }, "push");
            }}
          >
            Use the permutation of your word
          </button>
        </div>
      )}
      {analysis && factor && (
        <p class="notice" role="status">
          {analysis.factors.length > 1
            ? "Only a Lyndon word has such a permutation. This is that of your word’s longest factor, "
            : "This is the permutation of your word, "}
          <Word text={analysis.text(factor)} />
          {factor.psp.length === 0 && ", and is empty"}.
        </p>
      )}
      {!result ? (
        <h2>Type the numbers from {base} upwards, in any order.</h2>
      ) : "least" in result ? (
        <Words {...result} update={update} own={own} />
      ) : (
        <div role="alert">
          <h2>{result.verdict}</h2>
          <p class="notice problem">
            {result.reason}
            {result.fitsOtherBase && (
              <>
                {" "}
                These numbers seem to count from {1 - base}.{" "}
                <button
                  onClick={() => {
                    update(withCounting(link, !link.from1));
                  }}
                >
                  Count from {1 - base}
                </button>
              </>
            )}
          </p>
        </div>
      )}
      <div class="notes">
        <Note title="From a word to a permutation">
          Sort the proper prefixes of a Lyndon word in the infinite order, and name each by the
          position of its last letter, from {base}. That list is its prefix standard permutation, or
          PSP.
        </Note>
        <Note title="And back">
          A PSP fixes the tree and the period of every prefix. Many words may share it, but only one
          of them is least, and at most one is written with <Word text="a" /> and <Word text="b" />.
        </Note>
      </div>
    </>
  );
}
