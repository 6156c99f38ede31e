import type { VNode } from "preact";
import { SettingsInForce } from "../components/settings-in-force";
import { grouped } from "../model/counts";
import type { LinkProps } from "../use-link";
import { Reading } from "./reading";
import type { LargeWordState } from "./use-large-word";

/** What every view of a file says about how it was read. */
export function FileStatus({ link, update, state }: LinkProps & { state: LargeWordState }): VNode {
  const { status, listing } = state;
  return (
    <>
      <Reading state={state} />
      {status.type === "summary" && listing && link.record > listing.count && (
        <p class="notice" role="status">
          There is no record {grouped(link.record)}, because the last one is{" "}
          {grouped(listing.count)}. This is the first.
        </p>
      )}
      <SettingsInForce {...{ link, update }} isOfFile />
    </>
  );
}
