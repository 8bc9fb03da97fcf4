import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bsm, ROOT, scratch } from "../support/cli.js";

function run(cwd, command, ...args) {
  const { stdout, error } = spawnSync(command, args, { cwd, encoding: "utf8" });
  if (error) throw error;
  return stdout;
}

/** Each gives what it prints for a model. */
const SOLVERS = {
  CBC: { format: "lp", solve: (cwd, file) => run(cwd, "cbc", file, "solve", "solution", "stdout") },
  clasp: { format: "opb", solve: (cwd, file) => run(cwd, "clasp", file) },
  HiGHS: {
    format: "lp",
    solve: (cwd, file) => run(cwd, "node", join(ROOT, "bench/support/highs.js"), file, "out") && run(cwd, "cat", "out"),
  },
};

function expectAnswer(cwd, instance, output, answer) {
  const { status, stderr } = bsm(["check", instance, "-"], { cwd, input: output });
  if (answer === "yes") expect([status, stderr]).toEqual([0, expect.stringContaining("solution")]);
  else
    expect([status, stderr]).toEqual([2, expect.stringMatching(/found no solution \((.*infeasible|unsatisfiable)/i)]);
}

describe.each(Object.keys(SOLVERS))("%s", (name) => {
  const { format, solve } = SOLVERS[name];

  test.each(["pair", "rotation"])("agrees with the manifest on the %s model, and its solutions pass check", (model) => {
    const cwd = scratch();
    const { instances } = bsm(
      `generate -o . --vertices 8 -k 3 --count 4 --seed 1 --shuffle --to ${format} --model ${model} --json`,
      { cwd },
    ).json;
    expect(instances.filter(({ answer }) => answer === "yes")).toHaveLength(2);
    for (const { file, instance, answer } of instances) expectAnswer(cwd, instance, solve(cwd, file), answer);
  });

  test.each(["pair", "rotation"])("takes the %s model of an instance with nothing to choose", (model) => {
    const cwd = scratch();
    for (const [k, answer] of [
      [1, "yes"],
      [0, "no"],
    ]) {
      writeFileSync(join(cwd, "one.json"), JSON.stringify({ k, men: { a: ["x"] }, women: { x: ["a"] } }));
      bsm(`convert one.json --model ${model} -o one.${format}`, { cwd });
      expectAnswer(cwd, "one.json", solve(cwd, `one.${format}`), answer);
    }
  });
});

test("without a target, CBC's optimum is Bal", () => {
  const cwd = scratch();
  bsm(["convert", "examples/lists.json", "-o", join(cwd, "lists.lp")]);
  expect(SOLVERS.CBC.solve(cwd, "lists.lp")).toContain("Optimal - objective value 10.0");
});
