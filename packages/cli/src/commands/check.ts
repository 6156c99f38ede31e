import { Failure, Status } from "../failure";
import { forEachWord, isSequence, orderOf, type WordJob } from "../input/words";
import { writeJson } from "../output/tables";
import type { Session } from "../session";
import { printable } from "../text/escape";
import { Spelling } from "../text/spelling";
import { whyNotLyndon } from "../words/why-not-lyndon";

export async function run(session: Session, job: WordJob): Promise<void> {
  const { out } = session;
  const order = orderOf(job.flags);
  let count = 0;
  await forEachWord(session, job, (record) => {
    const { name, word } = record;
    const reason = whyNotLyndon(word, order);
    count++;
    if (reason !== undefined) session.status = Status.no;
    if (job.flags.json) {
      writeJson(out, { name, lyndon: reason === undefined, reason: reason ?? null });
      return;
    }
    const isNamed = isSequence(record) || (record.format === "bytes" && job.argument === undefined);
    const subject = (isNamed ? printable(name) : startOf(new Spelling(word))) || '""';
    const verdict = reason === undefined ? "a Lyndon word" : `not a Lyndon word: ${reason}`;
    out.write(`${subject} is ${verdict}\n`);
  });
  // A script must not take an empty pipe for a yes.
  if (count === 0) throw new Failure("the input holds no word to check");
}

function startOf(letters: Spelling): string {
  return letters.preview(0, letters.length);
}
