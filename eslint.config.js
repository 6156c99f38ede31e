import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** The layers: which workspace packages each package's source may import. */
const LAYERS = {
  core: [],
  trees: ["core"],
  serialisers: ["core", "trees"],
  generate: ["core"],
  lie: ["core", "generate"],
  runs: ["core"],
  dna: ["core", "runs"],
  bbwt: ["core"],
  reader: ["core"],
  testing: [],
  cli: ["core", "trees", "serialisers", "generate", "lie", "runs", "dna", "bbwt", "reader"],
};

const reachingIn = {
  regex: `^@lyndon/[^/]+/(src|dist)|(^|/)(${Object.keys(LAYERS).join("|")}|demo|bench|checks)/(src|dist)(/|$)`,
  message: "Import another package by its name, not through its files.",
};
const internals = {
  regex: "^@lyndon/[^/]+/(internal|machinery)(/|$)",
  message: "Apps and commands use the public API, as any user would.",
};
const nodeApis = {
  regex: `^(node:|(${builtinModules.join("|")})$)`,
  message: "Only the command line and @lyndon/reader/node may use Node APIs.",
};
const upwards = (name) => ({
  regex: `^@lyndon/(?!(${LAYERS[name].join("|")})(/|$))`,
  message: `@lyndon/${name} may import only: ${LAYERS[name].join(", ") || "nothing"}.`,
});
const forbid = (patterns) => ({
  "no-restricted-imports": ["error", { patterns }],
  // The rule above does not see import().
  "no-restricted-syntax": [
    "error",
    ...patterns.map(({ regex, message }) => ({
      selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\u002F")}/]`,
      message,
    })),
  ],
});

export default defineConfig(
  globalIgnores(["**/dist", "**/.reports", "**/coverage", "**/.cache", "**/compiled.ts"]),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: {
      parserOptions: { project: "config/tsconfig.lint.json", tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      ...forbid([reachingIn]),
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  Object.keys(LAYERS).map((name) => ({
    files: [`packages/${name}/src/**`],
    rules: forbid([reachingIn, upwards(name), nodeApis]),
  })),
  { files: ["packages/reader/src/node/**"], rules: forbid([reachingIn, upwards("reader")]) },
  { files: ["packages/cli/src/**"], rules: forbid([reachingIn, upwards("cli"), internals]) },
  { files: ["packages/cli/src/plain-text.ts"], rules: forbid([reachingIn, upwards("cli")]) },
  { files: ["apps/*/src/**", "examples/**"], rules: forbid([reachingIn, internals]) },
  { files: ["examples/**"], languageOptions: { globals: { process: "readonly" } } },
  // The command is built as CommonJS, and `import()` would start Node's slower loader.
  {
    files: ["packages/cli/src/{host,lyndon,threads/threads}.ts"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  // AssemblyScript has 64-bit integers.
  { files: ["**/assembly/**"], rules: { "no-loss-of-precision": "off" } },
  {
    // Tests and configuration carry no annotations; AssemblyScript has its own type checker.
    files: ["**/test/**", "**/e2e/**", "**/*.config.*", "**/assembly/**", "**/*.{js,mjs}"],
    extends: [tseslint.configs.disableTypeChecked],
    rules: { "@typescript-eslint/explicit-function-return-type": "off" },
  },
);
