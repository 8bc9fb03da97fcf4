import { counted, grouped } from "../../../src/support/text.js";
import { VERSION } from "../../../src/support/version.js";
import type { KernelFailure, KernelReport } from "../../../verify/kernel/check.js";
import { CLAIMS, type RuleName } from "../../../verify/kernel/claims.js";
import type { Question } from "../../../verify/kernel/question.js";
import { namedQuestion } from "../../../verify/kernel/user-rule.js";
import { EXIT } from "../../process/exit-codes.js";
import { print, printable, printJson } from "../../report/print.js";
import { shellWord } from "../../report/shell-word.js";
import { aligned, type Row } from "../../report/table.js";
import { bad, doubtful, good } from "../../report/terminal.js";

/** A report with what was asked. */
interface Run extends KernelReport {
  readonly seed?: number;
  readonly partial: boolean;
  /** The path of a user's rule. */
  readonly module?: string;
  readonly timeLimit?: number;
  readonly memoryLimit?: number;
}

/** Larger t leave 8^t too far above any tree to be worth a look. */
const SHOWN_T = 4;

/** Prints a report, and gives the exit code that goes with it. */
export async function printKernelReport(run: Run, asJson = false): Promise<number> {
  const { failures, partial, module } = run;
  if (asJson) {
    const { timeLimit, memoryLimit, ...shown } = run;
    await printJson({ ...shown, failures: failures.map((failure) => failureJson(failure, run)), version: VERSION });
  } else {
    const parts = [countsText(run), claimsText(run), ...failures.map((failure) => failureText(failure, run))];
    await print([...parts, `${verdict(run)}\n`].join("\n"));
  }
  if (failures.length > 0) return EXIT.falseClaim;
  if (partial) return EXIT.interrupted;
  return module !== undefined && idleRules(run).length > 0 ? EXIT.outOfTime : EXIT.done;
}

function ruleLabel(rule: RuleName): string {
  return typeof rule === "number" ? `Rule ${rule}` : printable(rule);
}

function idleRules({ rules }: Run): RuleName[] {
  return rules.filter(({ fired }) => fired === 0).map(({ rule }) => rule);
}

function countsText({ seed, checked, yes, no, rules, kernels, mostCalls, module }: Run): string {
  const trees = Object.entries(mostCalls)
    .filter(([t]) => Number(t) <= SHOWN_T)
    .map(([t, calls]) => `${grouped(calls)} of ${grouped(8 ** Number(t))} at t = ${t}`);
  return aligned([
    ["seed", seed?.toString()],
    ["cases", checked],
    ["YES", yes],
    ["NO", no],
    ...rules.map(({ rule, fired }): Row => [ruleLabel(rule), `fired in ${counted(fired, "case")}`]),
    ["Branch", module === undefined ? `ran in ${counted(kernels, "case")}` : undefined],
    ["most calls", trees.join(", ") || undefined],
  ]);
}

function claimsText({ claims, failures, kernels, rules }: Run): string {
  const ofKernels = /kernel|Branch/;
  const hasFired = rules.some(({ fired }) => fired > 0);
  return aligned(
    claims.map((claim): Row => {
      const wasTried = ofKernels.test(claim) ? kernels > 0 : hasFired;
      const outcome = wasTried ? good("holds") : doubtful("n/a  ");
      return [
        claim,
        `${failures.some((failure) => failure.claim === claim) ? bad("FAILS") : outcome}  ${CLAIMS[claim]}`,
      ];
    }),
  );
}

function failureJson({ question, result, fatal, ...failure }: KernelFailure, run: Run): object {
  const instance = namedQuestion(question);
  return {
    ...failure,
    k: question.k,
    instance,
    result: result && namedQuestion(result),
    command: command(question, run),
  };
}

function failureText(
  { claim, rule, message, question, result, repeats, case: first }: KernelFailure,
  run: Run,
): string {
  return aligned([
    ["false", `${claim}${rule === undefined ? "" : `, for ${ruleLabel(rule)}`}`],
    ["because", printable(message)],
    ["found in", `case ${grouped(first)}`],
    ...questionRows("shrunk to", question),
    ...(result === undefined ? [] : questionRows("became", result)),
    ["reproduce", printable(command(question, run))],
    ["but", repeats ? undefined : "it did not happen again, so it depends on chance or on earlier cases"],
  ]);
}

/** Each person's list, with ranks: "m1: w2=1, w1=3". */
function questionRows(label: string, question: Question): Row[] {
  const { men, women, k } = namedQuestion(question);
  const lists = [...Object.entries(men), ...Object.entries(women)].map(([person, ranks]): Row => {
    const choices = Object.entries(ranks).map(([partner, rank]) => `${partner}=${rank}`);
    return ["", printable(`${person}: ${choices.join(", ") || "nobody"}`)];
  });
  return [[label, `k = ${grouped(k)}`], ...lists];
}

function command(question: Question, { module, timeLimit, memoryLimit }: Run): string {
  const flags = Object.entries({ rule: module, "time-limit": timeLimit, "memory-limit": memoryLimit })
    .filter(([, value]) => value !== undefined)
    .map(([flag, value]) => ` --${flag} ${shellWord(String(value))}`);
  return `printf %s ${shellWord(JSON.stringify(namedQuestion(question)))} | bsm verify - --kernel${flags.join("")}`;
}

/** Says no more than was shown: claims held on these cases. */
function verdict(run: Run): string {
  const { failures, partial, checked, module } = run;
  const stopped = partial ? "PARTIAL, stopped early. " : "";
  const falseClaims = new Set(failures.map(({ claim }) => claim)).size;
  if (falseClaims > 0) return `${stopped}${bad("FAILED")}: ${counted(falseClaims, "claim is", "claims are")} false.`;
  const idle = idleRules(run);
  if (module !== undefined && idle.length > 0) {
    return `${stopped}${doubtful("UNTESTED")}: the rule changed nothing in ${counted(checked, "case")}.`;
  }
  const untested = idle.length === 0 ? "" : ` Rule${idle.length > 1 ? "s" : ""} ${idle.join(", ")} never fired.`;
  return `${stopped}Every claim holds in the ${counted(checked, "case")} checked.${untested}`;
}
