import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { compactLeftLyndonForest, LeftForestBuilder, leftLyndonForest } from "@lyndon/trees";
import { packForest, unpackForest, type Forest, type PackedForest } from "@lyndon/trees";
import { inputs } from "../inputs";
import { expectEqual, timeInTurns } from "../measure";
import { figure, printTable } from "../report";
import type { Settings } from "../settings";

const LENGTH = 1_000_000;

function pushEach(word: ArrayLike<unknown>): Forest {
  const growing = new LeftForestBuilder();
  for (let k = 0, { length } = word; k < length; k++) growing.push(word[k]);
  return growing.forest();
}

/** Packs a forest, posts it through a channel with its buffers transferred, and unpacks it. */
function post(forest: Forest, { port1, port2 }: MessageChannel): Forest {
  const packed = packForest(forest);
  port1.postMessage(packed, packed.buffers);
  return unpackForest(receiveMessageOnPort(port2)?.message as PackedForest);
}

/** The builder and a trip through `postMessage`, each beside building the forest in one call. */
export async function builder({ inputNames, only }: Settings): Promise<void> {
  const channel = new MessageChannel();
  const rows: string[][] = [];
  for await (const { name, bytes } of inputs(inputNames)) {
    // The end of each input is taken, since the comb is a Lyndon word only with its last letter.
    const word = bytes.subarray(-LENGTH);
    const text = Buffer.from(word).toString("latin1");
    const [plain, compact] = [leftLyndonForest(word), compactLeftLyndonForest(word)];
    const jobs: [string, () => Forest, () => Forest][] = [
      ["push bytes", () => pushEach(word), () => leftLyndonForest(word)],
      ["push characters", () => pushEach(text), () => leftLyndonForest(text)],
      ["post a forest", () => post(plain, channel), () => leftLyndonForest(word)],
      ["post a compact forest", () => post(compact, channel), () => compactLeftLyndonForest(word)],
    ];
    for (const [job, run, build] of jobs.filter(([job]) => only.test(job))) {
      expectEqual("The numbers of nodes", run().nodeCount, plain.nodeCount);
      const [ours, whole] = timeInTurns([run, build], 5);
      rows.push([
        job,
        name,
        ...[ours / word.length, whole / word.length, ours / whole].map(figure),
      ]);
    }
  }
  channel.port1.close();
  printTable("Nanoseconds per letter, on a million letters", [
    ["Job", "Input", "Time", "Building in one call", "Ratio"],
    ...rows.toSorted(([a], [b]) => a.localeCompare(b)),
  ]);
}
