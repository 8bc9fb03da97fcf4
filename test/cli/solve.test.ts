import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { compact } from "../../reductions/clique/variants.js";
import { writeInstance } from "../../src/formats/write-instance.js";
import { checkMatching } from "../../src/marriage/matching.js";
import { stableMatchings } from "../../src/solve/enumerate.js";
import { call, start } from "../support/cli.js";
import { seededGraph } from "../support/graphs.js";
import { irvingLeather, randomInstance } from "../support/instances.js";

const textOf = (instance, target?) => [...writeInstance(instance, { target })].join("");
const awkward = JSON.stringify({
  men: { "<b>": ["=1+1"], "a\u001b": ["=1+1"] },
  women: { "=1+1": ["<b>", "a\u001b"] },
});
const huge = textOf(irvingLeather(32));

function onTerminal() {
  const { isTTY } = process.stdout;
  process.stdout.isTTY = true;
  vi.stubEnv("NO_COLOR", "");
  vi.stubEnv("TERM", "xterm");
  onTestFinished(() => {
    process.stdout.isTTY = isTTY;
    vi.unstubAllEnvs();
  });
}

/** Nothing shows when a search has begun, so a signal that came too soon is sent later the next time. */
async function interrupted(args, input) {
  for (let wait = 300; ; wait *= 2) {
    const { child, output, ended } = start(args);
    child.stdin.end(input);
    while (!output.stderr.includes("read as")) await pause(10);
    await pause(wait);
    child.kill("SIGINT");
    const result = await ended;
    if (result.stdout.endsWith("\n") || wait > 5000) return result;
  }
}

describe("solve", () => {
  test("gives its keys", async () => {
    expect((await call("solve - --json", { input: awkward })).json).toMatchObject({
      status: "optimal",
      oM: 1,
      oW: 1,
      balance: 1,
      menCost: 1,
      womenCost: 1,
      matching: [["<b>", "=1+1"]],
      unmatched: { men: ["a\u001b"] },
    });
    expect(await call("solve examples/lists.json -k 9 --json --algorithm above-min")).toMatchObject({
      status: 0,
      json: { status: "no", t: 5 },
    });
  });

  test.each([
    ["egalitarian", "total cost", 20],
    ["regret", "regret", 3],
    ["sex-equal", "difference", 0],
  ])("--objective %s names its own value, and ignores the file's target", async (objective, name, value) => {
    const input = textOf(irvingLeather(4), 1);
    const command = `solve - --objective ${objective}`;
    const { json } = await call(`${command} --json`, { input });
    expect(json).toMatchObject({ status: "optimal", objective, value, lowerBound: value });
    expect(json).not.toHaveProperty("k");
    const { stdout } = await call(command, { input });
    expect(stdout).toMatch(new RegExp(`^${name} +${value}\nanswer +least ${name} = ${value}\n`, "m"));
    expect((await call(`${command} -k ${value}`, { input })).stdout).toContain(`YES, least ${name} ≤ ${value}`);
  });

  test("a NO for another objective says nothing of Bal, and has no value", async () => {
    const command = "solve examples/lists.json --objective regret -k 2";
    expect((await call(command)).stdout).toContain("NO, least regret > 2");
    expect((await call(`${command} --json`)).json).not.toHaveProperty("value");
  });

  test("an algorithm that cannot take the objective says so before it traces anything", async () => {
    expect(await call("solve examples/lists.json --objective regret --algorithm above-min --trace -k 9")).toMatchObject(
      {
        status: 2,
        stdout: "",
        stderr: expect.stringContaining("the above-min algorithm minimises only balance"),
      },
    );
  });

  test("a name cannot steer the terminal", async () => {
    expect((await call("solve -", { input: awkward })).stdout).toMatch(/unmatched men +a\\u001b\n/);
  });

  test("--optimize ignores the file's target", async () => {
    const input = (await call("reduce examples/diamond.clq -k 4")).stdout;
    expect((await call("solve - --optimize --json", { input })).json).toMatchObject({
      status: "optimal",
      balance: 339,
    });
  });

  test("the time limit gives exit 3, with the best matching and bound", async () => {
    const { status, json } = await call("solve - --algorithm enumerate --time-limit 0.05 --json", { input: huge });
    expect([status, json.status, json.matching.length]).toEqual([3, "unknown", 32]);
    expect(json.lowerBound <= 528 && json.balance >= 528).toBe(true);
  });

  test.each(["enumerate", "ilp"])("so does Ctrl-C, with exit 130: %s", async (algorithm) => {
    const { instance, target } = compact.build(seededGraph(1, 45, 0.5), 9);
    expect(await interrupted(`solve - --algorithm ${algorithm}`, textOf(instance, target))).toMatchObject({
      status: 130,
      stdout: expect.stringMatching(/^matching\n.*UNKNOWN, stopped at [\d,]+ ≤ Bal ≤ /s),
    });
  });

  test("a terminal gets a hint for the couples of a search that was stopped, and a coloured verdict", async () => {
    onTerminal();
    const { stdout } = await call("solve - --algorithm enumerate --time-limit 0.01", { input: huge });
    expect(stdout).toMatch(/^matching +not shown; --matching/);
    expect(stdout).toContain("\u001b[1;33mUNKNOWN\u001b[0m");
    expect((await call("solve examples/lists.json -k 9")).stdout).toContain("\u001b[1;31mNO\u001b[0m, Bal > 9");
  });

  test("--trace shows the question asked, or the two that settle Bal", async () => {
    const traced = "solve examples/lists.json --algorithm above-min --trace";
    expect((await call(`${traced} -k 9`)).stdout).toMatch(/^Is Bal ≤ 9\?.*M′ = ∅.*\n\nO_M.*NO, Bal > 9\n$/s);
    expect((await call(`${traced} --json`)).json.trace).toMatchObject([{ k: 9 }, { k: 10 }]);
    expect(await call("solve examples/lists.json --trace")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--algorithm above-min"),
    });
  });
});

describe("enumerate", () => {
  test("lists what plain backtracking finds, with the costs that a check gives", async () => {
    const instance = randomInstance(3, { men: 9, opposed: true, maxGap: 3 });
    const all = Array.from(stableMatchings(instance), (matching) => {
      const { menCost, womenCost, balance } = checkMatching(instance, matching);
      return { menCost, womenCost, balance, matching: Array.from(matching, (w, m) => [`m${m + 1}`, `w${w + 1}`]) };
    });
    const k = all.map(({ balance }) => balance).sort((a, b) => a - b)[all.length >> 1];
    const sorted = (list) => list.map((listed) => JSON.stringify(listed)).sort();
    for (const [flags, expected] of [
      ["", all],
      [` -k ${k}`, all.filter(({ balance }) => balance <= k)],
    ]) {
      const { json } = await call(`enumerate - --json${flags}`, { input: textOf(instance, 0) });
      expect([sorted(json.matchings), json.count, json.complete]).toEqual([sorted(expected), expected.length, true]);
    }
    expect(all.length).toBeGreaterThan(5);
  });

  test("counts the 195,472 matchings of Irving and Leather's market of 16", async () => {
    expect((await call("enumerate - --count --json", { input: textOf(irvingLeather(16)) })).json).toEqual({
      count: 195_472,
      complete: true,
    });
    expect((await call("enumerate examples/lists.json --count -k 9")).stdout).toBe("0\n");
  });

  test("finds the 11 cliques of size 4 in the karate club, among 2^34 matchings and more", async () => {
    const input = (await call("reduce examples/karate.clq -k 4 --reduction compact")).stdout;
    expect((await call(`enumerate - --count -k ${JSON.parse(input).k}`, { input })).stdout).toBe("11\n");
  });

  test("--limit stops it, and says so", async () => {
    const { status, stdout, stderr } = await call("enumerate - --limit 2", { input: huge });
    expect([status, stdout.split("\n").length]).toEqual([0, 4]);
    expect(stdout).toMatch(/^men's cost +women's cost +balance +matching\n +32 +1024 +1024 +m1 – w1, m2 – w2/);
    expect(stderr).toContain("stopped after 2 stable matchings");
  });

  test("a name cannot steer the terminal", async () => {
    const input = JSON.stringify({ men: { "a\u001b": ["x"] }, women: { x: ["a\u001b"] } });
    expect((await call("enumerate -", { input })).stdout).toContain("a\\u001b – x");
  });

  test("Ctrl-C gives the count so far", async () => {
    const { status, stdout } = await interrupted("enumerate - --count --json", huge);
    expect([status, JSON.parse(stdout)]).toEqual([130, { count: expect.any(Number), complete: false }]);
  });
});
