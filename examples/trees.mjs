// Prints the Lyndon forest of each record as Newick: node trees.mjs reads.fq.gz
import { readWordsFrom } from "@lyndon/reader/node";
import { newickChunks } from "@lyndon/serialisers";
import { compactLeftLyndonForest } from "@lyndon/trees";

let pending = "";
function print(text, atOnce) {
  if ((pending += text).length < 32_768 && !atOnce) return;
  process.stdout.write(pending);
  pending = "";
}

const escape = (sign) => `\\x${sign.charCodeAt(0).toString(16)}`;
const records = readWordsFrom(process.argv[2]);
// With several records, a comment names each forest. Reading one record ahead shows if there are.
for (let next = await records.next(), index = 0; !next.done; index++) {
  const { name, word } = next.value;
  next = await records.next();
  if (index > 0 || !next.done) print(`[forest ${name.replace(/[[\]'";\\]/g, escape)}]\n`);
  const forest = compactLeftLyndonForest(word);
  for (const chunk of newickChunks(forest, { characters: true })) print(chunk);
  if (word.length > 0) print("\n");
}
print("", true);
