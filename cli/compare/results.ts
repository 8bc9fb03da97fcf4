import { existsSync } from "node:fs";
import { dirname, extname } from "node:path";
import { cactusPlot } from "../../compare/cactus.js";
import { type Comparison, OUTCOMES, type ScoredRun } from "../../compare/comparison.js";
import { comparisonCsv } from "../../compare/csv.js";
import { comparisonPage } from "../../compare/page.js";
import { scoreTable, settingsInWords } from "../../compare/wording.js";
import { InputError } from "../../src/support/errors.js";
import { grouped } from "../../src/support/text.js";
import { writeOutput } from "../files/output.js";
import { valueFlag } from "../flags/common.js";
import { EXIT } from "../process/exit-codes.js";
import { print, printable, printJson } from "../report/print.js";
import { table } from "../report/table.js";
import { bad, doubtful, note } from "../report/terminal.js";

const WRITERS = new Map<string, (comparison: Comparison) => string>([
  [".html", comparisonPage],
  [".htm", comparisonPage],
  [".csv", comparisonCsv],
  [".svg", (comparison: Comparison): string => cactusPlot(comparison).source],
  [".json", (comparison: Comparison): string => `${JSON.stringify(comparison)}\n`],
]);

const WRONG_SHOWN = 20;

/** Checked as it is parsed, so that a mistyped path is not found only after hours of runs. */
export const resultsFlag = {
  ...valueFlag("-o", "Also write a comparison as a page (.html), its plot (.svg), .csv or .json", (path) => {
    const write = WRITERS.get(extname(path).toLowerCase());
    if (write === undefined) throw new InputError(`-o must end in .html, .svg, .csv or .json, not "${path}"`);
    if (!existsSync(dirname(path))) throw new InputError(`cannot write ${path}: its folder does not exist`);
    return path;
  }),
  alias: "o",
};

/** Prints a comparison, writes it to `output` if it is whole, and gives the exit code that goes with it. */
export async function reportComparison(
  comparison: Comparison,
  { json, output }: { readonly json?: boolean; readonly output?: string },
): Promise<number> {
  await (json ? printJson(comparison) : print(textOf(comparison)));
  const write = WRITERS.get(extname(output ?? "").toLowerCase());
  if (comparison.partial) note("stopped; the finished runs are kept, and the same command goes on from here");
  else if (write !== undefined) await writeOutput(output, [write(comparison)]);
  if (comparison.runs.some(({ outcome }) => outcome === "wrong")) return EXIT.falseClaim;
  return comparison.partial ? EXIT.interrupted : EXIT.done;
}

function textOf(comparison: Comparison): string {
  const { runs, suite } = comparison;
  const wrong = runs.filter(({ outcome }) => outcome === "wrong");
  const wrongLines = wrong.slice(0, WRONG_SHOWN).map((run) => `${bad("WRONG")}  ${inWords(run)}`);
  if (wrong.length > WRONG_SHOWN)
    wrongLines.push(`and ${grouped(wrong.length - WRONG_SHOWN)} more, which -o and --json list`);

  // One example of each way in which a solver failed.
  const failures = new Map<string, string>();
  for (const run of runs) {
    const kind = `${run.outcome} ${run.solver}`;
    if (run.outcome === "wrong" || run.detail === undefined || failures.has(kind)) continue;
    failures.set(kind, `${doubtful(OUTCOMES[run.outcome])}  ${inWords(run)}`);
  }
  const heading = printable(`${suite}: ${settingsInWords(comparison)}`);
  const cells = scoreTable(comparison).map((row) => row.map(printable));
  const scores = table(cells, { isRight: (column) => column > 0 });
  return [wrongLines, [heading], [scores.trimEnd()], [...failures.values()]]
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}

function inWords({ solver, file, detail }: ScoredRun): string {
  return printable(`${solver} on ${file}: ${detail}`);
}
