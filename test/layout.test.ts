import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.js";

const LAYERS = ["src", "reductions", "verify", "explain", "cli"];

/** Each [file, what it imports], with relative imports given from the project's root. */
function importsUnder(folder) {
  const files = readdirSync(join(ROOT, folder), { recursive: true }).filter((name) => name.endsWith(".ts"));
  expect(files).not.toEqual([]);
  return files.flatMap((name) => {
    const file = join(folder, name);
    const specifiers = readFileSync(join(ROOT, file), "utf8").matchAll(
      /(?:\bfrom |\bimport\(\s*|^import )"([^"$\s]+)"/gm,
    );
    return Array.from(specifiers, ([, to]) => [
      file,
      to.startsWith(".") ? join(dirname(file), to).replaceAll(sep, "/") : to,
    ]);
  });
}

test.each(LAYERS.slice(0, -1))("%s imports no later layer, and nothing from Node", (layer) => {
  const later = LAYERS.slice(LAYERS.indexOf(layer) + 1);
  expect(importsUnder(layer).filter(([, to]) => to.startsWith("node:") || later.includes(to.split("/")[0]))).toEqual(
    [],
  );
});

test.each(["src/marriage", "src/models", "src/solve", "reductions/above-min"])(
  "%s knows nothing of graphs or gadgets",
  (folder) => {
    expect(importsUnder(folder).filter(([, to]) => /^(src\/graph|reductions\/clique|graphology)/.test(to))).toEqual([]);
  },
);

test("the exports are those that have been promised", async () => {
  const names = {};
  for (const layer of LAYERS.slice(0, -1))
    names[layer] = Object.keys(await import(`../dist/${layer}/index.js`))
      .sort()
      .join(" ");
  expect(names).toMatchInlineSnapshot(`
    {
      "explain": "explainGraph explainInstance",
      "reductions": "PRESETS asPrinted compact generateSuite kernelize loadAlgorithm paper",
      "src": "InputError InstanceBuilder checkMatching complete createGraph createInstance edgesOf findClique fromGraph6 inspect manOptimalMatching maximumClique namedPairs readGraph readGraphs readInstance readMatching shuffle solve solveAsync stableMatchings toGraph6 womanOptimalMatching writeInstance",
      "verify": "allGraphs checkGraph mergeReports randomGraphs verify",
    }
  `);
});
