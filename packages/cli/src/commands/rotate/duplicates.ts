import { Failure } from "../../failure";
import { isSameFile } from "../../input/file-names";
import { isAmongInputs } from "../../input/in-place";
import type { HeldWord, InputBlock } from "../../input/records";
import type { WordJob } from "../../input/words";
import { nameOf } from "../../output/names";
import type { Output } from "../../output/output";
import type { Session } from "../../session";
import type { RotateFlags } from "./flags";
import { digestsOf, SeenWords } from "./seen-words";

/** Finds the records that --unique drops, and lists them if --duplicates names a file. */
export class Duplicates {
  count = 0;
  readonly #seen = new SeenWords();
  readonly #keptNames: string[] = [];

  private constructor(private readonly list: Output | undefined) {}

  static async open(
    session: Session,
    { argument, flags: { duplicates, output, file } }: WordJob<RotateFlags>,
  ): Promise<Duplicates> {
    if (duplicates === undefined) return new Duplicates(undefined);
    const isInput = argument === undefined && isAmongInputs(session, duplicates, file);
    if (isInput || (output !== undefined && isSameFile(output, duplicates)))
      throw new Failure(
        "--duplicates needs a file of its own. It cannot be the output file or an input file.",
      );
    return new Duplicates(await session.open(duplicates));
  }

  /** The digests of a block's circles. RNA differs from DNA, even if only its other strand has a U. */
  digestsOf(block: InputBlock, circleAt: (k: number) => HeldWord, isRna?: boolean[]): Int32Array {
    return digestsOf(block.ends.length, circleAt, isRna);
  }

  /** Whether an earlier record had the circle of word k. */
  has(block: InputBlock, k: number, digests: Int32Array): boolean {
    const { list } = this;
    const kept = this.#seen.add(digests, k);
    if (kept < 0) {
      if (list) this.#keptNames.push(nameOf(block, k));
      return false;
    }
    this.count++;
    list?.writeEscaped(nameOf(block, k));
    list?.write("\t");
    list?.writeEscaped(this.#keptNames[kept]);
    list?.write("\n");
    return true;
  }
}
