import { LeftForestBuilder, leftLyndonForest, packForest, unpackForest } from "@lyndon/trees";
import { expect, test } from "vitest";
import { fromBrackets, fromJson, fromNewick, toDot, toJson, toNewick } from "../src/index";

const written = (forest) => [toNewick, toJson, toDot].map((write) => write(forest));

test.each([
  fromNewick("(a,(b,c));d;"),
  fromNewick("((one,two),(😀,));"),
  fromBrackets("[😀,[é,b]]"),
  fromBrackets("[\ud83d,\ude00]"),
  fromJson(toJson(leftLyndonForest([1n, 2n, 0n]))),
  fromJson(toJson(leftLyndonForest([0.5, 300, 2]))),
  fromJson(toJson(leftLyndonForest("a😀b"))),
])("a parsed forest is written the same after it has travelled (%#)", (forest) => {
  const packed = packForest(forest);
  const received = unpackForest(structuredClone(packed, { transfer: packed.buffers }));
  expect(written(received)).toEqual(written(forest));
});

test.each([
  { word: "ab(é ".repeat(50), later: "word" },
  { word: "a😀b", later: "word" },
  { word: ["a", "bc", "a"], later: "d" },
  { word: [1, 2, 1], later: 0.5 },
  { word: [1n, 2n], later: 3n },
])("a builder's forest is written without later letters (%#)", ({ word, later }) => {
  const builder = new LeftForestBuilder();
  builder.append(word);
  const forest = builder.forest();
  builder.push(later);
  expect(written(forest)).toEqual(written(leftLyndonForest(word)));
});
