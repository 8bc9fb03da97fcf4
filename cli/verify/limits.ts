/** What a module gets for each call, unless it is told otherwise. */
export const DEFAULT_SECONDS = 30;

/** The least limit for a call. A shorter `--time-limit` is meant for the solvers, and a busy machine could make any call miss it. */
export const LEAST_SECONDS = 1;

/** The least limit for loading a module, and for a call in the audit, whose graphs are larger than those that the limit was chosen for. */
export const LEAST_AUDIT_SECONDS = 10;

/** For each solver on a case, when the target is not BSM. Those solvers are simple, and one case could stall a sweep. */
export const SOLVER_SECONDS = 5;
