import {
  cutShort,
  jsonAt,
  lastMatch,
  linesBetween,
  type NamedValue,
  numberAt,
  parseJson,
  type SolverFormat,
  type SolverReport,
  valuesIn,
} from "./solver-report.js";

const ADVICE = "run highs with --solution_file FILE";

/** Its raw, sparse and pretty styles, and its log. In each style the columns come before the rows. */
export const highs: SolverFormat = {
  solver: "HiGHS",
  advice: ADVICE,
  signature: /^Model\s+status\b|^Running HiGHS|^# Primal solution values/im,

  read(text: string): SolverReport {
    const status = lastMatch(text, /^(?:Model\s+status\s*:?|Status(?=\s\s))\s*(.*)/gim);
    const primal = text.split(/^# Dual solution values/im)[0];
    const objective = lastMatch(primal, /^Objective(?: value\s*:)? +(\S+)$/gim);
    const columns = linesBetween(primal, /^(# Columns -?\d+|Columns)$/i, /^(#|Rows$)/i);
    if (columns === undefined || /^(None|Infeasible)$/im.test(primal)) return { status };
    const count = lastMatch(primal, /^# Columns (-?\d+)/gim);
    if (count === undefined) {
      if (!columns.isEnded) throw cutShort("HiGHS");
      return reportIfSolved(status, Number(objective), () =>
        valuesIn(columns.lines.slice(1), /^\d+\s+([A-Z]{2}\s+)?\S+\s+\S+\s+(?<value>\S+)\s(.*\s)?(?<name>\S+)$/),
      );
    }
    const named = valuesIn(columns.lines, /^(?<name>\S+)\s+(?<value>\S+)(\s+\d+)?$/);
    if (named.length !== Math.abs(Number(count))) throw cutShort("HiGHS");
    return { status, objective: objective === undefined ? undefined : Number(objective), values: { named } };
  },
};

/** What the npm package's `solve` returns, as JSON. */
export const highsJson: SolverFormat = {
  solver: "HiGHS",
  advice: "save the whole result, with its Columns",
  signature: /^(?=\{)(?=.*?"Status"\s*:\s*")(?=.*?"(Columns|ObjectiveValue)"\s*:\s*[^"\s])/s,

  read(text: string): SolverReport {
    const result = parseJson(text);
    const columns = Object.entries(jsonAt(result, "Columns") ?? {});
    const named = columns.map(([name, column]): NamedValue => [name, numberAt(column, "Primal") ?? NaN]);
    const status = String(jsonAt(result, "Status"));
    if (named.every(([, value]) => Number.isNaN(value))) return { status };
    return reportIfSolved(status, numberAt(result, "ObjectiveValue") ?? NaN, () => named);
  },
};

/** The pretty style and JSON list values even when no solution was found. The objective is then missing, infinite or 0. */
function reportIfSolved(status: string | undefined, objective: number, named: () => NamedValue[]): SolverReport {
  if (status === undefined) throw cutShort("HiGHS");
  if (!/optimal/i.test(status) && !(objective > 0 && objective < Infinity)) return { status };
  return { status, objective: Number.isNaN(objective) ? undefined : objective, values: { named: named() } };
}
