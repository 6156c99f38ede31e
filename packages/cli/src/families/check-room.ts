import { Failure } from "../failure";
import { roughly } from "../output/numbers";
import type { Output } from "../output/output";

const TERMINAL_BYTES = 100_000_000;

/**
 * Refuses at once what cannot fit the disk or would flood a terminal. A pipe takes any amount,
 * since its reader may stop early, and then `measure` is never called.
 */
export function checkRoom(out: Output, measure: () => { what: string; bytes: bigint }): void {
  const room = out.columns === undefined ? out.sink.room?.() : TERMINAL_BYTES;
  if (room === undefined) return;
  const { what, bytes } = measure();
  if (bytes <= room) return;
  const limit =
    out.columns === undefined ? "the disk has room for" : "a terminal can usefully show";
  const message = `${what} would take at least ${roughly(bytes)} bytes, more than ${limit}.`;
  throw new Failure(`${message} Use --limit to print only the start.`, "TOO_LARGE");
}
