import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { folderOf, scratchFolder } from "./workspace";

export function reportPath(name: string): string {
  return join(folderOf(name), `${name}.api.md`);
}

/** Every public declaration of a built library, as API Extractor reports it. */
export function apiReport(name: string): string {
  const projectFolder = folderOf(name);
  const entry = join(projectFolder, "dist/index.d.ts");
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
