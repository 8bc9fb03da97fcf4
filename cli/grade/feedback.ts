/** A student's page: what failed, then what could not be judged, then what held. It tells of no other student. */
import { PAGE_STYLE, PANEL_STYLE, type ProblemPanel, panelsMarkup } from "../../explain/counterexample.js";
import { type Content, htmlDocument, type Markup, markup } from "../../src/support/html.js";
import { counted, grouped } from "../../src/support/text.js";
import type { CommandReport } from "../../verify/core/merge.js";
import type { CaseFailure, Measurement } from "../../verify/core/report.js";
import { failureAt } from "../../verify/core/report.js";
import { shellWord } from "../report/shell-word.js";
import { caseText } from "../verify/case-text.js";
import { panelsOf, rebuilt, smallestFailure } from "../verify/explain-failure.js";
import { reproduceCommand } from "../verify/reproduce.js";
import { type JudgedClaim, NO_SKIPS } from "./claims.js";
import { type Assignment, asArgument, type MarkedSubmission } from "./mark.js";
import { marketPanel } from "./market-panel.js";
import type { RunFailure } from "./student-work.js";

const STYLE = `
h2 { margin: 1.25rem 0 0.25rem; font-size: 1.1rem; }
p, li { overflow-wrap: anywhere; }
p, pre { margin: 0.5rem 0; }
header p, .aside { margin-top: 0.1rem; color: #566071; }
.held { color: #17692f; }
.fault { margin: 0.75rem 0; padding: 0.5rem 0.75rem; border-left: 0.3rem solid #b8231b; color: #8f1a14; background: #fdecea; }
.fault h2, .fault p { margin: 0.15rem 0; }
.growth { overflow-x: auto; }
.growth th, .growth td { padding: 0.15rem 0.6rem; text-align: right; white-space: nowrap; }
`;

const LONGEST_MESSAGE = 1000;

const RUN_FAILURE_TEXT: Record<RunFailure["reason"], readonly [heading: string, expected: string]> = {
  "no-module": ["Nothing could be marked", "a reduction in a .js or .ts file"],
  unreadable: ["Your work could not be opened", "files that can be read"],
  "other-problems": ["This is a reduction between other problems", "a module for this assignment"],
  crashed: ["Your module could not be run", "a module that loads and runs to the end"],
  "time-limit": ["Your module ran out of time", "a module that runs to the end"],
  "output-limit": ["Your module printed too much", "a module that runs to the end"],
};

export async function feedbackPage(marked: MarkedSubmission, assignment: Assignment): Promise<string> {
  const { student, status, work, report } = marked;
  const title = `${student}: ${{ passed: "passed", failed: "not passed", incomplete: "incomplete, not passed" }[status]}`;
  const body = markup`<main>
<header><h1 class="${status === "passed" ? "held" : "false"}">${title}</h1>
<p>A reduction from ${assignment.from} to ${assignment.to}.${"ownName" in work && ` The file that was marked is ${work.ownName}.`}</p></header>
${runFailureSection(marked, assignment)}
${status === "incomplete" && incompleteSection(marked, assignment)}
${report !== undefined && (await failureSections(marked, report))}
${untestedSection(marked)}
${heldSection(marked)}
</main>`;
  return htmlDocument({ title, style: PAGE_STYLE + PANEL_STYLE + STYLE, body });
}

function fault(heading: string, sentence: string): Markup {
  const shown = sentence.length > LONGEST_MESSAGE ? `${sentence.slice(0, LONGEST_MESSAGE)}…` : sentence;
  return markup`<div class="fault"><h2>✗ ${heading}</h2><p>${shown}</p></div>`;
}

function commandBlock(command: string): Markup {
  return markup`<p>To see it again, run this in the folder of your file:</p>\n<pre><code>${command}</code></pre>`;
}

/** The whole test, for a shortcoming that has no one case. */
function sweepCommand({ work }: MarkedSubmission, { random: { count, seed, vertices } }: Assignment): Content {
  const inputs = `--random ${count} --vertices ${vertices?.join("..")} --seed ${seed}`;
  return "ownName" in work && commandBlock(`bsm verify ${inputs} --reduction ${shellWord(asArgument(work.ownName))}`);
}

function runFailureSection(marked: MarkedSubmission, assignment: Assignment): Content {
  if (marked.runFailure === undefined) return false;
  const { reason, message } = marked.runFailure;
  const [heading, expected] = RUN_FAILURE_TEXT[reason];
  return [
    fault(heading, `Expected ${expected}; instead, ${message.replace(/\.$/, "")}.`),
    sweepCommand(marked, assignment),
  ];
}

function incompleteSection(marked: MarkedSubmission, assignment: Assignment): Content {
  const { report, claims } = marked;
  const untested = claims.filter(({ outcome, isRequired }) => isRequired && outcome === "untested");
  const heading = `${counted(untested.length, "required claim")} could not be judged`;
  const skipped = report?.smallestSkipped && failureAt(NO_SKIPS.name, report.smallestSkipped, { message: "" });
  return [
    fault(heading, `Expected a reduction on which every claim can be tested; instead, ${untested[0].why}.`),
    report !== undefined &&
      skipped !== undefined && [
        markup`<p>Your build skipped ${counted(report.skipped, "case")} by returning null. This is the smallest:</p>`,
        panelsMarkup(panelsOf(skipped, report).slice(0, 1)),
      ],
    sweepCommand(marked, assignment),
  ];
}

/** The smallest counterexample comes first, and only it is drawn. */
async function failureSections({ work, claims }: MarkedSubmission, report: CommandReport): Promise<Content> {
  // A failure of the sweep is the more basic, and its command runs just that case.
  const ofSweep = report.failures.filter(({ audit }) => !audit);
  const smallest = smallestFailure({ ...report, failures: ofSweep }) ?? smallestFailure(report);
  if (smallest === undefined || !("ownName" in work)) return false;
  const asStudent = { ...report, reduction: asArgument(work.ownName) };
  const section = (failure: CaseFailure, picture: Content): Content => {
    const { claim, message, measurements, flaky } = failure;
    const expected = claims.find(({ name }) => name === claim)?.statement || `“${claim}” holds`;
    const where = measurements === undefined ? `on an input with ${caseText(failure)}, ` : "";
    return [
      fault(`Failed: ${claim}`, `Expected that ${expected}; instead, ${where}${message}.`),
      measurements === undefined ? picture : growthTable(measurements, report),
      commandBlock(reproduceCommand(failure, asStudent)),
      flaky === true &&
        markup`<p class="aside">It depends on chance or on earlier cases, so a run may not show it.</p>`,
    ];
  };
  const panels = smallest.measurements === undefined ? await counterexamplePanels(smallest, report) : [];
  return [
    section(smallest, panelsMarkup(panels)),
    panels.some(({ market }) => market !== undefined) &&
      markup`<p class="aside">Add <code>--explain why.html</code> for a page on which you can try other matchings.</p>`,
    report.failures.filter((failure) => failure !== smallest).map((failure) => section(failure, false)),
  ];
}

async function counterexamplePanels(failure: CaseFailure, report: CommandReport): Promise<ProblemPanel[]> {
  const [input, output] = panelsOf(failure, report);
  if (output.problem !== "bsm")
    return output.data === undefined && output.marked === undefined ? [input] : [input, output];
  const built = failure.halted ? undefined : await rebuilt(failure, report, () => undefined);
  return built === undefined ? [input] : [input, marketPanel(built)];
}

function growthTable(measurements: readonly Measurement[], { to }: CommandReport): Markup {
  const parameter = to === "bsm" ? "t" : "output’s k";
  const labels = { vertices: "input’s n", k: "input’s k", pairs: "output’s size", t: parameter, seconds: "seconds" };
  const keys = (Object.keys(labels) as (keyof typeof labels)[]).filter((key) => measurements[0]?.[key] !== undefined);
  const rows = keys.map((key) => {
    const cells = measurements.map(
      (one) => markup`<td>${key === "seconds" ? String(one[key]) : grouped(one[key])}</td>`,
    );
    return markup`<tr><th scope="row">${labels[key]}</th>${cells}</tr>`;
  });
  return markup`<div class="growth" tabindex="0" role="group" aria-label="Measurements"><table>${rows}</table></div>`;
}

function claimItem({ name, statement }: JudgedClaim): Markup {
  return markup`<li><strong>${name}</strong>${statement ? `: ${statement}` : ""}.</li>`;
}

function untestedSection({ claims }: MarkedSubmission): Content {
  const untested = claims.filter(({ outcome }) => outcome === "untested");
  const groups = [...new Set(untested.map(({ why }) => why))].map(
    (reason) =>
      markup`<p>Because ${reason ?? ""}:</p><ul>${untested.filter(({ why }) => why === reason).map(claimItem)}</ul>`,
  );
  return untested.length > 0 && markup`<h2>What could not be judged</h2>${groups}`;
}

function heldSection({ claims, report }: MarkedSubmission): Content {
  const held = claims.filter(({ outcome }) => outcome === "pass");
  if (held.length === 0 || report === undefined) return false;
  const skipped = report.skipped > 0 ? ` Your build skipped ${counted(report.skipped, "case")}.` : "";
  return markup`<h2>What held</h2>
<p>These claims held in ${counted(report.checked, "random case")} with seed ${String(report.seed)}, and in ${grouped(report.audit?.cases ?? 0)} further ones. That is evidence, not a proof.${skipped}</p>
<ul>${held.map(claimItem)}</ul>`;
}
