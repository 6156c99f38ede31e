/** What every kernel exports. Arguments named `at`, `a` and `b` are addresses. */
export interface KernelCode {
  readonly memory: WebAssembly.Memory;
  readonly commonPrefix: (a: number, b: number, limit: number) => number;
  readonly complement: (at: number, count: number) => void;
}

export interface Kernel<Code = KernelCode> {
  readonly code: Code;
  readonly bytes: Uint8Array;
  readonly ints: Int32Array;
}

/** Tests shrink these, so that short words cross every edge. `window` is at least 32. */
export interface KernelLimits {
  readonly window?: number;
  readonly threshold?: number;
}

/** Below this many letters the plain loops are quicker than a call into a kernel. */
const THRESHOLD = 96;

export function isWorthAKernel(letters: { length: number }, limits?: KernelLimits): boolean {
  return letters.length >= (limits?.threshold ?? THRESHOLD);
}

/** A function that gives the kernel, compiled on first call, or `null` where it cannot run. */
export function lazyKernel<Code extends KernelCode>(base64: string): () => Kernel<Code> | null {
  let kernel: Kernel<Code> | null | undefined;
  return () => (kernel === undefined ? (kernel = instantiate(base64)) : kernel);
}

function instantiate<Code extends KernelCode>(base64: string): Kernel<Code> | null {
  try {
    const binary = Uint8Array.from(atob(base64), (unit) => unit.charCodeAt(0));
    const code = new WebAssembly.Instance(new WebAssembly.Module(binary))
      .exports as unknown as Code;
    const { buffer } = code.memory;
    return { code, bytes: new Uint8Array(buffer), ints: new Int32Array(buffer) };
  } catch {
    // WebAssembly or its SIMD is missing, or a policy forbids it: the plain versions take over.
    return null;
  }
}
