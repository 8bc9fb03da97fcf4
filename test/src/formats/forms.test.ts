import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readGraph } from "../../../src/formats/read-graph.js";
import { readInstance } from "../../../src/formats/read-instance.js";
import { checkMatching } from "../../../src/marriage/matching.js";
import { solve } from "../../../src/solve/solve.js";
import { InputError } from "../../../src/support/errors.js";
import { bruteForceCliqueNumber } from "../../support/graphs.js";
import { dataFile, examples, lists, refusal, savings, sketch } from "./support.js";
import { namedGraphs, numberedGraphs } from "./writings.js";

const values = JSON.parse(dataFile("form-values.json"));
const graphFile = (name) => dataFile(`graph-forms/${name}`);
const instanceFiles = (names) => names.split(" ").map((name) => dataFile(`instance-forms/${name}`));
const readFiles = (files) => readInstance(files.length === 1 ? files[0] : files);
const graphNames = Object.keys(values["graph-forms"]);
const instanceNames = Object.keys(values["instance-forms"]);
const isUtf8 = (name) => !/binary|unicode|1252/.test(name);
const textOf = (bytes) => new TextDecoder().decode(bytes).replace(/\r\n?/g, "\n");

describe("the sample files", () => {
  it("all have values", () => {
    for (const folder of ["graph-forms", "instance-forms"]) {
      const listed = Object.keys(values[folder]).flatMap((names) => names.split(" "));
      expect(listed.sort()).toEqual(readdirSync(new URL(`../../data/${folder}`, import.meta.url)).sort());
    }
  });

  it.each(Object.entries(values["graph-forms"]))("%s is read rightly", async (name, expected) => {
    const { graph } = await readGraph(graphFile(name));
    expect({ vertices: graph.order, edges: graph.size, cliqueNumber: bruteForceCliqueNumber(graph) }).toEqual(expected);
  });

  it.each(Object.entries(values["instance-forms"]))("%s is read rightly", async (names, expected) => {
    const { oM, oW, witness } = solve((await readFiles(instanceFiles(names))).instance);
    expect({ oM, oW, bal: witness.balance }).toEqual(expected);
  });

  it.each(graphNames)("%s is called a graph where an instance belongs", async (name) => {
    expect(await refusal(readInstance(graphFile(name)))).toMatch(/a graph.*(not|rather than) a marriage instance/);
  });

  it.each(instanceNames.join(" ").split(" "))("%s is called an instance where a graph belongs", async (name) => {
    expect(await refusal(readGraph(instanceFiles(name)[0]))).toMatch(/a marriage instance, not a graph/);
  });
});

describe.each(Object.entries(savings))("saving with %s", (_, save) => {
  it("changes no graph", async () => {
    for (const name of graphNames.filter(isUtf8)) {
      const expected = sketch((await readGraph(graphFile(name))).graph);
      expect(sketch((await readGraph(save(textOf(graphFile(name))), { name })).graph), name).toBe(expected);
    }
  });

  it("changes no instance", async () => {
    for (const names of instanceNames.filter(isUtf8)) {
      const files = instanceFiles(names);
      const saved = await readFiles(files.map((file) => save(textOf(file))));
      expect(lists(saved.instance), names).toBe(lists((await readFiles(files)).instance));
    }
  });
});

describe("a damaged file gives a result or our own error, with its place:", () => {
  const pieces = [
    "\n",
    " ",
    ",",
    ";",
    ":",
    '"',
    "[",
    "]",
    "{",
    "}",
    "<",
    "(",
    "'",
    "=",
    "*",
    "0",
    "7",
    "-",
    "%",
    "#",
    "\\",
    "\0",
    "\xff",
    "99999999999",
  ];
  const damage = fc.array(
    fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(0, 1, 1, 5, Infinity), fc.constantFrom("", ...pieces)),
    { minLength: 1, maxLength: 3 },
  );
  const damaged = (bytes, edits) =>
    edits.reduce((file, [place, removed, added]) => {
      const at = place % (file.length + 1);
      return Buffer.concat([file.subarray(0, at), Buffer.from(added, "latin1"), file.subarray(at + removed)]);
    }, Buffer.from(bytes));
  const expectPlace = (error) => {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^(input|men|women)(:\d+)?: [^\n]+$/);
    expect(error.message).not.toMatch(/undefined|NaN/);
  };

  it("graphs", () => {
    const edges = [
      [0, 1],
      [1, 2],
      [0, 3],
    ];
    const files = [
      ...graphNames.map(graphFile),
      ...Object.values(numberedGraphs).map(([, write]) => write(4, edges)),
      ...Object.values(namedGraphs).map((write) => write(["a", "b", "Zoë", "d"], edges)),
      ...examples("Graphs").flatMap(([, texts]) => texts),
      gzipSync(graphFile("plain.clq")),
    ];
    return fc.assert(
      fc.asyncProperty(fc.noBias(fc.constantFrom(...files)), damage, async (file, edits) => {
        await readGraph(damaged(file, edits)).catch(expectPlace);
      }),
      { numRuns: 400 },
    );
  });

  const instanceSamples = [...instanceNames.map(instanceFiles), ...examples("Instances").map(([, texts]) => texts)];

  it("instances", () =>
    fc.assert(
      fc.asyncProperty(fc.noBias(fc.constantFrom(...instanceSamples)), damage, async ([first, ...rest], edits) => {
        await readFiles([damaged(first, edits), ...rest]).then(({ instance }) => {
          expect(checkMatching(instance, solve(instance).witness.matching).stable).toBe(true);
        }, expectPlace);
      }),
      { numRuns: 400 },
    ));
});
