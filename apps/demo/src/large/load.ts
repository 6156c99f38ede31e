import { LyndonError } from "@lyndon/core";
import {
  readWords,
  sequenceText,
  type IntegerRecord,
  type Notice,
  type WordRecord,
} from "@lyndon/reader";
import { gunzip } from "@lyndon/reader/web";
import { counted } from "../model/counts";
import { firstLetters, letterCount } from "../model/letters";
import { orderFor } from "../model/order";
import { withMenus } from "./advice";
import { fileChunks } from "./file-chunks";
import type { Job, Reply } from "./protocol";

/** More names than this would not fit a page's memory. Later records are reached by number. */
const LISTED_RECORDS = 2_000_000;

export interface Loaded {
  readonly name: string;
  readonly record: number;
  readonly isSequence: boolean;
  readonly isCircular: boolean;
  /** Bytes only for a file read as raw bytes, whose letters are numbers. */
  readonly word: string | Uint8Array | Float64Array;
  readonly order: { readonly alphabet?: string | number[]; readonly descending: boolean };
}

type Report = (reply: Reply) => void;
type Found = WordRecord | IntegerRecord;

/** The record that the job names, or else the first. To list them, reads on to the file's end. */
async function findRecord(
  file: File,
  job: Job,
  list: boolean,
  report: Report,
): Promise<[Found, number]> {
  const options = {
    fileName: file.name,
    encoding: job.encoding || undefined,
    keepCase: job.keepcase,
    gunzip,
    onNotice: (notice: Notice): void => {
      report({ type: "warning", message: withMenus(notice) });
    },
  };
  const { input, checksums = [] } = job;
  const chunks = fileChunks(file, checksums, report);
  const words: AsyncIterable<Found> =
    input === "integers"
      ? readWords(chunks, { ...options, input })
      : readWords(chunks, { ...options, input: input === "auto" ? undefined : input });
  const titles: string[] = [];
  const lengths: number[] = [];
  let count = 0;
  let found: [Found, number] | undefined;
  try {
    for await (const record of words) {
      if (++count === 1 || count === job.record) found = [record, count];
      if (!list && count === job.record) break;
      if (list && count <= LISTED_RECORDS) {
        const about =
          typeof record.word === "string"
            ? firstLetters(record.word, 60).join("")
            : record.description;
        titles.push(`${nameOf(record)} ${about}`.trim());
        lengths.push(letterCount(record.word));
      }
    }
  } catch (error) {
    // The records before a bad one can still be used.
    if (!found || !(error instanceof LyndonError)) throw error;
    const message = `Only ${counted(count, "record")} could be read. ${withMenus(error)}`;
    report({ type: "warning", message });
  }
  if (!found) throw new Error(`${file.name} holds no words (${counted(file.size, "byte")}).`);
  if (list) report({ type: "listing", count, titles, lengths, checksums });
  return found;
}

function nameOf({ format, name }: Found): string {
  return format === "text" || format === "integers" ? `Line ${name}` : name;
}

/** Reads the job's word, and completes the order with the letters that it leaves out. */
export async function load(job: Job, list: boolean, report: Report): Promise<Loaded> {
  const withOrder = (word: string | Uint8Array): Pick<Loaded, "word" | "order"> => {
    if (!job.order) return { word, order: { descending: job.reverse } };
    const letters = typeof word === "string" ? word : byteLetters(word);
    const { alphabet, descending } = orderFor(letters, job.order, job.reverse);
    return { word, order: { alphabet: alphabet?.join(""), descending } };
  };
  if (typeof job.source === "string")
    return {
      name: "",
      record: 1,
      isSequence: /^[ACGTUN]+$/i.test(job.source),
      isCircular: false,
      ...withOrder(job.source),
    };
  const [found, record] = await findRecord(job.source, job, list, report);
  if (found.format === "integers") {
    return {
      name: nameOf(found),
      record,
      isSequence: false,
      isCircular: false,
      word: found.word,
      order: integerOrder(found.word, job),
    };
  }
  const word = found.format === "bytes" ? found.word : sequenceText(found.word);
  return {
    name: nameOf(found),
    record,
    isSequence: found.format !== "text" && found.format !== "bytes",
    isCircular: found.topology === "circular",
    ...withOrder(word),
  };
}

/** The integers that the order lists, then the word's others by value. */
function integerOrder(word: Float64Array, { order, reverse }: Job): Loaded["order"] {
  const listed = order.match(/-?\d+/g)?.map(Number);
  return { alphabet: listed && [...new Set([...listed, ...word.toSorted()])], descending: reverse };
}

function* byteLetters(bytes: Uint8Array): Generator<string> {
  for (const byte of new Set(bytes)) yield String.fromCharCode(byte);
}
