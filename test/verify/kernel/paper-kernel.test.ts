import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import { checkKernel } from "../../../verify/kernel/check.js";
import { CLAIMS } from "../../../verify/kernel/claims.js";
import { enumerationOf } from "../../../verify/kernel/kernel-case.js";
import { paperKernel } from "../../../verify/kernel/paper-kernel.js";
import { randomCase } from "../../../verify/kernel/random-cases.js";
import { bruteForce, bruteForceBal } from "../../support/brute-force.js";
import { ROOT } from "../../support/cli.js";

const questions = Array.from({ length: 300 }, (_, index) => randomCase(1, index));

/** The check, on a copy of the kernel's source in which `right` has become `wrong`. */
async function mutant(file, right, wrong) {
  const source = readFileSync(`${ROOT}/src/above-min/${file}.ts`, "utf8");
  expect(source.split(right), `${file}.ts holds the text once`).toHaveLength(2);
  const load = () => ({ contents: source.replace(right, wrong), loader: "ts" });
  const { outputFiles } = await build({
    entryPoints: [`${ROOT}/verify/kernel/paper-kernel.ts`],
    bundle: true,
    packages: "external",
    format: "cjs",
    write: false,
    plugins: [{ name: "fault", setup: ({ onLoad }) => onLoad({ filter: RegExp(`above-min.${file}\\.ts$`) }, load) }],
  });
  const module = {};
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports.paperKernel;
}

/** What is wrong; the claim, and the rule, that must be blamed; and the change to the source. */
// biome-ignore format: a table
const FAULTS = [
  ["Rule 1 rejects the floor itself", "Same answer", 1, "rules", "stage.k >= Math.max(oM, oW)", "stage.k > Math.max(oM, oW)"],
  ["Rule 2 cuts at the best partner", "Same answer", 2, "rules", "endsAfter(men, womanOptimal.his)", "endsAfter(men, manOptimal.his)"],
  ["Rule 3 comes before Rule 2", "Same answer", 3, "rules", "rule2CleanSuffixes,\n  rule3RemoveUnmatched,", "rule3RemoveUnmatched, rule2CleanSuffixes,"],
  ["Rule 4 allows only t sad men", "Same answer", 4, "rules", "sad <= 2 * stage.t", "sad <= stage.t"],
  ["Rule 5 overlooks a swap", "Same answer", 5, "rules", "sadMenOf(stage.extremes).length > 0", "sadMenOf(stage.extremes).length > 2"],
  ["Rule 6 forgets the women's cost", "Parameter", 6, "rules", "shifted(sad.women, [womenCost])", "sad.women"],
  ["Rule 7 cuts a pair that just fits", "Same answer", 7, "rules", "ends[person] - 1) > highest", "ends[person] - 1) >= highest"],
  ["Rule 8 leaves k", "Parameter", 8, "rules", "withTarget(stage.k - total)", "withTarget(stage.k)"],
  ["Rule 9 leaves k", "Same answer", 9, "dummies", "next.withTarget(k + t)", "next"],
  ["Rule 10 raises k", "Parameter", 10, "dummies", "filled(women, men, real))", "filled(women, men, real)).withTarget(stage.k + 1)"],
  ["there is no Rule 4", "Functional kernel", undefined, "rules", "  rule4RejectManySad,\n", ""],
  ["there is no Rule 8", "Returns", undefined, "rules", "  rule8ShrinkGaps,\n", ""],
  ["there is no Rule 10", "List kernel", undefined, "kernel", "advance(rule10FillGaps(stage, t));", ""],
  ["Rule 9 is applied twice", "List kernel", undefined, "kernel", "advance(rule10FillGaps(stage, t));", "advance(rule9AddDummies(stage)); advance(rule10FillGaps(stage, 2 * t));"],
  ["a kernel's happy pairs are not put back", "Lifting", undefined, "kernel", "return kernel.lift(matching);", "return matching;"],
  ["YES comes with the input's μ_M", "Same answer", undefined, "stage", "this.lift(matchingAt(this.instance.men, this.extremes.manOptimal.his))", "matchingAt(this.input.men, extremesOf(this.input).manOptimal.his)"],
  ["Branch wants the women below k", "Branch's answer", undefined, "branch", "saved >= this.savingNeeded", "saved > this.savingNeeded"],
  ["Branch overlooks blocking pairs", "Branch's answer", undefined, "branch", "if (mirror[entry] < hers[partners[entry]]) return false;", ""],
  ["Branch has no budget", "Branch's size", undefined, "branch", "this.slack = k - oM;", "this.slack = 1e6;"],
];

describe("the check of the paper's kernel", () => {
  it("passes, and each rule fires on at least one question in twenty", async () => {
    const report = await checkKernel(paperKernel, questions);
    expect(report).toMatchObject({ checked: 300, failures: [] });
    expect(report.rules.filter(({ fired }) => fired >= 15)).toHaveLength(10);
    expect(Math.min(report.yes, report.no, report.kernels)).toBeGreaterThan(90);
  });

  it("measures as the definition does", () => {
    for (const { instance, k } of questions.filter(({ instance }) => instance.men.count < 6)) {
      const { bal, t, solutions } = enumerationOf({ instance, k });
      const all = bruteForce(instance);
      expect([bal, k - t, solutions.length]).toEqual([
        bruteForceBal(instance),
        Math.min(...all.flatMap(({ menCost, womenCost }) => [menCost, womenCost])),
        all.filter(({ balance }) => balance <= k).length,
      ]);
    }
  });

  it.each(FAULTS)("finds that %s", async (_, claim, rule, file, right, wrong) => {
    const subject = await mutant(file, right, wrong);
    const isIt = (violation) => violation.claim === claim && violation.rule === rule;
    expect(questions.some((question) => subject.check(question, enumerationOf(question)).violations.some(isIt))).toBe(
      true,
    );
  });

  it("shrinks a failure to two couples who can swap", async () => {
    const subject = await mutant("branch", "saved >= this.savingNeeded", "saved > this.savingNeeded");
    const large = questions.slice(0, 60).filter(({ instance }) => instance.men.count > 5);
    const { failures } = await checkKernel(subject, large);
    const twoCouples = { instance: { men: { count: 2 }, women: { count: 2 } }, k: 4 };
    expect(failures).toMatchObject([{ claim: "Branch's answer", repeats: true, question: twoCouples }]);
  });

  it("has a fault above for every claim and every rule", () => {
    expect(new Set(FAULTS.map(([, claim]) => claim))).toEqual(new Set(Object.keys(CLAIMS)));
    expect(FAULTS.flatMap(([, , rule]) => rule ?? [])).toEqual(paperKernel.rules);
  });

  it("stops at a signal, with what it has", async () => {
    const controller = new AbortController();
    function* interrupted() {
      yield* questions.slice(0, 3);
      controller.abort();
      yield* questions;
    }
    expect((await checkKernel(paperKernel, interrupted(), { signal: controller.signal })).checked).toBe(3);
  });
});
