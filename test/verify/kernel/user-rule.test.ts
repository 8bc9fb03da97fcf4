import { describe, expect, it } from "vitest";
import paysForCouple from "../../../examples/rules/exercise-1.js";
import deletesAtOnce from "../../../examples/rules/exercise-2.js";
import starter from "../../../examples/rules/starter.js";
import { checkKernel } from "../../../verify/kernel/check.js";
import { randomCase } from "../../../verify/kernel/random-cases.js";
import { userRule } from "../../../verify/kernel/user-rule.js";
import traps from "../../data/kernel-traps.json";
import { swaps } from "../../src/above-min/support.js";
import { bruteForceBal } from "../../support/brute-force.js";
import { fromNames } from "../../support/instances.js";

const drawn = Array.from({ length: 100 }, (_, index) => randomCase(1, index));
const subjectOf = ({ after = 0, apply }) =>
  userRule({ name: "mine", after, apply: async (input) => ({ output: apply(input) }) });
const check = (rule, questions = drawn) => checkKernel(subjectOf(rule), questions);
const isYes = ({ instance, k }) => bruteForceBal(instance) <= k;
const mapLists = (side, change) => Object.fromEntries(Object.entries(side).map(([name, list]) => [name, change(list)]));

describe("a user's rule", () => {
  it.each([
    ["the starter", starter],
    ["a verdict", { apply: ({ k, oM, oW }) => (k < Math.max(oM, oW) ? "no" : undefined) }],
    ["swapping the sides", { apply: ({ men, women }) => ({ men: women, women: men }) }],
    [
      "a new couple, in plain lists",
      { apply: ({ men, women, k }) => ({ men: { ...men, p: ["q"] }, women: { ...women, q: ["p"] }, k: k + 1 }) },
    ],
    [
      "a pair dropped from one list",
      {
        apply({ men, worst }) {
          for (const [man, ranks] of Object.entries(men))
            for (const woman in ranks) if (ranks[woman] > ranks[worst[man]]) delete ranks[woman];
          return { men };
        },
      },
    ],
  ])("passes when it is safe: %s", async (_, rule) => {
    const { failures, rules } = await check(rule, drawn.slice(0, 40));
    expect(failures).toEqual([]);
    expect(rules[0].fired).toBeGreaterThan(5);
  });

  it.each([
    ["exercise 1", paysForCouple, 3],
    ["exercise 2", deletesAtOnce, 2],
    ["Rule 3 with nothing before it", { ...starter, after: 0 }, 3],
    ["renumbering ranks", { after: 2, apply: ({ men }) => ({ men: mapLists(men, Object.keys) }) }, 2],
  ])("fails when it is not, on a small case that is truly wrong: %s", async (_, rule, men) => {
    const { question, result } = (await check(rule)).failures.find(({ claim }) => claim === "Same answer");
    expect(isYes(result)).toBe(!isYes(question));
    expect(question.instance.men.count).toBeLessThanOrEqual(men);
  });

  it.each([
    ["exercise 1", paysForCouple, "D", 5],
    ["exercise 2", deletesAtOnce, "C", 4],
  ])("%s falls into the trap found by another implementation", async (_, rule, letter, k) => {
    const { failures } = await check(rule, [{ instance: fromNames(traps[letter]), k }]);
    expect(failures.map(({ claim }) => claim)).toContain("Same answer");
  });

  it("fails on the instances of docs/answers.md", async () => {
    const couples = fromNames({
      men: { a: ["x", "y"], b: ["y", "x"], c: ["z"] },
      women: { x: ["b", "a"], y: ["a", "b"], z: { c: 2 } },
    });
    const messages = async (rule, instance, k) =>
      (await subjectOf(rule).check({ instance, k })).violations.map(({ message }) => message);
    expect(await messages(paysForCouple, couples, 5)).toEqual([
      "the answer is YES (Bal = 5, k = 5), and the rule makes it NO (Bal = 4, k = 3)",
    ]);
    expect(await messages(deletesAtOnce, swaps([[2, 2]]), 3)).toContain(
      "the answer is NO (Bal = 6, k = 3), and the rule makes it YES (Bal = 0, k = 3)",
    );
  });

  it("fails when it keeps the answer but raises t", async () => {
    const doubled = (list) => Object.fromEntries(Object.entries(list).map(([name, rank]) => [name, 2 * rank]));
    const apply = ({ men, women, k }) => ({ men: mapLists(men, doubled), women: mapLists(women, doubled), k: 2 * k });
    const { failures } = await check({ apply }, drawn.slice(0, 20));
    expect(failures).toMatchObject([{ claim: "Parameter", message: "t rises from 1 to 2" }]);
  });

  it.each([
    ["the question unchanged", (input) => input],
    ["false", () => false],
  ])("has not fired when it gives %s", async (_, apply) => {
    expect(await check({ apply }, drawn.slice(0, 20))).toMatchObject({ rules: [{ fired: 0 }], failures: [] });
  });

  it.each([
    ["YES", /"YES".*give "yes", "no"/],
    [true, /"true"/],
    [{ target: 3 }, /none of men, women and k/],
    [{ k: 1.5 }, /k is 1.5/],
    [{ men: 3 }, /"men"/],
    [{ men: { m1: ["nobody"] } }, /nobody/],
    [{ men: { m1: { w1: 0 } } }, /rank 0/],
    [{ men: { m1: { w1: 1, w2: 1 } }, women: { w1: ["m1"], w2: ["m1"] } }, /m1/],
  ])("fails when it gives %j", async (output, message) => {
    const { failures } = await check({ apply: () => output }, drawn.slice(0, 1));
    expect(failures).toMatchObject([{ claim: "Returns", message: expect.stringMatching(message) }]);
  });

  it("is said not to repeat when it fails only once", async () => {
    let calls = 0;
    const { failures } = await check({ apply: () => (++calls === 5 ? "maybe" : null) }, drawn.slice(0, 10));
    expect(failures).toMatchObject([{ claim: "Returns", repeats: false }]);
  });
});
