import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { DisplayContext } from "./display";

/** A rank within a sentence, counted as the reader has chosen. */
export function Nth({ of }: { of: number | undefined }): VNode {
  return <>{(of ?? 0) + useContext(DisplayContext).base}</>;
}

/** The same for a position. */
export function Position({ of }: { of: number }): VNode {
  return <Nth of={of + useContext(DisplayContext).origin} />;
}
