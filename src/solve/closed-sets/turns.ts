import type { Attempt, Solutions, WorkMeter } from "./problem.js";

/** One of several searches that run side by side. */
export interface Turn {
  readonly start: () => Attempt;
  /** Its share of the work. */
  readonly share: number;
  /** The slices of work that the first search does before this one starts, so that an easy goal does not pay for it. */
  readonly wait: number;
}

/** A search that gives up starts afresh once the others have done so many times the work that they had then done. */
const RETRY_AFTER = 8;

/** Runs searches side by side until one ends. Turns are counted in steps, so every run takes the same path. */
export function* inTurns(turns: readonly Turn[], meter: WorkMeter): Solutions {
  const searches: (Attempt | undefined)[] = [];
  const clocks = turns.map(({ wait }) => (wait * meter.slice) / turns[0].share);
  for (let next = 0; ; next = clocks.indexOf(Math.min(...clocks))) {
    const before = meter.steps;
    const search = searches[next] ?? turns[next].start();
    const { done, value } = search.next();
    if (done && value !== "gave up") return;
    searches[next] = done ? undefined : search;
    clocks[next] += (meter.steps - before) / turns[next].share;
    if (done) clocks[next] *= RETRY_AFTER;
    else yield value;
  }
}
