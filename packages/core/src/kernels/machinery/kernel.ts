import { MEMORY_END } from "./layout";

/** A `WebAssembly.Memory`, which users' types may not know. */
interface Memory {
  readonly buffer: ArrayBuffer;
}

/** What a kernel exports to be fed a word. Arguments named `at`, `a` and `b` are addresses. */
export interface KernelCode {
  readonly memory: Memory;
  readonly commonPrefix: (a: number, b: number, limit: number) => number;
  readonly complement: (at: number, count: number) => void;
}

export interface Kernel<Code = KernelCode> {
  readonly code: Code;
  readonly bytes: Uint8Array;
  readonly ints: Int32Array;
}

function kernelOf<Code extends { readonly memory: Memory }>(exports: object): Kernel<Code> {
  const code = exports as Code;
  const { buffer } = code.memory;
  return { code, bytes: new Uint8Array(buffer), ints: new Int32Array(buffer) };
}

/**
 * A function that gives the kernel, compiled on first call, or `null` where it cannot run. A job that
 * needs its whole word in memory names a `size` in bytes. Memory never shrinks, so a large job gets an
 * instance of its own, which is collected after it.
 */
export function lazyKernel<Code extends { readonly memory: Memory }>(
  binary: number[],
): (size?: number) => Kernel<Code> | null {
  let module: WebAssembly.Module | undefined;
  let shared: Kernel<Code> | null | undefined;
  return (size) => {
    if (shared === null || (shared && !size)) return shared;
    try {
      module ??= new WebAssembly.Module(new Uint8Array(binary));
      shared ??= kernelOf<Code>(new WebAssembly.Instance(module).exports);
      const pages = Math.ceil((size ?? 0) / 65536) - Math.ceil(MEMORY_END / 65536);
      if (pages <= 0) return shared;
      const { exports } = new WebAssembly.Instance(module);
      (exports.memory as WebAssembly.Memory).grow(pages);
      return kernelOf<Code>(exports);
    } catch {
      // WebAssembly or its SIMD is missing or forbidden, or memory is short: the plain versions take over.
      shared ??= null;
      return null;
    }
  };
}
