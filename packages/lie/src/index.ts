/**
 * This package computes in the Lyndon basis of the free Lie algebra. Start with these:
 *
 * - {@link logSignatures} turns paths into a table of features.
 * - {@link logSignatureLabels} names the columns of that table.
 * - {@link LiePolynomial} rewrites brackets in the basis, exactly.
 * - {@link bch} gives the Baker-Campbell-Hausdorff series.
 *
 * @packageDocumentation
 */
export { bch, type BchOptions } from "./bch";
export { logSignatureLabels, type LabelOptions } from "./labels";
export { LiePolynomial, type LieOptions } from "./lie-polynomial";
export { logSignature, logSignatures, signature } from "./log-signature";
export type { LogSignatureOptions, LogSignaturesOptions } from "./log-signature";
export { Rational, type RationalLike, type Term } from "./rational";
