import type { VNode } from "preact";
import { CopyButton } from "./components/controls";
import { Word } from "./components/word";
import { WordBar } from "./components/word-bar";
import icon from "./icon.svg";
import { formatLink, type Link } from "./model/link";
import { useLink, type LinkProps } from "./use-link";
import { FileView } from "./views/file-view";
import { PermutationView } from "./views/permutation-view";
import { WordView } from "./views/word-view";

const VIEWS: [Link["view"], string][] = [
  ["forest", "Forest"],
  ["steps", "Step by step"],
  ["compare", "Left and right"],
  ["runs", "Runs"],
  ["download", "Download"],
  ["permutation", "Permutation"],
  ["file", "Open a file"],
];

function Views({ link, update }: LinkProps): VNode {
  return (
    <nav aria-label="Views">
      {VIEWS.map(([view, title]) => (
        <a
          key={view}
          href={formatLink({ ...link, view })}
          aria-current={view === link.view ? "page" : undefined}
          onClick={(event) => {
            if (event.ctrlKey || event.metaKey || event.shiftKey) return;
            event.preventDefault();
            if (view !== link.view) update({ view }, "push");
          }}
        >
          {title}
        </a>
      ))}
    </nav>
  );
}

export function App(): VNode {
  const state = useLink();
  const { view } = state.link;
  return (
    <>
      <header>
        <h1>
          <img src={icon} alt="" width={30} height={30} />
          Lyndon explorer
        </h1>
        <CopyButton text={() => new URL(formatLink(state.link), location.href).href}>
          Copy link
        </CopyButton>
        <p>
          A <dfn>Lyndon word</dfn> comes before all its rotations in the dictionary:{" "}
          <Word text="aab" /> is one, since it precedes <Word text="aba" /> and <Word text="baa" />.
          It splits into two shorter Lyndon words, and so do they, down to single letters. That is
          its <dfn>Lyndon tree</dfn>.
        </p>
      </header>
      <Views {...state} />
      <main>
        {view === "permutation" && <PermutationView {...state} />}
        {view !== "permutation" && view !== "file" && (
          <>
            <WordBar {...state} />
            <WordView {...state} />
          </>
        )}
        <FileView {...state} />
      </main>
      <footer>
        After <cite>Left Lyndon tree construction</cite> by Golnaz Badkobeh and Maxime Crochemore.
        Everything is computed in your browser. Positions count from 0.
      </footer>
    </>
  );
}
