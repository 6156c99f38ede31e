import { LiePolynomial } from "@lyndon/lie";
import { explained, Failure } from "../failure";
import { fileFlags, type FileFlags } from "../input/flags";
import { sourcesOf } from "../input/sources";
import { wholeText } from "../input/whole-text";
import type { Definition, Job } from "../program/definition";
import { flag, type OutputFlags } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "rewrite a Lie expression in the Lyndon basis",
  description:
    "Rewrite a sum of Lie brackets in the Lyndon basis, with exact coefficients. A generator is one letter. " +
    "A coefficient is an integer, a decimal or a fraction. Put -- before an expression that starts with a minus sign.",
  argument: [
    "[expression]",
    "the expression; if omitted, each line of --file or standard input is read",
  ],
  options: () => [
    flag("--expand", "print a sum of plain words, expanding each [x,y] to xy - yx"),
    flag("--latex", "print the result as LaTeX").conflicts("json"),
    flag(
      "-a, --alphabet <letters>",
      "the generators in ascending order (default: code point order)",
    ),
    ...fileFlags(),
  ],
  examples: ["lyndon lie '2[[a,b],a] - 1/2[b,[a,b]]'", "lyndon lie '[[a,b],[a,[a,b]]]' --expand"],
  run,
};

type Flags = OutputFlags & FileFlags & { expand?: boolean; latex?: boolean; alphabet?: string };

async function run(session: Session, { argument, flags }: Job<Flags>): Promise<void> {
  const { expand, latex, json, alphabet, file, encoding } = flags;
  const rewrite = (text: string): void => {
    const value = LiePolynomial.parse(text, { alphabet });
    if (json) session.out.write(JSON.stringify({ terms: expand ? value.expand() : value.terms() }));
    else session.out.write(latex ? value.toLatex({ expand }) : value.toString({ expand }));
    session.out.write("\n");
  };
  if (argument !== undefined) {
    if (file) throw new Failure("give an expression or --file, not both");
    rewrite(argument);
    return;
  }
  for (const source of sourcesOf(session, file, "Give an expression, such as '[b,[a,b]]'.")) {
    const lines = (await wholeText(source, 8, encoding)).split(/\r\n?|\n/);
    for (const [k, line] of lines.entries()) {
      try {
        if (line.trim() !== "") rewrite(line);
      } catch (error) {
        throw explained(error, `${source.name}, line ${k + 1}`);
      }
      session.progress.advance(k / lines.length);
    }
  }
}
