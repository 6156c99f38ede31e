import { NODES } from "./compiled";
import { lazyKernel } from "./kernel";

/** Writes the left forest's internal nodes in postorder: sizes in column 0, ends in column 1. */
export const nodesKernel = /* @__PURE__ */ lazyKernel(NODES);
