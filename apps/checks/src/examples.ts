import ts from "typescript";

export interface Example {
  readonly language: string;
  readonly line: number;
  readonly code: string;
}

/** The `js` and `console` blocks of a Markdown page. */
export function examplesIn(markdown: string): Example[] {
  return Array.from(markdown.matchAll(/^```(js|console)\n(.*?)^```$/gms), (match) => ({
    language: match[1],
    line: markdown.slice(0, match.index).split("\n").length,
    code: match[2],
  }));
}

/** A module in which each `statement; // => value` has become an assertion. */
export function withAssertions(code: string): string {
  const statements: (ts.ExpressionStatement | ts.VariableStatement)[] = [];
  const collect = (node: ts.Node): void => {
    node.forEachChild(collect);
    if (ts.isExpressionStatement(node) || ts.isVariableStatement(node)) statements.push(node);
  };
  collect(ts.createSourceFile("example.js", code, ts.ScriptTarget.Latest, true));

  let result = "";
  let copied = 0;
  for (const statement of statements) {
    const claim = /^\s*\/\/ => (.*)/.exec(code.slice(statement.end));
    if (!claim) continue;
    const start = Math.max(copied, statement.getStart());
    const check = (actual: string): string => `assertExample(${actual}, ${claim[1]});`;
    result += code.slice(copied, start);
    result += ts.isExpressionStatement(statement)
      ? check(statement.expression.getText())
      : statement.getText() + check(statement.declarationList.declarations[0].name.getText());
    copied = statement.end + claim[0].length;
  }
  result += code.slice(copied);
  if (result.includes("// =>")) throw new Error(`A "// =>" follows no statement in:\n${code}`);
  return `import { deepStrictEqual as assertExample } from "node:assert";\n${result}`;
}

/** The commands of a `console` block, each with the output shown under it. */
export function commandsIn(code: string): { command: string; output: string }[] {
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const end = part.search(/(?<!\\)\n/);
      return { command: part.slice(0, end), output: part.slice(end + 1) };
    });
}
