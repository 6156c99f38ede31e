import type { VNode } from "preact";
import type { LargeWordState } from "./use-large-word";
import { Working } from "./working";

/** How the reading of a word goes: progress, warnings and errors. */
export function Reading({ state }: { state: LargeWordState }): VNode {
  const { status } = state;
  return (
    <>
      {status.type === "progress" && <Working progress={status} onCancel={state.cancel} />}
      {status.type === "cancelled" && (
        <div class="working">
          <span role="status">Cancelled.</span>
          <button onClick={state.retry}>Start again</button>
        </div>
      )}
      {state.warnings.map((message) => (
        <div key={message} class="notice" role="status">
          <p>{message}</p>
        </div>
      ))}
      {status.type === "error" && (
        <div class="notice problem" role="alert">
          <p>{status.message}</p>
        </div>
      )}
    </>
  );
}
