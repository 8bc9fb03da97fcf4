import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { createInstance } from "../../api/index.js";
import { writeInstance } from "../../src/formats/write-instance.js";
import { solve } from "../../src/solve/solve.js";
import { Random } from "../../src/support/random.js";
import { call, ROOT, scratch, start } from "../support/cli.js";

/** A format, and a command in which `{}` is the model. Its solution is the file `out` if it names one. */
const WAYS = [
  ["lp", "cbc {} solve solution stdout"],
  ["mps", "cbc {} solve printingOptions all solution out"],
  ["lp", "glpsol --lp {} -o out"],
  ["lp", "glpsol --lp {} -w out"],
  ["mps", "glpsol --mps {} -o out"],
  ["mps", "glpsol --freemps {} -w out"],
  ["lp", "node highs.js {}"],
  ["opb", "clasp {}"],
  ["opb", "clasp --outf=2 {}"],
  ["cnf", "clasp --outf=2 {}"],
  ["cnf", "cadical {}"],
  ["cnf", "glpsol --cnf {} --minisat -o out"],
  ["cnf", "glpsol --cnf {} --minisat -w out"],
  ["mzn", "minizinc {}"],
  ["mzn", "minizinc --output-mode json --output-objective --statistics {}"],
  ["mzn", "minizinc --json-stream {}"],
  ["lp", "highs {} --solution_file out"],
  ["mps", "highs {} --solution_file out"],
  ["lp", "scip -f {}"],
  ["mps", "scip -c read -c {} -c optimize -c write -c solution -c out -c quit"],
];

/** Only these may be missing: Debian 12 has neither, and `.ci/run` takes them from conda-forge. */
const MISSING = ["highs", "scip"].filter((program) => spawnSync(program, ["--version"]).error !== undefined);

function outputOf(cwd, command, file) {
  const places = { "{}": file, "highs.js": join(ROOT, "dist/cli/compare/highs.js") };
  const [program, ...args] = command.split(" ").map((word) => places[word] ?? word);
  const { stdout, error } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 1 << 28 });
  if (error) throw error;
  return args.includes("out") ? readFileSync(join(cwd, "out"), "utf8") : stdout;
}

/** Has a solver answer one question about `lists.json`, and checks what it prints. */
async function ask(cwd, [format, command], model, target?) {
  const k = target === undefined ? "" : ` -k ${target}`;
  expect((await call(`convert lists.json --model ${model} -o model.${format}${k}`, { cwd })).status).toBe(0);
  return call(`check lists.json - --json${k}`, { cwd, input: outputOf(cwd, command, `model.${format}`) });
}

async function expectBal(instance, way, model) {
  const cwd = scratch();
  writeFileSync(join(cwd, "lists.json"), [...writeInstance(instance)].join(""));
  const { balance } = solve(instance).witness;
  for (const target of way[0] === "cnf" ? [balance] : [balance, undefined]) {
    const { status, stdout, stderr } = await ask(cwd, way, model, target);
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ stable: true, balance });
  }
  const { status, stderr } = await ask(cwd, way, model, balance - 1);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/found no solution \((.*infeasible|unsat|integer empty)/i),
  ]);
}

/** Random complete lists, after `settled` couples who only lengthen the variables' names. */
function market(size, seed, settled = 0) {
  const random = new Random(seed);
  const side = (own, other) =>
    Object.fromEntries([
      ...Array.from({ length: settled }, (_, i) => [`${own}-${i}`, [`${other}-${i}`]]),
      ...Array.from({ length: size }, (_, i) => [own + i, Array.from(random.permutation(size), (j) => other + j)]),
    ]);
  return createInstance({ men: side("m", "w"), women: side("w", "m") });
}

describe.each(WAYS)("%s by %s", (...way) => {
  const [program] = way[1].split(" ");
  test.skipIf(MISSING.includes(program)).each(["pair", "rotation"])(
    "finds Bal, says YES at it and NO below it, on the %s model",
    async (model) => {
      await expectBal(market(30, 2), way, model);
      await expectBal(market(1, 1), way, model);
    },
  );
});

test.each([
  ["mps", "cbc {} solve solution out"],
  ["mps", "glpsol --freemps {} -o out"],
])("%s by %s takes names too long for its columns", (...way) => expectBal(market(12, 2, 100_000), way, "pair"));

test("CaDiCaL agrees with solve where the costs are too varied for a diagram", () =>
  expectBal(market(120, 1), ["cnf", "cadical -q {}"], "pair"));

describe("compare", () => {
  const ALL = ["bsm", "highs", "cbc", "glpk", "clasp", "minizinc", "cadical"];

  test.each([
    ["--to lp", ALL],
    ["--to bare", ALL],
    ["--to mzn --model pair --optimize", ALL.slice(0, -1)],
  ])("has every built-in solver solve a suite made with %s", async (flags, names) => {
    const cwd = scratch();
    expect(
      (await call(`generate -o suite --vertices 7 -k 3 --count 2 --seed 1 --shuffle ${flags}`, { cwd })).status,
    ).toBe(0);
    const { json } = await call(`compare suite --json ${names.map((name) => `--solver ${name}`).join(" ")}`, { cwd });
    expect(json.runs.filter(({ outcome }) => outcome !== "solved")).toEqual([]);
    expect(json.runs).toHaveLength(2 * names.length);
  });
});

/** Writes each shell script into the folder, and gives the flags that run it with these placeholders. */
function wrappers(cwd, scripts) {
  return Object.entries(scripts).flatMap(([name, [placeholders, text]]) => {
    writeFileSync(join(cwd, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
    return ["--solver", `${name}=./${name} ${placeholders}`];
  });
}

describe("compare, with solvers as people wrap them", () => {
  const WALK = `walk="${process.execPath}" "${join(ROOT, "examples/solvers/random-walk.js")}" {json}`;
  const PRINT_COUPLES = `"${process.execPath}" -e 'const { status, matching = [] } = JSON.parse(fs.readFileSync(0));
    console.log([status, ...matching.map((couple) => couple.join(" "))].join("\\n"))'`;
  const OWN_ANSWER = `"${process.execPath}" "${join(ROOT, "dist/bin/bsm.js")}" solve "$1" --json | ${PRINT_COUPLES}`;

  test.each(["pair", "rotation"])("scores decisions on the %s model", async (model) => {
    const cwd = scratch();
    await call("generate -o suite --family uniform --men 20 --count 2 --seed 3", { cwd });
    const flags = wrappers(cwd, {
      logs: ["{json} {lp}", `cbc "$2" solve; ${OWN_ANSWER}; cbc "$2" solve solution stdout`],
      trues: ["{cnf}", `cadical -q "$1" | sed -E 's/ -[0-9]+//g'`],
      bits: [
        "{cnf}",
        `cadical -q "$1" | sed -E '/^v/ { s/ 0$//; s/ [0-9]+/ 1/g; s/ -[0-9]+/ 0/g; s/ //g; s/v/v /; /^v $/d }'`,
      ],
      bare: ["{cnf} {out}", `cadical -q "$1" | sed -n 's/^v//p; s/^s UNSAT.*/UNSAT/p' | tr -d '\\n' > "$2"`],
      yes: ["{cnf}", 'cadical "$1"; echo YES'],
      ones: ["{cnf}", `cadical -q "$1" | sed -E '/^v/ s/ -/ /g'`],
    });
    const { json } = await call(["compare", "suite", "--json", "--model", model, ...flags, "--solver", WALK], { cwd });
    const right = { solvedYes: 1, solvedNo: 1 };
    expect(json.solvers).toMatchObject([
      ...[right, right, right, right],
      { solved: 0, wrong: 1, unreadable: 1 },
      { solvedNo: 1, wrong: 1 },
      { solvedNo: 0, wrong: 0, unreadable: 0, crash: 0 },
    ]);
  });

  test("blames a MIP gap, and gives a heuristic its gap", async () => {
    const cwd = scratch();
    await call("generate -o suite --vertices 12 -k 4 --count 2 --seed 1 --optimize", { cwd });
    const solvers = ["loose=cbc {lp} ratioGap 0.5 cuts off heuristics off solve solution {out}.sol", WALK];
    const { json } = await call(["compare", "suite", "--json", ...solvers.flatMap((one) => ["--solver", one])], {
      cwd,
    });
    expect(json.runs[0]).toMatchObject({
      solver: "loose",
      outcome: "wrong",
      detail: expect.stringContaining("MIP gap"),
    });
    expect(json.solvers).toMatchObject([{ matchings: 2 }, { unknown: 2, matchings: 2 }]);
  });
});

describe.runIf(process.platform === "linux").each([
  ["minizinc", "fzn-gecode"],
  ["capped=sh -c 'mktemp; timeout 600 sleep 600' {}", "sleep"],
])("compare --solver %s leaves no %s and no temporary file", (solver, program) => {
  /** The living processes whose TMPDIR is in the folder, each as the words of its command. */
  function processesUsing(folder) {
    return readdirSync("/proc").flatMap((pid) => {
      try {
        const isOurs = readFileSync(`/proc/${pid}/environ`, "latin1").includes(`TMPDIR=${folder}`);
        return isOurs ? [readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0")] : [];
      } catch {
        return [];
      }
    });
  }

  test.each([
    ["a time-out", 8, undefined, 0],
    ["Ctrl-C", 600, "SIGINT", 130],
  ])("after %s", async (_, limit, signal, status) => {
    const cwd = scratch();
    const folder = join(cwd, "tmp");
    mkdirSync(folder);
    await call("generate -o suite --family partite --vertices 60 -k 8 --count 1 --seed 1", { cwd });
    const args = ["compare", "suite", "--json", "--solver", solver, "--time-limit", `${limit}`];
    const { child, ended } = start(args, { cwd, env: { ...process.env, TMPDIR: folder } });
    const words = await vi.waitUntil(() => processesUsing(folder).find(([name]) => name.endsWith(program)), 60_000);
    if (signal !== undefined) child.kill(signal);
    const result = await ended;
    expect([result.status, JSON.parse(result.stdout).solvers[0].timeout]).toEqual([status, signal ? 0 : 1]);
    expect(processesUsing(folder)).toEqual([]);
    expect(readdirSync(folder)).toEqual([]);
    // MiniZinc hands Gecode a temporary file, which must be gone wherever it was made.
    expect(words.filter((word) => word.endsWith(".fzn") && existsSync(word))).toEqual([]);
  });
});
