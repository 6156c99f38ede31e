export { canonicalCircle, type Circle, type CircleOptions } from "./canonical-circle";
export { findMicrosatellites, type MicrosatelliteOptions } from "./microsatellites";
export { motifClass, type MotifClass } from "./motif-class";
export { moveLocation, type CircleCut } from "./move-location";
export { reverseComplement, type StrandOptions } from "./reverse-complement";
export { seguid, type SeguidOptions } from "./seguid";
export type { Sequence } from "./sequence";
