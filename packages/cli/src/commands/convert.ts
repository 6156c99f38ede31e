import { fromJson, fromNewick } from "@lyndon/serialisers";
import { explained, Failure } from "../failure";
import { savedForests } from "../input/saved-forests";
import { sourcesOf } from "../input/sources";
import { wholeText } from "../input/whole-text";
import { ForestWriter } from "../output/forest-writer";
import type { Job } from "../program/definition";
import type { DrawingFlags, FileFlags } from "../program/flags";
import type { Session } from "../session";

export async function run(
  session: Session,
  { argument, flags }: Job<FileFlags & DrawingFlags>,
): Promise<void> {
  const writer = new ForestWriter(session.out, flags);
  const paths = argument === undefined ? flags.file : [argument, ...(flags.file ?? [])];
  const sources = sourcesOf(session, paths, "Name a JSON or Newick file, or pipe one in.");
  for (const source of sources) {
    const saved = savedForests(await wholeText(source, flags.encoding));
    if (saved.length === 0) throw new Failure(`${source.name} holds no forest: it is empty`);
    const isOneOfSeveral = sources.length > 1 || saved.length > 1;
    for (const [index, { format, text, name }] of saved.entries()) {
      const place = saved.length > 1 ? `${source.name}, forest ${index + 1}` : source.name;
      try {
        const forest = format === "json" ? fromJson(text) : fromNewick(text);
        writer.write(forest, name ?? (isOneOfSeveral ? place : undefined), isOneOfSeveral);
      } catch (error) {
        throw explained(error, place);
      }
    }
  }
}
