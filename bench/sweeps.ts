// How many cases a second `bsm verify` checks, by solver and by cores. The graphs come from nauty.
import { BSM, medians, save, timed } from "./support/processes.js";
import { type BenchRow, inSeconds, type Table, times } from "./support/table.js";

interface TimedSweep {
  readonly seconds: number;
  readonly checked: number;
  readonly rate: number;
}

function sweep(graphs: string, flags: string): TimedSweep {
  const [{ seconds, stdout }] = medians([[...BSM, "verify", graphs, "--json", ...flags.split(" ")]], 1);
  const { checked } = JSON.parse(stdout);
  return { seconds, checked, rate: checked / seconds };
}

/** Vertices, and the share of those graphs: about half a minute's work, so that warming up does not decide the ratio. */
const WORK = { paper: { vertices: 8, every: 1 }, compact: { vertices: 9, every: 4 } };
const ILP_GRAPHS = 120;

export function run(): Table {
  const rows = Object.entries(WORK).flatMap(([reduction, { vertices, every }]) => {
    const all = timed(["nauty-geng", "-q", String(vertices)])
      .stdout.trim()
      .split("\n");
    const spaced = (name: string, step: number): string =>
      save(name, [all.filter((_, i) => i % step === step >> 1).join("\n")]);
    const whole = spaced("whole.g6", every);
    const sample = spaced("sample.g6", Math.floor(all.length / ILP_GRAPHS));
    const ilp = sweep(sample, `--reduction ${reduction} --jobs 1 --algorithm ilp`);
    const [one, two] = [1, 2].map((jobs) => sweep(whole, `--reduction ${reduction} --jobs ${jobs}`));
    const row = (name: string, { checked, seconds, rate }: TimedSweep, ratio: string): BenchRow => [
      `${reduction}, ${vertices} vertices`,
      name,
      checked.toLocaleString("en"),
      inSeconds(seconds),
      Math.round(rate).toLocaleString("en"),
      ratio,
    ];
    return [
      row("ilp, 1 job", ilp, ""),
      row("rotations, 1 job", one, `${times(one.rate / ilp.rate)} ilp`),
      row("rotations, 2 jobs", two, `${times(two.rate / one.rate)} 1 job`),
    ];
  });
  return {
    title: "Sweeps",
    columns: ["Reduction", "Solver", "Cases", "Time", "Cases a second", "Ratio"],
    rows,
  };
}
