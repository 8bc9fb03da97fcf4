import { InputError } from "../../src/support/errors.js";

export type SmtAnswer =
  | { readonly status: "unsat" }
  | { readonly status: "sat"; readonly model: ReadonlyMap<string, bigint> }
  | { readonly status: "unknown"; readonly reason: string };

/** A running SMT solver. */
export interface SmtSolver {
  readonly name: string;
  /** Whether some integers meet these declarations and assertions of SMT-LIB. */
  check(assertions: string): Promise<SmtAnswer>;
}

const OUT_OF_TIME: SmtAnswer = { status: "unknown", reason: "the time ran out" };

/** The longest delay that a timer can hold, in milliseconds. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** How long Z3's threads get to end by themselves. */
const THREAD_END_MILLISECONDS = 100;

/**
 * Runs `work` with Z3, whose checks answer `unknown` once `timeLimit` seconds have passed. Afterwards it ends Z3's
 * threads, which would keep the process alive.
 */
export async function withZ3<Result>(timeLimit: number, work: (z3: SmtSolver) => Promise<Result>): Promise<Result> {
  const { init, killThreads, Z3_error_code, Z3_lbool } = await importZ3();
  const { Z3, em } = await init();
  let isOutOfTime = false;
  let endWait = (_: undefined): void => {};
  const timeUp = new Promise<undefined>((resolve) => {
    endWait = resolve;
  });
  const timer = setTimeout(() => endWait(undefined), Math.min(1000 * timeLimit, LONGEST_DELAY));

  const check = async (assertions: string): Promise<SmtAnswer> => {
    if (isOutOfTime) return OUT_OF_TIME;
    const config = Z3.mk_config();
    const context = Z3.mk_context(config);
    Z3.del_config(config);
    const solver = Z3.mk_simple_solver(context);
    Z3.solver_inc_ref(context, solver);
    // eval_smtlib2_string is unsafe here: its thread reads the text from the stack after it may have been overwritten.
    Z3.solver_from_string(context, solver, assertions);
    const fault = Z3.get_error_code(context);
    if (fault !== Z3_error_code.Z3_OK) throw new Error(`Z3 cannot read a lemma: ${Z3.get_error_msg(context, fault)}`);

    const result = await Promise.race([Z3.solver_check(context, solver), timeUp]);
    isOutOfTime = result === undefined;
    // After a timeout Z3's thread is still using the context, so it must not be freed.
    if (isOutOfTime) return OUT_OF_TIME;
    try {
      if (result === Z3_lbool.Z3_L_FALSE) return { status: "unsat" };
      if (result === Z3_lbool.Z3_L_TRUE)
        return { status: "sat", model: valuesIn(Z3.model_to_string(context, Z3.solver_get_model(context, solver))) };
      return { status: "unknown", reason: `Z3 gave up (${Z3.solver_get_reason_unknown(context, solver)})` };
    } finally {
      Z3.solver_dec_ref(context, solver);
      Z3.del_context(context);
    }
  };

  const { major, minor, build_number: patch } = Z3.get_version();
  try {
    return await work({ name: `Z3 ${major}.${minor}.${patch}`, check });
  } finally {
    // A thread that is ended before it has reported its own end makes Z3 print a warning.
    for (let waited = 0; waited < THREAD_END_MILLISECONDS && em.PThread.runningWorkers.length > 0; waited++)
      await new Promise((resume) => setTimeout(resume, 1));
    clearTimeout(timer);
    await killThreads(em);
  }
}

/** Reads a model from lines such as `n -> 13` and `people -> (- 2)`. */
function valuesIn(model: string): Map<string, bigint> {
  const lines = model.matchAll(/^(\w+) -> (\(- )?(\d+)/gm);
  return new Map(Array.from(lines, ([, name, minus, digits]) => [name, minus ? -BigInt(digits) : BigInt(digits)]));
}

async function importZ3(): Promise<typeof import("z3-solver")> {
  try {
    return await import("z3-solver");
  } catch (error) {
    // `import` reports ERR_MODULE_NOT_FOUND, and the bundled command's `require` reports MODULE_NOT_FOUND.
    if (!(error as { code?: string }).code?.endsWith("MODULE_NOT_FOUND")) throw error;
    throw new InputError(
      "the proof for all graphs needs Z3, an optional package that is not installed. " +
        "Run npm install z3-solver where bsm is installed. Without it, --smt FILE still writes the lemmas for another solver",
    );
  }
}
