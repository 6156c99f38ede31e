import type { VNode } from "preact";
import { Check, CopyButton } from "./components/controls";
import { DisplayContext } from "./components/display";
import { Word } from "./components/word";
import icon from "./icon.svg";
import { formatLink, type Link } from "./model/link";
import { SurveyView } from "./survey/survey-view";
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
  // From here every view starts with the current subject, which in the file's view is the file.
  const changeTo = (view: Link["view"]): Partial<Link> => ({
    view,
    from: view === "permutation" ? "word" : "psp",
    subject: link.view === "file" && link.file ? "file" : link.subject,
    // The views that draw each node take the letters that the overview has in view.
    ...(link.part !== link.range && { part: link.range, node: "", step: 1, run: "" }),
  });
  return (
    <nav aria-label="Views">
      {VIEWS.map(([view, title]) => (
        <a
          key={view}
          href={formatLink({ ...link, ...changeTo(view) })}
          aria-current={view === link.view ? "page" : undefined}
          onClick={(event) => {
            if (event.ctrlKey || event.metaKey || event.shiftKey) return;
            event.preventDefault();
            if (view !== link.view) update(changeTo(view), "push");
          }}
        >
          {title}
        </a>
      ))}
    </nav>
  );
}

/** The manual's address, where the explorer is built as a part of its site. */
const MANUAL = import.meta.env.VITE_MANUAL as string | undefined;

function Main(props: LinkProps): VNode {
  const { view, subject } = props.link;
  const opened = useOpenFile(props);
  if (view === "file") return <FileView {...props} opened={opened} />;
  if (view === "survey") return <SurveyView {...props} />;
  return subject === "file" ? (
    <RecordView {...props} opened={opened} />
  ) : (
    <TypedView {...props} opened={opened} />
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
      <main>
        <DisplayContext.Provider value={{ base: +link.from1, origin: 0, zoom: link.zoom, onZoom }}>
          <Main {...state} />
        </DisplayContext.Provider>
      </main>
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
            update({ from1 });
          }}
        />
      </footer>
    </>
  );
}
