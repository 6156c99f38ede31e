import { slug } from "github-slugger";
import { defineConfig, type DefaultTheme } from "vitepress";
import { licences } from "../../../config/licences";
import { commandsOnly } from "../src/console-blocks";
import { siteLink, writeLinkedFiles } from "../src/links";
import { BASE, EXPLORER, OUT, REPOSITORY, SITE } from "../src/places";
import { fittingTables } from "../src/tables";

const LIBRARIES =
  "core trees serialisers generate runs dna bbwt lie reader reader/node reader/web".split(" ");

function group(text: string, pages: Record<string, string>): DefaultTheme.SidebarItem {
  return { text, items: Object.entries(pages).map(([title, link]) => ({ text: title, link })) };
}

export default defineConfig({
  title: "lyndon",
  description: "A TypeScript toolkit for Lyndon words",
  lang: "en",
  base: BASE,
  head: [["link", { rel: "icon", href: `${BASE}icon.svg` }]],
  // The pages are the repository's own Markdown, where it lies.
  srcDir: REPOSITORY,
  srcExclude: ["apps/**", ".changeset/**", "**/*.api.md", "**/CHANGELOG.md"],
  rewrites: (file) => file.replace(/README\.md$/, "index.md"),
  outDir: OUT,
  buildEnd: writeLinkedFiles,
  markdown: {
    // As GitHub has them, so that one link serves in both places.
    anchor: { slugify: (title) => slug(title) },
    attrs: { disable: true },
    theme: { light: "github-light-high-contrast", dark: "github-dark-high-contrast" },
    codeTransformers: [commandsOnly],
    config(markdown) {
      fittingTables(markdown);
      markdown.core.ruler.push("repository-links", ({ tokens, env }) => {
        const { realPath, path } = env as { realPath?: string; path: string };
        for (const token of tokens.flatMap(({ children }) => children ?? [])) {
          if (token.type === "code_inline") token.attrSet("v-pre", "");
          if (token.type !== "link_open") continue;
          const { href, kind } = siteLink(token.attrGet("href") ?? "", realPath ?? path);
          token.attrSet("href", href);
          if (kind === "other") token.attrSet("target", "_self");
          if (kind === "data") token.attrSet("download", "");
        }
      });
    },
  },
  vue: { template: { compilerOptions: { isCustomElement: (tag) => tag === "lyndon-picture" } } },
  vite: {
    define: { EXPLORER_ADDRESS: JSON.stringify(BASE + EXPLORER) },
    resolve: { conditions: ["@lyndon/source"] },
    plugins: [
      licences("page"),
      {
        // The pages lie outside this package, and would not find its Vue.
        name: "own-vue",
        resolveId(id, importer) {
          const isOurs = /^vue($|\/)/.test(id) && importer?.includes(".md");
          return isOurs ? this.resolve(id, `${SITE}package.json`) : null;
        },
      },
    ],
    build: { target: "es2022" },
  },
  themeConfig: {
    search: { provider: "local" },
    outline: [2, 3],
    nav: [
      { text: "Tour", link: "/docs/tour" },
      { text: "Explorer", link: `/${EXPLORER}`, target: "_self" },
      { text: "The paper", link: "https://arxiv.org/abs/2011.12742" },
    ],
    sidebar: [
      group("Start", {
        "Overview and install": "/",
        "A tour of Lyndon words": "/docs/tour",
        Concepts: "/docs/concepts",
        "The explorer": "/docs/explorer",
      }),
      group("Guides", {
        "Working with a forest": "/docs/forests",
        "Finding repeats": "/docs/repeats",
        "Canonical plasmids": "/docs/rotations",
        "Burrows-Wheeler transforms": "/docs/compression",
        "Listing and counting": "/docs/enumeration",
        "Log-signatures and Lie algebra": "/docs/lie",
        "From SageMath or SymPy": "/docs/sagemath-sympy",
      }),
      group("Reference", {
        "Command line": "/docs/command-line",
        "Input files": "/docs/input-files",
        "Tree formats": "/docs/formats",
        Performance: "/docs/performance",
        "The paper’s algorithms": "/docs/paper",
        "The paper’s two questions": "/docs/questions",
      }),
      group(
        "API",
        Object.fromEntries(
          LIBRARIES.map((name) => [`@lyndon/${name}`, `/docs/api/${name.replace("/", "-")}`]),
        ),
      ),
      group("Project", { Architecture: "/docs/architecture", Contributing: "/CONTRIBUTING" }),
    ],
  },
});
