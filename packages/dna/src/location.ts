// The locations of features, as GenBank, EMBL and DDBJ write them.
import { LyndonError } from "@lyndon/core";
import { describe } from "@lyndon/core/internal";

/** Adjacent bases, counted from 0, that may pass the origin. A site between two bases has none. */
export interface Span {
  readonly start: number;
  readonly count: number;
  /** Whether the feature goes on below its first base, or above its last: `<` and `>`. */
  readonly isOpenBelow: boolean;
  readonly isOpenAbove: boolean;
  readonly isComplement: boolean;
}

/** A part of another record, such as `J00194.1:100..202`. */
interface Remote {
  readonly text: string;
  readonly isComplement: boolean;
}

/** The parts of a location in the order in which they are read. */
export interface Location {
  readonly operator: "join" | "order";
  readonly parts: (Span | Remote)[];
}

const TOKEN = /(complement|join|order)\(|[,)]|[^,()]+|\(/g;

function fault(text: string, cause: string): LyndonError {
  return new LyndonError("PARSE_ERROR", `The location ${describe(text)} ${cause}`);
}

function parsePart(token: string, text: string, length: number): Span | Remote {
  if (/^[\w.|-]+:[<>\d.^]+$/.test(token)) return { text: token, isComplement: false };
  const [, mark, first, kind = "", lastMark, last = first] =
    /^([<>]?)(\d+)(?:(\.\.|\^)(>?)(\d+))?$/.exec(token) ?? ([] as (string | undefined)[]);
  const [from, to] = [Number(first), Number(last)];
  const isSound =
    kind === "^" ? to === (from % length) + 1 && !mark && !lastMark : !kind || mark !== ">";
  if (first === undefined || !isSound) throw fault(text, "does not name exact positions");
  if (Math.min(from, to) < 1 || Math.max(from, to) > length)
    throw fault(text, `lies outside the ${length} bases of the sequence`);
  return {
    start: kind === "^" ? from % length : from - 1,
    // Some editors write a range across the origin with its greater end first.
    count: kind === "^" ? 0 : ((to - from + length) % length) + 1,
    isOpenBelow: mark === "<",
    isOpenAbove: mark === ">" || lastMark === ">",
    isComplement: false,
  };
}

/** Reads a location on a circle of `length` bases. */
export function parseLocation(text: string, length: number): Location {
  const parts: Location["parts"] = [];
  const operators = new Set<string>();
  const open: { name: string; first: number }[] = [];
  let wantsPart = true;
  for (const [token, name = ""] of text.replace(/\s/g, "").matchAll(TOKEN)) {
    const isSign = token === "," || token === ")";
    if (isSign === wantsPart || (isSign && open.length === 0) || open.length > 100)
      throw fault(text, "is not well formed");
    wantsPart = token === "," || name !== "";
    if (name) open.push({ name, first: parts.length });
    else if (!isSign) parts.push(parsePart(token, text, length));
    else if (token === ")") {
      const closed = open.pop() as (typeof open)[number];
      if (closed.name !== "complement") operators.add(closed.name);
      else for (const part of complemented(parts.splice(closed.first))) parts.push(part);
    }
  }
  if (wantsPart || open.length > 0) throw fault(text, "is not well formed");
  if (operators.size > 1) throw fault(text, "mixes join and order");
  return { operator: operators.has("order") ? "order" : "join", parts };
}

/** The same bases, read backwards on the other strand. */
function complemented<Part extends Span | Remote>(parts: Part[]): Part[] {
  return parts.map((part) => ({ ...part, isComplement: !part.isComplement })).reverse();
}

function writePart(part: Span | Remote, length: number): string {
  if ("text" in part) return part.text;
  const { start, count, isOpenBelow, isOpenAbove } = part;
  if (count === 0) return `${start || length}^${start + 1}`;
  if (count === 1 && !isOpenBelow && !isOpenAbove) return String(start + 1);
  return `${isOpenBelow ? "<" : ""}${start + 1}..${isOpenAbove ? ">" : ""}${start + count}`;
}

/** Writes a location in which no span passes the origin. */
export function writeLocation({ operator, parts }: Location, length: number): string {
  if (parts.every((part) => part.isComplement))
    return `complement(${writeLocation({ operator, parts: complemented(parts) }, length)})`;
  const texts = parts.map((part) =>
    part.isComplement ? `complement(${writePart(part, length)})` : writePart(part, length),
  );
  return texts.length > 1 ? `${operator}(${texts.join()})` : texts[0];
}
