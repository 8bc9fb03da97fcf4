import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { createGraph } from "../src/graph/graph.js";
import { extremesOf } from "../src/marriage/gale-shapley.js";
import { checkMatching } from "../src/marriage/matching.js";
import { stableMatchings } from "../src/solve/enumerate.js";
import { allGraphs } from "../verify/core/graphs.js";
import { checkGraph } from "../verify/verify.js";
import { ROOT, scratch } from "./support/cli.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const exercise = async (number) => (await import(`../examples/reductions/exercise-${number}.js`)).default;
const path = (n) =>
  createGraph(
    n,
    Array.from({ length: n - 1 }, (_, v) => [v, v + 1]),
  );

/** The first case, in order of size, that breaks each claim. */
function falseClaims(reduction, vertices) {
  const first = {};
  for (const graph of [...allGraphs(vertices)].sort((a, b) => a.order - b.order || a.size - b.size)) {
    for (const { k, claims } of checkGraph(graph, { reduction })) {
      for (const { claim, outcome } of claims) if (outcome === "fails") first[claim] ??= [graph.order, graph.size, k];
    }
  }
  return first;
}

function measure(reduction, n, k) {
  const { instance, target } = reduction.build(path(n), k);
  const { oM, oW } = extremesOf(instance);
  return { t: target - Math.max(oM, oW), men: instance.men.count };
}

// test/system/grade.test.ts has the audit's word on each.
describe("the reductions in docs/answers.md", () => {
  it.each([
    [1, "Lemma 5.1", [2, 1, 2]],
    [2, "Lemma 5.1", [3, 0, 2]],
    [3, "Lemma 5.1", [2, 1, 3]],
  ])("%i first breaks %s at these vertices, edges and k: %j", async (number, claim, smallest) => {
    expect(falseClaims(await exercise(number), smallest[0])[claim]).toEqual(smallest);
  });

  it("4 reads one vertex too many from a solution that leaves out the new vertex", async () => {
    const { instance, target, matchingToClique } = (await exercise(4)).build(path(2), 1);
    const solutions = [...stableMatchings(instance)].filter((one) => checkMatching(instance, one).balance <= target);
    expect(solutions.map(matchingToClique).sort()).toEqual([[0], [0, 1], [1]]);
  });

  it.each([5, 6, 7])("%i has the right answers and maps", async (number) => {
    expect(falseClaims({ ...(await exercise(number)), parameterBound: undefined }, 3)).toEqual({});
  });

  it("5 has t = 3(n − k)(n − k + 1)", async () => {
    const reduction = await exercise(5);
    expect([8, 16].map((n) => measure(reduction, n, 3).t)).toEqual([3 * 5 * 6, 3 * 13 * 14]);
  });

  it("6 has t = 2, and a gadget for each of the C(n, k) sets", async () => {
    const { t, men } = measure(await exercise(6), 14, 7);
    expect(t).toBe(2);
    expect(men).toBeGreaterThan(2 * 3432);
  });

  it("7 promises 6k(k + 1), and has t = 6k(2k + 1) whatever n is", async () => {
    const reduction = await exercise(7);
    expect([reduction.parameterBound(3), measure(reduction, 4, 3).t, measure(reduction, 8, 3).t]).toEqual([
      72, 126, 126,
    ]);
  });
});

describe("the TypeScript starter", () => {
  const blank = read("examples/reductions/student-starter.ts");
  const finished =
    blank.replace(/^function (vertex|edge)Lists.*?^}/gms, "") + read("docs/answers.md").match(/```ts\n(.*?)```/s)[1];
  const loaded = async (source) => {
    const module = {};
    const bsm = await import("../api/index.js");
    new Function("module", "require", transformSync(source, { loader: "ts", format: "cjs" }).code)(module, () => bsm);
    return module.exports.default;
  };

  it("says what is left to write, and is right with the answer's gadgets", async () => {
    const reduction = await loaded(blank);
    expect(() => reduction.build(path(2), 2)).toThrow("vertexLists is yours to write");
    expect(falseClaims(await loaded(finished), 3)).toEqual({});
  });

  it("has sound types, before and after", () => {
    const folder = scratch();
    const paths = { bsm: [join(ROOT, "dist/api/index.d.ts")], "bsm/*": [join(ROOT, "dist/api/*.d.ts")] };
    const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "preserve", types: [], paths };
    const files = { "blank.ts": blank, "finished.ts": finished, "tsconfig.json": JSON.stringify({ compilerOptions }) };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    expect(execFileSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" })).toBe("");
  });
});
