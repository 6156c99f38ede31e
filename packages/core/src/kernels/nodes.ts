import { NODES } from "./compiled";
import { lazyKernel } from "./kernel";
import type { ScanKernel } from "./scan-in-windows";

/** Writes the left forest's internal nodes in postorder: sizes in column 0, ends in column 1. */
export const nodesKernel = /* @__PURE__ */ lazyKernel<ScanKernel>(NODES);
