// npm runs `prepare` when it installs this repository from git, and the root package is built then.
// pnpm runs it on every install in the workspace, where nothing needs that build; when pnpm installs
// from git, it runs `prepack`.
import { execSync } from "node:child_process";

if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  execSync("npm run prepack", { stdio: "inherit" });
}
