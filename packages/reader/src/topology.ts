import type { JoinedStrings } from "@lyndon/core";
import { headerIn, splitHeader } from "./sequences/header";
import type { Topology } from "./types";

/** As NCBI's submission tools and assemblers such as Unicycler and Canu mark a header. */
const MARK =
  /(?:^|[\s[|;,])(?:topology ?= ?(circular|linear)|(?:suggest|is)?_?circular ?= ?(true|yes|y|false|no|n))\b/i;

function topologyIn(header: string): Topology | undefined {
  const [mark, shape, answer] = MARK.exec(splitHeader(header.trim())[1]) ?? [];
  if (mark === undefined) return undefined;
  return /^[cty]/i.test(shape || answer) ? "circular" : "linear";
}

/** The shape of each record, as `stated` in its annotation or else in its header, unless none has one. */
export function topologiesOf(
  headers: JoinedStrings,
  stated: readonly (Topology | undefined)[],
): (Topology | undefined)[] | undefined {
  const isMarked = headers.text.includes("=") && /(?:topology|circular) ?=/i.test(headers.text);
  if (stated.length === 0 && !isMarked) return undefined;
  return Array.from(headers.ends, (_, k) => stated[k] ?? topologyIn(headerIn(headers, k)));
}
