import type { Progress } from "../output/progress";

/** Workers take about half a second to get up to speed, so less work than this is not worth sharing. */
const WORTH_SHARING_MS = 1000;
/** The pace is measured over so much work. The first such stretch is slow, because the code is new. */
const STRETCH_MS = 100;

/** Tells from the work so far whether enough is left for workers to pay off. */
export class Forecast {
  isLong = false;
  #workMs = 0;
  #last: { workMs: number; read: number } | undefined;

  constructor(private readonly progress: Progress) {}

  addWork(milliseconds: number): void {
    const workMs = (this.#workMs += milliseconds);
    const last = this.#last;
    if (workMs - (last?.workMs ?? 0) < STRETCH_MS) return;
    const { bytesRead: read, bytesInAll } = this.progress;
    this.#last = { workMs, read };
    // Where the size is not known, as in a pipe, a run is expected to last as long again.
    const workLeft =
      Number.isNaN(bytesInAll) || !last || read === last.read
        ? workMs
        : ((bytesInAll - read) * (workMs - last.workMs)) / (read - last.read);
    this.isLong = workLeft > WORTH_SHARING_MS;
  }
}
