// Bundles the sources of every package into the root package, for installs from git.
import { defineConfig } from "tsup";
import { command, toolkit } from "./config/tsup";

const names = ["core", "trees", "serialisers", "generate", "lie", "runs", "dna", "bbwt", "reader"];
const libraries = {
  index: "config/everything.ts",
  "reader-node": "packages/reader/src/node/index.ts",
  "reader-web": "packages/reader/src/web/index.ts",
  ...Object.fromEntries(names.map((name) => [name, `packages/${name}/src/index.ts`])),
};

export default defineConfig([
  toolkit(libraries, "dist/lib"),
  command("packages/cli/src", "dist/cli"),
]);
