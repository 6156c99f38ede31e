import type { VNode } from "preact";
import type { Progress } from "./protocol";

export function Working(props: { progress: Progress; onCancel: () => void }): VNode {
  const { stage, fraction } = props.progress;
  return (
    <div class="working">
      <span role="status">{stage}…</span>
      {fraction === undefined ? (
        <progress key="open-ended" aria-label="Progress" />
      ) : (
        <progress aria-label="Progress" value={fraction} />
      )}
      <button onClick={props.onCancel}>Cancel</button>
    </div>
  );
}
