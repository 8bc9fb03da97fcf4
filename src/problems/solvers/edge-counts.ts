import { type CheckTime, type PartialChoice, withSpareMembers } from "./search.js";

/** Which edges count for a set of vertices: those that it touches, or those that have both ends in it. */
export type CountedEdges = "touched" | "spanned";

/** Every set of at most k vertices that touches, or spans, at least `goal` edges. */
export function setsWithEdges(
  neighbours: readonly ReadonlySet<number>[],
  counts: CountedEdges,
  { k, goal }: { readonly k: number; readonly goal: number },
  checkTime: CheckTime,
): Iterable<number[]> {
  /** How many edges v would add to the chosen vertices. */
  const gainOf = (v: number, chosen: readonly number[]): number => {
    const shared = chosen.filter((u) => neighbours[v].has(u)).length;
    return counts === "spanned" ? shared : neighbours[v].size - shared;
  };

  function* extend(chosen: number[], edges: number, undecided: readonly number[]): Generator<PartialChoice> {
    checkTime();
    if (edges >= goal) return yield { chosen, undecided };
    const room = k - chosen.length;
    // An edge between two vertices that are still to come counts half for each.
    const later = (v: number): number => (counts === "spanned" ? Math.min(neighbours[v].size, room - 1) / 2 : 0);
    const ranked = undecided.map((v) => ({ v, most: gainOf(v, chosen) + later(v) })).sort((a, b) => b.most - a.most);
    for (const [place, { v }] of ranked.entries()) {
      if (ranked.slice(place, place + room).reduce((sum, { most }) => sum + most, edges) < goal) return;
      const rest = ranked.slice(place + 1).map((entry) => entry.v);
      yield* extend([...chosen, v], edges + gainOf(v, chosen), rest);
    }
  }
  return withSpareMembers(() => extend([], 0, [...neighbours.keys()]), k, checkTime);
}
