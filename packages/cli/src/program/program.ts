import { Command } from "commander";
import manifest from "../../package.json";
import type { Session } from "../session";
import { printable } from "../text/escape";
import type { Definition } from "./definition";
import { outputFlags, type OutputFlags } from "./flags";
import { GENERATING_COMMANDS } from "./generating-commands";
import { PAPER_COMMANDS } from "./paper-commands";
import { SEQUENCE_COMMANDS } from "./sequence-commands";

const GROUPS = {
  "Trees and tables:": PAPER_COMMANDS,
  "Rotations, repeats and compression:": SEQUENCE_COMMANDS,
  "Enumeration:": GENERATING_COMMANDS,
};

const EXAMPLES = [
  "lyndon tree ababbababbabac",
  "lyndon tree --file examples/lambda.fa --format newick -o lambda.nwk",
  "lyndon list --length 5 | lyndon psp",
  "lyndon runs --help",
];

function examplesText(examples: readonly string[]): string {
  return `\nExamples:\n${examples.map((line) => `  $ ${line}`).join("\n")}`;
}

/**
 * The parser, which throws instead of exiting and writes through `session`. If the first argument
 * names a command, the others are left out, for a quicker start.
 */
export function createProgram(session: Session, firstArgument: string | undefined): Command {
  const { stdout, stderr } = session.host;
  const program = new Command("lyndon")
    .description("Lyndon trees, factors, rotations and repeats of words, texts and genomes.")
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => {
        session.out.write(text);
        session.out.flush();
      },
      writeErr: (text) => {
        session.writeError(text);
      },
      outputError: (text, write) => {
        // The message quotes what was typed, and may end in a suggestion on a line of its own.
        const message = text.replace(/^error: |\n$/g, "").replace("\n(Did you", " (Did you");
        write(`lyndon: ${printable(message)}\n`);
      },
      getOutHelpWidth: () => stdout.columns ?? 100,
      getErrHelpWidth: () => stderr.columns ?? 100,
      getOutHasColors: () => false,
      getErrHasColors: () => false,
    })
    .showHelpAfterError('Run "lyndon --help" for the commands.')
    .addHelpText("after", examplesText(EXAMPLES))
    .addHelpText("after", '\nExit status: 0 for success, 1 for a "no", 2 for bad usage or input.');
  const named = Object.values(GROUPS)
    .flat()
    .find(({ name }) => name === firstArgument);
  for (const [heading, definitions] of Object.entries(named ? { "Command:": [named] } : GROUPS)) {
    for (const definition of definitions) define(program, definition, session).helpGroup(heading);
  }
  return program;
}

function define(program: Command, definition: Definition, session: Session): Command {
  const { name, summary, description, argument, options, examples, load } = definition;
  const command = program
    .command(name)
    .summary(summary)
    .description(description)
    .showHelpAfterError(`Run "lyndon ${name} --help" for its options and examples.`)
    .addHelpText("after", examplesText(examples));
  if (argument) command.argument(...argument);
  for (const option of [...options(), ...outputFlags()]) command.addOption(option);
  return command.action(async () => {
    const flags = command.opts<OutputFlags>();
    const job = { argument: command.args.length > 0 ? command.args.join(" ") : undefined, flags };
    const implementation = await load();
    // The definition's options produce the flags that its implementation declares.
    await session.writingTo(flags.output, () => implementation.run(session, job as never));
  });
}
