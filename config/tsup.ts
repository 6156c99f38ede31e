import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { Options } from "tsup";
import { NOTICES_FILE, noticesFor } from "./licences";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** Writes the notices of whatever third-party code is bundled. */
const LICENCES: Plugin = {
  name: "licences",
  setup(build) {
    const { outdir = "dist" } = build.initialOptions;
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const notices = noticesFor(Object.keys(metafile?.inputs ?? {}));
      if (notices === "") return;
      mkdirSync(outdir, { recursive: true });
      writeFileSync(`${outdir}/${NOTICES_FILE}`, notices);
    });
  },
};

/** The build of a library package: ESM, CJS and types for its index and its other entries. */
export function library(entries: Record<string, string> = {}): Options {
  return {
    entry: { index: "src/index.ts", ...entries },
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    // Only the entry for Node imports these.
    external: [/^node:/],
    removeNodeProtocol: false,
    // The script `typecheck` does the checking.
    dts: { compilerOptions: { noCheck: true } },
    esbuildPlugins: [LICENCES],
    clean: true,
    // Entries share chunks, so that a class is the same object through each of them.
    splitting: Object.keys(entries).length > 0,
  };
}

/** xz-decompress calls `require` for Node's web streams, which an ES module cannot do. They are global too. */
const GLOBAL_STREAMS: Plugin = {
  name: "global-streams",
  setup(build) {
    build.onResolve({ filter: /^stream\/web$/ }, ({ path }) => ({ path, namespace: "global" }));
    build.onLoad({ filter: /./, namespace: "global" }, () => ({
      contents: "module.exports = globalThis;",
    }));
  },
};

/** The build of all libraries as one package, which holds their third-party code too. */
export function toolkit(entry: Record<string, string>, outDir: string): Options {
  return {
    ...library(),
    entry,
    outDir,
    splitting: true,
    esbuildPlugins: [LICENCES, GLOBAL_STREAMS],
    esbuildOptions(options) {
      options.mainFields = ["module", "main"];
    },
  };
}

/** The names of the commands that can run without the others. */
function commandsIn(sources: string): string[] {
  const files = readdirSync(`${sources}/commands`).map((file) => basename(file, ".ts"));
  return files.filter((name) => name !== "index" && name !== "completion");
}

/**
 * The build of the command: a launcher, a file for each command, and one with all of them for the help.
 * Each is CommonJS and holds all that it imports but the decompressors, since finding and linking modules is slow.
 */
export function command(sources: string, outDir: string): Options {
  return {
    entry: {
      lyndon: `${sources}/lyndon.ts`,
      "commands/all-commands": `${sources}/all-commands.ts`,
      decompressors: `${sources}/../../reader/src/node/decompressors/index.ts`,
    },
    outDir,
    format: "cjs",
    outExtension: () => ({ js: ".js" }),
    target: "node20",
    platform: "node",
    // So that esbuild, and not tsup, resolves the alias below.
    removeNodeProtocol: false,
    // Less to parse at every start.
    minify: true,
    clean: true,
    esbuildOptions(options) {
      const own = commandsIn(sources).map((name) => [`commands/${name}`, `command:${name}`]);
      options.entryPoints = {
        ...(options.entryPoints as object),
        ...Object.fromEntries(own),
      } as Record<string, string>;
      // Commander needs child_process only to run other programs, and loading it takes milliseconds.
      options.alias = { "node:child_process": "node:events" };
      options.conditions = ["@lyndon/source"];
      options.supported = { "dynamic-import": false };
    },
    esbuildPlugins: [
      LICENCES,
      {
        name: "commands",
        setup(build) {
          build.onResolve({ filter: /^command:/ }, ({ path }) => ({
            path: path.slice(8),
            namespace: "command",
          }));
          build.onResolve({ filter: /^\.\/decompressors$/ }, () => ({
            path: "../decompressors.js",
            external: true,
          }));
          build.onLoad({ filter: /./, namespace: "command" }, ({ path: name }) => ({
            resolveDir: resolve(sources),
            contents: `import { definition } from "./commands/${name}";
              import { start } from "./main";
              start({ "Commands:": { ${name}: definition } });`,
          }));
        },
      },
    ],
    onSuccess() {
      writeFileSync(`${outDir}/package.json`, '{ "type": "commonjs" }\n');
      return Promise.resolve();
    },
  };
}
