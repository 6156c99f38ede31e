import { Argument, Command } from "commander";
import { Failure } from "../failure";
import { printable } from "../plain-text";
import type { Session } from "../session";
import type { Commands, Definition } from "./definition";
import { outputFlags, takesPath, type OutputFlags } from "./flags";
import manifest from "../../package.json";

const EXAMPLES = [
  "lyndon tree ababbababbabac",
  "lyndon tree --file examples/lambda.fa --format newick -o lambda.nwk",
  "lyndon list --length 5 | lyndon psp",
  "lyndon runs --help",
];

function examplesText(examples: readonly string[]): string {
  return `\nExamples:\n${examples.map((line) => `  $ ${line}`).join("\n")}`;
}

/** The parser, which throws instead of exiting and writes through `session`. */
export function createProgram(session: Session, commands: Commands): Command {
  const { stdout, stderr } = session.host;
  const program = new Command("lyndon")
    .description(
      "Compute the Lyndon trees, factors, rotations and repeats of words, texts and genomes.",
    )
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
        const hint = /^unknown option '-(?!-|[a-z]')/i.test(message)
          ? '. Put -- before an argument that starts with "-".'
          : "";
        write(`lyndon: ${printable(message)}${hint}\n`);
      },
      getOutHelpWidth: () => stdout.columns ?? 100,
      getErrHelpWidth: () => stderr.columns ?? 100,
      getOutHasColors: () => false,
      getErrHasColors: () => false,
    })
    .showHelpAfterError('Run "lyndon --help" for a list of commands.')
    .addHelpText("after", examplesText(EXAMPLES))
    .addHelpText(
      "after",
      '\nExit status: 0 for success, 1 if the answer is "no", 2 for a usage or input error.',
    );
  for (const [heading, group] of Object.entries(commands)) {
    for (const [name, definition] of Object.entries(group))
      define(program.command(name), definition, session, commands).helpGroup(heading);
  }
  return program;
}

/** Refuses a flag that has been taken for the path that the flag before it lacks. */
function checkPaths(command: Command): void {
  const known = command.options.flatMap(({ short, long }) => [short, long]);
  for (const option of command.options.filter(takesPath)) {
    const paths = [
      command.getOptionValue(option.attributeName()) as string[] | string | undefined,
    ].flat();
    const path = paths.find((each) => each?.startsWith("--") || (each && known.includes(each)));
    if (path)
      throw new Failure(
        `--${option.name()} needs a path, but got ${path}. For a file of that name, write ./${path}`,
      );
  }
}

function define(
  command: Command,
  definition: Definition,
  session: Session,
  commands: Commands,
): Command {
  const { summary, description, argument, options, examples, run } = definition;
  command
    .summary(summary)
    .description(description)
    .showHelpAfterError(`Run "lyndon ${command.name()} --help" for its options and examples.`)
    .addHelpText("after", examplesText(examples));
  if (argument) {
    const [syntax, help, choices] = argument;
    const parsed = new Argument(syntax, help);
    command.addArgument(choices ? parsed.choices(choices) : parsed);
  }
  for (const option of [...options(), ...outputFlags()]) command.addOption(option);
  return command.action(async () => {
    checkPaths(command);
    const flags = command.opts<OutputFlags>();
    const typed = command.args.length > 0 ? command.args.join(" ") : undefined;
    const job = { argument: typed, args: command.args, flags, commands };
    await session.writingTo(flags, () => run(session, job as never));
  });
}
