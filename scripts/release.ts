// Checks and builds everything, and then publishes each public package whose version is not in the
// registry yet. `--no-git-tag` leaves out the tags, and other arguments go to `pnpm publish`.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, REPOSITORY_URL } = process.env;
const address =
  REPOSITORY_URL ??
  (GITHUB_SERVER_URL && GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`);

const args = process.argv.slice(2);
const publishArgs = args.filter((arg) => arg !== "--no-git-tag");

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

function pnpm(command: string[], settings: NodeJS.ProcessEnv = {}): void {
  execFileSync("pnpm", command, { stdio: "inherit", env: { ...process.env, ...settings } });
}

if (!address)
  stop("Set REPOSITORY_URL to the web address of the repository, which each package names.");
if (execFileSync("git", ["status", "--porcelain"]).length > 0) stop("Commit your changes first.");
if (readdirSync(".changeset").some((name) => name.endsWith(".md")))
  stop(
    "Some changesets are not in a version yet. Run pnpm version-packages, and commit the result.",
  );

for (const script of ["typecheck", "test", "build"]) pnpm(["run", script]);

// Provenance requires each package to name its repository, which only the environment knows.
const manifests = readdirSync("packages").map((name) => {
  const directory = `packages/${name}`;
  const path = `${directory}/package.json`;
  return { directory, path, text: readFileSync(path, "utf8") };
});
try {
  for (const { directory, path, text } of manifests) {
    const repository = {
      type: "git",
      url: `git+${address.replace(/(\.git)?$/, ".git")}`,
      directory,
    };
    writeFileSync(
      path,
      JSON.stringify({ ...(JSON.parse(text) as object), repository }, undefined, 2),
    );
  }
  // pnpm publishes in the order of dependencies, and stops at the first failure. Everything has
  // just been built, so no package needs its own script to do that again.
  pnpm(["--recursive", "publish", "--access", "public", "--no-git-checks", ...publishArgs], {
    npm_config_ignore_scripts: "true",
  });
} finally {
  for (const { path, text } of manifests) writeFileSync(path, text);
}
if (!args.includes("--no-git-tag")) pnpm(["exec", "changeset", "tag"]);
