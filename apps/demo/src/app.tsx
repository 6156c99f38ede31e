import type { VNode } from "preact";
import { classes } from "./components/classes";
import { Check, CopyButton } from "./components/controls";
import { DisplayContext } from "./components/display";
import { Word } from "./components/word";
import icon from "./icon.svg";
import { Downloads } from "./large/downloads";
import { jobFor } from "./large/protocol";
import { useLargeWord } from "./large/use-large-word";
import { MANUAL } from "./manual";
import { withView } from "./model/changes";
import { DRAW_LIMIT, firstLetters } from "./model/letters";
import { formatLink, type Link } from "./model/link";
import { withCounting } from "./model/permutation-text";
import { SurveyView } from "./survey/survey-view";
import { useFileDrop } from "./use-file-drop";
import { useLink, type LinkProps } from "./use-link";
import { useOpenFile } from "./use-open-file";
import { FileView } from "./views/file-view";
import { RecordView } from "./views/record-view";
import { TypedView } from "./views/typed-view";

const VIEWS: [Link["view"], string][] = [
  ["forest", "Forest"],
  ["steps", "Step by step"],
  ["compare", "Left and right"],
  ["runs", "Runs"],
  ["permutation", "Permutation"],
  ["download", "Download"],
  ["survey", "Survey"],
  ["file", "Open a file"],
];

function Views({ link, update }: LinkProps): VNode {
  return (
    <nav aria-label="Views">
      {VIEWS.map(([view, title]) => (
        <a
          key={view}
          href={formatLink({ ...link, ...withView(link, view) })}
          aria-current={view === link.view ? "page" : undefined}
          onClick={(event) => {
            if (event.ctrlKey || event.metaKey || event.shiftKey) return;
            event.preventDefault();
            if (view !== link.view) update(withView(link, view), "push");
          }}
        >
          {title}
        </a>
      ))}
    </nav>
  );
}

/** What is open, and the work on it, is held here, so that it outlives each view. */
function Main(props: LinkProps): VNode {
  const { link } = props;
  const { view, subject, word } = link;
  const opened = useOpenFile(props);
  const isLong = subject === "word" && firstLetters(word, DRAW_LIMIT + 1).length > DRAW_LIMIT;
  const large = useLargeWord(isLong ? jobFor(word, link) : undefined);
  const isDragging = useFileDrop(opened.open);
  return (
    <main class={classes(isDragging && "dragging")}>
      <Downloads>
        {view === "file" ? (
          <FileView {...props} opened={opened} />
        ) : view === "survey" ? (
          <SurveyView {...props} />
        ) : subject === "file" ? (
          <RecordView {...props} opened={opened} />
        ) : (
          <TypedView {...props} {...{ opened, large }} />
        )}
      </Downloads>
    </main>
  );
}

export function App(): VNode {
  const state = useLink();
  const { link, update } = state;
  const onZoom = (zoom: Link["zoom"]): void => {
    update({ zoom });
  };
  return (
    <>
      <header>
        <h1>
          <img src={icon} alt="" width={30} height={30} />
          Lyndon explorer
        </h1>
        <p>
          To rotate a word, move letters from its front to its end. A <dfn>Lyndon word</dfn> comes
          strictly before each of its other rotations in dictionary order, as <Word text="aab" />{" "}
          does before <Word text="aba" /> and <Word text="baa" />.{" "}
          {MANUAL && <a href={`${MANUAL}docs/tour.html`}>Take the tour.</a>}
        </p>
        <CopyButton text={() => new URL(formatLink(link), location.href).href}>
          Copy link
        </CopyButton>
      </header>
      <Views {...state} />
      <DisplayContext.Provider value={{ base: +link.from1, origin: 0, zoom: link.zoom, onZoom }}>
        <Main {...state} />
      </DisplayContext.Provider>
      <footer>
        <p>
          After{" "}
          <a href="https://arxiv.org/abs/2011.12742">
            <cite>Left Lyndon tree construction</cite>
          </a>{" "}
          by Golnaz Badkobeh and Maxime Crochemore. Everything is computed in your browser.{" "}
          {MANUAL && <a href={MANUAL}>Read the manual.</a>}
        </p>
        <Check
          label="Count from 1"
          value={link.from1}
          onChange={(from1) => {
            update(withCounting(link, from1));
          }}
        />
      </footer>
    </>
  );
}
