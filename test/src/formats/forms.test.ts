import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readGraph } from "../../../src/formats/read-graph.js";
import { readInstance } from "../../../src/formats/read-instance.js";
import { solve } from "../../../src/solve/solve.js";
import { bruteForceCliqueNumber } from "../../support/graphs.js";

const data = (path) => new URL(`../../data/${path}`, import.meta.url);
const values = JSON.parse(readFileSync(data("form-values.json"), "utf8"));

describe("the sample files", () => {
  it("all have values", () => {
    for (const folder of ["graph-forms", "instance-forms"]) {
      const listed = Object.keys(values[folder]).flatMap((names) => names.split(" "));
      expect(listed.sort()).toEqual(readdirSync(data(folder)).sort());
    }
  });

  it.each(Object.entries(values["graph-forms"]))("%s is read rightly", async (name, expected) => {
    const { graph } = await readGraph(readFileSync(data(`graph-forms/${name}`)));
    expect({ vertices: graph.order, edges: graph.size, cliqueNumber: bruteForceCliqueNumber(graph) }).toEqual(expected);
  });

  it.each(Object.entries(values["instance-forms"]))("%s is read rightly", async (names, expected) => {
    const files = names.split(" ").map((name) => readFileSync(data(`instance-forms/${name}`)));
    const { instance } = await readInstance(files.length === 1 ? files[0] : files);
    const { oM, oW, witness } = solve(instance);
    expect({ oM, oW, bal: witness.balance }).toEqual(expected);
  });
});
