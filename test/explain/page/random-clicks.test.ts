import fc from "fast-check";
import { expect, it } from "vitest";
import { builtPage } from "../../../explain/page/built/page.js";
import { kernelPage } from "../../../explain/page/kernel/page.js";
import { reductionPage } from "../../../explain/page/reduction/page.js";
import { fromFragment, toFragment } from "../../../explain/page/shell/link.js";
import { toPlainInstance } from "../../../explain/page-data.js";
import { toPlainGraph } from "../../../explain/plain-graph.js";
import { InputError } from "../../../src/support/errors.js";
import { irvingLeather } from "../../support/instances.js";
import { numberedGraph } from "../support.js";
import { simulatedPage } from "./support.js";

const instance = toPlainInstance(irvingLeather(4));
const TYPED = {
  variant: ["paper", "compact"],
  typed: ["", "a", "1-2 2-3 1-3", "x y z"],
  other: ["", "0", "1", "2", "4", "9", "70"],
};

it.each([
  ["reduction", reductionPage({ plainGraph: toPlainGraph(numberedGraph("diamond")), k: 3, variant: "paper" })],
  ["instance", kernelPage({ instance, k: 10 })],
  ["built", builtPage({ messages: [], notes: [], instance, target: 10, matching: [1, -1, 3, 0] })],
])("the %s page survives any clicks, and its link leads to the same state", (_, definition) => {
  const { fields, start, steps, actions } = definition;
  const moves = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 8, maxLength: 8 });
  const wander = (first, moves) => {
    const page = simulatedPage(definition).go(first.id);
    for (const [kind, which, typing] of moves) {
      const tags = page.html.match(/<[^>]*data-action[^>]*>/g).filter((tag) => !tag.includes("disabled"));
      const all = tags.map((tag) => ["action", "value"].map((name) => tag.match(`data-${name}="(.*?)"`)?.[1]));
      const names = [...new Set(all.map(([action]) => action))].filter(
        (action) => action in actions || action === "go",
      );
      const controls = all.filter(([action]) => action === names[kind % names.length]);
      const [action, value] = controls[which % controls.length];
      const texts = TYPED[action] ?? TYPED.other;
      try {
        if (action === "go") page.go(value);
        else page.act(action, value, texts[typing % texts.length]);
      } catch (error) {
        if (!(error instanceof InputError) || error.message.includes("not a state")) throw error;
      }
    }
    expect(page.html).not.toMatch(/NaN|undefined|Infinity/);
    expect(definition.isValid(page.state)).toBe(true);
    expect({ ...start, ...fromFragment(fields, toFragment(fields, page.state, start, ""), "") }).toEqual(page.state);
  };
  fc.assert(fc.property(fc.constantFrom(...steps), fc.noBias(moves), wander), { numRuns: 12 });
});
