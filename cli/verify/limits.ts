/** What a module gets for each call, unless it is told otherwise. */
export const DEFAULT_SECONDS = 30;

/** A shorter `--time-limit` is meant for the solvers. A pause of the machine could make any call miss it. */
export const LEAST_SECONDS = 1;

/** For loading a module, and for the audit, whose graphs are larger than those that the limit was chosen for. */
export const LEAST_AUDIT_SECONDS = 10;
