// What the kernels of all packages share. Not public: it may change in any release.
export { suffixTableByStretches } from "../stretches";
export { fastBoundaries } from "../boundaries";
export { fastLeastRotation, type CopyLetters } from "../least-rotation";
export { fastLyndonArray } from "../lyndon-array";
export { firstAbove, scanWords, type WordsOutput } from "../words";
export { bytesOf, copyLetters } from "./copy-letters";
export { feedFor, takesKernel, type Feed } from "./feed";
export { lazyKernel, type Kernel, type KernelCode } from "./kernel";
export * from "./bits";
export * from "./layout";
export { repeatEntries } from "./repeat";
export { columnOf, scanInWindows, type ScanKernel, type ScanOutput } from "./scan-in-windows";
