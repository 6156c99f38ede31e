import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { FileStatus } from "../large/file-status";
import { Opened } from "../large/large-word";
import { NO_PLACE } from "../model/changes";
import { counted } from "../model/counts";
import { shownName } from "../model/letters";
import { drawnPart, showsWhole } from "../model/part";
import type { LinkProps } from "../use-link";
import type { OpenFile } from "../use-open-file";
import { WordView } from "./word-view";

/** The views of a word, when the subject is a record of the open file. */
export function RecordView({
  link,
  update,
  opened: { file, state },
}: LinkProps & { opened: OpenFile }): VNode {
  const summary = file && state.status.type === "summary" ? state.status : undefined;
  const { start, end } = drawnPart(summary?.length ?? 0, link);
  // The worker holds the word, and gives the letters of any picture that has few enough.
  const isFetched = start > 0 && !showsWhole(link.view);
  useEffect(() => {
    if (isFetched) state.show({ start, end, width: end - start, height: 1 });
  }, [isFetched, start, end, summary]);
  const { scene } = state;
  const head = useMemo(() => summary?.head.slice(0, end), [summary, end]);
  const letters = !isFetched ? head : scene?.start === start && scene.end === end && scene.letters;
  const overview = file && summary && (
    <Opened {...{ link, update, summary }} {...state} source={file} />
  );
  return (
    <>
      <section class="subject-bar" aria-label="Input">
        <p>
          {summary && (
            <>
              <b>{shownName(summary.name)}</b>, {counted(summary.length, "letter")}, from{" "}
            </>
          )}
          <b>{shownName(link.file)}</b>
          {!file && " is not open. Choose it under “Open a file”."}
        </p>
        <button
          onClick={() => {
            update({ ...NO_PLACE, subject: "word" }, "push");
          }}
        >
          Type a word instead
        </button>
      </section>
      {file && <FileStatus {...{ link, update, state }} />}
      {file && summary && letters && (
        <WordView
          {...{ link, update, overview }}
          subject={{
            source: file,
            name: summary.name,
            origin: start,
            letters,
            length: summary.length,
            isNumeric: summary.isNumeric,
          }}
        />
      )}
    </>
  );
}
