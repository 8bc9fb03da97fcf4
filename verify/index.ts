/** Checks a reduction's claims on many graphs, by solving both sides. */

export { type CaseResult, checkGraph, type VerifyOptions } from "./check-case.js";
export type { Claim, ClaimedReduction, Evidence } from "./claim.js";
export { allGraphs, randomGraphs } from "./graph-sources.js";
export { mergeReports, type SweepReport } from "./merge.js";
export type { Failure, Report } from "./report.js";
export { verify } from "./verify.js";
