import { join } from "node:path";
import { folderOf, ROOT, run } from "./workspace";

export const FIGURE_FOLDER = join(ROOT, "docs/figures");

const COMMANDS: Record<string, string> = {
  "left-tree.svg": "ababbababbabac --ranks",
  "left-forest.svg": "babbababbaabb",
  "aabb-left.svg": "aabb",
  "aabb-right.svg": "aabb --right",
};

/** The manual's figures by file name, as the built command draws them. */
export function figures(): Record<string, string> {
  const lyndon = join(folderOf("cli"), "dist/lyndon.js");
  return Object.fromEntries(
    Object.entries(COMMANDS).map(([file, args]) => [
      file,
      run(ROOT, process.execPath, lyndon, "tree", ...args.split(" "), "--format", "svg"),
    ]),
  );
}
