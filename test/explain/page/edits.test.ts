import fc from "fast-check";
import { expect, it } from "vitest";
import { fromText, toText, withEdgeToggled, withoutVertex, withVertex } from "../../../explain/page/reduction/edits.js";
import { AWKWARD_NAMES } from "../support.js";

const byName = ({ names, edges }) => ({
  names: new Set(names),
  edges: new Set(edges.map((edge) => JSON.stringify(edge.map((v) => names[v]).sort()))),
});

it("reads back the text that it writes, whatever the names", () => {
  const name = fc.oneof(fc.string({ unit: "binary" }), fc.string(), fc.constantFrom(...AWKWARD_NAMES));
  fc.assert(
    fc.property(fc.uniqueArray(name, { maxLength: 8 }), fc.infiniteStream(fc.boolean()), (names, coins) => {
      const edges = names.flatMap((_, v) => names.slice(0, v).map((_, u) => [u, v])).filter(() => coins.next().value);
      expect(byName(fromText(toText({ names, edges })))).toEqual(byName({ names, edges }));
    }),
  );
});

it("drops loops, repeats and blank lines, and sorts numbers as numbers", () => {
  expect(fromText("10 9\n\n9,10\r\n 2 2 ")).toEqual({ names: ["2", "9", "10"], edges: [[1, 2]] });
});

it("names the line that it cannot read", () => {
  expect(() => fromText("a b\nMary Ann Bob")).toThrow("line 2 has 3 names");
  expect(() => fromText('"a b')).toThrow("line 1 has a badly quoted name");
});

it("adds and removes vertices and edges", () => {
  const path = fromText("a 4\n4 c");
  expect(toText(withVertex(path))).toBe("4 a\n4 c\n5");
  expect(toText(withEdgeToggled(path, 1, 0))).toBe("4 c\na");
  expect(toText(withoutVertex(withEdgeToggled(path, 1, 2), 0))).toBe("a c");
});
