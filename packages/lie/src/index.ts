export { bch, type BchOptions } from "./bch";
export { logSignatureLabels, type LabelOptions } from "./labels";
export { LiePolynomial, type LieOptions } from "./lie-polynomial";
export { logSignature, logSignatures, signature } from "./log-signature";
export type { LogSignatureOptions, LogSignaturesOptions } from "./log-signature";
export { Rational, type RationalLike, type Term } from "./rational";
