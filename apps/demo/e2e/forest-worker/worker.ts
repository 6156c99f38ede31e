import { toNewick } from "@lyndon/serialisers";
import {
  compactLeftLyndonForest,
  LeftForestBuilder,
  leftLyndonForest,
  packForest,
} from "@lyndon/trees";

function grown(word: string) {
  const builder = new LeftForestBuilder();
  builder.append(word);
  return builder.forest();
}

const BUILDS = { plain: leftLyndonForest, compact: compactLeftLyndonForest, grown };

addEventListener("message", ({ data: { kind, word } }) => {
  const forest = BUILDS[kind](word);
  const packed = packForest(forest);
  postMessage(packed, { transfer: packed.buffers });
  const bytesLeft = packed.buffers.reduce((sum, { byteLength }) => sum + byteLength, 0);
  postMessage({ original: toNewick(forest), bytesLeft });
});
