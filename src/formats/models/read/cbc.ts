import {
  lastMatch,
  lastNumber,
  linesBetween,
  type SolverFormat,
  type SolverReport,
  valuesIfAny,
  valuesIn,
} from "./solver-report.js";

const ROW_LABEL = /^(c\d+|men|women)$/;

/** Its solution file, alone or in its log. With `printingOptions all`, the rows come before the columns. */
export const cbc: SolverFormat = {
  solver: "CBC",
  advice: "run: cbc MODEL solve printingOptions all solution FILE",
  signature: /^[\w ()-]+ - objective value |^Welcome to the CBC/im,

  read(text: string): SolverReport {
    const listing = linesBetween(text, / - objective value /i, /^Total time/i);
    if (listing === undefined) {
      return { status: lastMatch(text, /^(?:Result - |Problem is |Pre-processing says )(.*?)(?: - .*)?$/gim) };
    }
    const listed = valuesIn(listing.lines, /^(?:\*\*\s*)?\d+\s+(?<name>\S+)\s+(?<value>\S+)\s+\S+$/);
    return {
      status: lastMatch(text, /^(.*?) - objective value /gim),
      objective: lastNumber(text, / - objective value +(\S+)/gi),
      values: valuesIfAny(listed.filter(([name]) => !ROW_LABEL.test(name))),
    };
  },
};
