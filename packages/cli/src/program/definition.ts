import type { Option } from "commander";
import type { Session } from "../session";

/** What the command line gave a command: its positional argument and its flags. */
export interface Job<Flags> {
  readonly argument: string | undefined;
  readonly flags: Flags;
}

/** All that is needed to parse a command and print its help. The work is behind `load`. */
export interface Definition {
  readonly name: string;
  /** One line, for the list of commands. */
  readonly summary: string;
  readonly description: string;
  readonly argument?: readonly [syntax: string, help: string];
  readonly options: () => Option[];
  /** Shell lines. They work in a folder that holds examples/lambda.fa. */
  readonly examples: readonly string[];
  readonly load: () => Promise<{ run(session: Session, job: Job<never>): Promise<void> | void }>;
}

export const WORD_ARGUMENT = [
  "[word]",
  "the word itself; without it, each record or line of --file or standard input",
] as const;
