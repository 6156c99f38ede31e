import type { Job, Reply, Request } from "./protocol";

export interface Task {
  readonly send: (request: Request) => void;
  /** Ends the work at once, wherever it is, and frees its memory. No reply follows. */
  readonly stop: () => void;
}

/** What each file held when it was first read, so that a later worker notices a change. */
const checksums = new WeakMap<File, number[]>();

export function startWorker(
  request: Request & { job: Job },
  onReply: (reply: Reply) => void,
): Task {
  const { job } = request;
  const file = typeof job.source === "string" ? undefined : job.source;
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    if (file && data.type === "listing") checksums.set(file, data.checksums);
    onReply(data);
  };
  worker.onerror = () => {
    onReply({ type: "error", message: "The background work stopped. Reload the page to retry." });
  };
  worker.postMessage({ ...request, job: { ...job, checksums: file && checksums.get(file) } });
  return {
    send: (next) => {
      worker.postMessage(next);
    },
    stop: () => {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    },
  };
}
