import { grouped } from "../src/support/text.js";
import { cactusPlot } from "./cactus.js";
import { byName, type Comparison, OUTCOMES, type Run, ranked } from "./comparison.js";
import { answerInWords, escaped, inSeconds, scoreTable, settingsInWords } from "./wording.js";

const STYLE = `
body { max-width: 60rem; margin: 0 auto; padding: 1rem; color: #1c2330; background: #fff; font: 0.95rem/1.45 system-ui, sans-serif; overflow-wrap: break-word; }
h1 { margin-bottom: 0; font-size: 1.5rem; }
h2 { margin: 2rem 0 0.5rem; font-size: 1.1rem; }
p { margin: 0.4rem 0; color: #566071; }
svg { max-width: 100%; height: auto; }
.table { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.25rem 0.75rem; border-bottom: 1px solid #dfe3e9; text-align: right; vertical-align: top; white-space: nowrap; }
thead th { border-bottom-color: #566071; }
th:first-child, .words :is(th, td) { text-align: left; }
tbody th { font-weight: normal; }
.words td:last-child { min-width: 16rem; white-space: normal; }
.fastest { color: #17693a; font-weight: bold; }
.wrong { color: #b8231b; font-weight: bold; }
.timeout, .unknown { color: #566071; }
.crash, .unreadable { color: #8a5200; }
`;

interface Cell {
  readonly text: string;
  readonly look?: string;
}

type Row = readonly (string | Cell)[];

/** One page, with no script and nothing to fetch. */
export function comparisonPage(comparison: Comparison): string {
  const { suite, runs, solvers, version, suiteSha256 } = comparison;
  const title = escaped(`Solvers on ${suite}`);
  const wrong = runs.filter(({ outcome }) => outcome === "wrong");
  const failed = runs.filter(({ outcome, detail }) => outcome !== "wrong" && detail !== undefined);
  const [header, ...scores] = scoreTable(comparison);
  const marked = scores.map((row) =>
    row.map((text, i) => ({ text, look: header[i] === OUTCOMES.wrong && text !== "0" ? "wrong" : undefined })),
  );
  const commands = [["solver", "command"], ...solvers.map(({ name, command }) => [name, command])];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<main>
<h1>${title}</h1>
<p>${escaped(settingsInWords(comparison))}</p>
${faults("Wrong answers", wrong)}
${table("Scores", [header, ...marked])}
<p>PAR-2 is the mean time of a run, where one that is not solved counts as twice the limit. Lower is better.</p>
<h2>Cactus plot</h2>
${cactusPlot(comparison)}
${table("Every run", runTable(comparison))}
${faults("Runs without an answer", failed)}
${table("Commands", commands, "words")}
<p>${escaped(`bsm ${version}. The manifest's SHA-256 is ${suiteSha256}.`)}</p>
</main>
</html>
`;
}

function faults(heading: string, runs: readonly Run[]): string {
  const rows = runs.map(({ solver, file, outcome, detail = "" }) => [
    solver,
    file,
    { text: OUTCOMES[outcome], look: outcome },
    detail,
  ]);
  return rows.length === 0 ? "" : table(heading, [["solver", "instance", "outcome", "why"], ...rows], "words");
}

/** A row for each instance, and a column for each solver. */
function runTable(comparison: Comparison): Row[] {
  const names = ranked(comparison).map(({ name }) => name);
  const sizes = (["step", "men"] as const).filter((size) => comparison.runs.every((run) => run[size] !== undefined));
  const byFile = new Map<string, Run[]>();
  for (const run of comparison.runs) byFile.set(run.file, [...(byFile.get(run.file) ?? []), run]);
  const rows = [...byFile]
    .sort(([a], [b]) => byName(a, b))
    .map(([file, runs]) => {
      const best = Math.min(...runs.filter(({ outcome }) => outcome === "solved").map(({ seconds }) => seconds));
      const cells = names.map((name): Cell => {
        const run = runs.find(({ solver }) => solver === name);
        if (run === undefined) return { text: "not run" };
        if (run.outcome !== "solved") return { text: OUTCOMES[run.outcome], look: run.outcome };
        return { text: inSeconds(run.seconds), look: run.seconds === best ? "fastest" : undefined };
      });
      return [file, ...sizes.map((size) => grouped(runs[0][size] ?? 0)), answerInWords(runs[0].expected), ...cells];
    });
  return [["instance", ...sizes, "answer", ...names], ...rows];
}

function table(heading: string, [header, ...rows]: readonly Row[], look = ""): string {
  const cell = (tag: string, given: string | Cell): string => {
    const { text, look } = typeof given === "string" ? { text: given, look: undefined } : given;
    return `<${tag}${look ? ` class="${look}"` : ""}>${escaped(text)}</${tag}>`;
  };
  const body = rows.map((row) => `<tr>${row.map((one, i) => cell(i === 0 ? "th" : "td", one)).join("")}</tr>\n`);
  return `<h2>${heading}</h2>
<div class="table ${look}" role="region" aria-label="${heading}" tabindex="0"><table>
<thead><tr>${header.map((one) => cell("th", one)).join("")}</tr></thead>
<tbody>
${body.join("")}</tbody>
</table></div>`;
}
