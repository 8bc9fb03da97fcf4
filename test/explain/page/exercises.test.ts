import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { kernelPage } from "../../../explain/page/kernel/page.js";
import { reductionPage } from "../../../explain/page/reduction/page.js";
import { toPlainInstance } from "../../../explain/page-data.js";
import { toPlainGraph } from "../../../explain/plain-graph.js";
import { kernelize } from "../../../src/above-min/kernel.js";
import { bruteForceBal } from "../../support/brute-force.js";
import { anyInstance, fromNames } from "../../support/instances.js";
import { numberedGraph, trap } from "../support.js";
import { simulatedPage, valueOfSum } from "./support.js";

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
    for (const feedback of page.feedback) expect(feedback).toMatch(/^✓ Right\. .{30}/);
    for (const [, left, right] of page.feedback.join().matchAll(/([\d·]+(?: [+−] [\d·]+)+) = (\d+)/g))
      expect(valueOfSum(left)).toBe(Number(right));
  });

  it("4 marks the swaps in the graph", () => {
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
      expect(page.text).toMatch(/✗.*Hint\..*Hint\./);
      expect(page.text).not.toMatch(secret);
    }
  });

  it.each([
    [1, [4, 2], /4 is too high.*first choices/, /Vertex 2 is swapped already/],
    [1, [0, 1], /0 is too low.*only one end/, /Vertex 1 is not an end/],
    [2, [8, 729], /only the sets of vertices/, /only those in which the centre is swapped/],
    [3, [140, 175], /start at 139, so that is a change of 1\./, /their cost for a triangle/],
    [4, ["", 281], /You have made 0 swaps/, /the best with six swaps/],
    [5, [61, 140], /still says YES/, /so does a δ nearer to 92/],
    [6, [10, 270], /the number of swaps/, /not its vertices/],
    [7, [2, 4], /δ for 13 vertices/, /one man alone/],
  ])("%i says what is wrong with %j", (number, answers, ...reasons) => {
    const page = exercise(number);
    page.answer(...answers);
    expect(page.feedback.slice(0, 2)).toEqual(reasons.map((reason) => expect.stringMatching(reason)));
  });

  it("gives a reason after any answer, and never the right number after a wrong one", () => {
    const secrets = { 2: /\b(18|793)\b/, 3: /\b205\b/, 4: /\b247\b/, 6: /\b330\b/ };
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 7 }), fc.integer({ min: -3, max: 12 }), (number, given) => {
        const page = exercise(number);
        page.answer(given, given, given);
        for (const feedback of page.feedback) expect(feedback).toMatch(/^[✓✗] [^.]+\. \S+ \S+ \S+/);
        expect(page.text).not.toMatch(secrets[number] ?? /NaN|undefined/);
      }),
      { numRuns: 30 },
    );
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
  const feedbackOn = (on, ...answers) => on.answer(...answers) && on.feedback.join(" ");
  expect(feedbackOn(first(), 2, 4)).toMatch(/those two differ: a, b\..*men pay 4 and the women 3/);
  expect(feedbackOn(first(), 3, 3)).toMatch(/3 is too high.*3 is too low\. Even at their best the men pay more/);
  expect(feedbackOn(page().go("exercise-2"), bal + 1)).toContain(`YES for ${bal} as well`);
  expect(feedbackOn(page().go("exercise-2"), bal)).toContain(`none keeps both sides below ${bal}`);
});

it("agrees with the kernel on the least k that passes Rule 1", () => {
  fc.assert(
    fc.property(anyInstance, fc.nat(12), (instance, k) => {
      const stops = (at) => at < 0 || kernelize(instance, at, { functional: true, trace: true }).trace[0]?.rule === 1;
      const page = simulatedPage(kernelPage({ instance: toPlainInstance(instance), k })).go("exercise-1");
      expect(page.answer("", k)[1]).toBe(!stops(k) && stops(k - 1));
    }),
    { numRuns: 40 },
  );
});
