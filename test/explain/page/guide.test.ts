import fc from "fast-check";
import { expect, it } from "vitest";
import { guide } from "../../../explain/page/reduction/guide.js";
import { anyGraph } from "../../support/graphs.js";
import { lessonOf, numberedGraph } from "../support.js";

const textOf = (lesson, step) => guide(lesson, step, false).source.replace(/<.*?>/g, "").replace(/\s+/g, " ");

it("tells the proof in the diamond's numbers", () => {
  const lesson = lessonOf(numberedGraph("diamond"), 3);
  expect(textOf(lesson, 1)).toContain("337 − 3·12 − 3·42 = 175");
  expect(textOf(lesson, 2)).toContain("t = 175 − 139 = 36");
  expect(textOf(lesson, 4)).toMatch(/save at least 162.*4·12 \+ 2·42 = 132/);
  expect(textOf(lesson, 5)).toMatch(/δ = 2 and k̂ = 49.*clique solver says NO, but the marriage solver says YES/);
});

it("does only true sums, on any graph and in either construction", () => {
  const number = (text) => Number(text.replaceAll(",", ""));
  const termOf = (text) =>
    text
      .replace("−", "-")
      .replace(" ", "")
      .split("·")
      .map(number)
      .reduce((a, b) => a * b);
  let sums = 0;
  fc.assert(
    fc.property(
      anyGraph(7),
      fc.integer({ min: 1, max: 4 }),
      fc.constantFrom("paper", "compact"),
      (graph, k, variant) => {
        const lesson = lessonOf(graph, k, variant);
        const text = [0, 1, 2, 3, 4].map((step) => textOf(lesson, step)).join(" ");
        expect(text).not.toMatch(/NaN|undefined/);
        for (const [, left, right] of text.matchAll(/([\d,·]+(?: [+−] [\d,·]+)+) = (\d[\d,]*)/g)) {
          sums++;
          expect(left.split(/ (?=[+−])/).reduce((sum, term) => sum + termOf(term), 0)).toBe(number(right));
        }
      },
    ),
  );
  expect(sums).toBeGreaterThan(100);
});
