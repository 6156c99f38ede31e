import fc from "fast-check";
import { expect, test } from "vitest";
import { formatLink, LINK_LIMIT, parseLink } from "../src/model/link";

// People keep links. Add to these values, and change none.
const DEFAULTS = {
  word: "babbababbaabb",
  view: "forest",
  order: "",
  reverse: false,
  node: "",
  step: 1,
  run: "",
  psp: "0 2 1 4 6 5 3 7",
  tree: "left",
  format: "svg",
  labels: "letters",
  ranks: false,
  file: "",
  record: 1,
  range: "",
  input: "auto",
  encoding: "",
  keepcase: false,
  subject: "word",
  from: "psp",
  theme: "light",
  rows: "suffix,period,rank",
  from1: false,
  zoom: "auto",
  family: "lyndon",
  size: 8,
  letters: 2,
  sort: "word",
  down: false,
  all: false,
  part: "",
  own: false,
  pick: "",
  crop: false,
  typed: false,
};

test.each([
  ["#word=abab", { word: "abab" }],
  ["#word=", { word: "" }],
  ["#word=%3Cscript%3E%20%26%F0%9F%8D%8E%00%uD800", { word: "<script> &🍎\0\ud800" }],
  ["#word=AC&order=CA&reverse=1&node=0-2", { word: "AC", order: "CA", reverse: true, node: "0-2" }],
  ["#word=ab&view=steps&step=3", { word: "ab", view: "steps", step: 3 }],
  ["#word=ab&view=compare", { word: "ab", view: "compare" }],
  ["#word=aa&view=runs&run=0-2", { word: "aa", view: "runs", run: "0-2" }],
  ["#word=a&all=1&part=2-5&own=1", { word: "a", all: true, part: "2-5", own: true }],
  ["#word=a&pick=2-5&crop=1&typed=1", { word: "a", pick: "2-5", crop: true, typed: true }],
  ["#word=a&view=permutation&psp=1%200", { word: "a", view: "permutation", psp: "1 0" }],
  [
    "#word=a&view=download&tree=cartesian&format=tikz&labels=positions&ranks=1",
    {
      word: "a",
      view: "download",
      tree: "cartesian",
      format: "tikz",
      labels: "positions",
      ranks: true,
    },
  ],
  [
    "#word=a&view=file&file=x.fa&record=2&range=5-9&input=fasta&encoding=utf-8&keepcase=1",
    {
      word: "a",
      view: "file",
      file: "x.fa",
      record: 2,
      range: "5-9",
      input: "fasta",
      encoding: "utf-8",
      keepcase: true,
    },
  ],
  [
    "#word=a&subject=file&from=word&theme=dark&rows=bbwt&from1=1&zoom=fit",
    {
      word: "a",
      subject: "file",
      from: "word",
      theme: "dark",
      rows: "bbwt",
      from1: true,
      zoom: "fit",
    },
  ],
  [
    "#word=a&view=survey&family=zimin&size=3&letters=4&sort=runs&down=1",
    { word: "a", view: "survey", family: "zimin", size: 3, letters: 4, sort: "runs", down: true },
  ],
])("%s is read and written for good", (hash, values) => {
  expect(parseLink(hash)).toEqual({ ...DEFAULTS, ...values });
  expect(formatLink({ ...DEFAULTS, ...values })).toBe(hash);
});

test.each([
  "",
  "#",
  "#abab",
  "#&&=&=x&later=1&__proto__=1&constructor=2",
  "#view=toString&reverse=yes&step=0&record=-1&format=png",
  "#step=1e3&node=5-5&run=9-2&range=1-2-3",
])("%j gives the defaults", (hash) => {
  expect(parseLink(hash)).toEqual(DEFAULTS);
});

test.each([
  ["a+b=c", "a+b=c"],
  ["100%", "100%"],
  ["%zz%20%E2%82%41%C3%A9", "%zz %E2%82Aé"],
  ["%25u0041%2520", "%u0041%20"],
  ["é🍎", "é🍎"],
])("the hand-written word %s is read as %s", (text, word) => {
  expect(parseLink(`#word=${text}`).word).toBe(word);
});

test("any text survives a link and the browser's address parser", () => {
  const unit = fc.oneof(
    fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
    fc.constantFrom(..."%uD80&=#+ 🍎", "\ud800", "\udc00"),
  );
  const survives = (word, order) => {
    const link = { ...DEFAULTS, word, order };
    expect(parseLink(new URL(formatLink(link), "http://localhost/").hash)).toEqual(link);
  };
  fc.assert(fc.property(fc.string({ unit }), fc.string({ unit }), survives), {
    seed: 1,
    numRuns: 1000,
  });
});

test("a word past the limit is left out, never cut short", () => {
  const through = (word) => parseLink(formatLink({ ...DEFAULTS, word })).word;
  expect(through("a".repeat(LINK_LIMIT))).toHaveLength(LINK_LIMIT);
  expect(through("a".repeat(LINK_LIMIT + 1))).toBe("");
});
