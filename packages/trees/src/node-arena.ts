import { LyndonError } from "@lyndon/core";
import { allocate, describe, LENGTH_LIMIT, newTable, wrongType } from "@lyndon/core/internal";
import { NodeTable } from "./node-table";

/** The memory that one forest at a time lives in. */
export class ArenaMemory {
  /** Counts the builds. A forest is valid while this is what it was at its own. */
  generation = 0;
  private sizes = newTable(0);
  private ends = newTable(0);
  private letters = new Uint8Array(0);

  constructor(private readonly isShared = false) {}

  get capacity(): number {
    return this.sizes.length;
  }

  reserve(letters: number): void {
    if (letters <= this.capacity) return;
    [this.sizes, this.ends] = [newTable(letters), newTable(letters)];
  }

  /** An empty node table for a forest of this many leaves. The previous forest becomes stale. */
  claim(leafCount: number): NodeTable {
    this.reserve(leafCount);
    this.generation++;
    return new NodeTable(this.sizes, this.ends);
  }

  /** Gives back the room that the table leaves unused, if that is most and no build will follow. */
  trim(nodes: NodeTable): void {
    if (this.isShared || 2 * nodes.count >= this.capacity) return;
    this.sizes = nodes.sizes = nodes.sizes.slice(0, nodes.count);
    this.ends = nodes.ends = nodes.ends.slice(0, nodes.count);
  }

  /** A copy of the bytes that lasts until the next build. */
  keep(bytes: Uint8Array): Uint8Array {
    if (bytes.length > this.letters.length) {
      this.letters = allocate(Uint8Array, Math.max(bytes.length, this.capacity));
    }
    this.letters.set(bytes);
    return this.letters;
  }
}

/** Where an arena keeps its memory. Every copy of this package, in either module format, knows it. */
const MEMORY = /* @__PURE__ */ Symbol.for("NodeArena memory 1");

/**
 * Memory for one forest at a time, reused from build to build. The first access to newly allocated
 * memory can cost more than building a forest does, so pass an arena when you build many.
 *
 * @remarks An arena takes eight bytes per letter, or nine for words of bytes. It grows when it is
 * given a longer word. Using a forest after its arena has been reused throws `STALE_FOREST`.
 * @example
 * ```js
 * import { leftLyndonForest, NodeArena } from "@lyndon/trees";
 *
 * const arena = new NodeArena(1000);
 * ["abab", "aabb"].map((word) => leftLyndonForest(word, { arena }).roots.length); // => [2, 1]
 * ```
 */
export class NodeArena {
  /** Reserves room for words of up to `letters` letters. */
  constructor(letters = 0) {
    if (typeof letters !== "number") throw wrongType("letters", "a number", letters);
    if (!Number.isInteger(letters) || letters < 0 || letters >= LENGTH_LIMIT) {
      throw new LyndonError(
        letters >= LENGTH_LIMIT ? "TOO_LARGE" : "OUT_OF_RANGE",
        `An arena holds from 0 to 2^30 - 1 letters; got ${describe(letters)}`,
      );
    }
    const memory = new ArenaMemory(true);
    memory.reserve(letters);
    Object.defineProperty(this, MEMORY, { value: memory });
  }

  /** The length of the longest word that the arena can take without growing. */
  get capacity(): number {
    return memoryOf(this).capacity;
  }
}

/** The memory of the caller's arena, or without one, memory for a single forest. */
export function memoryOf(arena: NodeArena | undefined): ArenaMemory {
  const memory =
    arena === undefined ? new ArenaMemory() : (Object(arena) as { [MEMORY]?: ArenaMemory })[MEMORY];
  if (!memory) throw wrongType("arena", "a NodeArena", arena);
  return memory;
}
