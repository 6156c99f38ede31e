import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { SettingsInForce } from "../components/settings-in-force";
import { WordBar } from "../components/word-bar";
import { LargeWord } from "../large/large-word";
import type { LargeWordState } from "../large/use-large-word";
import { firstLetters, letterCount } from "../model/letters";
import { drawnPart } from "../model/part";
import type { LinkProps } from "../use-link";
import type { OpenFile } from "../use-open-file";
import { WordView } from "./word-view";

interface Props extends LinkProps {
  readonly opened: OpenFile;
  /** The forest of the word, if that is too long to draw node by node. */
  readonly large: LargeWordState;
}

/** The views of a word, when the subject is the typed one. */
export function TypedView({ link, update, opened, large }: Props): VNode {
  const { word, part, view } = link;
  const subject = useMemo(() => {
    const length = letterCount(word);
    const { start, end } = drawnPart(length, { ...link, crop: false });
    return {
      source: word,
      name: "",
      length,
      origin: start,
      letters: firstLetters(word, end).slice(start),
      isNumeric: false,
    };
  }, [word, part]);
  const openAsFile = (file: File): void => {
    opened.open(file, "pasted");
  };
  return (
    <>
      {view !== "permutation" && <WordBar {...{ link, update, openAsFile }} />}
      {view === "permutation" && link.from === "word" && (
        <SettingsInForce {...{ link, update }} isOfFile={false} />
      )}
      <WordView
        {...{ link, update, subject }}
        overview={<LargeWord source={word} state={large} {...{ link, update }} />}
      />
    </>
  );
}
