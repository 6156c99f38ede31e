import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { DEFAULT_ORDER, withOrder, withWord } from "../model/changes";
import { grouped } from "../model/counts";
import { LINK_LIMIT } from "../model/link";
import { ascendingLetters } from "../model/order";
import { DIFFERING_WORDS, WORDS } from "../model/presets";
import type { LinkProps } from "../use-link";
import { Check, Presets, TextField } from "./controls";
import { LetterOrder, Word } from "./word";

export function OrderFields({ link, update }: LinkProps): VNode {
  return (
    <div class="order-fields">
      <TextField
        class="order-field"
        label="Alphabet order"
        placeholder="abc…"
        value={link.order}
        onChange={(order) => {
          update(withOrder({ order }));
        }}
      />
      <Check
        label="Descending order"
        value={link.reverse}
        onChange={(reverse) => {
          update(withOrder({ reverse }));
        }}
      />
    </div>
  );
}

export function WordBar({
  link,
  update,
  openAsFile,
}: LinkProps & { openAsFile: (file: File) => void }): VNode {
  const { word, order, reverse } = link;
  const letters = useMemo(() => ascendingLetters(word, order, reverse), [word, order, reverse]);
  const listed = new Set(order);
  const missing = order ? letters.filter((letter) => !listed.has(letter)) : [];
  const takeLines = async (lines: string, before: string, after: string): Promise<void> => {
    // If the reader cannot be fetched, the file view says so.
    const found = await import("../model/pasted").then(
      ({ pastedWord }) => pastedWord(lines),
      () => undefined,
    );
    if (found) update(withWord(found.isRecord ? found.word : before + found.word + after));
    else openAsFile(new File([lines], "pasted text"));
  };
  return (
    <section class="input-bar" aria-label="Input">
      <TextField
        class="main-field"
        label="Word"
        placeholder="Type any word"
        value={word}
        onChange={(typed) => {
          update(withWord(typed));
        }}
        onLines={(...parts) => void takeLines(...parts)}
      />
      <OrderFields link={link} update={update} />
      <Presets
        label="Examples"
        presets={link.view === "compare" ? DIFFERING_WORDS : WORDS}
        value={word}
        onChange={(preset) => {
          update({ ...withWord(preset), ...DEFAULT_ORDER }, "push");
        }}
      />
      <p class="order-chain">{letters.length > 1 && <LetterOrder letters={letters} />}</p>
      {missing.length > 0 && (
        <p class="notice" role="status">
          Your order leaves out <Word text={missing.join("")} />, which therefore{" "}
          {missing.length > 1 ? "come" : "comes"} {reverse ? "before" : "after"} the letters you
          listed.
        </p>
      )}
      {word.length > LINK_LIMIT && (
        <p class="notice" role="status">
          A link holds a word of up to {grouped(LINK_LIMIT)} characters, so it leaves this one out.
        </p>
      )}
    </section>
  );
}
