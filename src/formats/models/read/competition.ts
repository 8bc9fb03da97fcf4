import { InputError } from "../../../support/errors.js";
import {
  BrokenModelError,
  jsonAt,
  type Literals,
  lastMatch,
  lastNumber,
  listAt,
  literalsOfBits,
  numberAt,
  parseJson,
  type SolverFormat,
  type SolverReport,
} from "./solver-report.js";

const ADVICE = "run it without -q, --quiet or -n, so that it prints them";

const STATUS_LINE = /^(?:s\s+|c (?=UNKNOWN$)|(?=(?:(?:UN)?SAT(?:ISFIABLE)?|INDET(?:ERMINATE)?)$))(.*)/gim;
/** Lines of values that follow each other. MiniSat's and Glucose's result files have no `v` in front. */
const V_LINES = /(?:^v[ \t].*\n?)+/gim;
const BARE_LINES = /(?:^-?\d[-\d \t]*$\n?)+/gm;

/** The `s`, `o` and `v` lines of the SAT and pseudo-Boolean competitions, and the barer forms of MiniSat's family. */
function competition(solver: string, signature: RegExp, advice: string = ADVICE): SolverFormat {
  return {
    solver,
    advice,
    signature,

    read(text: string): SolverReport {
      const blocks = text.match(V_LINES) ?? text.match(BARE_LINES);
      return {
        status: lastMatch(text, STATUS_LINE),
        objective: lastNumber(text, /^o\s+(\S+)/gim),
        values: blocks === null ? undefined : literalsIn(blocks),
      };
    },
  };
}

export const clasp = competition("clasp", /^c clasp version|^v( +[-~]?x\d+){2,}$|^v +[-~]?x1\n[so] /im);
export const cadical = competition("CaDiCaL", /^c (CaDiCaL|UNKNOWN$)/m);
export const satSolver = competition(
  "a solver",
  /^s +((UN)?SATISFIABLE|OPTIMUM FOUND|UNKNOWN|INDETERMINATE)$|^v( +-?\d+){2,} +0$|^v +[01]{8,}$/im,
);

const RESULT_FILE_ADVICE = "name a result file after the formula";

/** Its log ends in SATISFIABLE, and its result file starts with SAT. */
export const minisat = competition("MiniSat", /^((UN)?SAT(ISFIABLE)?|INDET(ERMINATE)?)$/m, RESULT_FILE_ADVICE);

/** Its result file is the literals alone, on one line. "1 0" is left out, since it may be a couple. */
export const glucose = competition("Glucose", /^(?!\d+ 0$)-?\d[-\d \t]* 0$/, RESULT_FILE_ADVICE);

/** clasp with `--outf=2`, which numbers the variables of either kind of file alike. */
export const claspJson: SolverFormat = {
  solver: "clasp",
  advice: ADVICE,
  signature: /^\{\s*"Solver"\s*:\s*"clasp/,

  read(text: string): SolverReport {
    const result = parseJson(text);
    const witness = listAt(listAt(result, "Call").at(-1), "Witnesses").findLast((one) => jsonAt(one, "Value"));
    const file = (["cnf", "opb"] as const).find((kind) => String(jsonAt(result, "Input", "0")).endsWith(`.${kind}`));
    return {
      status: String(jsonAt(result, "Result")),
      objective: numberAt(witness, "Costs", "0"),
      values:
        witness === undefined ? undefined : { literals: lastAssignment(listAt(witness, "Value").map(String)), file },
    };
  },
};

function literalsIn(blocks: readonly string[]): Literals {
  const wordsOf = (lines: string): string[] => lines.replace(/^v/gim, "").trim().split(/\s+/);
  const last = wordsOf(blocks[blocks.length - 1]);
  if (areBits(last)) return { literals: literalsOfBits([...last.join("")].map(Number)) };
  const words = wordsOf(blocks.join("\n"));
  const file = words.some((word) => /x/i.test(word)) ? "opb" : "cnf";
  const isTerminated = words.at(-1) === "0";
  return { literals: isTerminated ? lastTerminated(words) : lastAssignment(words), file, isTerminated };
}

/** Whether the words are values, as in "v 1011" or "v 1 0 1 1". "v 1 10 11 0" and "v 1 0" are literals. */
function areBits(words: readonly string[]): boolean {
  if (!words.every((word) => /^[01]+$/.test(word))) return false;
  if (words.length === 1 || words.some((word) => word.length > 9 || /^0./.test(word))) return true;
  return words.length > 2 && words.every((word) => word.length === 1);
}

/** The last of the assignments that each end in 0. */
function lastTerminated(words: readonly string[]): number[] {
  const end = words.findLastIndex((word) => word !== "0") + 1;
  const literals = new Set(words.slice(words.lastIndexOf("0", end - 1) + 1, end).map(literalIn));
  const contradicted = [...literals].find((literal) => literal > 0 && literals.has(-literal));
  if (contradicted !== undefined) throw new BrokenModelError(`variable ${contradicted} is both true and false`);
  return [...literals];
}

/** The last of several assignments with nothing between them. A new one starts where a variable is repeated. */
function lastAssignment(words: readonly string[]): number[] {
  const assignment = new Map<number, number>();
  for (const literal of words.map(literalIn)) {
    if (assignment.has(Math.abs(literal))) assignment.clear();
    if (literal !== 0) assignment.set(Math.abs(literal), literal);
  }
  return [...assignment.values()];
}

function literalIn(word: string): number {
  const [, sign, digits] = /^([-~]?)x?(\d+)$/i.exec(word) ?? [];
  if (digits !== undefined) return sign === "" ? Number(digits) : -Number(digits);
  throw new InputError(`${JSON.stringify(word.slice(0, 20))} is not a literal; the file may be cut short or changed`);
}
