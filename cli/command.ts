import type { InferredOptionTypes, Options } from "yargs";

export const EXIT = { done: 0, falseClaim: 1, badInput: 2, outOfTime: 3, interrupted: 130 } as const;

export type Flags = Record<string, Options>;

export interface Command<F extends Flags = Flags> {
  /** What follows the command's name. */
  readonly usage: string;
  /** The least and the most files that it takes. */
  readonly files: readonly [least: number, most: number];
  readonly flags: F;
  readonly examples: readonly (readonly [command: string, meaning: string])[];
  /** Resolves to the exit code. */
  run(files: string[], flags: InferredOptionTypes<F>): Promise<number>;
}

/** Lets the types of `run`'s flags be inferred. */
export function defineCommand<const F extends Flags>(command: Command<F>): Command<F> {
  return command;
}
