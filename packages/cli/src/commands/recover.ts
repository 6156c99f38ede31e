import { binaryWordFromPsp, periodsFromPsp, wordFromPsp } from "@lyndon/core";
import { parsePermutation, readPermutations, type ListedPermutation } from "@lyndon/reader";
import { explained, Failure, isLyndonError, Status } from "../failure";
import { fileFlags, type FileFlags } from "../input/flags";
import { sourcesOf } from "../input/sources";
import { wholeText } from "../input/whole-text";
import { writeJson } from "../output/json";
import type { Definition, Job } from "../program/definition";
import { flag, type OutputFlags } from "../program/flags";
import type { Session } from "../session";

export const definition: Definition = {
  summary: "recover a Lyndon word from its prefix standard permutation",
  description:
    "Print the least Lyndon word with this prefix standard permutation. " +
    "The exit status is 1 if there is no such word.",
  argument: [
    "[permutation...]",
    "the entries, counting from 0; if omitted, --file or standard input is read",
  ],
  options: () => [
    flag("--binary", "find the word that uses only the letters a and b"),
    flag("--periods", "print the periods of the word's prefixes instead of the word"),
    ...fileFlags(),
  ],
  examples: [
    "lyndon recover 0 2 1 4 6 5 3 7",
    'lyndon recover "[1,0,4,3,5,2,6]" --binary',
    "lyndon psp ababcc | lyndon recover",
  ],
  run,
};

/** The text, and an array of its numbers while that grows. */
const HEAP_PER_BYTE = 5;

type Flags = FileFlags & OutputFlags & { binary?: boolean; periods?: boolean };

async function run(session: Session, { argument, flags }: Job<Flags>): Promise<void> {
  session.answersYesOrNo();
  if (argument !== undefined) {
    if (flags.file) throw new Failure("give a permutation or --file, not both");
    recover(session, { permutation: parsePermutation(argument) }, flags);
    return;
  }
  const usage = "Give a permutation, as in: lyndon recover 0 2 1";
  for (const source of sourcesOf(session, flags.file, usage)) {
    const text = await wholeText(source, HEAP_PER_BYTE, flags.encoding);
    // The empty permutation is that of "a", and psp prints it as an empty line.
    if (text === "") throw new Failure(`${source.name} is empty. ${usage}`);
    let place = source.name;
    try {
      for (const listed of readPermutations(text)) {
        if (listed.line) place = `${source.name}, line ${listed.line}`;
        recover(session, listed, flags);
        place = source.name;
      }
    } catch (error) {
      throw explained(error, place);
    }
  }
}

function recover(
  session: Session,
  { permutation, name, line }: ListedPermutation,
  flags: Flags,
): void {
  const { out } = session;
  const { word, reason } = search(permutation, flags.binary);
  if (word === undefined) {
    if (!flags.json)
      throw new Failure(line ? `line ${line}: ${reason}` : reason, undefined, Status.no);
    session.status = Status.no;
    writeJson(out, { name, word: null, reason });
  } else if (flags.json) {
    writeJson(out, { name, word, periods: periodsFromPsp(permutation) });
  } else {
    if (name !== undefined) {
      out.writeEscaped(name);
      out.write("\t");
    }
    if (flags.periods) out.writeTable(periodsFromPsp(permutation), " ");
    else out.write(word);
    out.write("\n");
  }
}

type Answer = { word: string; reason?: undefined } | { word?: undefined; reason: string };

function search(permutation: number[], binary = false): Answer {
  try {
    const least = wordFromPsp(permutation);
    const word = binary ? binaryWordFromPsp(permutation) : least;
    if (word !== undefined) return { word };
    const reason = "No binary word has this permutation. Without --binary, more letters give one.";
    return { reason };
  } catch (error) {
    if (isLyndonError(error) && error.code === "NOT_PSP") return { reason: error.message };
    throw error;
  }
}
