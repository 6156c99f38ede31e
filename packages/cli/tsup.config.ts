import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/lyndon.ts"],
  format: "esm",
  target: "node20",
  platform: "node",
  clean: true,
  // Each command is a chunk of its own, loaded only when it runs.
  splitting: true,
});
