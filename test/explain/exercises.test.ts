import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { runKernel } from "../../explain/page/kernel/snapshots.js";
import { paperDelta, paperFormulas } from "../../reductions/clique/formulas.js";
import { paperLists } from "../../reductions/clique/paper.js";
import { asPrinted, gadgetReduction } from "../../reductions/clique/variants.js";
import { createGraph } from "../../src/graph/graph.js";
import { checkMatching } from "../../src/marriage/matching.js";
import { stableMatchings } from "../../src/solve/enumerate.js";
import { solve } from "../../src/solve/solve.js";
import { bsm, scratch } from "../support/cli.js";
import { PAGES, textOf } from "../support/docs.js";
import { fromNames } from "../support/instances.js";
import { gadgetMarketOf, numberedGraph } from "./support.js";

const diamond = gadgetMarketOf(numberedGraph("diamond"), 3);
const fiveCycle = gadgetMarketOf(numberedGraph("five-cycle"), 3);

function after(market, labels) {
  const swaps = market.gadgets.filter(({ label }) => labels.split(" ").includes(label)).map(({ id }) => id);
  return checkMatching(market.construction.instance, market.matchingWith(new Set(swaps)));
}

describe("the answers in docs/answers.md", () => {
  it("1: which pairs block", () => {
    const { men, women } = diamond.construction.instance;
    const names = after(diamond, "2 {2,4}").blockingPairs.map(([m, w]) => `${men.nameOf(m)} ${women.nameOf(w)}`);
    expect(names).toEqual(["m_e2-4^1 w_v4^1", "m_e2-4^2 w_v4^2"]);
  });

  it("2: the stable matchings, by the number of vertices swapped", () => {
    const { instance, gadgets } = diamond.construction;
    const counts = [0, 0, 0, 0, 0];
    for (const matching of stableMatchings(instance)) counts[gadgets.swappedVertices(matching).length]++;
    expect(counts).toEqual([1, 4, 11, 24, 32]);
  });

  it("3 and 4: the costs", () => {
    expect(after(diamond, "1 2 3 4 {1,2} {1,3}")).toMatchObject({ stable: true, menCost: 175, womenCost: 205 });
    expect(after(fiveCycle, "1 2 3 4 {1,2} {2,3}")).toMatchObject({ stable: true, menCost: 241, womenCost: 281 });
    expect(after(fiveCycle, "1 2 3 4 {1,2} {2,3} {3,4}")).toMatchObject({ menCost: 247, womenCost: 229 });
    expect(solve(fiveCycle.construction.instance).witness.balance).toBe(247);
  });

  it("5: another δ", () => {
    const answer = ({ graph }, change) => {
      const sizes = (shape, k) => {
        const { delta, stars, pairs } = paperFormulas.sizes(shape, k);
        return { delta: delta + change, dummies: delta + change, stars, pairs: pairs + 2n * change };
      };
      const { instance, target } = gadgetReduction("changed", { ...paperFormulas, sizes }, paperLists).build(graph, 3);
      return solve(instance, { target }).status;
    };
    expect([answer(diamond, -1n), answer(fiveCycle, 39n), answer(fiveCycle, 40n)]).toEqual(["no", "no", "yes"]);
  });

  it("6: padding", () => {
    expect(paperDelta({ n: 4n, m: 5n }, 4n)).toBeLessThan(0n);
    expect(gadgetMarketOf(diamond.graph, 4).construction.summary).toMatchObject({ t: 60n, edges: 5, paddedEdges: 7 });
  });

  it("7: twelve vertices", () => {
    expect(() => asPrinted.build(createGraph(12), 2)).toThrow("a list names w~2");
  });

  it("8: the kernel", () => {
    const [, json] = textOf("docs/exercises.md").match(/```json(.*?)```/s);
    const instance = fromNames(JSON.parse(json));
    const { snapshots } = runKernel(instance, 8);
    expect(snapshots[0]).toMatchObject({ t: 4, extremes: { oM: 6, oW: 4 } });
    expect(snapshots.find(({ rule }) => rule === 6).text).toMatch(/\(c, u\) and \(d, z\).*a \(\+4\) and x \(\+2\)/);
    const { result } = runKernel(instance, 7);
    expect(solve(result.instance, { target: result.target }).status).toBe("no");
  });
});

it("leaves the answers out of the package, and no page links to them", () => {
  expect(JSON.parse(textOf("package.json")).files).toContain("!docs/answers.md");
  expect(PAGES.filter((page) => /\]\([^)]*answers\.md/.test(textOf(page)))).toEqual([]);
});

it("draws a finished starter by the command at its top, in a folder that holds nothing else", () => {
  const starter = textOf("examples/reductions/student-starter.ts");
  const [, answer] = textOf("docs/answers.md").match(/```ts\n(.*?)```/s);
  const cwd = scratch();
  writeFileSync(join(cwd, "student-starter.ts"), starter.replace(/^function (vertex|edge)Lists.*?^}/gms, "") + answer);
  const [, input, command] = starter.match(/^\/\/ +echo (\S+) \| bsm (.*) -o mine\.html$/m);
  const [, data] = bsm(command, { cwd, input }).stdout.match(/id="data">(.*?)<\/script>/);
  expect(JSON.parse(data)).toMatchObject({ notes: [], plainGraph: { edges: diamond.plainGraph.edges } });
});
