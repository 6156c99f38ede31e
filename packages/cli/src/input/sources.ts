import { closeSync, openSync } from "node:fs";
import { decompress, gunzip } from "@lyndon/reader/node";
import { readChunks } from "../descriptors";
import { Failure, systemFailure } from "../failure";
import type { Session } from "../session";
import { isStandardInput, statOf } from "./file-names";
import { loss, mustKeepInput } from "./in-place";

/** A file or standard input. */
export interface Source {
  readonly name: string;
  /** The bytes as they are, and the same with xz, zstd or bzip2 undone. Only one may be read. */
  readonly raw: Iterable<Uint8Array>;
  readonly chunks: AsyncIterable<Uint8Array>;
  readonly gunzip: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;
}

/**
 * The named files, or else standard input. `usage` is the hint for when that is a terminal. The
 * output may replace one of them only if the caller `checksLoss` as it reads.
 */
export function sourcesOf(
  session: Session,
  paths: string[] | undefined,
  usage: string,
  checksLoss = false,
): Source[] {
  const { stdin } = session.host;
  if (paths === undefined && stdin.isTerminal()) throw new Failure(`no input was given. ${usage}`);
  if (!checksLoss && mustKeepInput(session, paths)) throw loss(session, "what it holds");
  return (paths ?? ["-"]).map((path) => {
    const isStdin = isStandardInput(path);
    const name = isStdin ? "standard input" : path;
    const raw = watched(session, name, isStdin ? stdin.chunks() : fileChunks(path));
    // Only a regular file never keeps a read waiting for another program.
    const readAhead = !isStdin && !!statOf(path)?.isFile();
    return {
      name,
      raw,
      chunks: decompress(raw, { fileName: name }),
      gunzip: (data) => gunzip(data, { readAhead }),
    };
  });
}

function* fileChunks(path: string): Generator<Uint8Array> {
  const fd = openSync(path, "r");
  try {
    yield* readChunks(fd);
  } finally {
    closeSync(fd);
  }
}

function* watched(
  session: Session,
  name: string,
  chunks: Iterable<Uint8Array>,
): Generator<Uint8Array> {
  try {
    for (const chunk of chunks) {
      session.progress.read(chunk.length);
      yield chunk;
      // The next read may wait, perhaps for someone who is waiting for these results.
      session.out.flush();
    }
  } catch (error) {
    throw systemFailure(`cannot read ${name}`, error);
  }
}
