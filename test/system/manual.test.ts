// Runs each page's `sh` blocks in order, in a folder that looks like the clone's root, with `bsm` on the path.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { BIN, bsm, ROOT, scratch } from "../support/cli.js";
import { PAGES, textOf } from "../support/docs.js";

/** These install software, need a cluster, or measure for many minutes. The tests named here cover the first three. */
const NOT_RUN_HERE = [
  /^(npm (ci|install)|sudo apt-get)/, // package.test.ts
  /npm run test:coq/, // .ci/run
  /sbatch|slurm-sweep/, // slurm.test.ts
  /npm run bench|nauty-geng -q 9|bsm compare (ladder|twins) /,
];

/** The manual shows these in order to find a fault, so they exit with 1. */
const FINDS_A_FAULT = /verify .*(exercise-\d\.js|student-starter\.ts)/;

const commandsOf = (page) =>
  Array.from(textOf(page).matchAll(/```sh\n(.*?)```/gs), ([, block]) =>
    block.replaceAll("\\\n", " ").trim().split("\n"),
  )
    .flat()
    .filter((line) => !NOT_RUN_HERE.some((pattern) => pattern.test(line)));

test.each(PAGES.filter((page) => commandsOf(page).length > 0))("every command in %s runs as written", (page) => {
  const cwd = scratch();
  cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, join(cwd, "node_modules/bsm"));
  symlinkSync(BIN, join(cwd, "node_modules/.bin/bsm"));
  writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
  const env = { ...process.env, PATH: [join(cwd, "node_modules/.bin"), process.env.PATH].join(delimiter) };
  for (const line of commandsOf(page)) {
    const { status, stderr } = spawnSync("bash", ["-o", "pipefail", "-c", line], {
      cwd,
      env,
      encoding: "utf8",
      input: "",
    });
    // A SAT solver's exit code is its answer.
    const expected = FINDS_A_FAULT.test(line) ? [1] : line.startsWith("cadical") ? [0, 10] : [0];
    expect(expected, `${line}\n${stderr}`).toContain(status);
  }
});

test("the first module of the guide to writing a reduction passes", () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "mine.js"), /```js\n(.*?)```/s.exec(textOf("docs/own-reduction.md"))[1]);
  expect(bsm("verify --exhaustive 4 --no-audit --reduction mine.js", { cwd }).stdout).toContain("Every claim holds");
});

test("the guide's own problem can be a source, with the four functions that the guide lists", () => {
  const cwd = scratch();
  const problem = Array.from(textOf("docs/own-reduction.md").matchAll(/```js\n(.*?)```/gs))[1][1];
  const reductionWith = (output) => `${problem}
    const source = {
      counts: ({ numbers }) => [numbers.length, 0],
      small: (n) => (n > 3 ? [] : [1, 2].map((sum) => ({ numbers: new Array(n).fill(1), sum, k: 1 }))),
      random: (n, random) => ({ numbers: Array.from({ length: n }, () => random.integer(1, 9)), sum: random.integer(1, 20), k: 1 }),
      smaller: (input) => input.numbers.map((_, i) => ({ ...input, numbers: input.numbers.toSpliced(i, 1) })),
    };
    const same = (set) => set;
    const build = ({ numbers, sum, k }) => ({ output: ${output}, forward: same, backward: same });
    export default { from: { ...subsetSum, source }, to: subsetSum, build };`;
  writeFileSync(join(cwd, "right.js"), reductionWith("{ numbers: numbers.map((x) => 2 * x), sum: 2 * sum, k }"));
  writeFileSync(join(cwd, "wrong.js"), reductionWith("{ numbers, sum, k: k + 1 }"));
  expect(bsm("verify --random 20 --seed 1 --reduction right.js --json", { cwd })).toMatchObject({ status: 0 });
  const { failures } = bsm("verify --random 20 --seed 1 --no-audit --reduction wrong.js --json", { cwd }).json;
  expect(failures.at(-1)).toMatchObject({ claim: "Same answer", input: { numbers: [1, 1], sum: 2, k: 1 } });
});
