/** One step of a sweep: a rotation to decide, and those that no later one depends on once it is decided. */
export interface Decision {
  readonly rotation: number;
  readonly finished: readonly number[];
}

/** The rotations, each after its predecessors, in an order that keeps few waiting for their successors at a time. */
export function decisionOrder(predecessors: readonly (readonly number[])[]): Decision[] {
  const successors = predecessors.map((): number[] => []);
  for (const [rotation, before] of predecessors.entries()) for (const p of before) successors[p].push(rotation);
  const pending = successors.map((after) => after.length);
  const undecided = new Set(predecessors.keys());

  // Greedy: first whatever has no successors, then whatever helps a waiting rotation that is nearly finished.
  const urgency = (rotation: number): number => {
    if (pending[rotation] === 0) return 0;
    const waiting = [rotation, ...successors[rotation]]
      .flatMap((r) => predecessors[r])
      .filter((p) => !undecided.has(p));
    return Math.min(predecessors.length, ...waiting.map((p) => pending[p])) * predecessors.length + pending[rotation];
  };

  return predecessors.map((): Decision => {
    const ready = [...undecided].filter((r) => !predecessors[r].some((p) => undecided.has(p)));
    const urgencies = ready.map(urgency);
    const rotation = ready[urgencies.indexOf(Math.min(...urgencies))];
    undecided.delete(rotation);
    for (const p of predecessors[rotation]) pending[p]--;
    return { rotation, finished: [rotation, ...predecessors[rotation]].filter((r) => pending[r] === 0) };
  });
}
