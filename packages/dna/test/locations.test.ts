import { SEEDED, thrownBy } from "@lyndon/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { moveLocation } from "../src/index";

test.each([
  ["3..5", 2, "+", "1..3"],
  ["4", 2, "+", "2"],
  ["<1..>6", 4, "+", "join(<7..10,1..>2)"],
  ["complement(1..6)", 4, "+", "complement(join(7..10,1..2))"],
  ["join(9..10,1..2)", 5, "+", "4..7"],
  ["complement(join(9..10,1..2))", 0, "-", "join(9..10,1..2)"],
  ["9..2", 5, "+", "4..7"],
  ["join(1..2,3..4)", 9, "+", "join(2..3,4..5)"],
  ["order(9..10,1..2)", 5, "+", "order(4..5,6..7)"],
  ["join(9..>10,1..2)", 5, "+", "join(4..>5,6..7)"],
  ["<1..3", 0, "-", "complement(8..>10)"],
  ["4^5", 4, "+", "10^1"],
  ["10^1", 3, "+", "7^8"],
  ["2^3", 0, "-", "complement(8^9)"],
  ["join(J00194.1:100..202, 1..2)", 0, "-", "join(J00194.1:100..202,complement(9..10))"],
])("%s cut at %i on %s is %s", (location, start, strand, expected) => {
  expect(moveLocation(location, { length: 10, start, strand })).toBe(expected);
});

/** The positions that a location reads, counted from 1, and negative on the other strand. */
function positionsOf(location) {
  const scope = {
    range: (from, to) => Array.from({ length: to - from + 1 }, (_, k) => from + k),
    join: (...parts) => parts.flat(),
    complement: (part) =>
      [part]
        .flat()
        .map((position) => -position)
        .reverse(),
  };
  const code = location.replace(/(\d+)\.\.(\d+)/g, "range($1,$2)");
  return [new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope))].flat();
}

test("a moved location reads the same bases in the same order", () => {
  const length = 7;
  const position = fc.integer({ min: 1, max: length });
  const { location } = fc.letrec((tie) => ({
    location: fc.oneof(
      fc.tuple(position, position).map((ends) => ends.sort().join("..")),
      tie("location").map((inner) => `complement(${inner})`),
      fc.array(tie("location"), { minLength: 2, maxLength: 3 }).map((all) => `join(${all})`),
    ),
  }));
  fc.assert(
    fc.property(location, fc.nat(length - 1), fc.constantFrom("+", "-"), (text, start, strand) => {
      const circle = Array.from({ length }, (_, k) => (strand === "+" ? k + 1 : k - length));
      const bases = [...circle.slice(start), ...circle.slice(0, start)];
      const moved = positionsOf(moveLocation(text, { length, start, strand }));
      expect(moved.map((at) => Math.sign(at) * bases[Math.abs(at) - 1])).toEqual(positionsOf(text));
    }),
    SEEDED,
  );
});

test("what cannot be moved is an error", () => {
  const cut = { length: 10, start: 1 };
  const bad = ["", "2.4", "(1.2)..5", "0..3", "3..11", "2^5", "join(1,2", "join()", "1,2", "1)"];
  for (const location of [...bad, "join(order(1,2),3)", "complement(".repeat(1e5), ">1..3"])
    expect(thrownBy(() => moveLocation(location, cut)).code).toBe("PARSE_ERROR");
  for (const change of [{ start: 10 }, { length: 0 }, { strand: "x" }])
    expect(thrownBy(() => moveLocation("1", { ...cut, ...change })).code).toBe("INVALID_OPTION");
  expect(() => moveLocation(1, cut)).toThrow(TypeError);
});
