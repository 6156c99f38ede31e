import { accessSync, closeSync, constants, lstatSync, openSync, readlinkSync } from "node:fs";
import { realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { writeAll } from "../descriptors";
import { codeOf, Failure, systemFailure } from "../failure";
import type { OutputFile } from "../host";
import { AtomicFile } from "./atomic-file";
import { isGzipName } from "./extensions";
import type { Opener } from "./gzip-file";

/** Names of files that are already open, which replacing would cut off from their owner. */
const OPEN_ELSEWHERE = /^\/proc\//;
const OWN_DESCRIPTOR = /^\/(?:dev\/stderr|(?:dev|proc\/self)\/fd\/(\d+))$/;

/** Fails now, and not after the work, if the path cannot be written. */
export async function openOutputFile(path: string, session: Opener): Promise<OutputFile> {
  if (/\.(bz2|xz|zst|zip|bgz|7z)$/i.test(path)) {
    session.warn(
      `${path} will not be compressed. Output is compressed only if its name ends in .gz.`,
    );
  }
  const file = await openPlain(path);
  return isGzipName(path) ? new (await import("./gzip-file")).GzipFile(file, session) : file;
}

async function openPlain(path: string): Promise<OutputFile> {
  if (path === "") throw new Failure("-o needs a file name");
  if (path.endsWith("/")) throw new Failure(`cannot write ${path}: it names a directory`);
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // Opening such a name again would start a second position in the file.
    const [own, fd = "2"] = OWN_DESCRIPTOR.exec(path) ?? [];
    if (existing && own) return straightTo(Number(fd), false);
    if (existing && (!existing.isFile() || OPEN_ELSEWHERE.test(path)))
      return straightTo(openSync(path, "a"), true);
    if (existing) accessSync(path, constants.W_OK);
    const target = behindLinks(path);
    return await AtomicFile.open(target, path, existing).catch((error: unknown) => {
      if (codeOf(error) !== "EACCES") throw error;
      const advice = existing
        ? " -o replaces the file in one step, which needs a writable folder. Use > instead."
        : "";
      throw new Failure(
        `cannot write ${path}: the folder ${dirname(target)} is not writable.${advice}`,
      );
    });
  } catch (error) {
    throw systemFailure(`cannot write ${path}`, error);
  }
}

/** A device or a pipe cannot be replaced, and has no content to lose. */
function straightTo(fd: number, closes: boolean): OutputFile {
  return {
    write: (data) => {
      writeAll(fd, data);
    },
    commit: () => Promise.resolve(),
    close: () => {
      if (closes) closeSync(fd);
    },
  };
}

/** The file that a path leads to, which need not exist yet. A loop of links has failed `stat`. */
function behindLinks(start: string): string {
  for (let path = start; ;) {
    const folder = realpathSync.native(dirname(path));
    path = join(folder, basename(path));
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
    const target = readlinkSync(path);
    // Not `resolve`, which would cancel "link/.." without following the link.
    path = isAbsolute(target) ? target : folder + sep + target;
  }
}
