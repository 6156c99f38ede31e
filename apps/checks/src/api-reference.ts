import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Application, type TypeDocOptions } from "typedoc";
import { folderOf, LIBRARIES, ROOT, scratchFolder } from "./workspace";

export const REFERENCE_FOLDER = join(ROOT, "docs/api");

/** The pages of the API reference by file name, generated from the sources' comments. */
export async function apiReference(): Promise<Record<string, string>> {
  const scratch = scratchFolder();
  const out = join(scratch, "pages");
  const entryPoints = LIBRARIES.map((name) => join(folderOf(name), "src/index.ts"));
  const tsconfig = join(scratch, "tsconfig.json");
  const base = join(ROOT, "config/tsconfig.base.json");
  writeFileSync(tsconfig, JSON.stringify({ extends: base, files: entryPoints }));
  const markdown = {
    router: "module",
    hideBreadcrumbs: true,
    hidePageHeader: true,
    useCodeBlocks: true,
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
      disableSources: true,
      excludeExternals: true,
      externalPattern: ["**/node_modules/**"],
      groupOrder: ["Functions", "Classes", "*"],
    });
    const project = await app.convert();
    if (!project) throw new Error("TypeDoc could not read the sources");
    for (const module of project.children ?? []) module.name = module.name.replace("/src", "");
    await app.generateOutputs(project);
    return pagesIn(out);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

export function pagesIn(folder: string): Record<string, string> {
  return Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );
}
