/** Checks a reduction's claims on many inputs by solving both sides, and proves single instances. */

export type { BsmInput } from "../src/problems/bsm.js";
export type { GraphInput } from "../src/problems/inputs/graph-input.js";
export type { SetSystem } from "../src/problems/inputs/set-system.js";
export { PROBLEMS } from "../src/problems/known-problems.js";
export type { Problem, Source, SourceProblem } from "../src/problems/problem.js";
export { subsetProblem } from "../src/problems/subset-problem.js";
export type { Claim, ClaimedReduction, Evidence } from "../verify/bsm/evidence.js";
export { allGraphs, randomGraphs } from "../verify/core/graphs.js";
export type { CaseFailure, VerificationReport } from "../verify/core/report.js";
export type { KernelRule, RuleInput, RuleOutput } from "../verify/kernel/user-rule.js";
export { type InstanceProof, proveCase, proveInstance } from "../verify/proof/prove-instance.js";
export type { InputResult } from "../verify/single-input.js";
export {
  allInputs,
  type CaseResult,
  checkGraph,
  type Failure,
  mergeReports,
  type Report,
  randomInputs,
  type SweepOptions,
  type SweepReport,
  type VerifyOptions,
  verify,
} from "../verify/verify.js";
