import { toNewick } from "@lyndon/serialisers";
import { unpackForest } from "@lyndon/trees";

/** Has a Worker build a forest, and writes out the forest that arrives. */
async function fromWorker(kind: string, word: string) {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const replies = [];
  await new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => replies.push(data) === 2 && resolve(undefined);
    worker.onerror = reject;
    worker.postMessage({ kind, word });
  });
  worker.terminate();
  const [packed, afterwards] = replies;
  return { received: toNewick(unpackForest(packed)), ...afterwards };
}

Object.assign(globalThis, { fromWorker });
