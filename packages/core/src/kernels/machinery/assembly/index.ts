// What the kernels of other packages import as "@lyndon/core/machinery/assembly".
export * from "../layout";
export * from "./bytes";
export * from "./head-table";
export * from "./masks";
export * from "./prefix-filter";
export * from "./scan";
