import {
  BINARY_NAME,
  lastNumber,
  type SolverFormat,
  type SolverReport,
  valuesIfAny,
  valuesIn,
} from "./solver-report.js";

const NOT_A_VALUE = /^(#|=obj=|=infeas=|objective value:|"?(name|variable)"?[\s,;])/i;

/** A name and a value to a line: CBC's `printingOptions csv`, MIPLIB's solutions, and what a script prints. */
export const valueList: SolverFormat = {
  solver: "a solver",
  advice: "give each variable's name and value on a line",
  signature: /^(=obj=|=infeas=|name,solution$)/m,
  weakSignature: new RegExp(String.raw`^"?${BINARY_NAME}"?[ \t,;:=]+-?\d[\d.e+-]*(\s+\(obj:.*)?$`, "m"),

  read(text: string): SolverReport {
    const lines = text.split("\n").filter((line) => !NOT_A_VALUE.test(line));
    return {
      status: /^=infeas=/m.test(text) ? "infeasible" : undefined,
      objective: lastNumber(text, /^(?:=obj=|(?:# )?Objective value *[=:])\s*(\S+)/gim),
      values: valuesIfAny(valuesIn(lines, /^"?(?<name>\w+)"?[\s,;:=]+(?<value>[^\s,;]+)(\s+\(obj:.*\))?$/)),
    };
  },
};
