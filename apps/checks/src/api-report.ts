import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { folderOf, scratchFolder, type Entry } from "./workspace";

export function reportPath({ library, name }: Entry): string {
  return join(folderOf(library), `${name}.api.md`);
}

/** Every public declaration of a built library's entry, as API Extractor reports it. */
export function apiReport({ library, name, file }: Entry): string {
  const projectFolder = folderOf(library);
  const entry = join(projectFolder, `dist/${file}.d.ts`);
  const scratch = scratchFolder();
  const compilerOptions = {
    module: "ESNext",
    moduleResolution: "Bundler",
    target: "ES2022",
    types: [],
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: join(scratch, "new"),
      },
    },
  });
  try {
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => (message.handled = true),
    });
    return readFileSync(join(scratch, `${name}.api.md`), "utf8");
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
