import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { maximumClique } from "../../src/graph/clique.js";
import { edgesOf } from "../../src/graph/graph.js";
import { BIN, bsm, ROOT, scratch } from "../support/cli.js";
import { seededGraph } from "../support/graphs.js";

const geng = (n) => execFileSync("nauty-geng", ["-q", String(n)], { encoding: "utf8" });

test.each(["paper", "compact"])("%s passes on all 1,044 graphs on 7 vertices", (reduction) => {
  const { status, json } = bsm(`verify - --reduction ${reduction} --json`, { input: geng(7) });
  expect([status, json]).toMatchObject([0, { graphs: 1044, no: 1044, undecided: 0, failures: [] }]);
});

test("1,000 random graphs pass", () => {
  expect(bsm("verify --random 1000 --seed 1 --json")).toMatchObject({
    status: 0,
    json: { graphs: 1000, undecided: 0, failures: [] },
  });
});

test("the clique solver agrees with Cliquer", () => {
  const file = join(scratch(), "graph.clq");
  for (let seed = 0; seed < 200; seed++) {
    const graph = seededGraph(seed, 2 + (seed % 70), [0.1, 0.3, 0.5, 0.7, 0.85, 0.6][seed % 6]);
    writeFileSync(
      file,
      `p edge ${graph.order} ${graph.size}\n${edgesOf(graph)
        .map(([u, v]) => `e ${u + 1} ${v + 1}\n`)
        .join("")}`,
    );
    const [, size] = /size=(\d+)/.exec(execFileSync("cliquer", ["-q", "-q", "-u", file], { encoding: "utf8" }));
    expect(maximumClique(graph)).toHaveLength(Number(size));
  }
});

test("the manual's recipe for GNU parallel gives the whole report, and resumes", () => {
  const cwd = scratch();
  symlinkSync(BIN, join(cwd, "bsm"));
  const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH, PARALLEL_HOME: cwd };
  const [, recipe] = /```sh\n([^`]*parallel[^`]*)```/.exec(readFileSync(join(ROOT, "docs/verify.md"), "utf8"));
  const runRecipe = () =>
    spawnSync("bash", ["-ec", recipe.replace(/nauty-geng -q \d+/, "nauty-geng -q 6")], { cwd, env, encoding: "utf8" });
  const whole = { status: 0, stdout: bsm("verify -", { input: geng(6) }).stdout };
  expect(runRecipe()).toMatchObject(whole);

  const log = readFileSync(join(cwd, "shards.log"), "utf8").trimEnd().split("\n");
  const lost = log.pop().split("\t")[0];
  writeFileSync(join(cwd, "shards.log"), `${log.join("\n")}\n`);
  writeFileSync(join(cwd, `shard-${lost}.json`), "");
  expect(runRecipe()).toMatchObject(whole);
  expect(readFileSync(join(cwd, "shards.log"), "utf8").trimEnd().split("\n")).toHaveLength(log.length + 1);
});
