import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import GithubSlugger from "github-slugger";
import { Application, type TypeDocOptions } from "typedoc";
import { ENTRIES, folderOf, ROOT, scratchFolder } from "./workspace";

export const REFERENCE_FOLDER = join(ROOT, "docs/api");

/** Keeps the link to its source for each export, but not for each member. */
function withSourceLinks(page: string): string {
  let level = 0;
  const lines = page.split("\n").flatMap((line) => {
    level = /^#+ /.exec(line)?.[0].indexOf(" ") ?? level;
    const path = /^Defined in: .*\((.*)\)$/.exec(line)?.[1];
    if (path === undefined) return [line];
    return level <= 4 ? [`[Source](${path})`] : [];
  });
  // A signature shows its type parameters, which need no table.
  return lines
    .join("\n")
    .replace(/^#+ Type Parameters\n\n(\|.*\n)+/gm, "")
    .replace(/\n{3,}/g, "\n\n");
}

/** The anchor that GitHub and the site give the entry of each export on a page. */
function anchorsIn(page: string): Map<string, string> {
  const slugger = new GithubSlugger();
  const anchors = new Map<string, string>();
  for (const [, level, title] of page.replace(/^```.*?^```$/gms, "").matchAll(/^(#+) (.*)/gm)) {
    const anchor = slugger.slug(title);
    if (level === "###") anchors.set(title.replace("()", ""), anchor);
  }
  return anchors;
}

/** TypeDoc numbers the anchors of names that differ only in case in an order of its own. */
function withTrueAnchors(pages: Record<string, string>): Record<string, string> {
  const anchors = new Map(Object.entries(pages).map(([file, page]) => [file, anchorsIn(page)]));
  const mended = Object.entries(pages).map(([own, page]) => [
    own,
    page.replace(
      /\[(`?(\w+)`?)\]\(([\w.-]*)#((?!property-)[\w-]+)\)/g,
      (_, text: string, name: string, file: string, anchor: string) =>
        `[${text}](${file}#${anchors.get(file || own)?.get(name) ?? anchor})`,
    ),
  ]);
  return Object.fromEntries(mended) as Record<string, string>;
}

/** The pages of the API reference by file name, generated from the sources' comments. */
export async function apiReference(): Promise<Record<string, string>> {
  const scratch = scratchFolder();
  const out = join(scratch, "pages");
  const entryPoints = ENTRIES.map(({ library, folder }) =>
    join(folderOf(library), folder, "index.ts"),
  );
  const tsconfig = join(scratch, "tsconfig.json");
  const base = join(ROOT, "config/tsconfig.base.json");
  const compilerOptions = { types: ["node"], typeRoots: [join(ROOT, "node_modules/@types")] };
  writeFileSync(tsconfig, JSON.stringify({ extends: base, files: entryPoints, compilerOptions }));
  const markdown = {
    router: "module",
    hideBreadcrumbs: true,
    hidePageHeader: true,
    useCodeBlocks: true,
    tableColumnSettings: { hideSources: true },
    parametersFormat: "table",
    interfacePropertiesFormat: "table",
    classPropertiesFormat: "table",
  };
  try {
    const app = await Application.bootstrapWithPlugins({
      ...(markdown as TypeDocOptions),
      name: "API reference",
      plugin: ["typedoc-plugin-markdown"],
      entryPoints,
      tsconfig,
      out,
      readme: "none",
      logLevel: "Warn",
      // Without line numbers, which every edit would change.
      disableGit: true,
      displayBasePath: ROOT,
      sourceLinkTemplate: "../../{path}",
      excludeExternals: true,
      externalPattern: ["**/node_modules/**"],
      groupOrder: ["Functions", "Classes", "*"],
    });
    const project = await app.convert();
    if (!project) throw new Error("TypeDoc could not read the sources");
    for (const module of project.children ?? [])
      module.name = module.name.replace(/^packages\/|\/src/g, "").replace("/", "-");
    await app.generateOutputs(project);
    const pages = Object.entries(pagesIn(out));
    return withTrueAnchors(
      Object.fromEntries(pages.map(([name, text]) => [name, withSourceLinks(text)])),
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

export function pagesIn(folder: string): Record<string, string> {
  return Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );
}
