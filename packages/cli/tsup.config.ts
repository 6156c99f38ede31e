import { writeFile } from "node:fs/promises";
import { defineConfig } from "tsup";

// One CommonJS file starts much sooner than ES module chunks. Each `import()` becomes a `require`
// at that point, so a command still loads only the packages that it uses.
export default defineConfig({
  entry: ["src/lyndon.ts"],
  format: "cjs",
  outExtension: () => ({ js: ".js" }),
  target: "node20",
  platform: "node",
  clean: true,
  esbuildOptions(options) {
    options.supported = { "dynamic-import": false };
  },
  onSuccess: () => writeFile("dist/package.json", '{ "type": "commonjs" }\n'),
});
