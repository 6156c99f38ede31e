import type { VNode } from "preact";
import { classes } from "../components/classes";
import { Check, Menu } from "../components/controls";
import { OrderFields } from "../components/word-bar";
import { FileStatus } from "../large/file-status";
import { Opened } from "../large/large-word";
import { RecordPicker } from "../large/record-picker";
import { withRecord } from "../model/changes";
import { INPUT_FORMAT_NAMES, INPUT_FORMATS } from "../model/input-formats";
import { shownName } from "../model/letters";
import type { Link } from "../model/link";
import type { LinkProps } from "../use-link";
import type { OpenFile } from "../use-open-file";

const ENCODINGS = "utf-8 utf-16le utf-16be windows-1252 windows-1251 shift_jis gb18030".split(" ");

function ReadingOptions({ link, update }: LinkProps): VNode {
  const encodings = [...new Set(["", ...ENCODINGS, link.encoding])];
  return (
    <details>
      <summary>Reading options</summary>
      <div class="options">
        <Menu<Link["input"]>
          label="Input"
          options={[
            ["auto", "Detect"],
            ...INPUT_FORMAT_NAMES.map((name) => [name, INPUT_FORMATS[name]] as const),
          ]}
          value={link.input}
          onChange={(input) => {
            update({ input, ...withRecord(1) });
          }}
        />
        <Menu
          label="Encoding"
          options={encodings.map((name) => [name, name || "Detect"] as const)}
          value={link.encoding}
          onChange={(encoding) => {
            update({ encoding });
          }}
        />
        <Check
          label="Keep case"
          value={link.keepcase}
          onChange={(keepcase) => {
            update({ keepcase });
          }}
        />
        <OrderFields link={link} update={update} />
      </div>
    </details>
  );
}

export function FileView({ link, update, opened }: LinkProps & { opened: OpenFile }): VNode {
  const { file, state, problem, open, openExample } = opened;
  const isOpen = file !== undefined;

  return (
    <div class="stack">
      <section class={classes("drop", isOpen && "filled")} aria-label="Input">
        <div>
          <h2>{isOpen ? shownName(file.name) : "Drop a genome or a text here"}</h2>
          <p class="hint">
            FASTA, FASTQ, GenBank, EMBL or a word per line, gzipped or not. It stays on your device:
            nothing is uploaded.
          </p>
        </div>
        <div class="actions">
          <label class="button primary">
            Choose a file
            <input
              type="file"
              class="unseen"
              onChange={({ currentTarget }) => {
                open(currentTarget.files?.[0]);
                // Choosing the same file again, perhaps mended, must count as a change.
                currentTarget.value = "";
              }}
            />
          </label>
          <button onClick={openExample}>Try phage lambda</button>
        </div>
      </section>
      <ReadingOptions link={link} update={update} />
      {problem && (
        <p class="notice problem" role="alert">
          {problem}
        </p>
      )}
      {!isOpen && link.file && (
        <p class="notice" role="status">
          This link shows a place in <b>{shownName(link.file)}</b>. Open that file to see it.
        </p>
      )}
      {isOpen && state.listing && state.listing.count > 1 && (
        <RecordPicker
          listing={state.listing}
          record={link.record}
          onPick={(record) => {
            update(withRecord(record), "push");
          }}
        />
      )}
      {isOpen && <FileStatus {...{ link, update, state }} />}
      {isOpen && state.status.type === "summary" && (
        <Opened {...{ link, update }} {...state} source={file} summary={state.status} />
      )}
    </div>
  );
}
