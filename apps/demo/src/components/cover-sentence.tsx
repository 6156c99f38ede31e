import type { VNode } from "preact";
import { counted, grouped } from "../model/counts";
import { spanKey, type Span } from "../model/link";
import { useCounting } from "./counting";

/** Such as "3 letters, positions 4 to 6". */
export function Stretch({ span: { start, end } }: { span: Span }): VNode {
  const { position } = useCounting();
  return (
    <>
      <b>{counted(end - start, "letter")}</b>, positions {grouped(position(start))} to{" "}
      {grouped(position(end - 1))}
    </>
  );
}

/** Says which node covers the letters that are selected. */
export function CoverSentence({ span, node }: { span: Span; node: Span | undefined }): VNode {
  return (
    <>
      You selected <Stretch {...{ span }} />.{" "}
      {!node ? (
        "They lie in several factors, so no node covers them."
      ) : spanKey(node) === spanKey(span) ? (
        "That is exactly a node."
      ) : (
        <>
          The lowest node that covers them has <Stretch span={node} />.
        </>
      )}
    </>
  );
}
