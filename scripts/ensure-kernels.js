// Starts every script of a package. Under turbo, the task `kernels` has run already, and merely
// loading the TypeScript that would find that out takes half a second.
import { env } from "node:process";

if (!env.TURBO_HASH) {
  const { tsImport } = await import("tsx/esm/api");
  await tsImport("./compile-kernels.ts", import.meta.url);
}
