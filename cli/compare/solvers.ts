import { existsSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { NamedCommand } from "../../compare/comparison.js";
import type { SuiteManifest } from "../../compare/tasks.js";
import { InputError } from "../../src/support/errors.js";
import { isUsableFile } from "../files/file-status.js";
import { printable } from "../report/print.js";
import { warn } from "../report/terminal.js";
import { formatsIn, placeholdersIn, wordsOf } from "./command-line.js";

export interface RunnableSolver extends NamedCommand {
  /** The program's full path, and its arguments with their placeholders. */
  readonly words: readonly string[];
  /** A built-in solver runs in a scratch folder that holds these files. A user's runs in the current folder. */
  readonly files?: Readonly<Record<string, string>>;
}

interface BuiltInSolver {
  readonly command?: string;
  /** The Debian package that has it. */
  readonly debian?: string;
  readonly files?: RunnableSolver["files"];
  /** A script for Node that does the same, for when there is no such program. */
  readonly script?: { readonly path: string; readonly command: string };
}

const BUILT_IN: Readonly<Record<string, BuiltInSolver>> = {
  bsm: { script: { path: "#bsm", command: "bsm solve {json} --json" } },
  highs: {
    command: "highs {lp} --options_file highs.options --solution_file {out}",
    // By default it calls a solution within 0.01% of its bound optimal.
    files: { "highs.options": "mip_rel_gap = 0\n" },
    script: { path: "#cli/compare/highs.js", command: "npm:highs {lp}" },
  },
  cbc: { command: "cbc {lp} solve printingOptions all solution {out}", debian: "coinor-cbc" },
  glpk: { command: "glpsol --lp {lp} -o {out}", debian: "glpk-utils" },
  clasp: { command: "clasp {opb}", debian: "clasp" },
  cadical: { command: "cadical -q {cnf}", debian: "cadical" },
  minizinc: { command: "minizinc {mzn}", debian: "minizinc" },
};

export const BUILT_IN_NAMES = Object.keys(BUILT_IN);

/** The solvers that `--solver` names. Throws one InputError for all that cannot run on the suite. */
export function solversFor(given: readonly string[], suite: SuiteManifest): RunnableSolver[] {
  const faults: string[] = [];
  const solvers = given.flatMap((text) => {
    try {
      const solver = text.includes("=") ? usersSolver(text) : builtInSolver(text);
      requireRunnableOn(solver, suite);
      return [solver];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(printable(error.message));
      return [];
    }
  });
  const repeated = solvers.find(({ name }, i) => solvers.findIndex((other) => other.name === name) < i);
  if (repeated !== undefined) faults.push(`two solvers are called ${printable(repeated.name)}`);
  if (faults.length > 0) throw new InputError(faults.join("\n     "));
  return solvers;
}

export function builtInSolver(given: string): RunnableSolver {
  const name = given.toLowerCase();
  if (!Object.hasOwn(BUILT_IN, name)) {
    throw new InputError(
      `there is no built-in solver "${given}"; choose from ${BUILT_IN_NAMES.join(", ")}, or give 'NAME=COMMAND {}'`,
    );
  }
  const { command = "", debian, files = {}, script } = BUILT_IN[name];
  const [program = "", ...args] = wordsOf(command);
  const path = find(program);
  if (path !== undefined) return { name, command, words: [path, ...args], files };
  if (script === undefined) {
    throw new InputError(
      `${name} is not installed: ${program} is not on the PATH. On Debian or Ubuntu: apt install ${debian}`,
    );
  }
  const words = [
    process.execPath,
    fileURLToPath(import.meta.resolve(script.path)),
    ...wordsOf(script.command).slice(1),
  ];
  return { name, command: script.command, words, files };
}

function usersSolver(text: string): RunnableSolver {
  const [name, command] = [text.slice(0, text.indexOf("=")).trim(), text.slice(text.indexOf("=") + 1).trim()];
  const [program, ...args] = wordsOf(command);
  if (name === "" || program === undefined) throw new InputError(`--solver "${text}" is not NAME=COMMAND`);
  const path = find(program);
  if (path === undefined) {
    const isHere = basename(program) === program && existsSync(program);
    const cause =
      basename(program) === program
        ? "is not on the PATH"
        : existsSync(program)
          ? "is not executable"
          : "does not exist";
    throw new InputError(`${name} cannot be started: ${program} ${cause}${isHere ? `; write ./${program}` : ""}`);
  }
  if (!placeholdersIn(args).has("") && formatsIn(args).length === 0) {
    warn(printable(`${name} is given no file; put {} where it goes, and quote it all: '${text} {}'`));
  }
  const operator = args.find((word) => /^(\d?[<>]+|\|+|&+|;)$/.test(word));
  if (operator !== undefined)
    warn(`${printable(name)} is started without a shell, so ${operator} is passed to it as text`);
  return { name, command, words: [path, ...args] };
}

function requireRunnableOn({ name, words }: RunnableSolver, { format, tasks }: SuiteManifest): void {
  const placeholders = placeholdersIn(words.slice(1));
  if ((placeholders.has("cnf") || placeholders.has("k")) && tasks.some(({ target }) => target === undefined)) {
    throw new InputError(
      `${name} needs a target, but this suite asks for Bal; leave it out, or generate without --optimize`,
    );
  }
  const hasTwoFiles = placeholders.has("bare") || (placeholders.has("") && format === "bare");
  if (placeholders.has("women") && !hasTwoFiles)
    throw new InputError(`${name} asks for {women}, which only bare lists have`);
}

function find(program: string): string | undefined {
  const folders = basename(program) === program ? (process.env.PATH ?? "").split(delimiter) : [""];
  const endings = process.platform === "win32" ? [".exe", ""] : [""];
  const paths = folders.flatMap((folder) => endings.map((ending) => resolve(join(folder, program + ending))));
  return paths.find((path) => isUsableFile(path, "run"));
}
