import type { VNode } from "preact";
import { classes } from "../components/classes";
import { Position } from "../components/counting";
import { option, rove, type Selection } from "../components/roving";
import { Word } from "../components/word";
import type { Analysis } from "../model/analysis";
import type { Run } from "../model/runs";

export function RunList(props: { analysis: Analysis; runs: Run[]; selection: Selection }): VNode {
  const { analysis, runs, selection } = props;
  const keys = runs.map((run) => run.key);
  return (
    <div
      class="run-list"
      role="listbox"
      aria-label="Runs"
      onKeyDown={(event) => {
        rove(event, keys, selection);
      }}
    >
      {runs.map((run) => (
        <div
          key={run.key}
          class={classes(run.key === selection.picked && "hot")}
          {...option(run.key, selection.picked, selection)}
        >
          <Word text={analysis.text(run)} limit={16} />{" "}
          <small>
            at <Position of={run.start} />
          </small>
        </div>
      ))}
    </div>
  );
}
