import type { Option } from "commander";
import type { Session } from "../session";

/** What the command line gave a command: its positional argument and its flags. */
export interface Job<Flags> {
  readonly argument: string | undefined;
  /** The same before they were joined, for a command that takes several. */
  readonly args?: readonly string[];
  readonly flags: Flags;
  readonly commands: Commands;
}

/** Commands by name, under their headings in the help. */
export type Commands = Record<string, Record<string, Definition>>;

/** A command: how it is parsed, its help, and its work. */
export interface Definition {
  /** One line, for the list of commands. */
  readonly summary: string;
  readonly description: string;
  readonly argument?: readonly [syntax: string, help: string, choices?: readonly string[]];
  readonly options: () => Option[];
  /** Shell lines. They work in a folder that holds examples/lambda.fa. */
  readonly examples: readonly string[];
  /** `options` produces the flags that the function declares. */
  readonly run: (session: Session, job: Job<never>) => Promise<void> | void;
}
