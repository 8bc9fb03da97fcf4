import type { Edge } from "./graph.js";

type Neighbours = readonly Set<number>[];

export interface Switched {
  readonly edges: Edge[];
  /** 0 when the counts of common neighbours are as they were. */
  readonly change: number;
}

/** The most switches that are compared before the best so far is taken. */
const TRIES = 300;

/**
 * Gives a set of vertices one more edge, and changes no degree: two edges a–x and b–y that leave the set become a–b and
 * x–y. `leaving` lists such edges, inner end first. It makes the first of the switches that least change the counts of
 * common neighbours, and so of triangles and 4-cycles. Null when every switch would repeat an edge.
 */
export function switchInwards(order: number, edges: readonly Edge[], leaving: readonly Edge[]): Switched | null {
  const neighbours: Neighbours = Array.from({ length: order }, () => new Set());
  toggle(neighbours, edges);
  let best: { pairs: Edge[]; change: number } | undefined;
  let tries = 0;
  for (const [[a, x], [b, y]] of eachPair(leaving)) {
    if (a === b || x === y || neighbours[a].has(b) || neighbours[x].has(y)) continue;
    const pairs = [a, x, y, b].map((v, i, cycle): Edge => [v, cycle[(i + 1) % 4]]);
    const change = changeFrom(neighbours, pairs);
    if (best === undefined || change < best.change) best = { pairs, change };
    if (change === 0 || ++tries === TRIES) break;
  }
  if (best === undefined) return null;
  toggle(neighbours, best.pairs);
  const switched = neighbours.flatMap((others, u) => [...others].filter((v) => u < v).map((v): Edge => [u, v]));
  return { edges: switched, change: best.change };
}

function* eachPair<Item>(items: readonly Item[]): Generator<[Item, Item]> {
  for (let j = 1; j < items.length; j++) for (let i = 0; i < j; i++) yield [items[i], items[j]];
}

function toggle(neighbours: Neighbours, pairs: readonly Edge[]): void {
  for (const [u, v] of pairs) {
    if (!neighbours[u].delete(v)) neighbours[u].add(v);
    if (!neighbours[v].delete(u)) neighbours[v].add(u);
  }
}

/**
 * Two vertices are of a kind by how many neighbours they share, and by whether they are adjacent. This is how far the
 * numbers of each kind would move if `cycle` were toggled. Only pairs with an end on it can change their kind.
 */
function changeFrom(neighbours: Neighbours, cycle: readonly Edge[]): number {
  const kinds = new Map<number, number>();
  for (const sign of [-1, 1]) {
    const counted = new Set<number>();
    for (const [u] of cycle) {
      counted.add(u);
      for (const [v, count] of commonNeighbourCounts(neighbours, u)) {
        const kind = neighbours[u].has(v) ? -count : count;
        if (!counted.has(v)) kinds.set(kind, (kinds.get(kind) ?? 0) + sign);
      }
    }
    toggle(neighbours, cycle);
  }
  return [...kinds.values()].reduce((sum, moved) => sum + Math.abs(moved), 0);
}

/** For each vertex that shares neighbours with u, how many it shares. */
function commonNeighbourCounts(neighbours: Neighbours, u: number): Map<number, number> {
  const shared = new Map<number, number>();
  for (const between of neighbours[u]) for (const v of neighbours[between]) shared.set(v, (shared.get(v) ?? 0) + 1);
  return shared;
}
