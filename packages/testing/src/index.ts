export * from "./helpers";
export * from "./kernel-cases";
export * as naive from "./oracles";
export * from "./words";
