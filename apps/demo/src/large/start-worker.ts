import type { Reply, Request } from "./protocol";

export interface Task {
  readonly send: (request: Request) => void;
  /** Ends the work at once, wherever it is, and frees its memory. No reply follows. */
  readonly stop: () => void;
}

export function startWorker(request: Request, onReply: (reply: Reply) => void): Task {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = (event: MessageEvent<Reply>) => {
    onReply(event.data);
  };
  worker.onerror = () => {
    onReply({ type: "error", message: "The background work stopped. Reload the page to retry." });
  };
  worker.postMessage(request);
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
