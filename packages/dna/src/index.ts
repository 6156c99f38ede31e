/**
 * This package applies Lyndon words to DNA and RNA. Start with these calls:
 *
 * - {@link findMicrosatellites} finds the short tandem repeats of a sequence.
 * - {@link nameRepeats} gives them their motifs, and {@link writeBed} writes them as BED.
 * - {@link canonicalCircle} gives a plasmid one form, wherever it was cut.
 * - {@link seguid} gives a checksum of that form.
 * - {@link rotateRecord} rewrites a FASTA, FASTQ, GenBank or EMBL record to match it.
 * - {@link cutAtFeature} finds the cut that starts a record at a gene instead.
 *
 * @packageDocumentation
 */
export { bothStrandBoundaries } from "./both-strand-boundaries";
export { canonicalCircle, type Circle, type CircleOptions } from "./canonical-circle";
export { canonicalCircles, type Circles } from "./canonical-circles";
export { cutAtFeature } from "./cut-at-feature";
export { findMicrosatellites, type MicrosatelliteOptions } from "./microsatellites";
export { motifClass, type MotifClass } from "./motif-class";
export { MotifCounter, type MotifTotal } from "./motif-counter";
export { moveLocation, type CircleCut } from "./move-location";
export { nameRepeats, type Motif, type NamedRepeats } from "./name-repeats";
export { reverseComplement, type StrandOptions } from "./reverse-complement";
export { rotateRecord, type RotateRecordOptions, type SourceRecord } from "./rotate-record";
export { seguid, type SeguidOptions } from "./seguid";
export type { Sequence } from "./sequence";
export { writeBed } from "./write-bed";
