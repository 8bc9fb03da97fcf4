/** The folder of `-o`: a gradebook, and a page for each student. */
import { accessSync, constants, existsSync, mkdirSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../src/support/errors.js";
import { counted } from "../../src/support/text.js";
import { writeFile } from "../files/output.js";
import { withTemporary } from "../files/temporary.js";
import { explainingFailure } from "../files/write-failure.js";
import { uninterrupted } from "../process/interrupt.js";
import { caseText } from "../verify/case-text.js";
import { explainFailure, smallestFailure } from "../verify/explain-failure.js";
import { reproduceCommand } from "../verify/reproduce.js";
import { type Mark, outcomeOf, RUNS } from "./mark.js";
import { GRADEBOOK, type Submission } from "./submissions.js";
import { claimsIn } from "./table.js";

/** Names that every file system takes, and tells apart even if it ignores case. */
export function pageNames(submissions: readonly Submission[]): string[] {
  const taken = new Set<string>();
  return submissions.map(({ student }) => {
    const letters = [...student.normalize().replace(/[^\p{L}\p{M}\p{N}_-]+/gu, "_")];
    const stem = letters
      .slice(0, 50)
      .join("")
      .replace(/^(-|(con|prn|aux|nul|com\d|lpt\d)$|$)/i, "_$&");
    let name = stem;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem}-${copy}`;
    taken.add(name.toLowerCase());
    return `${name}.html`;
  });
}

/** Before the marking, which takes minutes. */
export async function requireWritable(folder: string, names: readonly string[], replace = false): Promise<void> {
  if (folder === "-") throw new InputError("-o names a folder, for the gradebook and the pages");
  await explainingFailure(folder, () => {
    if (existsSync(folder) && !statSync(folder).isDirectory())
      throw new InputError(`${folder} is a file; -o names a folder`);
    for (const path of [GRADEBOOK, ...names].map((name) => join(folder, name)).filter((path) => existsSync(path))) {
      if (statSync(path).isDirectory()) throw new InputError(`${path} is a folder, and is in the way`);
      if (!replace) throw new InputError(`${path} is there already; give --force to replace it`);
    }
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  });
}

/** The files appear together, so a gradebook is never beside the pages of another run. */
export async function writeTogether(folder: string, files: ReadonlyMap<string, string>): Promise<void> {
  await explainingFailure(folder, () =>
    withTemporary((staging) => {
      for (const [name, text] of files) writeFile(join(staging, name), [text]);
      uninterrupted(() => {
        for (const name of files.keys()) renameSync(join(staging, name), join(folder, name));
      });
    }, folder),
  );
}

/** It tells of this student alone, and holds no code. */
export async function feedbackPage(marked: Mark): Promise<string> {
  const { student, passed, report, trouble } = marked;
  const title = `${student}: ${passed ? "passed" : "not passed"}`;
  const messages = trouble === undefined ? [] : [`The check could not be completed: ${trouble}.`];
  if (report === undefined) return (await import("../../explain/built.js")).explainBuilt({ title, messages });

  const held = claimsIn([marked]).filter((claim) => claim !== RUNS && outcomeOf(marked, claim) === "pass");
  if (held.length > 0) {
    const cases = `${counted(report.checked, "case")} with seed ${report.seed}, and ${report.audit?.cases ?? 0} of the audit`;
    messages.push(`In ${cases}, these claims held: ${held.join(", ")}. That is evidence, not a proof.`);
  }
  if (report.skipped > 0) messages.push(`The reduction skipped ${counted(report.skipped, "case")}.`);
  const smallest = smallestFailure(report);
  for (const failure of report.failures.filter((other) => other !== smallest)) {
    const claim = `The claim “${failure.claim}” is false on ${caseText(failure)}: ${failure.message}.`;
    messages.push(`${claim} To see it again: ${reproduceCommand(failure, report)}`);
  }
  // The page itself says what is false there.
  if (smallest !== undefined) {
    messages.push(`The smallest counterexample follows. To see it again: ${reproduceCommand(smallest, report)}`);
  }
  if (smallest === undefined) return (await import("../../explain/built.js")).explainBuilt({ title, messages });
  return explainFailure(smallest, report, { title, messages, onOutput: () => undefined });
}
