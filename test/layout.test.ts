import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.js";

/** A folder may import from those in earlier rows. */
const LAYERS = [
  ["src/support"],
  ["src/graph", "src/marriage"],
  ["src/above-min"],
  ["src/solve"],
  ["src/formats", "src/problems"],
  ["reductions"],
  ["verify"],
  ["generate"],
  ["compare"],
  ["explain"],
  ["api"],
  ["cli"],
  ["bench"],
];
const FOLDERS = LAYERS.flat();
const posix = (path) => path.replaceAll(sep, "/");
const sourcesUnder = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => posix(join(folder, name)));

/** What a file imports, types too. A relative import is given as its source file, from the project's root. */
function importsOf(file) {
  const found = readFileSync(join(ROOT, file), "utf8").matchAll(/(?:\bfrom |\bimport\(\s*|^import )"([^"$\s]+)"/gm);
  return Array.from(found, ([, to]) =>
    to.startsWith(".") ? posix(join(dirname(file), to)).replace(/\.js$/, ".ts") : to,
  );
}

const IMPORTS = new Map(FOLDERS.flatMap(sourcesUnder).map((file) => [file, importsOf(file)]));
const folderOf = (file) => FOLDERS.find((folder) => file.startsWith(`${folder}/`));
const layerOf = (file) => LAYERS.findIndex((row) => row.includes(folderOf(file)));
const linksWhere = (isWrong) =>
  [...IMPORTS].flatMap(([file, all]) => all.filter((to) => isWrong(file, to)).map((to) => `${file} → ${to}`));

test("every file of src is in a layer", () => {
  expect(sourcesUnder("src").filter((file) => !IMPORTS.has(file))).toEqual([]);
});

test("a folder imports only from those above it", () => {
  expect(linksWhere((file, to) => folderOf(to) !== folderOf(file) && layerOf(to) >= layerOf(file))).toEqual([]);
});

test("the library imports nothing from Node", () => {
  expect(linksWhere((file, to) => to.startsWith("node:") && !["cli", "bench"].includes(folderOf(file)))).toEqual([]);
});

test("the BSM solvers know nothing of graphs or gadgets", () => {
  const solvers = ["src/marriage", "src/above-min", "src/solve"];
  expect(linksWhere((file, to) => solvers.includes(folderOf(file)) && /^(src\/graph|graphology)/.test(to))).toEqual([]);
});

test("only the verifier reuses memory", () => {
  const users = [...IMPORTS.keys()].filter((file) => /\brecycling\(/.test(readFileSync(join(ROOT, file), "utf8")));
  expect(users).toEqual(["verify/core/check-case.ts"]);
});

test("no file imports itself through others", () => {
  const cycles = [];
  const seen = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const to of IMPORTS.get(file) ?? []) visit(to, [...path, file]);
  };
  for (const file of IMPORTS.keys()) visit(file, []);
  expect(cycles).toEqual([]);
});

test("the exports are those that have been promised", async () => {
  const names = {};
  for (const entry of ["index", "reductions", "verify", "explain"])
    names[entry] = Object.keys(await import(`../dist/api/${entry}.js`))
      .sort()
      .join(" ");
  expect(names).toMatchInlineSnapshot(`
    {
      "explain": "explainBuilt explainGraph explainInstance",
      "index": "InputError InstanceBuilder checkMatching complete createGraph createInstance edgesOf findClique fromGraph6 inspect manOptimalMatching maximumClique namedPairs readGraph readGraphs readInstance readMatching shuffle solve solveAsync stableMatchings toGraph6 womanOptimalMatching writeInstance",
      "reductions": "PRESETS asPrinted compact densest generateSuite kernelize loadAlgorithm paper",
      "verify": "PROBLEMS allGraphs allInputs checkGraph mergeReports proveCase proveInstance randomGraphs randomInputs subsetProblem verify",
    }
  `);
});
