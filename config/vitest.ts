import { fileURLToPath } from "node:url";
import { defaultServerConditions, type Plugin } from "vite";
import { defineConfig } from "vitest/config";

/**
 * Vitest turns each use of an imported name into the call of a getter, which makes hot loops several
 * times slower. This reads each name once. It is sound because the sources have no import cycles and
 * export only constants.
 */
const importsAsConstants: Plugin = {
  name: "imports-as-constants",
  enforce: "post",
  transform(source, id) {
    if (!/\/packages\/[^/]+\/src\//.test(id)) return undefined;
    const code = source.replace(
      /^import \{(.+)\} from (".+");$/gm,
      (_, names: string, path: string, at: number) =>
        `import * as $${at} from ${path}; const {${names.replaceAll(" as ", ": ")}} = $${at};`,
    );
    // Every line stays where it was.
    return { code, map: null };
  },
};

/** Tests resolve workspace links to sources, so that a package is tested without any build. */
export default defineConfig({
  plugins: [importsAsConstants],
  ssr: { resolve: { conditions: ["@lyndon/source", ...defaultServerConditions] } },
  test: {
    include: ["test/**/*.test.ts"],
    reporters: ["default", ["json", { outputFile: ".reports/vitest.json" }]],
    // A guard against hangs only: no test asserts on time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    isolate: false,
    // As in the build, each copy of the reader has its own.
    server: { deps: { inline: ["zstddec"] } },
    setupFiles: [fileURLToPath(new URL("fresh-modules.ts", import.meta.url))],
    execArgv: ["--expose-gc", "--max-semi-space-size=64"],
    coverage: { include: ["src/**"] },
  },
});
