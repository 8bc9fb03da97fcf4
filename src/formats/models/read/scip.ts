import {
  lastMatch,
  lastNumber,
  linesBetween,
  type SolverFormat,
  type SolverReport,
  valuesIfAny,
  valuesIn,
} from "./solver-report.js";

/** Its `write solution` file, or `display solution` in its log. Zeros are left out. */
export const scip: SolverFormat = {
  solver: "SCIP",
  advice: "use its command: write solution FILE",
  signature: /^(solution status:|objective value:|SCIP Status\s*:|SCIP version |no solution available$)/m,

  read(text: string): SolverReport {
    const status = lastMatch(text, /^(?:solution status:|SCIP Status\s*:.*\[) *([^\]\n]*)/gim);
    const listing = linesBetween(text, /^objective value:/i, /^(Statistics$|SCIP>|SCIP Status)/);
    return {
      status,
      objective: lastNumber(text, /^objective value:\s*(\S+)/gim),
      values: listing && valuesIfAny(valuesIn(listing.lines, /^(?<name>\S+)\s+(?<value>\S+)(\s+\(obj:.*\))?$/)),
    };
  },
};
