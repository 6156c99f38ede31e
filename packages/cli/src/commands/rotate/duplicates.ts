import { Failure } from "../../failure";
import type { HeldWord, InputRecord } from "../../input/records";
import { isSameFile } from "../../input/sources";
import { nameOf } from "../../output/names";
import type { Output } from "../../output/output";
import type { Session } from "../../session";
import type { RotateFlags } from "./flags";
import { SeenWords } from "./seen-words";

/** Finds the records that --unique drops, and lists them if --duplicates names a file. */
export class Duplicates {
  count = 0;
  readonly #seen = new SeenWords();
  readonly #keptNames: string[] = [];

  private constructor(private readonly list: Output | undefined) {}

  static async open(
    session: Session,
    { duplicates, output, file = [] }: RotateFlags,
  ): Promise<Duplicates> {
    if (duplicates === undefined) return new Duplicates(undefined);
    if ([output ?? [], file].flat().some((path) => isSameFile(path, duplicates)))
      throw new Failure(
        "--duplicates needs a file of its own. It cannot be the output file or an input file.",
      );
    return new Duplicates(await session.open(duplicates));
  }

  /** Whether an earlier record had this circle. */
  has(record: InputRecord, circle: HeldWord): boolean {
    const { list } = this;
    const kept = this.#seen.add(circle);
    if (kept < 0) {
      if (list) this.#keptNames.push(nameOf(record));
      return false;
    }
    this.count++;
    list?.writeEscaped(nameOf(record));
    list?.write("\t");
    list?.writeEscaped(this.#keptNames[kept]);
    list?.write("\n");
    return true;
  }
}
