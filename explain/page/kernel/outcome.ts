import type { Kernel } from "../../../src/above-min/kernel.js";
import type { Instance } from "../../../src/marriage/instance.js";
import { checkMatching, type Matching, namedPairs } from "../../../src/marriage/matching.js";
import { type Content, joined, type Markup, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import { MAX_DUMMIES } from "../../limits.js";
import { button } from "../widgets/inline.js";
import { answerOf, solutionOf } from "../widgets/solver.js";
import type { KernelRun } from "./snapshots.js";

/** What is left when no rule applies any more. */
export function outcome(input: Instance, { result, stoppedEarly }: KernelRun, solving: boolean): Markup {
  if (result.status === "no") return markup`<p><b>The rules alone answer NO.</b></p>`;
  if (result.status === "yes")
    return markup`<p><b>The rules alone answer YES.</b> ${describeMatching(input, result.matching)}</p>`;
  const { instance, t } = result;
  const size = counted(instance.men.count, "person", "people");
  const bound = stoppedEarly
    ? `It has ${size} a side, within 2t = ${grouped(2 * t)}. Rules 9 and 10 would add t = ${grouped(t)} dummy couples,
      and this page shows at most ${MAX_DUMMIES}.`
    : `It has ${size} a side, within 3t = ${3 * t}.`;
  return markup`<p><b>This is the kernel.</b> ${bound} ${solving ? kernelAnswer(input, result) : button("solve", "Solve the kernel")}</p>`;
}

/** Solves the kernel. For a YES, it turns the kernel's matching into one of the input. */
function kernelAnswer(input: Instance, kernel: Kernel): Content {
  const solution = solutionOf(kernel.instance, kernel.target);
  if (solution === undefined || solution.status === "unknown") return answerOf(solution);
  const lifted = solution.witness !== undefined && describeMatching(input, kernel.lift(solution.witness.matching));
  return markup`${answerOf(solution)} The input has the same answer. ${lifted}`;
}

export function describeMatching(input: Instance, matching: Matching): Markup {
  const { stable, balance } = checkMatching(input, matching, 0);
  const pairs = [...namedPairs(input, matching)].map(
    ([man, woman]) => markup`(<bdi>${man}</bdi>, <bdi>${woman}</bdi>)`,
  );
  return markup`In the input, this matching is ${stable ? "stable" : "not stable"} with balance ${grouped(balance)}:
    ${pairs.length > 0 ? joined(pairs, ", ") : "no couples"}.`;
}
