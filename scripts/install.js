// Installs the packages of this clone into the current folder, for as long as they are not on npm.
// With names such as `core`, it installs only those and what they need. It needs only Node and npm.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";

const CLONE = fileURLToPath(new URL("..", import.meta.url));
/** The project's package.json names the tarballs in this folder, so they have to stay. */
const TARBALLS = "lyndon-packages";
const EXAMPLES = ["lambda.fa", "plasmids", "trees.mjs"];

function stop(message) {
  process.stderr.write(`${message}\n`);
  process.exit(1);
}

function manifestIn(...folder) {
  return JSON.parse(readFileSync(join(CLONE, ...folder, "package.json"), "utf8"));
}

function run(cwd, program, ...args) {
  // On Windows, npm and npx are scripts that only a shell can start.
  const shell = process.platform === "win32";
  const quoted = shell ? args.map((arg) => `"${arg}"`) : args;
  if (spawnSync(program, quoted, { cwd, shell, stdio: "inherit" }).status !== 0)
    stop(`The install has stopped, because this command failed: ${program} ${args.join(" ")}`);
}

function pnpm(...args) {
  run(CLONE, "npx", "-y", manifestIn().packageManager, ...args);
}

const known = readdirSync(join(CLONE, "packages")).filter(
  (name) => !manifestIn("packages", name).private,
);
const asked = process.argv.slice(2).map((name) => name.replace(/^@lyndon\//, ""));
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined)
  stop(`There is no package "${unknown}". Choose from: ${known.join(", ")}.`);
if (relative(CLONE, process.cwd()) === "")
  stop("Run this in your own project's folder, not in the clone.");

// A set's loop also visits what is added to it on the way.
const names = new Set(asked.length > 0 ? asked : known);
for (const name of names) {
  for (const other of Object.keys(manifestIn("packages", name).dependencies ?? {}))
    if (other.startsWith("@lyndon/")) names.add(other.slice("@lyndon/".length));
}
const filters = Array.from(names, (name) => `--filter=@lyndon/${name}`);
const tarballs = Array.from(
  names,
  (name) => `./${TARBALLS}/lyndon-${name}-${manifestIn("packages", name).version}.tgz`,
);

pnpm("install", "--frozen-lockfile");
pnpm("turbo", "run", "build", ...filters, "--output-logs=errors-only");
mkdirSync(TARBALLS, { recursive: true });
const destination = `--pack-destination=${join(process.cwd(), TARBALLS)}`;
pnpm("--silent", ...filters, "pack", "--config.ignore-scripts=true", destination);
run(process.cwd(), "npm", "install", "--prefix", ".", ...tarballs);
for (const name of asked.length > 0 ? [] : EXAMPLES)
  cpSync(join(CLONE, "examples", name), join("examples", name), { recursive: true, force: false });
