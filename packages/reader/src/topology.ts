import type { ParsedRecord, Topology } from "./types";

/** As NCBI's submission tools and assemblers such as Unicycler and Canu mark a header. */
const MARK =
  /(?:^|[\s[|;,])(?:topology ?= ?(circular|linear)|(?:suggest|is)?_?circular ?= ?(true|yes|y|false|no|n))\b/i;

/** What the file says of a record's shape, if anything. */
export function topologyOf({ topology, description }: ParsedRecord): Topology | undefined {
  if (topology !== undefined || !description.includes("=")) return topology;
  const [mark, shape, answer] = MARK.exec(description) ?? [];
  if (mark === undefined) return undefined;
  return /^[cty]/i.test(shape || answer) ? "circular" : "linear";
}
