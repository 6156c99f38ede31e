import { lyndonBoundaries } from "@lyndon/core";
import { forEachWord, namePrefix, orderOf, type WordJob } from "../input/words";
import { LONGEST_SHOWN, SHOW_ALL_HINT, sizeLine, writeRanges } from "../output/summary";
import { writeJson } from "../output/tables";
import type { Session } from "../session";
import { counted } from "../text/numbers";
import { Spelling } from "../text/spelling";

export async function run(session: Session, job: WordJob): Promise<void> {
  const { out } = session;
  const order = orderOf(job.flags);
  await forEachWord(session, job, (record) => {
    const boundaries = lyndonBoundaries(record.word, order);
    const count = boundaries.length - 1;
    const length = boundaries[count];
    if (job.flags.json) {
      writeJson(out, { name: record.name, length, boundaries });
      return;
    }
    const letters = new Spelling(record.word);
    if (out.columns !== undefined && length > LONGEST_SHOWN) {
      out.write(`${sizeLine(record, length)} in ${counted(count, "factor")}\n`);
      writeRanges(out, count, (k) => boundaries[k], letters.preview.bind(letters));
      out.write(SHOW_ALL_HINT);
      return;
    }
    out.write(namePrefix(record));
    for (let k = 0; k < count; k++) {
      if (k > 0) out.write(" ");
      letters.writeVisible(out, boundaries[k], boundaries[k + 1]);
    }
    out.write("\n");
  });
}
