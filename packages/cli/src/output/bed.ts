import type { InputRecord } from "../input/records";
import type { Session } from "../session";
import { withoutBlanks } from "./escape";
import { nameOf } from "./names";

/** The record's name as the first column of BED, which cannot be empty. */
export function bedName(session: Session, { block, index }: InputRecord): string {
  const name = withoutBlanks(nameOf(block, index));
  session.out.format = "bed";
  if (/^(#|track|browser)/i.test(name)) {
    session.warn("BED tools skip a line that starts with #, track or browser. Rename the record.");
  }
  return name;
}

/** What a terminal gets above the lines. */
export const BED6_TITLES = "#record\tstart\tend\tname\tcopies\tstrand\n";
