/** The comparison as one HTML page. */
import { htmlDocument, type Markup, markup } from "../src/support/html.js";
import { grouped } from "../src/support/text.js";
import { cactusPlot } from "./cactus.js";
import { byName, type Comparison, gapOf, OUTCOMES, ranked, type ScoredRun } from "./comparison.js";
import { answerInWords, asksForBal, inSeconds, scoreTable, settingsInWords } from "./wording.js";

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
.timeout, .unknown { color: #566071; }
.best { color: #17693a; font-weight: bold; }
.wrong { color: #b8231b; font-weight: bold; }
.crash, .unreadable { color: #8a5200; }
`;

const PAR2_NOTE =
  "PAR-2 is the mean time of a run, where one that is not solved counts as twice the limit. Lower is better.";
const GAP_NOTE =
  "A gap is the balance of a solver's stable matching less Bal, the least that there is. " +
  "Solvers that proved nothing are ranked by how many such matchings they gave, and then by their mean gap.";

interface StyledCell {
  readonly text: string;
  readonly className?: string;
}

type PageRow = readonly (string | StyledCell)[];

/** One page, with no script and nothing to fetch. */
export function comparisonPage(comparison: Comparison): string {
  const { suite, runs, solvers, version, suiteSha256 } = comparison;
  const title = `Solvers on ${suite}`;
  const wrong = runs.filter(({ outcome }) => outcome === "wrong");
  const unsolved = runs.filter(({ outcome, detail }) => outcome !== "wrong" && detail !== undefined);
  const [header, ...scores] = scoreTable(comparison);
  const styledScores = scores.map((row) =>
    row.map((text, i) => ({ text, className: header[i] === OUTCOMES.wrong && text !== "0" ? "wrong" : undefined })),
  );
  const commands = [["solver", "command"], ...solvers.map(({ name, command }) => [name, command])];
  const hasGaps = asksForBal(comparison);
  const body = markup`<main>
<h1>${title}</h1>
<p>${settingsInWords(comparison)}</p>
${reasonsSection("Wrong answers", wrong)}
${tableSection("Scores", [header, ...styledScores])}
<p>${PAR2_NOTE}</p>
${hasGaps && markup`<p>${GAP_NOTE}</p>`}
<h2>Cactus plot</h2>
${cactusPlot(comparison)}
${tableSection("Every run", runRows(comparison))}
<p>Green marks the best time on each instance${hasGaps && ", or the least gap if no solver proved Bal"}. A solver with a wrong answer gets no mark.</p>
${reasonsSection("Why runs were not solved", unsolved)}
${tableSection("Commands", commands, "words")}
<p>bsm ${version}. The manifest's SHA-256 is ${suiteSha256}.</p>
</main>`;
  return htmlDocument({ title, style: STYLE, body });
}

function reasonsSection(heading: string, runs: readonly ScoredRun[]): Markup | false {
  const rows = runs.map(({ solver, file, outcome, detail = "" }) => [
    solver,
    file,
    { text: OUTCOMES[outcome], className: outcome },
    detail,
  ]);
  return rows.length > 0 && tableSection(heading, [["solver", "instance", "outcome", "why"], ...rows], "words");
}

/** A row for each instance, and a column for each solver. */
function runRows(comparison: Comparison): PageRow[] {
  const names = ranked(comparison).map(({ name }) => name);
  const neverWrong = new Set(comparison.solvers.filter(({ wrong }) => wrong === 0).map(({ name }) => name));
  const sizes = (["step", "men"] as const).filter((size) => comparison.runs.every((run) => run[size] !== undefined));
  const byFile = new Map<string, ScoredRun[]>();
  for (const run of comparison.runs) byFile.set(run.file, [...(byFile.get(run.file) ?? []), run]);
  const rows = [...byFile]
    .sort(([a], [b]) => byName(a, b))
    .map(([file, runs]) => {
      const best = bestRuns(runs.filter(({ solver }) => neverWrong.has(solver)));
      const cells = names.map((name): StyledCell => {
        const run = runs.find(({ solver }) => solver === name);
        if (run === undefined) return { text: "not run" };
        return { text: resultInWords(run), className: best.includes(run) ? "best" : run.outcome };
      });
      return [file, ...sizes.map((size) => grouped(runs[0][size] ?? 0)), answerInWords(runs[0].expected), ...cells];
    });
  return [["instance", ...sizes, "answer", ...names], ...rows];
}

/** Of some runs on one instance, the fastest that are solved. If none is solved, those with the least gap. */
function bestRuns(runs: readonly ScoredRun[]): ScoredRun[] {
  const solved = runs.filter(({ outcome }) => outcome === "solved");
  const candidates = solved.length > 0 ? solved : runs;
  const costOf = (run: ScoredRun): number | undefined => (solved.length > 0 ? run.seconds : gapOf(run));
  const least = Math.min(...candidates.map((run) => costOf(run) ?? Infinity));
  return candidates.filter((run) => costOf(run) === least);
}

function resultInWords(run: ScoredRun): string {
  const gap = gapOf(run);
  if (run.outcome === "solved") return inSeconds(run.seconds);
  if (gap === undefined) return OUTCOMES[run.outcome];
  return `${run.outcome === "unknown" ? "" : `${OUTCOMES[run.outcome]}, `}gap ${grouped(gap)}`;
}

function tableSection(heading: string, [header, ...rows]: readonly PageRow[], tableClass = ""): Markup {
  const cell = (tag: string, given: string | StyledCell): Markup => {
    const { text, className }: StyledCell = typeof given === "string" ? { text: given } : given;
    return markup`<${tag}${className !== undefined && markup` class="${className}"`}>${text}</${tag}>`;
  };
  const body = rows.map((row) => markup`<tr>${row.map((one, i) => cell(i === 0 ? "th" : "td", one))}</tr>\n`);
  return markup`<h2>${heading}</h2>
<div class="table ${tableClass}" role="region" aria-label="${heading}" tabindex="0"><table>
<thead><tr>${header.map((one) => cell("th", one))}</tr></thead>
<tbody>
${body}</tbody>
</table></div>`;
}
