import { countingComparator, families, firstDifference, naive, seeded } from "@lyndon/testing";
import { shortWords, thrownBy } from "@lyndon/testing";
import { expect, test } from "vitest";
import { LeftForestBuilder, leftLyndonForest } from "../src/index";
import { brackets, contents, expectWellFormed, spans } from "./structure";

function built(word, options?) {
  const builder = new LeftForestBuilder(options);
  builder.append(word);
  return builder;
}

test("every short word gives the suffix table and the forest of the definition", () => {
  for (const word of shortWords()) {
    const builder = new LeftForestBuilder();
    const lengths = Array.from(word, (letter) => builder.push(letter));
    expect([builder.length, lengths, brackets(builder.forest())].join(";")).toBe(
      [word.length, naive.suffixTable(word), naive.forest(word, "left")].join(";"),
    );
  }
});

const byValue = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

test.each([
  ["characters", ["a", "\xff", "\uffff", "😀", "\ud83d"], {}],
  ["strings", ["a", "😀", "", "ab", "\uffffa", "😀a"], {}],
  ["numbers", [0, 255, -1, 2 ** 31, 0.5, Infinity, -Infinity], {}],
  ["bigints", [0n, -5n, 2n ** 70n, 2n ** 70n + 1n], {}],
  ["objects", [{ k: 2 }, { k: 1 }, { k: 1 }], { compare: (a, b) => a.k - b.k }],
  [
    "compared characters",
    ["a", "A", "😀", "bc"],
    { compare: (a, b) => byValue(a.toLowerCase(), b.toLowerCase()) },
  ],
  ["a string alphabet", ["T", "😀", "A"], { alphabet: "😀TA" }],
  ["a mixed alphabet", ["a", 7, null, NaN], { alphabet: [null, "a", NaN, 7] }],
])("%s give the forest of each prefix, which later letters do not change", (_, letters, order) => {
  const random = seeded(1);
  for (let round = 0; round < 40; round++) {
    const options = { ...order, descending: round % 2 === 1 };
    // Wider letters come later, so that earlier forests see their storage replaced.
    const word = Array.from(
      { length: 70 },
      (_, k) => letters[random(Math.min(letters.length, 1 + Math.floor(k / (1 + random(9)))))],
    );
    const builder = new LeftForestBuilder(options);
    const forests = [builder.forest()];
    for (const letter of word) {
      builder.push(letter);
      forests.push(builder.forest());
    }
    for (let length = round % 7; length <= word.length; length += 7) {
      expect(contents(forests[length])).toEqual(
        contents(leftLyndonForest(word.slice(0, length), options)),
      );
    }
    expectWellFormed(forests[40]);
  }
});

test.each([
  ["a😀b\ud83da😀", undefined],
  [Buffer.from("GATTACA"), { alphabet: "TGCA" }],
  [BigInt64Array.of(3n, -1n, 2n), { descending: true }],
])("append reads %s as leftLyndonForest does", (word, options) => {
  expect(contents(built(word, options).forest())).toEqual(
    contents(leftLyndonForest(word, options)),
  );
});

test.each(
  [
    [[1, 2, NaN]],
    [[NaN]],
    [[1, "a"]],
    [["a", 1]],
    [[1n, 1]],
    [[{}]],
    [7],
    ["abc", { alphabet: "ab" }],
    [Uint8Array.of(97, 99), { alphabet: "ab" }],
    ["ab", { alphabet: "aba" }],
    ["ab", { alphabet: "ab", compare: byValue }],
    ["ab", { compare: () => NaN }],
    [new Array(2), { compare: byValue }],
    ["ab", { descending: 1 }],
    ["ab", null],
  ].map(([word, options]) => ({ word, options })),
)("$word with $options throws what leftLyndonForest throws", ({ word, options }) => {
  const facts = ({ name, message, code, position }) => [name, message, code, position];
  expect(facts(thrownBy(() => built(word, options)))).toEqual(
    facts(thrownBy(() => leftLyndonForest(word, options))),
  );
});

test("a refused letter leaves the builder as it was, even as the first letter", () => {
  const builder = new LeftForestBuilder();
  expect(() => builder.push(NaN)).toThrow(/NaN/);
  for (const letter of "abaabb") {
    builder.push(letter);
    expect(() => builder.push(1)).toThrow(TypeError);
  }
  expect(() => builder.append(["a", 1, "b"])).toThrow(/Letter 7/);
  expect(contents(builder.forest())).toEqual(contents(leftLyndonForest("abaabba")));
});

test("a comparator that throws during a restart leaves the builder as it was", () => {
  const word = "abacabadabacabab";
  for (let allowed = 0; allowed < 4; allowed++) {
    let budget = Infinity;
    const compare = (a, b) => {
      if (budget-- === 0) throw new Error("Refused");
      return byValue(a, b);
    };
    const builder = built(word.slice(0, -1), { compare });
    budget = allowed;
    expect(() => builder.push("A!")).toThrow("Refused");
    builder.append("eab");
    expect(brackets(builder.forest())).toEqual(naive.forest(`${word.slice(0, -1)}eab`, "left"));
  }
});

test.each(Object.keys(families))("a million letters of %s take under 2n comparisons", (name) => {
  const word = families[name](1e6);
  const counter = countingComparator();
  const forest = built(word, { compare: counter.compare }).forest();
  expect(counter.calls).toBeLessThan(2e6);
  expect(firstDifference(spans(forest), spans(leftLyndonForest(word)))).toBe(-1);
});

test("forests share the builder's nodes, even once their roots are read", () => {
  const builder = built("b".repeat(100) + "aab");
  const first = builder.forest();
  expect(first.roots.length).toBe(101);
  builder.push("b");
  expect(builder.forest().parts.shape.sizes).toBe(first.parts.shape.sizes);
});
