import { leftLyndonForest } from "@lyndon/trees";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import * as serialisers from "../src";

/** Each format's name, call for a string and call for chunks. */
export const WRITERS = ["Newick", "Dot", "Json", "Text", "Svg", "Tikz", "Brackets"].map((name) => ({
  name,
  write: serialisers[`to${name}`],
  chunks: serialisers[`${name.toLowerCase()}Chunks`],
}));

export const PAPER_WORD = "ababbababbabac";

export const CONTROLS = [
  ..."\0\x07\b\t\n\v\f\r\x1b\x7f\x85\x9b\u061c\u200f\u2028\u2029\u202e\u2066\ufeff\ufffe\uffff",
  "\udc00",
  "\ud800",
];

const AWKWARD = [...CONTROLS, ..."abnu0 _'\"\\()[]{},:;&<>#é中😀\u0301\u00a0"];

const awkwardString = fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 12 });
export const awkwardWord = fc.oneof(awkwardString, fc.array(awkwardString, { maxLength: 8 }));

export const labelsOf = (forest) =>
  Array.from({ length: forest.leafCount }, (_, leaf) => forest.label(leaf));

/** A small forest as nested pairs of letters. */
export function nested(forest, leafOf = (leaf) => forest.label(leaf)) {
  const nest = (node) =>
    forest.isLeaf(node) ? leafOf(node) : [nest(forest.left(node)), nest(forest.right(node))];
  return Array.from(forest.roots, nest);
}

/** The first node at which two forests of any size differ, or −1. */
export function firstDifferentNode(a, b) {
  if (a.leafCount !== b.leafCount || a.nodeCount !== b.nodeCount) return 0;
  for (let node = 0; node < a.nodeCount; node++) {
    if (a.left(node) !== b.left(node) || a.right(node) !== b.right(node)) return node;
    if (a.isLeaf(node) && !Object.is(a.label(node), b.label(node))) return node;
  }
  return -1;
}

/** Whether the trees hold each node once, with leaves and internal nodes in their orders. */
export function isWellFormed(forest) {
  let [leaf, internal] = [0, forest.leafCount];
  for (const node of forest.postorder()) {
    if (node !== (forest.isLeaf(node) ? leaf++ : internal++)) return false;
  }
  return leaf === forest.leafCount && internal === forest.nodeCount;
}

/** The output of `write` for some word, with up to three small edits made of `pieces`. */
export function mutated(write, pieces) {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", "", ...pieces));
  const word = fc.oneof(awkwardWord, fc.array(fc.nat(2), { minLength: 4, maxLength: 12 }));
  return fc.tuple(word, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([letters, edits]) =>
    edits.reduce(
      (text, [seed, removed, piece]) => {
        const at = seed % (text.length + 1);
        return text.slice(0, at) + piece + text.slice(at + removed);
      },
      write(leftLyndonForest(letters)),
    ),
  );
}

/** The elements of well-formed XML, each with its group's class. Throws if it is ill-formed. */
export function elementsOf(xml) {
  const elements = [];
  const open = [];
  const parser = new SaxesParser({ xmlns: false });
  parser.on("opentag", ({ name, attributes }) => {
    const element = { ...attributes, name, group: open.at(-1)?.class, text: "" };
    elements.push(element);
    open.push(element);
  });
  parser.on("text", (text) => {
    if (open.length > 0) open.at(-1).text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return elements;
}
