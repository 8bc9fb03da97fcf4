import {
  jsonAt,
  lastMatch,
  listAt,
  numberAt,
  parseJson,
  type SolverFormat,
  type SolverReport,
  valuesIfAny,
} from "./solver-report.js";
import { valueList } from "./value-list.js";

const ADVICE = "run gurobi_cl with ResultFile=FILE.sol";

const LOGGED_STATUS =
  /^(Optimal solution found|Model is infeasible|Infeasible model|Solve interrupted|.* limit reached)/gim;

/** Its SOL and MST files have values under a comment, but no status. Its log has a status, but no values. */
export const gurobi: SolverFormat = {
  solver: "Gurobi",
  advice: ADVICE,
  signature:
    /^# (Objective value =|Solution for model|MIP start)|^Gurobi Optimizer version|^Explored \d+ nodes \(|^Optimal solution found \(tolerance/im,

  read(text: string): SolverReport {
    const status = lastMatch(text, LOGGED_STATUS);
    const start = [...text.matchAll(/^(?:# (?:Objective|Solution|MIP).*\n?)+/gim)].at(-1)?.index;
    return start === undefined ? { status } : { ...valueList.read(text.slice(start)), status };
  },
};

const STATUSES: Record<string, string> = {
  2: "optimal",
  3: "infeasible",
  4: "infeasible or unbounded",
  9: "time limit",
};

/** Its JSON solution, which leaves out zeros, and in older versions has numbers as strings. */
export const gurobiJson: SolverFormat = {
  solver: "Gurobi",
  advice: ADVICE,
  signature: /^\{\s*"SolutionInfo"\s*:/,

  read(text: string): SolverReport {
    const result = parseJson(text);
    const code = String(jsonAt(result, "SolutionInfo", "Status"));
    return {
      status: STATUSES[code] ?? `stopped with status ${code}`,
      objective: numberAt(result, "SolutionInfo", "ObjVal"),
      values: valuesIfAny(
        listAt(result, "Vars").map((one) => [String(jsonAt(one, "VarName")), numberAt(one, "X") ?? NaN]),
      ),
    };
  },
};
