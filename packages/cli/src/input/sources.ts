import { openSync } from "node:fs";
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
  readonly raw: AsyncIterable<Uint8Array>;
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
    const stats = statOf(isStdin ? "/dev/stdin" : path);
    session.progress.bytesInAll += stats?.isFile() ? stats.size : NaN;
    // Only a regular file never keeps a read waiting for another program.
    const readAhead = !isStdin && !!stats?.isFile();
    const chunks = isStdin ? stdin.chunks(session) : fileChunks(session, path, readAhead);
    const raw = watched(session, name, chunks);
    return {
      name,
      raw,
      chunks: decompress(raw, { fileName: name }),
      gunzip: (data) => gunzip(data, { readAhead }),
    };
  });
}

async function* fileChunks(
  session: Session,
  path: string,
  isRegular: boolean,
): AsyncGenerator<Uint8Array> {
  // Opening a named pipe waits for its writer.
  if (!isRegular) await session.pool?.drain();
  yield* readChunks(openSync(path, "r"), session);
}

async function* watched(
  session: Session,
  name: string,
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of chunks) {
      session.progress.read(chunk.length);
      yield chunk;
      // The next read may wait, perhaps for someone who is waiting for these results.
      session.out.flush();
    }
  } catch (error) {
    throw systemFailure(`cannot read ${name}`, error);
  }
}
