import { bch, LiePolynomial } from "@lyndon/lie";
import { toBrackets } from "@lyndon/serialisers";
import { NodeArena, rightLyndonTree } from "@lyndon/trees";
import { writeJson } from "../output/json";
import type { Definition, Job } from "../program/definition";
import { flag, wholeNumber, type OutputFlags } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "print the Baker-Campbell-Hausdorff series",
  description:
    "Print log(e^A e^B) in the Lyndon basis, with exact coefficients. Each line shows the " +
    "Lyndon word, coefficient and bracket of one non-zero term. With --json, terms with a zero " +
    "coefficient are printed too.",
  options: () => [
    flag(
      "-n, --degree <n>",
      "the highest degree (word length) to print, at most 24",
      wholeNumber,
    ).makeOptionMandatory(),
    flag("--latex", "print the series as one sum in LaTeX").conflicts("json"),
  ],
  examples: [
    "lyndon bch --degree 5",
    "lyndon bch --degree 4 --latex",
    "lyndon bch --degree 12 --json -o bch.jsonl",
  ],
  run,
};

function run(
  { out, progress }: Session,
  { flags }: Job<OutputFlags & { degree: number; latex?: boolean }>,
): void {
  const terms = bch({ degree: flags.degree, onProgress: progress.advance });
  if (flags.latex) {
    out.write(`${LiePolynomial.fromTerms(terms).toLatex()}\n`);
    return;
  }
  const options = { arena: new NodeArena() };
  for (const { word, coefficient } of terms) {
    if (flags.json) writeJson(out, { word, coefficient: coefficient.toJSON() });
    else if (coefficient.numerator !== 0n)
      out.write(`${word}\t${String(coefficient)}\t${toBrackets(rightLyndonTree(word, options))}\n`);
  }
}
