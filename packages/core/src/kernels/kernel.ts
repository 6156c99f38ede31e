/** What a compiled kernel exports. Arguments named `at`, `a`, `b` and `pattern` are addresses. */
export interface KernelExports {
  readonly memory: WebAssembly.Memory;
  readonly commonPrefix: (a: number, b: number, limit: number) => number;
  readonly complement: (at: number, count: number) => void;
  /**
   * Continues the scan from position `j` over the window, which holds positions `start` to `end`.
   * The letters from `factorStart` to `j` are a Lyndon word, and `headLength` letters from
   * `factorStart` on can be read at `pattern`. Stops at the window's end, or at a match that
   * outruns the window or the head. Returns the new `j`, and leaves the rest at `RESULT`.
   */
  readonly scan: (
    pattern: number,
    headLength: number,
    factorStart: number,
    j: number,
    start: number,
    end: number,
    isLast: boolean,
  ) => number;
}

export interface Kernel {
  readonly code: KernelExports;
  readonly bytes: Uint8Array;
  readonly ints: Int32Array;
}

/** A function that gives the kernel, compiled on first call, or `null` where it cannot run. */
export function lazyKernel(base64: string): () => Kernel | null {
  let kernel: Kernel | null | undefined;
  return () => (kernel === undefined ? (kernel = instantiate(base64)) : kernel);
}

function instantiate(base64: string): Kernel | null {
  try {
    const binary = Uint8Array.from(atob(base64), (unit) => unit.charCodeAt(0));
    const instance = new WebAssembly.Instance(new WebAssembly.Module(binary));
    const code = instance.exports as unknown as KernelExports;
    const { buffer } = code.memory;
    return { code, bytes: new Uint8Array(buffer), ints: new Int32Array(buffer) };
  } catch {
    // WebAssembly or its SIMD is missing, or a policy forbids it: the plain versions take over.
    return null;
  }
}
