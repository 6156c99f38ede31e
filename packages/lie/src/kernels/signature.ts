import { lazyKernel, type KernelCode } from "@lyndon/core/machinery";
import { SIGNATURE } from "./compiled";

interface SignatureKernel extends Pick<KernelCode, "memory"> {
  readonly appendSteps: (
    signature: number,
    partial: number,
    step: number,
    end: number,
    channels: number,
    depth: number,
  ) => void;
}

const signatureKernel = /* @__PURE__ */ lazyKernel<SignatureKernel>(SIGNATURE);

/** Does what `plainAppendSteps` does, to the last bit, or says that it cannot. */
export function fastAppendSteps(
  signature: Float64Array,
  steps: Float64Array,
  channels: number,
  depth: number,
): boolean {
  const partialAt = signature.length + (signature.length & 1);
  const stepsAt = partialAt + channels ** (depth - 1);
  const end = stepsAt + steps.length;
  const kernel = signatureKernel(8 * end);
  if (!kernel) return false;
  const memory = new Float64Array(kernel.bytes.buffer, 0, end);
  memory.set(signature);
  memory.set(steps, stepsAt);
  kernel.code.appendSteps(0, 8 * partialAt, 8 * stepsAt, 8 * end, channels, depth);
  signature.set(memory.subarray(0, signature.length));
  return true;
}
