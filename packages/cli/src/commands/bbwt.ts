import { bbwt, inverseBbwt } from "@lyndon/bbwt";
import { orderOf, type WordJob } from "../input/words";
import type { Session } from "../session";
import { transformEach } from "../words/transform";

export async function run(session: Session, job: WordJob<{ inverse?: boolean }>): Promise<void> {
  const transform = job.flags.inverse ? inverseBbwt : bbwt;
  const order = orderOf(job.flags);
  await transformEach(session, job, (word) => ({ word: transform(word, order) }));
}
