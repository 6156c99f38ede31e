import { Option } from "commander";
import { writeJson } from "../../output/json";
import type { Definition, Job } from "../../program/definition";
import { outputFlags, type OutputFlags } from "../../program/flags";
import type { Session } from "../../session";
import { SCRIPTS, type Completable } from "./scripts";

export const definition: Definition = {
  summary: "print a shell completion script",
  description: "Print a script that lets your shell complete commands, flags and their values.",
  argument: ["<shell>", "the shell to write the script for", Object.keys(SCRIPTS)],
  options: () => [],
  examples: [
    "lyndon completion bash -o lyndon.bash",
    "lyndon completion zsh -o _lyndon",
    "lyndon completion fish -o lyndon.fish",
  ],
  run,
};

function run(session: Session, { argument = "", flags, commands }: Job<OutputFlags>): void {
  const completables = Object.values(commands)
    .flatMap((group) => Object.entries(group))
    .map(([name, { summary, argument, options }]): Completable => ({
      name,
      summary,
      takesPath: /path|file/.test(argument?.[0] ?? ""),
      choices: argument?.[2] ?? [],
      options: [...options(), ...outputFlags(), new Option("-h, --help", "show the help")],
    }));
  const script = SCRIPTS[argument](completables);
  if (flags.json) writeJson(session.out, { script });
  else session.out.write(script);
}
