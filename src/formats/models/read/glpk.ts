import {
  cutShort,
  type Literals,
  lastMatch,
  lastNumber,
  linesBetween,
  literalsOfBits,
  type SolverFormat,
  type SolverReport,
  valuesIn,
} from "./solver-report.js";

const ADVICE = "run glpsol with -o FILE";

/** glpsol's report from `-o`, alone or in its log. HiGHS writes it too. */
export const glpk: SolverFormat = {
  solver: "GLPK",
  advice: ADVICE,
  signature: /^Non-zeros: +\d+\nStatus:|^No\.\s+Column name\s|^GLPSOL\b.*Solver/im,

  read(text: string): SolverReport {
    const status =
      lastMatch(text, /^Status:\s+(.*)/gim) ??
      lastMatch(text, /^([A-Z ]+(?:SOLUTION|FOUND|EXCEEDED))\b/gm)?.replace("OPTIMAL LP", "ONLY LP");
    const table = linesBetween(text, /^No\.\s+Column name\s/i, /^(Integer feasibility|Karush|End of output)/i);
    if (table === undefined) return { status };
    // A name of over 12 characters has its line to itself.
    const lines = table.lines.filter((line) => !line.startsWith("-----")).join("\n");
    const columns = lines.replace(/^(\d+\s+\S{13,})\n/gm, "$1 ").split("\n");
    const named = valuesIn(columns, /^\d+\s+(?<name>\S+)\s+(?:(?:\*|B|N[LUFS])\s+)?(?<value>\S+)/);
    const isNameless = named.length > 0 && named.every(([name]) => name === "*");
    const values = isNameless ? asLiterals(named.map(([, value]) => value)) : { named, isFull: true };
    return { status, objective: lastNumber(text, /^Objective:.* (\S+) \(/gim), values };
  },
};

const STATUSES: Record<string, string> = { o: "OPTIMAL", f: "NON-OPTIMAL", n: "INTEGER EMPTY" };

/** glpsol's plain solution from `-w`, which has numbers in place of names. */
export const glpkPlain: SolverFormat = {
  solver: "GLPK",
  advice: ADVICE,
  signature: /^s (mip|bas|ipt) \d+ \d+ [a-z] /m,

  read(text: string): SolverReport {
    const lines = text.split("\n").map((line) => line.split(/\s+/));
    const head = lines.find(([first]) => first === "s") ?? [];
    const [, kind, , columnCount, status] = head;
    const valuesOf = (letter: string): number[] =>
      lines.filter(([first]) => first === letter).map((words) => Number(words[kind === "bas" ? 3 : 2]));
    const columns = valuesOf("j");
    if (columns.length !== Number(columnCount)) throw cutShort("GLPK");
    return {
      status: STATUSES[status] ?? "UNDEFINED",
      objective: Number(head.at(-1)),
      values: /^c Problem:.*\.cnf$/im.test(text) ? asLiterals(columns) : { columns, rows: valuesOf("i") },
    };
  },
};

/** With `--cnf`, the columns are the formula's variables, and have no names. */
function asLiterals(columns: readonly number[]): Literals {
  return { literals: literalsOfBits(columns), file: "cnf" };
}
