import {
  cutShort,
  lastMatch,
  lastNumber,
  linesBetween,
  type SolverFormat,
  type SolverReport,
  valuesIfAny,
  valuesIn,
} from "./solver-report.js";

const ADVICE = "use its command: write FILE.sol";

/** Its SOL and MST files. Our variables' names need no escapes, so attributes are simply matched. */
export const cplexXml: SolverFormat = {
  solver: "CPLEX",
  advice: ADVICE,
  signature: /^<.*?CPLEXSolutions?[\s>]/s,

  read(text: string): SolverReport {
    // A pool has several solutions, in no order.
    const reports = text
      .split(/<CPLEXSolution[\s>]/)
      .slice(1)
      .map(xmlReport);
    return reports.sort((a, b) => (a.objective ?? 0) - (b.objective ?? 0))[0] ?? {};
  },
};

function xmlReport(text: string): SolverReport {
  if (!text.includes("</CPLEXSolution>")) throw cutShort("CPLEX");
  const attribute = (name: string): RegExp => new RegExp(String.raw`\s${name}\s*=\s*["']([^"']*)`, "g");
  const [name, value] = [attribute("name"), attribute("value")];
  const tags = text.match(/<variable\s[^<>]*>/g) ?? [];
  return {
    status: lastMatch(text, attribute("solutionStatusString")),
    objective: lastNumber(text, attribute("objectiveValue")),
    values: valuesIfAny(
      tags.map((tag) => [lastMatch(tag, name) ?? "a nameless column", lastNumber(tag, value) ?? NaN]),
    ),
  };
}

/** What the Interactive Optimizer prints for `display solution variables -`. */
export const cplex: SolverFormat = {
  solver: "CPLEX",
  advice: ADVICE,
  signature: /^(CPLEX> *)?(Variable Name\s+Solution Value$|MIP - (Integer|Time limit))|^Welcome to IBM.*CPLEX/m,

  read(text: string): SolverReport {
    const status = lastMatch(text, /\bMIP - ([^:.\n]*)/g);
    const listing = linesBetween(text, /Variable Name\s+Solution Value$/, /^(All other variables|CPLEX>)/);
    return {
      status,
      objective: lastNumber(text, /\bMIP - .*Objective = *(\S+)/g),
      values: listing && valuesIfAny(valuesIn(listing.lines, /^(?<name>\S+)\s+(?<value>\S+)$/)),
    };
  },
};
