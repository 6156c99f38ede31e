import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, type HTMLElement } from "node-html-parser";

const ORIGIN = "https://site.invalid";

const addressOf = (link: HTMLElement): string =>
  link.getAttribute("href") ?? link.getAttribute("src") ?? "";
const nameIn = ({ text }: HTMLElement): string | undefined => /\w+/.exec(text)?.[0];

/** Every link within a built site that leads to no file, or to no place in a page, or from a name in the API to the entry of another. */
export function deadLinks(folder: string, base: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".html"),
  );
  const pages = new Map(
    names.map((name) => [
      name.replaceAll("\\", "/"),
      parse(readFileSync(join(folder, name), "utf8")),
    ]),
  );
  const ids = new Map(
    Array.from(pages, ([name, page]) => [
      name,
      new Map(page.querySelectorAll("[id]").map((element) => [element.id, element])),
    ]),
  );
  const isDead = (link: HTMLElement, from: string): boolean => {
    const href = addressOf(link);
    const { origin, pathname, hash } = new URL(href, ORIGIN + base + from);
    if (origin !== ORIGIN) return false;
    if (!pathname.startsWith(base)) return true;
    const file = decodeURI(pathname.slice(base.length)).replace(/(^|\/)$/, "$1index.html");
    // The explorer keeps its state after the #, and names no place by it.
    const place = hash.includes("=") ? "" : decodeURIComponent(hash.slice(1));
    if (!existsSync(join(folder, file))) return true;
    const target = ids.get(file)?.get(place);
    if (!target) return place !== "";
    const isOfName = file.startsWith("docs/api/") && /^\w+$/.test(link.text);
    return isOfName && /^H\d$/.test(target.tagName) && nameIn(target) !== nameIn(link);
  };
  return [...pages].flatMap(([name, page]) =>
    page
      .querySelectorAll("a[href], img[src]")
      .filter((link) => isDead(link, name))
      .map((link) => `${name}: ${addressOf(link)}`),
  );
}
