// Irving–Leather lattices with a few irregular rotations, which weigh differently from the rest, and counting the
// matchings of a plain one.
import { rotationPoset } from "../src/marriage/rotations.js";
import { Random } from "../src/support/random.js";
import { grouped } from "../src/support/text.js";
import { glasgowFile } from "./support/instances.js";
import {
  type BenchMarket,
  cyclic,
  doubling,
  instanceOf,
  linked,
  shuffled,
  sideBySide,
  withSwaps,
} from "./support/markets.js";
import { BSM, medians } from "./support/processes.js";
import { againstInspect } from "./support/solvers.js";
import { type BenchRow, inSeconds, type Table } from "./support/table.js";

const SEED = Number(process.env.BSM_SEED ?? 1);

const CHANGES: Record<string, (market: BenchMarket, random: Random) => BenchMarket> = {
  "beside uniform lists of 12": (market, random) => sideBySide([market, shuffled(12, random)]),
  "beside Latin squares of 3 and 5": (market) => sideBySide([market, cyclic(3), cyclic(5)]),
  "with 4 links to a Latin square of 5": (market, random) => linked(market, cyclic(5), 4, random),
  "with 5 swaps in its lists": (market, random) => withSwaps(market, 5, random),
};

function irregularRows(n: number): BenchRow[] {
  return Object.entries(CHANGES).map(([name, change]) => {
    const instance = instanceOf(change(doubling(n), new Random(SEED)));
    const { count, cost, saving } = rotationPoset(instance);
    const irregular = cost.filter((c, rotation) => c !== 2 || saving[rotation] !== 2).length;
    return [`${n} ${name}`, grouped(count), irregular, ...againstInspect(glasgowFile(instance))];
  });
}

export function run(): Table[] {
  const [counting] = medians([[...BSM, "enumerate", glasgowFile(instanceOf(doubling(16))), "--count"]], 5);
  return [
    {
      title: "Optimum of Irving–Leather instances with a few irregular rotations",
      columns: ["Market", "Rotations", "Irregular", "Bal", "`bsm inspect`", "`bsm solve`", "Ratio"],
      rows: [32, 256].flatMap(irregularRows),
    },
    {
      title: "Counting stable matchings",
      columns: ["Market", "Matchings", "`bsm enumerate --count`"],
      rows: [["Irving–Leather, 16 a side", grouped(Number(counting.stdout)), inSeconds(counting.seconds)]],
    },
  ];
}
