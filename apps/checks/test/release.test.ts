// A release from a fresh clone, to a registry that runs on loopback for as long as these tests do.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { manifestIn, PUBLIC_PACKAGES, ROOT, run, scratchFolder } from "../src/workspace";

const scratch = scratchFolder();
const clone = join(scratch, "clone");
const LONG = 1_800_000;
let verdaccio;
let registry;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs a program for which the local registry is the only one. */
function offline(cwd, ...command) {
  const unset = Object.keys(process.env).filter((name) => /^npm_config_/i.test(name));
  const settings = [
    `npm_config_userconfig=${join(scratch, "npmrc")}`,
    `npm_config_registry=${registry}`,
  ];
  return run(cwd, "env", ...unset.flatMap((name) => ["-u", name]), ...settings, ...command);
}

const git = (...args) =>
  run(clone, "git", "-c", "user.name=rehearsal", "-c", "user.email=rehearsal@localhost", ...args);
const versionOf = (name) => manifestIn(join(clone, "packages", name)).version;

async function stopRegistry() {
  if (verdaccio?.kill()) await once(verdaccio, "exit");
}

/** Starts the registry afresh, with its packages kept. With no uplinks, it passes nothing on. */
async function startRegistry(publisherOfCore) {
  await stopRegistry();
  const packages = {
    "@lyndon/core": { access: "$all", publish: publisherOfCore },
    "**": { access: "$all", publish: "$all" },
  };
  const config = { storage: "storage", web: { enable: false }, packages };
  writeFileSync(join(scratch, "verdaccio.yaml"), JSON.stringify(config));
  const program = join(ROOT, "apps/checks/node_modules/verdaccio/bin/verdaccio");
  const flags = ["--config", "verdaccio.yaml", "--listen", new URL(registry).host];
  verdaccio = spawn(process.execPath, [program, ...flags], { cwd: scratch, stdio: "ignore" });
  await vi.waitFor(() => fetch(`${registry}-/ping`), { timeout: 120_000, interval: 250 });
}

function release() {
  // The results that turbo has for the same sources save running every test a second time.
  const cache = `TURBO_CACHE_DIR=${join(ROOT, ".turbo/cache")}`;
  const tagger = ["GIT_COMMITTER_NAME=rehearsal", "GIT_COMMITTER_EMAIL=rehearsal@localhost"];
  const repository = "REPOSITORY_URL=https://example.org/lyndon";
  return offline(clone, cache, ...tagger, repository, "pnpm", "release");
}

beforeAll(async () => {
  const address = `127.0.0.1:${await freePort()}`;
  registry = `http://${address}/`;
  const npmrc = `@lyndon:registry=${registry}\n//${address}/:_authToken=rehearsal\ncache=${join(scratch, "cache")}\naudit=false\n`;
  writeFileSync(join(scratch, "npmrc"), npmrc);

  run(scratch, "git", "clone", "--quiet", "--no-tags", ROOT, clone);
  // The install from git shows that the kernels compile in a fresh clone. These are used only if their digests fit.
  for (const name of PUBLIC_PACKAGES) {
    const kernels = `packages/${name}/src/kernels/compiled.ts`;
    if (existsSync(join(ROOT, kernels))) cpSync(join(ROOT, kernels), join(clone, kernels));
  }
  run(clone, "pnpm", "install", "--frozen-lockfile", "--prefer-offline");
  // A new version would make turbo run everything again, so the changesets wait for a later test.
  git("rm", "--quiet", "--ignore-unmatch", ".changeset/*.md");
  git("commit", "--allow-empty", "--message", "Set the changesets aside");
}, LONG);

afterAll(async () => {
  await stopRegistry();
  rmSync(scratch, { recursive: true });
});

test(
  "if core cannot be published, no other package is, and nothing is tagged",
  async () => {
    await startRegistry("nobody");
    expect(release).toThrow(/E40[13]/);
    for (const name of PUBLIC_PACKAGES)
      expect((await fetch(`${registry}@lyndon/${name}`)).status, name).toBe(404);
    expect(git("tag") + git("status", "--porcelain")).toBe("");
  },
  LONG,
);

describe("pnpm release", () => {
  beforeAll(async () => {
    await startRegistry("$all");
    release();
  }, LONG);

  test("tags each package, and publishes nothing when it is run again", () => {
    const tags = PUBLIC_PACKAGES.map((name) => `@lyndon/${name}@${versionOf(name)}`);
    expect(git("tag").trim().split("\n")).toEqual(tags.toSorted());
    expect(release()).toContain("no new packages");
  });

  function installed(name, ...packages) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    offline(folder, "npm", "install", "--prefix", folder, ...packages);
    return folder;
  }
  const evaluate = (folder, code) =>
    run(folder, process.execPath, "--input-type=module", "-e", code);

  test("publishes every public package with one version and its repository, and changes no file", async () => {
    for (const name of PUBLIC_PACKAGES) {
      const { versions } = await (await fetch(`${registry}@lyndon/${name}`)).json();
      expect(Object.keys(versions)).toEqual([manifestIn(clone).version]);
      expect(versions[versionOf(name)].repository).toMatchObject({
        url: "git+https://example.org/lyndon.git",
        directory: `packages/${name}`,
      });
    }
    expect(git("status", "--porcelain")).toBe("");
  });

  test("gives a core that works alone", () => {
    const folder = installed("core", "@lyndon/core");
    expect(readdirSync(join(folder, "node_modules/@lyndon"))).toEqual(["core"]);
    const code =
      'import { lyndonSuffixTable } from "@lyndon/core"; console.log(lyndonSuffixTable("ababb").join())';
    expect(evaluate(folder, code)).toBe("1,2,1,2,5\n");
  });

  test("gives trees and serialisers that work together", () => {
    const code = `import { leftLyndonTree } from "@lyndon/trees";
      import { toNewick } from "@lyndon/serialisers";
      console.log(toNewick(leftLyndonTree("aab")));`;
    expect(evaluate(installed("trees", "@lyndon/trees", "@lyndon/serialisers"), code)).toBe(
      "(a,(a,b));\n",
    );
  });

  test("gives a global command", () => {
    const folder = installed("global", "--global", "@lyndon/cli");
    const lyndon = (...args) => run(folder, join(folder, "bin/lyndon"), ...args);
    expect(lyndon("--version")).toBe(`${versionOf("cli")}\n`);
    const newick = lyndon("tree", "--format", "newick", "--file", join(ROOT, "examples/lambda.fa"));
    expect(newick.match(/[ACGT]/g)).toHaveLength(48_502);
  });
});

test("after a new version, pnpm pack builds a command that knows it", () => {
  const before = versionOf("cli");
  git("reset", "--hard", "HEAD~");
  writeFileSync(
    join(clone, ".changeset/trial.md"),
    '---\n"@lyndon/runs": patch\n---\n\nA trial.\n',
  );
  expect(() =>
    offline(clone, "REPOSITORY_URL=https://example.org/lyndon", "pnpm", "release"),
  ).toThrow("Commit your changes");
  run(clone, "pnpm", "version-packages");
  const { version } = manifestIn(clone);
  expect(version).not.toBe(before);
  expect(new Set(PUBLIC_PACKAGES.map(versionOf))).toEqual(new Set([version]));
  run(join(clone, "packages/cli"), "pnpm", "pack", "--out", join(scratch, "cli.tgz"));
  run(scratch, "tar", "xzf", "cli.tgz");
  expect(run(scratch, process.execPath, "package/dist/lyndon.js", "--version")).toBe(
    `${version}\n`,
  );
});

test("turbo runs again what depends on the README or on the version of Node", () => {
  const hashes = (agent = "node/v20") => {
    const turbo = join(clone, "node_modules/.bin/turbo");
    const { tasks } = JSON.parse(
      run(clone, "env", `npm_config_user_agent=${agent}`, turbo, "run", "test", "--dry=json"),
    );
    return ["reader", "core"].map(
      (name) => tasks.find(({ taskId }) => taskId === `@lyndon/${name}#test`).hash,
    );
  };
  const before = hashes();
  expect(hashes("node/v22").filter((hash) => before.includes(hash))).toEqual([]);
  appendFileSync(join(clone, "README.md"), "\n");
  expect(hashes().map((hash, k) => hash === before[k])).toEqual([false, true]);
  expect(run(clone, "pnpm", "turbo", "run", "typecheck", "--filter=@lyndon/testing")).toContain(
    "successful",
  );
});

test("no script of a package passes while a kernel that it depends on is broken", () => {
  const kernel = join(clone, "packages/core/src/kernels/assembly/boundaries.ts");
  writeFileSync(kernel, `${readFileSync(kernel, "utf8")}\nexport const broken: i32 = missing;\n`);
  for (const script of ["test", "lint", "typecheck", "build"])
    expect(() => run(join(clone, "packages/dna"), "pnpm", "run", script)).toThrow(
      "Cannot find name 'missing'",
    );
});
