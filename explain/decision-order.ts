/** A rotation to take or leave. `finished` lists the rotations that then have no undecided successor left. */
export interface Decision {
  readonly rotation: number;
  readonly finished: readonly number[];
}

/** Orders the rotations, each after its predecessors, so that few decided ones have undecided successors at any time. */
export function decisionOrder(predecessors: readonly (readonly number[])[]): Decision[] {
  const successors = predecessors.map((): number[] => []);
  for (const [rotation, before] of predecessors.entries()) for (const p of before) successors[p].push(rotation);
  const pending = successors.map((after) => after.length);
  const undecided = new Set(predecessors.keys());

  // Lower goes first: a rotation with no successors, and then one that brings a decided rotation near to finished.
  const priority = (rotation: number): number => {
    if (pending[rotation] === 0) return 0;
    const waiting = [rotation, ...successors[rotation]]
      .flatMap((r) => predecessors[r])
      .filter((p) => !undecided.has(p));
    return Math.min(predecessors.length, ...waiting.map((p) => pending[p])) * predecessors.length + pending[rotation];
  };

  return predecessors.map((): Decision => {
    const ready = [...undecided].filter((r) => !predecessors[r].some((p) => undecided.has(p)));
    const priorities = ready.map(priority);
    const rotation = ready[priorities.indexOf(Math.min(...priorities))];
    undecided.delete(rotation);
    for (const p of predecessors[rotation]) pending[p]--;
    return { rotation, finished: [rotation, ...predecessors[rotation]].filter((r) => pending[r] === 0) };
  });
}
