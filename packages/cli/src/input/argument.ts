import { wordBlock, type WordBlock } from "@lyndon/core";
import { noticeAbout, readBlocks } from "@lyndon/reader";
import { Failure, withFlags } from "../failure";
import type { Session } from "../session";
import { integersOf } from "./alphabet";
import { looksLikeFileName, statOf } from "./file-names";
import type { WordFlags } from "./flags";
import { joined, type InputBlock } from "./records";

const NO_LINES = new Uint8Array();

/** The word that was given as an argument, with a warning if it may not be meant as one. */
export async function argumentBlock(
  session: Session,
  text: string,
  flags: WordFlags & { keepSource?: boolean },
): Promise<InputBlock> {
  const { file, input = "text", encoding, keepCase, keepSource } = flags;
  if (file) throw new Failure("give a word or --file, not both");
  if (["fasta", "fastq", "genbank", "embl"].includes(input) || encoding !== undefined) {
    const flag = encoding === undefined ? `--input ${input}` : "--encoding";
    throw new Failure(
      `${flag} applies only to files, and an argument is always read as the word itself. Use --file.`,
    );
  }
  const fileName = "the word";
  const blockOf = (letters: WordBlock["letters"], characters: boolean): InputBlock => {
    const [ends, lines] = [Int32Array.of(letters.length), Float64Array.of(1)];
    return {
      format: input,
      letters,
      characters,
      ends,
      lines,
      names: joined(["word"]),
      isFollowed: false,
    };
  };
  if (text === "-") session.warn('"-" is being read as the word. For standard input, use --file -');
  else if (statOf(text)?.isDirectory() === false) {
    session.warn(`"${text}" is being read as the word. To read that file, use --file ${text}`);
  } else if (looksLikeFileName(text) && flags.input !== "text") {
    session.warn(
      `"${text}" is being read as the word, and there is no such file. To read a file, use --file.`,
    );
  }
  if (text.includes("\ufffd")) {
    session.warn(
      "the word contains U+FFFD, which replaces bytes that are not UTF-8. See --encoding.",
    );
  }
  if (input === "integers") return blockOf(integersOf(text, fileName), false);
  if (input === "sequence") {
    const found: InputBlock[] = [];
    for await (const block of readBlocks(Buffer.from(text), {
      input,
      keepCase,
      keepSource,
      fileName,
    }))
      found.push(block);
    if (found.length > 1 || found.some(({ ends }) => ends.length > 1))
      throw new Failure("an argument can contain only one word. For several records, use --file.");
    const block = blockOf(found.at(0)?.letters ?? NO_LINES, true);
    return keepSource ? { ...block, sources: [{ above: NO_LINES, below: NO_LINES }] } : block;
  }
  // Only letters, all in one case, can be taken for nothing else.
  const isClear = flags.input !== undefined || keepCase || /^([a-z]*|[A-Z]*)$/.test(text);
  const notice = isClear ? undefined : noticeAbout(text);
  if (notice) session.warn(withFlags(notice));
  return input === "bytes"
    ? blockOf(Buffer.from(text), false)
    : blockOf(wordBlock([text]).letters, true);
}
