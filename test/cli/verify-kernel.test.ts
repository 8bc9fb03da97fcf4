import { describe, expect, it } from "vitest";
import { call } from "../support/cli.js";
import { folderWith } from "./grade/support.js";

/** Runs a failure's own command: the question goes to standard input. */
function reproduced({ command }, cwd?) {
  const [, input, args] = /^printf %s '(.*)' \| bsm (.*)$/.exec(command);
  return call(`${args} --json`, { cwd, input });
}

describe("bsm verify --kernel", () => {
  it("reports how often each rule fired, and the same for the same seed", async () => {
    const { status, json } = await call("verify --kernel --random 60 --json");
    expect([status, json.checked, json.yes + json.no, json.failures]).toEqual([0, 60, 60, []]);
    expect(json.rules.map(({ rule }) => rule)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    expect((await call(`verify --kernel --random 60 --json --seed ${json.seed}`)).json).toEqual(json);
  });

  it("checks a file, and names the rules that had nothing to do", async () => {
    const { stdout } = await call("verify --kernel examples/above-min-six-men.json -k 9");
    expect(stdout).toContain("5 of 64 at t = 2");
    expect(stdout).toContain("Rules 1, 4, 5 never fired.");
  });

  it("does not say that a claim about kernels holds when no kernel was built", async () => {
    const { stdout } = await call("verify --kernel examples/lists.json -k 1");
    expect(stdout).toMatch(/^Same answer +holds +1 [\s\S]*^Lifting +untested +0 [\s\S]*^Not tested: /m);
  });

  it("finds a wrong rule, with a command that shows it again", async () => {
    const { status, json } = await call(
      "verify --kernel --random 40 --seed 1 --rule examples/rules/exercise-1.js --json",
    );
    const [failure] = json.failures;
    expect([status, failure.claim, Object.keys(failure.instance.men).length]).toEqual([1, "Same answer", 3]);
    expect((await reproduced(failure)).json.failures[0]).toMatchObject({ message: failure.message, k: failure.k });
  });

  it.each([
    ['throw new Error("boom")', /threw at rule.js:1: boom/],
    ["process.exit(0)", /exit/],
  ])("names the case on which a rule does %s", async (statement, message) => {
    const cwd = folderWith({ "rule.js": `export default () => { ${statement} };` });
    const { status, json } = await call("verify --kernel --random 5 --seed 1 --rule rule.js --json", { cwd });
    expect([status, json.rules[0].fired]).toEqual([1, 0]);
    expect(json.failures).toMatchObject([{ claim: "Returns", message: expect.stringMatching(message), k: 0 }]);
  });

  it("does not pass a rule that never fires", async () => {
    const cwd = folderWith({ "rule.js": "export default () => null;" });
    const { status, stdout } = await call("verify --kernel --random 5 --rule rule.js", { cwd });
    expect([status, stdout]).toEqual([3, expect.stringContaining("UNTESTED")]);
  });

  it.each([
    ["--kernel", "one of: --random COUNT, instance files"],
    ["--random 5 --rule x.js", "--rule goes with --kernel"],
    ["--kernel --random 5 --reduction compact", "--reduction does not go with --kernel"],
    ["--kernel --random 5 -k 3", "draws its own targets"],
    ["--kernel --random 5 --rule examples/reductions/starter.js", "must export by default a rule"],
  ])("refuses %s", async (flags, message) => {
    expect(await call(`verify ${flags}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
