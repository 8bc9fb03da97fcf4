// The optimum on the literature's usual families, and start-up.
import { statSync } from "node:fs";
import { checkedMarket, drawMarket, irvingLeather } from "../generate/families/market.js";
import { Random } from "../src/support/random.js";
import { glasgowFile } from "./support/instances.js";
import { BSM, measured, medians, NODE, script } from "./support/processes.js";
import { againstInspect, provedBal } from "./support/solvers.js";
import { type BenchRow, inSeconds, type Table, times } from "./support/table.js";

function uniformRow(n: number): BenchRow {
  const file = glasgowFile(drawMarket(checkedMarket({ family: "uniform", men: n }), new Random(1)));
  const [scan, solve] = medians(
    [
      [...script("scan.js"), file],
      [...BSM, "solve", file],
    ],
    n > 2000 ? 3 : 7,
  );
  const { mebibytes } = measured([...BSM, "solve", file]);
  const size = `${Math.round(statSync(file).size / 1e6)} MB`;
  return [
    n,
    size,
    provedBal(solve),
    inSeconds(scan.seconds),
    inSeconds(solve.seconds),
    times(solve.seconds / scan.seconds),
    `${mebibytes} MiB`,
  ];
}

function startUpRows(): BenchRow[] {
  const commands = {
    "`node -e 0`": [NODE, "-e", "0"],
    "`bsm --help`": [...BSM, "--help"],
    "`bsm solve examples/lists.json`": [...BSM, "solve", "examples/lists.json"],
  };
  const runs = medians(Object.values(commands), 21);
  return Object.keys(commands).map((name, i) => [
    name,
    inSeconds(runs[i].seconds),
    times(runs[i].seconds / runs[0].seconds),
  ]);
}

export function run(): Table[] {
  return [
    {
      title: "Optimum of uniform lists from Glasgow text",
      columns: ["A side", "File", "Bal", "Scanning the numbers", "`bsm solve`", "Ratio", "Peak memory"],
      rows: [2000, 5000].map(uniformRow),
    },
    {
      title: "Optimum of Irving–Leather instances",
      columns: ["A side", "Bal", "Reading and the poset (`bsm inspect`)", "`bsm solve`", "Ratio"],
      rows: [16, 32, 64, 128, 256, 512].map((n) => [n, ...againstInspect(glasgowFile(irvingLeather(n)))]),
    },
    { title: "Start-up", columns: ["Command", "Time", "Ratio"], rows: startUpRows() },
  ];
}
