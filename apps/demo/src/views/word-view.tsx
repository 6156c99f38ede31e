import type { VNode } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { DisplayContext } from "../components/display";
import { Position } from "../components/counting";
import { LargeDownload } from "../large/large-download";
import { analyse } from "../model/analysis";
import { DRAW_LIMIT } from "../model/letters";
import { orderFor } from "../model/order";
import type { LinkProps } from "../use-link";
import { CompareView } from "./compare-view";
import { DownloadView } from "./download-view";
import { ForestView } from "./forest-view";
import { PermutationView } from "./permutation-view";
import { RunsView } from "./runs-view";
import { StepsView } from "./steps-view";

/** What the views are about: the typed word, or a record of a file. */
export interface Subject {
  readonly source: File | string;
  /** The name of the record, which is empty for a typed word. */
  readonly name: string;
  readonly length: number;
  /** The letters that are drawn node by node, and the position of the first. */
  readonly letters: readonly string[];
  readonly origin: number;
  readonly isNumeric: boolean;
}

interface Props extends LinkProps {
  readonly subject: Subject;
  /** What stands for the forest when that cannot be drawn node by node. */
  readonly overview: VNode | undefined;
}

export function WordView({ link, update, subject, overview }: Props): VNode | undefined {
  const { order, reverse, view } = link;
  const { source, name, length, letters, origin, isNumeric } = subject;
  const analysis = useMemo(
    () => analyse([...letters], orderFor(letters, order, reverse)),
    [letters, order, reverse],
  );
  const isLong = letters.length < length;
  const display = useContext(DisplayContext);
  const props = { link, update, analysis };

  const isOwnPermutation = view === "permutation" && (link.from === "psp" || length === 0);
  if (length === 0 && !isOwnPermutation) {
    return (
      <div class="card empty">
        <h2>The empty word has no factors, so its forest has no trees.</h2>
        <p>Type a letter or pick an example.</p>
      </div>
    );
  }
  if ((isLong || isNumeric) && view === "forest") return overview;
  if ((isLong || isNumeric) && view === "download")
    return <LargeDownload {...{ source, name, length, link, update }} />;
  if (isNumeric && !isOwnPermutation) {
    return (
      <p class="notice" role="status">
        This view draws characters, and this word is of integers. Forest and Download take it.
      </p>
    );
  }
  return (
    <DisplayContext.Provider value={{ ...display, origin }}>
      {isLong && !isOwnPermutation && (
        <p class="notice" role="status">
          This view takes the {letters.length} letters from position <Position of={0} /> as its
          word. To choose other letters, zoom to them in{" "}
          {length > DRAW_LIMIT ? "Forest" : "“Open a file”"}.
        </p>
      )}
      {view === "forest" && <ForestView {...props} />}
      {view === "steps" && <StepsView {...props} />}
      {view === "compare" && <CompareView {...props} />}
      {view === "runs" && <RunsView {...props} />}
      {view === "download" && <DownloadView {...props} name={name} />}
      {view === "permutation" && (
        <PermutationView
          {...props}
          analysis={isOwnPermutation ? undefined : analysis}
          hasWord={length > 0}
        />
      )}
    </DisplayContext.Provider>
  );
}
