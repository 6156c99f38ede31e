export * from "./helpers";
export * as naive from "./oracles";
export * from "./words";
