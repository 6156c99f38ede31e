import { defaultClientConditions, defineConfig } from "vite";
import { licences } from "../../config/licences.ts";

export default defineConfig({
  // Relative addresses let the build be served from any folder.
  base: "./",
  // Workspace links resolve to sources, in the worker too, so that no package needs building.
  resolve: { conditions: ["@lyndon/source", ...defaultClientConditions] },
  plugins: [licences("page")],
  worker: { format: "es", plugins: () => [licences("worker")] },
  // Only the worker imports fflate. Found late, it would reload the page and drop the open file.
  optimizeDeps: { include: ["@lyndon/reader > fflate"] },
});
