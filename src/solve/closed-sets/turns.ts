import type { Solutions, WorkMeter } from "./problem.js";

/** How some searches share the work. */
export interface Schedule {
  /** The part of each. */
  readonly turns: readonly number[];
  /** The slices of work that the first does before each starts, so that an easy goal does not pay for its set-up. */
  readonly waits: readonly number[];
}

/** Runs searches side by side until one ends. Turns are counted in steps, so every run takes the same path. */
export function* inTurns(
  starters: readonly (() => Solutions)[],
  { turns, waits }: Schedule,
  meter: WorkMeter,
): Solutions {
  const searches: Solutions[] = [];
  const clocks = waits.map((slices) => (slices * meter.slice) / turns[0]);
  for (let next = 0; ; next = clocks.indexOf(Math.min(...clocks))) {
    const before = meter.steps;
    searches[next] ??= starters[next]();
    const { done, value } = searches[next].next();
    if (done) return;
    clocks[next] += (meter.steps - before) / turns[next];
    yield value;
  }
}
