import { BALANCE } from "../integer-program.js";
import {
  BINARY_NAME,
  jsonAt,
  lastMatch,
  type NamedValue,
  parseJson,
  type SolverFormat,
  type SolverReport,
} from "./solver-report.js";

const ADVICE = "run minizinc on the model as bsm wrote it";
const OBJECTIVE = "_objective";
const ASSIGNMENT = new RegExp(String.raw`\b(${BINARY_NAME}|${BALANCE}|${OBJECTIVE})"?\s*[=:]\s*([^\s;,}]+)`, "g");

/** Its solutions as assignments or as JSON, each ended by a line of dashes. A line of = says that the search was complete. */
export const minizinc: SolverFormat = {
  solver: "MiniZinc",
  advice: ADVICE,
  signature: /^=====[A-Za-z]+=====$|(\d;|\})\n(%.*\n)*-{10}$/m,
  weakSignature: new RegExp(String.raw`^${BINARY_NAME} ?= ?\d+;|"${BINARY_NAME}" ?: ?\d`, "m"),

  read(text: string): SolverReport {
    const solutions = text.replace(/^%.*/gm, "").split(/^-{10}$/m);
    const values = solutions.map(assignmentsIn).findLast((named) => named.length > 0);
    const status = /^={10}$/m.test(text) ? "OPTIMAL" : lastMatch(text, /^=====([A-Za-z]+)=====$/gm);
    return reportOf(status, values);
  },
};

/** With `--json-stream`: one message to a line. */
export const minizincStream: SolverFormat = {
  solver: "MiniZinc",
  advice: ADVICE,
  signature: /^\{"type": ?"(solution|status|error)"/m,

  read(text: string): SolverReport {
    const messages = (text.match(/^\{"type"(?:.|\n(?!\{"type"))*/gm) ?? []).map(parseJson);
    const last = (type: string): unknown => messages.findLast((message) => jsonAt(message, "type") === type);
    const output = jsonAt(last("solution"), "output");
    const shown = jsonAt(output, "default") ?? jsonAt(output, "dzn") ?? JSON.stringify(jsonAt(output, "json"));
    const status = jsonAt(last("status"), "status") ?? (last("error") && "ERROR");
    return reportOf(status?.toString(), shown === undefined ? undefined : assignmentsIn(String(shown)));
  },
};

function assignmentsIn(text: string): NamedValue[] {
  return Array.from(text.matchAll(ASSIGNMENT), ([, name, value]) => [name, Number(value)]);
}

function reportOf(status: string | undefined, values: NamedValue[] | undefined): SolverReport {
  if (values === undefined) return { status };
  return {
    status: status ?? "SATISFIED",
    objective: values.find(([name]) => name === OBJECTIVE)?.[1],
    values: { named: values.filter(([name]) => name !== OBJECTIVE), isFull: true },
  };
}
