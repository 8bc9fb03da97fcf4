// How many cases a second `bsm verify` checks, by solver and by cores. The graphs come from nauty.
import { BSM, inSeconds, medians, save, timed, times } from "./support/processes.js";

function sweep(graphs, flags) {
  const [{ seconds, stdout }] = medians([[...BSM, "verify", graphs, "--json", ...flags.split(" ")]], 1);
  const { checked } = JSON.parse(stdout);
  return { seconds, checked, rate: checked / seconds };
}

export function run() {
  const all = timed(["nauty-geng", "-q", "8"]).stdout.trim().split("\n");
  const whole = save("eight.g6", [all.join("\n")]);
  const sample = save("sample.g6", [all.filter((_, i) => i % 100 === 50).join("\n")]);
  const rows = ["paper", "compact"].flatMap((reduction) => {
    const ilp = sweep(sample, `--reduction ${reduction} --jobs 1 --algorithm ilp`);
    const [one, two] = [1, 2].map((jobs) => sweep(whole, `--reduction ${reduction} --jobs ${jobs}`));
    const row = (name, { checked, seconds, rate }, ratio) => [
      reduction,
      name,
      checked.toLocaleString("en"),
      inSeconds(seconds),
      Math.round(rate).toLocaleString("en"),
      ratio,
    ];
    return [
      row("ilp, 1 job, every 100th graph", ilp, ""),
      row("rotations, 1 job", one, `${times(one.rate / ilp.rate)} ilp`),
      row("rotations, 2 jobs", two, `${times(two.rate / one.rate)} 1 job`),
    ];
  });
  return {
    title: "Sweeping the graphs on 8 vertices (targets: 100× ilp, 1.7× on two cores)",
    columns: ["Reduction", "Solver", "Cases", "Time", "Cases a second", "Ratio"],
    rows,
  };
}
