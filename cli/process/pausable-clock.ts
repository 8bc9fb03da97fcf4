/** A clock that stands still while bsm is suspended by Ctrl-Z. Two threads can share it through its state. */
export class PausableClock {
  /**
   * The state is one number, so that a reader never sees half of a change. While the clock runs, it is the moment at
   * which the clock would have read 0. While it is paused, it is minus the reading.
   */
  constructor(readonly state: BigInt64Array = startingState()) {}

  /** In milliseconds. */
  now(): number {
    return Number(this.nanoseconds()) / 1e6;
  }

  pause(): void {
    Atomics.store(this.state, 0, -this.nanoseconds());
  }

  resume(): void {
    Atomics.store(this.state, 0, process.hrtime.bigint() - this.nanoseconds());
  }

  private nanoseconds(): bigint {
    const moment = process.hrtime.bigint();
    const state = Atomics.load(this.state, 0);
    return state < 0n ? -state : moment - state;
  }
}

function startingState(): BigInt64Array {
  return new BigInt64Array(new SharedArrayBuffer(8)).fill(process.hrtime.bigint());
}

/** The longest that `setTimeout` can wait. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * Calls `action` once `performance.now()` has advanced by so many seconds. In a command's thread that is the pausable
 * clock, so time under Ctrl-Z does not count, as it would with `setTimeout`. Returns a function that cancels the call.
 */
export function afterSeconds(seconds: number, action: () => void): () => void {
  const deadline = performance.now() + 1000 * seconds;
  let timer: NodeJS.Timeout | undefined;
  const wait = (): void => {
    const check = (): void => (performance.now() < deadline ? wait() : action());
    timer = setTimeout(check, Math.min(Math.max(deadline - performance.now(), 1), LONGEST_TIMER_MS));
  };
  wait();
  return (): void => clearTimeout(timer);
}
