// Each objective beside the balance on uniform lists, and beside reading the file on Irving–Leather markets.
import { checkedMarket, drawMarket, irvingLeather } from "../generate/families/market.js";
import { OBJECTIVES } from "../src/solve/objectives.js";
import { solve } from "../src/solve/solve.js";
import { Random } from "../src/support/random.js";
import { grouped } from "../src/support/text.js";
import { glasgowFile } from "./support/instances.js";
import { BSM, medians, secondsOf } from "./support/processes.js";
import { type BenchRow, inSeconds, type Table, times } from "./support/table.js";

const SEED = Number(process.env.BSM_SEED ?? 1);
const UNIFORM_SIZE = 2000;

function provedValue({ stdout }: { readonly stdout: string }): string {
  const proved = /^answer .* = (.*)/m.exec(stdout);
  if (proved === null) throw new Error(`bsm proved no optimum:\n${stdout}`);
  return proved[1];
}

function uniformRows(): BenchRow[] {
  const instance = drawMarket(checkedMarket({ family: "uniform", men: UNIFORM_SIZE }), new Random(SEED));
  const file = glasgowFile(instance);
  const commands = OBJECTIVES.map((objective) => [...BSM, "solve", file, "--objective", objective]);
  const runs = medians(commands, 5);
  const calls = OBJECTIVES.map((objective) => secondsOf(() => solve(instance, { objective })));
  return OBJECTIVES.map((objective, i) => [
    `\`${objective}\``,
    provedValue(runs[i]),
    inSeconds(runs[i].seconds),
    inSeconds(calls[i]),
    times(runs[i].seconds / runs[0].seconds),
    times(calls[i] / calls[0]),
  ]);
}

function latticeRow(n: number): BenchRow {
  const file = glasgowFile(irvingLeather(n));
  const [inspected, solved] = medians(
    [
      [...BSM, "inspect", file],
      [...BSM, "solve", file, "--objective", "sex-equal"],
    ],
    3,
  );
  const ratio = times(solved.seconds / inspected.seconds);
  return [n, provedValue(solved), inSeconds(inspected.seconds), inSeconds(solved.seconds), ratio];
}

export function run(): Table[] {
  return [
    {
      title: `Each objective on uniform lists of ${grouped(UNIFORM_SIZE)} a side`,
      columns: ["Objective", "Optimum", "`bsm solve`", "`solve()`", "Process ÷ balance's", "Call ÷ balance's"],
      rows: uniformRows(),
    },
    {
      title: "Sex-equal optimum of Irving–Leather instances",
      columns: ["A side", "Optimum", "`bsm inspect`", "`bsm solve`", "Ratio"],
      rows: [16, 64, 256].map(latticeRow),
    },
  ];
}
