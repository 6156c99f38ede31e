import { FOREST_FORMATS, writeForests } from "@lyndon/serialisers";
import { compactLeftLyndonForest, rightLyndonForest, type Forest } from "@lyndon/trees";
import { grouped } from "../model/counts";
import { fileNameFor, stemFor } from "../model/formats";
import { DRAW_LIMIT } from "../model/letters";
import { spanKey } from "../model/link";
import { withMenus } from "./advice";
import { factorBed, subtreesIn } from "./extracts";
import { load, type Loaded } from "./load";
import type { Extract, Reply, Request, Viewport } from "./protocol";
import { lettersOf, longestFactors, sceneOf } from "./scene";
import { Sequence } from "./sequence";

const BLOB_CHUNKS = 64;

interface Opened extends Loaded {
  readonly forest: Forest;
  readonly sequence: Sequence | undefined;
  hasIdentity: boolean;
}

let opened: Opened | undefined;

function reply(message: Reply): void {
  postMessage(message);
}

/** Gathers text into blobs as it comes, so that it never has to fit one string. */
function toBlob(chunks: Iterable<Uint8Array>, type: string): Blob {
  const blobs: Blob[] = [];
  const pending: BlobPart[] = [];
  let bytes = 0;
  for (const chunk of chunks) {
    if (pending.push(chunk as Uint8Array<ArrayBuffer>) < BLOB_CHUNKS) continue;
    bytes += blobs[blobs.push(new Blob(pending.splice(0))) - 1].size;
    reply({
      type: "progress",
      stage: `Writing, ${grouped(Math.round(bytes / 1e6))} MB so far`,
    });
  }
  return new Blob([...blobs, ...pending], { type });
}

function open(loaded: Loaded): Opened {
  const { name, record, word, order, isSequence, isCircular } = loaded;
  const forest = compactLeftLyndonForest(word, order);
  const sequence = isSequence ? new Sequence(word as string, isCircular) : undefined;
  const isNumeric = word instanceof Float64Array;
  const { leafCount: length } = forest;
  reply({
    type: "summary",
    ...{ name, record, length, isNumeric, isCircular },
    factorCount: forest.roots.length,
    factors: longestFactors(forest, isNumeric),
    head: lettersOf(forest, 0, Math.min(length, DRAW_LIMIT), isNumeric),
    repeatCount: sequence?.repeats.start.length,
  });
  return { ...loaded, forest, sequence, hasIdentity: false };
}

function view(shown: Opened, viewport: Viewport): void {
  const { forest, word, sequence } = shown;
  reply({
    ...sceneOf(forest, viewport, word instanceof Float64Array),
    repeats: sequence?.track(viewport),
  });
  // After the first picture, which need not wait for it.
  if (sequence && !shown.hasIdentity) reply(sequence.identity());
  shown.hasIdentity = true;
}

function extract(shown: Opened, what: Extract): void {
  const { forest, sequence } = shown;
  const record = shown.name.replace(/\s/g, "_") || "word";
  const stem = stemFor(shown.name);
  const [name, lines] =
    typeof what !== "string"
      ? [`${stem}-left-${spanKey(what)}.nwk`, subtreesIn(forest, what, shown)]
      : [
          `${stem}-${what}.bed`,
          what === "factors" ? factorBed(forest, record) : (sequence?.bed(record) ?? []),
        ];
  reply({ type: "written", name, content: new Blob([...lines], { type: "text/plain" }) });
}

async function answer(request: Request): Promise<void> {
  if (request.type === "view" || request.type === "extract") {
    if (opened && request.type === "view") view(opened, request.viewport);
    if (opened && request.type === "extract") extract(opened, request.what);
    return;
  }
  const loaded = await load(request.job, request.type === "open" && request.list, reply);
  reply({ type: "progress", stage: "Building the forest" });
  if (request.type === "open") {
    opened = open(loaded);
    return;
  }
  const { format, tree } = request.options;
  const forest = (tree === "right" ? rightLyndonForest : compactLeftLyndonForest)(
    loaded.word,
    loaded.order,
  );
  const chunks = writeForests([{ name: loaded.name || undefined, forest }], {
    format,
    theme: "light",
  });
  const content = toBlob(chunks, FOREST_FORMATS[format].mediaType);
  reply({ type: "written", name: fileNameFor(loaded.name, tree, format), content });
}

addEventListener("message", (event: MessageEvent<Request>) => {
  answer(event.data).catch((error: unknown) => {
    reply({ type: "error", message: error instanceof Error ? withMenus(error) : String(error) });
  });
});
