// How long the audit takes, alone and beside a sweep.
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { BSM, medians } from "./support/processes.js";
import { type BenchRow, inSeconds, type Table, times } from "./support/table.js";

const STARTER = fileURLToPath(new URL("../../examples/reductions/starter.js", import.meta.url));
const REDUCTIONS = { starter: STARTER, compact: "compact", paper: "paper" };
const SWEEP = ["--random", "200"];

const TEXTBOOK = fileURLToPath(new URL("../../examples/textbook/", import.meta.url));

export function run(): Table[] {
  return [toBsm(), textbook()];
}

function textbook(): Table {
  const files = readdirSync(TEXTBOOK).filter((file) => file.includes("-to-"));
  const rows = files.map((file): BenchRow => {
    const [{ seconds, stdout }] = medians(
      [[...BSM, "verify", "--random", "100", "--seed", "1", "--json", "--reduction", TEXTBOOK + file]],
      1,
    );
    const { checked, audit } = JSON.parse(stdout);
    return [file.replace(".js", ""), checked, audit.cases, inSeconds(seconds)];
  });
  return {
    title: "The textbook reductions, swept on 100 inputs and audited",
    columns: ["Reduction", "Sweep's cases", "Audit's cases", "Time"],
    rows,
  };
}

function toBsm(): Table {
  const rows = Object.entries(REDUCTIONS).map(([name, reduction]): BenchRow => {
    const verify = [...BSM, "verify", "--reduction", reduction, "--seed", "1", "--json"];
    const ways = [["--audit"], [...SWEEP, "--no-audit"], [...SWEEP, "--audit"]];
    const [audit, sweep, both] = medians(
      ways.map((flags) => [...verify, ...flags]),
      3,
    );
    const { cases } = JSON.parse(audit.stdout).audit;
    return [
      name,
      cases,
      ...[audit, sweep, both].map(({ seconds }) => inSeconds(seconds)),
      times(both.seconds / sweep.seconds),
    ];
  });
  return {
    title: "The audit",
    columns: ["Reduction", "Audit's cases", "Audit", "200 random graphs", "Both", "Both to the sweep"],
    rows,
  };
}
