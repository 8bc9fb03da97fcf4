import { describe, expect, it } from "vitest";
import { kernelPage } from "../../../explain/page/kernel/page.js";
import { reductionPage } from "../../../explain/page/reduction/page.js";
import { toPlainInstance } from "../../../explain/page-data.js";
import { toPlainGraph } from "../../../explain/plain-graph.js";
import { bruteForceBal } from "../../support/brute-force.js";
import { fromNames } from "../../support/instances.js";
import { numberedGraph, trap } from "../support.js";
import { simulatedPage } from "./support.js";

// The exercises must not depend on the page's own graph, k or construction.
const definition = reductionPage({ plainGraph: toPlainGraph(numberedGraph("petersen")), k: 2, variant: "compact" });
const exercise = (number) => simulatedPage(definition).go(`exercise-${number}`);

describe("the reduction's exercises", () => {
  // Worked out from the formulas of docs/construction.md.
  it.each([
    [1, [2, 4]],
    [2, [1 + 3 + 3 * 2 + 8, 2 ** 6 + 3 ** 6]],
    [3, [139 + 6 * 6, 337 - 4 * 12 - 2 * 42]],
    [5, [60 - 1, 92 + 40]],
    [6, [6 * (4 + 6), 6 * (10 + 45), 2]],
    [7, [0, 2]],
  ])("%i takes %j and nothing near it", (number, answers) => {
    for (const error of [-1, 1]) {
      const page = exercise(number);
      expect(page.answer(...answers.map((answer) => answer + error))).toEqual(answers.map(() => false));
      expect(page.state.solved).toEqual([]);
    }
    const page = exercise(number);
    expect(page.answer(...answers)).toEqual(answers.map(() => true));
    expect(page.state.solved).toEqual([number]);
  });

  it("4 marks the swaps on the stage", () => {
    const marks = (...gadgets) => gadgets.reduce((page, id) => page.act("gadget", id), exercise(4)).answer("", 247);
    // The edges {1,2}, {1,5}, {2,3} and {3,4} are gadgets 5 to 8.
    expect(marks(0, 1, 2, 3, 5, 7)).toEqual([true, true]);
    expect(marks(0, 1, 2, 3, 4, 5)).toEqual([false, true]);
    expect(marks(0, 1, 2, 5, 7, 8)).toEqual([false, true]);
    expect(marks(0, 1, 2, 3, 5, 7, 8)).toEqual([false, true]);
  });

  it("prints no answer, even after every hint and a wrong try", () => {
    for (const [number, secret] of [
      [2, /\b(18|793)\b/],
      [3, /\b205\b/],
      [4, /\b247\b/],
      [5, /\b(59|132)\b/],
      [6, /\b(60|330)\b/],
    ]) {
      const page = exercise(number).act("hint").act("hint");
      page.answer(1, 1);
      expect(page.text).toMatch(/Not yet.*Hint\..*Hint\./);
      expect(page.text).not.toMatch(secret);
    }
  });

  it("reads a number as people write it, and asks again for anything else", () => {
    expect(exercise(3).answer(" +175 ", "205")).toEqual([true, true]);
    for (const typed of ["", "17 5", "175.5", "1e3", "9".repeat(400)]) expect(exercise(5).answer(typed)[0]).toBe(false);
  });
});

it("marks the exercises on an instance", () => {
  const page = () => simulatedPage(kernelPage({ instance: toPlainInstance(trap("F")), k: 9 }));
  const bal = bruteForceBal(trap("F"));
  expect([bal - 1, bal, bal + 1, -1].map((k) => page().go("exercise-2").answer(k)[0])).toEqual([
    false,
    true,
    false,
    false,
  ]);
  const swappers = {
    men: { a: ["x", "y"], b: ["y", "x"], c: ["x", "z"] },
    women: { x: ["b", "a", "c"], y: ["a", "b"], z: ["c"] },
  };
  const first = () =>
    simulatedPage(kernelPage({ instance: toPlainInstance(fromNames(swappers)), k: 9 })).go("exercise-1");
  expect([first().answer(2, 4), first().answer(3, 3), first().answer(1, 5)]).toEqual([
    [true, true],
    [false, false],
    [false, false],
  ]);
});
