// The Markdown links to files as they lie in the repository. On the site, some of those are pages.
import { cpSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { BASE, EXPLORER, OUT, REPOSITORY } from "./places";

/** The files, other than pages, that some page links to. */
const sources = new Set<string>();

/** The files that the examples read. The site offers them as they are. */
const DATA = /^examples\/.*\.(fa|gb)$/;

interface SiteLink {
  readonly href: string;
  /** A page of the manual, a file to download, or another page of the site. */
  readonly kind: "page" | "data" | "other";
}

/** Where a link in the file `page` leads on the site. */
export function siteLink(href: string, page: string): SiteLink {
  if (/^(\w+:|#|\/)/.test(href)) return { href, kind: "page" };
  const [, path, hash] = /^([^#]*)(.*)$/.exec(href) as RegExpExecArray;
  let target = join(dirname(page), decodeURI(path));
  if (existsSync(target) && statSync(target).isDirectory()) target = join(target, "README.md");
  if (!existsSync(target))
    throw new Error(`${relative(REPOSITORY, page)} has a dead link: ${href}`);
  const file = relative(REPOSITORY, target).replaceAll("\\", "/");
  if (file.endsWith(".md"))
    return { href: `/${file.replace(/README\.md$/, "index.md")}${hash}`, kind: "page" };
  if (file === "apps/demo/index.html") return { href: BASE + EXPLORER + hash, kind: "other" };
  sources.add(file);
  if (DATA.test(file)) return { href: BASE + file, kind: "data" };
  return { href: `${BASE}source/${file}.html`, kind: "other" };
}

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** Copies the linked data, and gives each linked source a plain page, so that the site needs no other host. */
export function writeLinkedFiles(): void {
  for (const file of sources) {
    if (DATA.test(file)) {
      cpSync(join(REPOSITORY, file), join(OUT, file));
      continue;
    }
    const page = join(OUT, "source", `${file}.html`);
    mkdirSync(dirname(page), { recursive: true });
    writeFileSync(
      page,
      `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">` +
        `<meta name="color-scheme" content="light dark"><link rel="icon" href="${BASE}icon.svg"><title>${escaped(file)}</title>` +
        `<main style="font: 1rem/1.5 system-ui; margin: 1rem"><a href="${BASE}">lyndon</a> / ${escaped(file)}` +
        `<pre style="white-space: pre-wrap">${escaped(readFileSync(join(REPOSITORY, file), "utf8"))}</pre></main></html>`,
    );
  }
}
