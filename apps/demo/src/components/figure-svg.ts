import { save } from "./save";

const SVG = "http://www.w3.org/2000/svg";
const MARGIN = 8;

const GEOMETRY = new Set("x y width height rx r cx cy d transform".split(" "));
const PAINT = "fill fill-opacity stroke stroke-width stroke-dasharray opacity paint-order".split(
  " ",
);
const TYPE = "font-family font-size font-style font-weight text-anchor".split(" ");

/** Mixed colours compute to `color(srgb …)`, which drawing programs do not read. */
function portable(value: string): string {
  if (value === "rgba(0, 0, 0, 0)") return "none";
  const channels = /^color\(srgb (.*)\)$/.exec(value)?.[1].split(" ");
  return channels ? `rgb(${channels.map((part) => Math.round(255 * +part)).join(", ")})` : value;
}

function add(parent: Node, name: string, attributes: Record<string, string | number>): Element {
  const element = parent.appendChild(document.createElementNS(SVG, name));
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

function stylesOf(element: Element, names: string[]): Record<string, string> {
  const style = getComputedStyle(element);
  return Object.fromEntries(names.map((name) => [name, portable(style.getPropertyValue(name))]));
}

/** Copies shapes with the look that the style sheets give them. A figure nests three deep. */
function copyShapes(from: Element, to: Element): void {
  for (const shape of from.children) {
    const geometry = [...shape.attributes].filter(({ name }) => GEOMETRY.has(name));
    const copy = add(to, shape.localName, {
      ...Object.fromEntries(geometry.map(({ name, value }) => [name, value])),
      ...(shape.localName !== "g" && stylesOf(shape, PAINT)),
      ...(shape.localName === "text" && { ...stylesOf(shape, TYPE), dy: "0.35em" }),
    });
    if (shape.localName === "text") copy.textContent = shape.textContent;
    else copyShapes(shape, copy);
  }
}

/** A standalone SVG of a figure as it is on screen: its tree, marks and table. */
function figureSvg(sheet: HTMLElement): string {
  const box = sheet.getBoundingClientRect();
  const [width, height] = [box.width + 2 * MARGIN, Math.ceil(box.height) + 2 * MARGIN];
  const size = { width, height, viewBox: `0 0 ${width} ${height}` };
  const root = add(new DocumentFragment(), "svg", { ...size, "text-anchor": "middle" });
  add(root, "rect", { width, height, fill: getComputedStyle(sheet).backgroundColor });
  const content = add(root, "g", { transform: `translate(${MARGIN} ${MARGIN})` });
  for (const picture of sheet.querySelectorAll("svg")) copyShapes(picture, content);

  for (const cell of sheet.querySelectorAll("td:not(:empty), th > :not(.unseen)")) {
    const place = cell.getBoundingClientRect();
    add(content, "text", {
      ...stylesOf(cell, TYPE),
      // Row names slide with the scroll bar on screen, but belong at the edge.
      ...(cell.localName === "td"
        ? { x: place.x + place.width / 2 - box.x, "text-anchor": "middle" }
        : { x: 0, "text-anchor": "start" }),
      y: Math.round(place.y + place.height / 2 - box.y),
      dy: "0.35em",
      fill: getComputedStyle(cell).color,
    }).textContent = cell.textContent;
  }
  return `${new XMLSerializer().serializeToString(root)}\n`;
}

/** Saves a figure in the light colours, which suit paper, whichever the page has. */
export function saveFigure(sheet: HTMLElement, stem: string): void {
  sheet.classList.add("light");
  const svg = figureSvg(sheet);
  sheet.classList.remove("light");
  save(new Blob([svg], { type: "image/svg+xml" }), `${stem}.svg`);
}
