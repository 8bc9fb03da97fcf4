import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { paper } from "../../../reductions/clique/variants.js";
import { kernelize } from "../../../src/above-min/kernel.js";
import { createGraph } from "../../../src/graph/graph.js";
import { extremesOf } from "../../../src/marriage/gale-shapley.js";
import { bruteForce } from "../../support/brute-force.js";
import { fromNames } from "../../support/instances.js";

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
const page = read("docs/above-min.md").replace(/\s+/g, " ").replaceAll("**", "");
const sixMen = fromNames(JSON.parse(read("examples/above-min-six-men.json")));

describe("the figures in docs/above-min.md", () => {
  it("the three stable matchings", () => {
    const rows = bruteForce(sixMen).map(({ matching, menCost, womenCost, balance }) =>
      [...[0, 1, 4].map((man) => sixMen.women.nameOf(matching[man])), menCost, womenCost, balance].join(" | "),
    );
    expect(rows).toHaveLength(3);
    for (const row of rows) expect(page.replace(/ = (O_M|O_W|Bal) /g, " ")).toContain(row);
  });

  it("the least costs after Rule 7", () => {
    const { instance, t } = kernelize(sixMen, 9, { trace: "snapshots" }).trace.find(({ rule }) => rule === 7);
    const least = (cost) => Math.min(...bruteForce(instance).map((matching) => matching[cost]));
    expect(page).toContain(
      `O_W rises to ${least("womenCost")}, the smaller least cost is now O_M = ${least("menCost")}, and t falls to ${t}.`,
    );
  });

  it("the two parameters of the reduction from CLIQUE", () => {
    const built = Object.entries({ petersen: 3, karate: 5 }).map(([name, k]) => {
      const lines = read(`examples/${name}.clq`).matchAll(/^e (\d+) (\d+)/gm);
      const edges = Array.from(lines, ([, u, v]) => [u - 1, v - 1]);
      const { instance, target } = paper.build(createGraph(Math.max(...edges.flat()) + 1, edges), k);
      return { target, ...extremesOf(instance) };
    });
    for (const pick of [Math.max, Math.min]) {
      const cells = built.map(({ target, oM, oW }) => (target - pick(oM, oW)).toLocaleString("en"));
      expect(page).toContain(`| ${cells.join(" | ")} |`);
    }
  });
});
