import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { WordBar } from "../components/word-bar";
import { LargeWord } from "../large/large-word";
import { firstLetters, letterCount } from "../model/letters";
import { drawnPart } from "../model/part";
import type { LinkProps } from "../use-link";
import type { OpenFile } from "../use-open-file";
import { WordView } from "./word-view";

/** The views of a word, when the subject is the typed one. */
export function TypedView({ link, update, opened }: LinkProps & { opened: OpenFile }): VNode {
  const { word, part } = link;
  const subject = useMemo(() => {
    const length = letterCount(word);
    const { start, end } = drawnPart(length, part);
    return {
      source: word,
      length,
      origin: start,
      letters: firstLetters(word, end).slice(start),
      isNumeric: false,
    };
  }, [word, part]);
  const openAsFile = (file: File): void => {
    update({ view: "file" }, "push");
    opened.open(file);
  };
  return (
    <>
      {link.view !== "permutation" && <WordBar {...{ link, update, openAsFile }} />}
      <WordView
        {...{ link, update, subject }}
        overview={<LargeWord source={word} link={link} update={update} />}
      />
    </>
  );
}
