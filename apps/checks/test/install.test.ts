import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchOptions } from "../../../config/browsers.ts";
import { examplesIn } from "../src/examples";
import { folderOf, LIBRARIES, PUBLIC_PACKAGES } from "../src/workspace";
import { manifestIn, ROOT, run, scratchFolder } from "../src/workspace";

const scratch = scratchFolder();
const tarball = (name) => join(scratch, `${name}.tgz`);
const tool = (name, base = "apps/checks") => join(ROOT, base, "node_modules/.bin", name);

beforeAll(() => {
  // Other tests are using the built files, so these are packed as they are.
  for (const name of PUBLIC_PACKAGES)
    run(folderOf(name), "pnpm", "pack", "--config.ignore-scripts=true", "--out", tarball(name));
});
afterAll(() => rmSync(scratch, { recursive: true }));

const GUIDES = ["formats", "repeats", "rotations", "compression", "enumeration", "lie"];
const GIT_URL = `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`;

/** A new project that has installed these packages and nothing else. */
function projectWith(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true }));
  run(folder, "npm", "install", "--no-audit", ...packages);
  return folder;
}

/**
 * The folder in which the README's line has installed the command from git, inside a pnpm script. npm
 * builds a repository in the same way to pack it or to install it, so its tarball serves for both.
 */
function globalInstall() {
  const folder = join(scratch, "global");
  if (existsSync(folder)) return folder;
  const [line] = /^npm install --global .*git\+file.*/m.exec(
    readFileSync(join(ROOT, "README.md"), "utf8"),
  );
  const settings = `export npm_config_prefix=${folder} npm_config_allow_git=none`;
  const scripts = { setup: `${settings}; ${line.replace(/git\+file:\S+clone/, GIT_URL)}` };
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, scripts }));
  run(folder, "pnpm", "run", "setup");
  return folder;
}

function evaluate(folder, extension, code) {
  writeFileSync(join(folder, `main.${extension}`), code);
  return run(folder, process.execPath, `main.${extension}`).trim();
}

/** Type-checks `code` as an ES module and as CommonJS, with no types from Node or the DOM. */
function typeCheck(folder, code) {
  for (const file of ["typed.mts", "typed.cts"]) writeFileSync(join(folder, file), code);
  const flags = "--strict --noEmit --module nodenext --target es2022 --lib es2022".split(" ");
  return run(folder, tool("tsc"), ...flags, "typed.mts", "typed.cts");
}

function bundle(folder, contents) {
  const stdin = { contents, resolveDir: folder };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false })
    .outputFiles[0].text;
}

describe.each(PUBLIC_PACKAGES)("the tarball of %s", (name) => {
  test("passes publint and has its README and licence", () => {
    expect(run(scratch, tool("publint"), "run", "--strict", tarball(name))).toContain("All good");
    expect(run(scratch, "tar", "tzf", tarball(name)).split("\n")).toEqual(
      expect.arrayContaining(["package/README.md", "package/LICENSE"]),
    );
  });

  test("is linked to exactly its own version of the others", () => {
    const { version, dependencies = {} } = JSON.parse(
      run(scratch, "tar", "xzOf", tarball(name), "package/package.json"),
    );
    const links = Object.entries(dependencies).filter(([other]) => other.startsWith("@lyndon/"));
    expect(links).toEqual(links.map(([other]) => [other, version]));
  });

  if (LIBRARIES.includes(name)) {
    test("has types that resolve everywhere", () => {
      expect(run(scratch, tool("attw"), tarball(name))).toContain("No problems found");
    });
  }
});

describe("core alone", () => {
  let folder;
  beforeAll(() => {
    folder = projectWith("core-alone", tarball("core"));
  });
  // Long enough for the fast path.
  const job = 'lyndonBoundaries("b" + "ab".repeat(5000) + "b").join()';
  const answer = "0,1,10002";

  test("brings nothing with it", () => {
    expect(readdirSync(join(folder, "node_modules/@lyndon"))).toEqual(["core"]);
    expect(readdirSync(join(folder, "node_modules")).filter((f) => f[0] !== ".")).toHaveLength(1);
  });

  test.each([
    ["mjs", 'import { lyndonBoundaries } from "@lyndon/core";'],
    ["cjs", 'const { lyndonBoundaries } = require("@lyndon/core");'],
  ])("works from a .%s file", (extension, load) => {
    expect(evaluate(folder, extension, `${load} console.log(${job});`)).toBe(answer);
  });

  test("has types that follow the word's", () => {
    const code = `import { lyndonFactors } from "@lyndon/core";
      const text: string[] = lyndonFactors("ab");
      const bytes: Uint8Array[] = lyndonFactors(new Uint8Array(2));
      const objects = lyndonFactors([{ n: 1 }], { compare: (a, b) => a.n - b.n });
      // @ts-expect-error A number is no word.
      lyndonFactors(objects[0][0].n);`;
    expect(typeCheck(folder, code)).toBe("");
  });

  test("has tables that take any Int32Array's place, and whose slice() a Blob takes", () => {
    const code = `import { lyndonArray } from "@lyndon/core";
      let table = lyndonArray("ab");
      table = new Int32Array(new SharedArrayBuffer(8));
      const part: ArrayBufferView<ArrayBuffer> = table.slice();`;
    expect(typeCheck(folder, code)).toBe("");
  });

  test("adds under 5 kB gzipped for isLyndon and lyndonFactors", () => {
    const code = bundle(folder, 'export { isLyndon, lyndonFactors } from "@lyndon/core";');
    expect(gzipSync(code).length).toBeLessThan(5000);
  });

  test.each([
    ["script-src 'self' 'wasm-unsafe-eval'", 1],
    ["script-src 'self'", 0],
  ])("works in a browser under the policy %s", async (policy, kernels) => {
    const script = bundle(
      folder,
      `import { lyndonBoundaries } from "@lyndon/core";
      let kernels = 0;
      WebAssembly.Instance = class extends WebAssembly.Instance { counted = kernels++; };
      document.body.textContent = ${job} + " with " + kernels;`,
    );
    const server = createServer(({ url }, response) => {
      const isScript = url === "/main.js";
      response.setHeader("Content-Security-Policy", policy);
      response.setHeader("Content-Type", isScript ? "text/javascript" : "text/html");
      response.end(isScript ? script : '<body><script src="/main.js"></script>');
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const browser = await chromium.launch(launchOptions());
    try {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      expect(await page.textContent("body")).toBe(`${answer} with ${kernels}`);
    } finally {
      await browser.close();
      server.close();
    }
  });
});

describe.each([
  ["all the tarballs", "@lyndon/", () => PUBLIC_PACKAGES.map(tarball)],
  [
    "the git repository",
    "lyndon/",
    () => [join(globalInstall(), `lyndon-${manifestIn(ROOT).version}.tgz`)],
  ],
])("%s", (title, prefix, sources) => {
  let folder;
  beforeAll(() => {
    folder = projectWith(title.replaceAll(" ", "-"), ...sources());
  }, 1_200_000);

  test.each([
    ["mjs", "await import"],
    ["cjs", "require"],
  ])("gives working libraries to a .%s file", (extension, load) => {
    const code = `${LIBRARIES.map((name) => `const ${name} = ${load}("${prefix}${name}");`).join("")}
      let error;
      try { trees.leftLyndonTree("ba"); } catch (thrown) { error = thrown; }
      console.log(
        serialisers.toNewick(trees.leftLyndonTree("aab")), bbwt.bbwt("^BANANA"),
        runs.findRuns("banana").period[0], generate.countLyndonWords({ alphabet: 2, length: 6 }),
        reader.parsePermutation("(0, 2, 1)").join(), error instanceof core.LyndonError,
      );`;
    expect(evaluate(folder, extension, code)).toMatch(
      /^\(a,\(a,b\)\); ANNBAA\^ .*2.* .*9n.* 0,2,1 .*true/,
    );
  });

  test.each([
    ["mjs", "await import"],
    ["cjs", "require"],
  ])("gives the reader's entry for Node to a .%s file", (extension, load) => {
    writeFileSync(join(folder, "words.gz"), gzipSync("banana\n"));
    const code = `const { readWordsFrom } = ${load}("${prefix}reader/node");
      readWordsFrom("words.gz").next().then(({ value }) => console.log(value.word));`;
    expect(evaluate(folder, extension, code)).toBe("banana");
  });

  test.each([
    ["mjs", "await import"],
    ["cjs", "require"],
  ])("gives every decompressor to a .%s file", (extension, load) => {
    run(
      folder,
      "sh",
      "-c",
      "for tool in gzip xz zstd bzip2; do echo $tool | $tool > in.$tool; done",
    );
    const code = `const { readWords } = ${load}("${prefix}reader");
      const { readWordsFrom } = ${load}("${prefix}reader/node");
      const { gunzip } = ${load}("${prefix}reader/web");
      const blob = new Blob([(${load}("node:fs")).readFileSync("in.gzip")]);
      const files = ["xz", "zstd", "bzip2"].map((tool) => readWordsFrom("in." + tool));
      Promise.all([readWords(blob, { gunzip }), ...files].map((words) => words.next()))
        .then((steps) => console.log(steps.map(({ value }) => value.word).join()));`;
    expect(evaluate(folder, extension, code)).toBe("gzip,xz,zstd,bzip2");
  });

  test("reads zstd through both module formats in one program", () => {
    const code = `import { createRequire } from "node:module";
      const entry = "${prefix}reader/node";
      for (const { readWordsFrom } of [await import(entry), createRequire(import.meta.url)(entry)])
        console.log((await readWordsFrom("twice.zst").next()).value.word);`;
    run(folder, "sh", "-c", "echo ab | zstd > twice.zst");
    expect(evaluate(folder, "mjs", code)).toBe("ab\nab");
  });

  test("lets errors, arenas and forests cross between the two module formats", () => {
    const code = `import { createRequire } from "node:module";
      const load = async (way) => ({ ...(await way("${prefix}core")), ...(await way("${prefix}trees")), ...(await way("${prefix}serialisers")) });
      const copies = [await load((name) => import(name)), await load(createRequire(import.meta.url))];
      for (const [one, other] of [copies, copies.toReversed()]) {
        let error;
        try { one.leftLyndonTree("ba"); } catch (thrown) { error = thrown; }
        const forest = one.leftLyndonForest("aab", { arena: new other.NodeArena() });
        console.log([one.LyndonError !== other.LyndonError, error instanceof other.LyndonError, other.toNewick(forest)].join(" "));
      }`;
    expect(evaluate(folder, "mjs", code)).toBe("true true (a,(a,b));\ntrue true (a,(a,b));");
  });

  test("works without TextEncoder and TextDecoder, as under jsdom", () => {
    const code = `delete globalThis.TextEncoder; delete globalThis.TextDecoder;
      ${LIBRARIES.map((name) => `const ${name} = require("${prefix}${name}");`).join("")}
      const forest = trees.leftLyndonForest("b%é😀" + "ab".repeat(100));
      const ascii = trees.leftLyndonForest("ab".repeat(100));
      const newick = serialisers.toNewick(forest);
      console.log([
        core.lyndonBoundaries("ab".repeat(100)).length, newick.slice(3).replace(/^\\(+/, "((((").slice(0, 13),
        serialisers.toNewick(serialisers.fromJson(serialisers.toJson(forest))) === newick,
        serialisers.fromNewick(serialisers.toNewick(ascii)).label(199),
      ].join(" "));`;
    expect(evaluate(folder, "cjs", code)).toBe("101 ((((%,é),😀), true b");
  });

  test("gives types", () => {
    const code = `${LIBRARIES.map((name) => `import * as ${name} from "${prefix}${name}";`).join("")}
      const letter: string = trees.leftLyndonTree("ab").label(0);
      // @ts-expect-error A string is no forest.
      serialisers.toNewick(letter);`;
    expect(typeCheck(folder, code)).toBe("");
  });

  test("has the whole licence of each package that is bundled", () => {
    const installed = join(folder, "node_modules");
    const notices = readdirSync(installed, { recursive: true })
      .filter((path) => path.endsWith("THIRD-PARTY-NOTICES.txt"))
      .map((path) => readFileSync(join(installed, path), "utf8"));
    const licences = ["commander", "zstddec", "unbzip2-stream", "@noble/hashes"].map((name) =>
      readFileSync(join(ROOT, "node_modules", name, "LICENSE"), "utf8").trim(),
    );
    for (const licence of licences) expect(notices.join()).toContain(licence);
  });

  test.each(GUIDES)("runs the programs of the guide to %s as their commands run", (guide) => {
    const programs = examplesIn(readFileSync(join(ROOT, `docs/${guide}.md`), "utf8"))
      .map(({ code }) => ({ code, command: /^\/\/ Prints the same as: (.*)/.exec(code)?.[1] }))
      .filter(({ command }) => command);
    expect(programs).not.toEqual([]);
    for (const name of ["lambda.fa", "plasmids"])
      cpSync(join(ROOT, "examples", name), join(folder, "examples", name), { recursive: true });
    for (const { code, command } of programs) {
      expect(code.trimEnd().split("\n").length).toBeLessThanOrEqual(15);
      writeFileSync(join(folder, "guide.mjs"), code.replaceAll('"@lyndon/', `"${prefix}`));
      const printed = run(folder, "sh", "-c", `PATH="$PWD/node_modules/.bin:$PATH"; ${command}`);
      expect(printed).not.toBe("");
      expect(run(folder, process.execPath, "guide.mjs"), command).toBe(printed);
    }
  });

  test("gives a command that reads compressed files", () => {
    const line = "echo banana | zstd | node_modules/.bin/lyndon factor";
    expect(run(folder, "sh", "-c", line)).toBe("b an an a\n");
  });

  test("gives a command whose workers handle blocks and compress them", () => {
    // This makes every block seem slow, and has each worker leave a trace once it has done some work.
    const script = `const { parentPort } = require("node:worker_threads");
      const trace = (name) => require("node:fs").writeFileSync(name, "");
      const [zlib, uptime] = [require("node:zlib"), process.uptime], { gzipSync } = zlib;
      process.uptime = () => 1000 * uptime();
      parentPort?.on("message", () => trace("handled"));
      if (parentPort) Object.defineProperty(zlib, "gzipSync", { value: (...args) => (trace("compressed"), gzipSync(...args)) });`;
    writeFileSync(join(folder, "first.cjs"), script);
    const words =
      "until [ -e handled -a -e compressed ]; do yes banana | head -99999 || exit; done";
    const lyndon = "NODE_OPTIONS=--require=./first.cjs timeout 100 node_modules/.bin/lyndon";
    const line = `${words} | ${lyndon} factor -j 2 -o out.gz && bgzip -t out.gz && zcat out.gz | uniq`;
    expect(run(folder, "sh", "-c", line)).toBe("b an an a\n");
  });

  test("gives a command that runs the main job", () => {
    const lyndon = (...args) => run(folder, join(folder, "node_modules/.bin/lyndon"), ...args);
    expect(lyndon("tree", "aab", "--format", "newick")).toBe("(a,(a,b));\n");
    lyndon("tree", "--file", join(ROOT, "examples/lambda.fa"), "--format", "newick", "-o", "out");
    expect(readFileSync(join(folder, "out"), "utf8").match(/[ACGT]/g)).toHaveLength(48_502);
  });
});

test("the README's line gives a global command, also where npm refuses git by default", () => {
  expect(run(scratch, join(globalInstall(), "bin/lyndon"), "factor", "banana")).toBe("b an an a\n");
}, 1_200_000);
