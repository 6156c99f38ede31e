import { render, type VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { TextField } from "../components/controls";
import { analyse } from "../model/analysis";
import { firstLetters } from "../model/letters";
import { formatLink, parseLink } from "../model/link";
import styles from "../styles/pictures.css?inline";
import { PICTURES } from "./pictures";

/** A picture is for a word short enough to read at a glance. */
const LONGEST = 24;

function Picture({
  kind,
  first,
  explorer,
}: {
  kind: string;
  first: string;
  explorer: string;
}): VNode {
  const [word, setWord] = useState(first);
  const [Body, view] = PICTURES[kind];
  const analysis = useMemo(
    () => analyse(firstLetters(word, LONGEST), { descending: false }),
    [word],
  );
  return (
    // The manual cannot see that a field in here has the focus, and would take "/" for its shortcut.
    <div
      class="card"
      onKeyDown={(event) => {
        if (event.key === "/") event.stopPropagation();
      }}
    >
      <style>{styles}</style>
      <TextField
        class="main-field"
        label="Try your own word"
        value={word}
        onChange={setWord}
        onLines={(lines, before, after) => {
          setWord(before + lines.trim().replace(/[\r\n]/g, "") + after);
        }}
      />
      {word === "" ? <p class="hint">Type a few letters.</p> : <Body key={word} {...analysis} />}
      {analysis.letters.join("") !== word && (
        <p class="notice">This shows the first {LONGEST} letters. The explorer takes them all.</p>
      )}
      <a href={explorer + formatLink({ ...parseLink(""), ...view, word })} target="_self">
        Open in the explorer
      </a>
    </div>
  );
}

/** Makes each `<lyndon-picture kind word>` of a page live, with links to the explorer at this address. */
export function definePictures(explorer: string): void {
  class LyndonPicture extends HTMLElement {
    readonly #root = this.attachShadow({ mode: "open" });

    connectedCallback(): void {
      render(
        <Picture
          kind={this.getAttribute("kind") ?? ""}
          first={this.getAttribute("word") ?? ""}
          explorer={explorer}
        />,
        this.#root,
      );
    }

    disconnectedCallback(): void {
      render(null, this.#root);
    }
  }
  customElements.define("lyndon-picture", LyndonPicture);
}
