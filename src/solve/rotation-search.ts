import { matchingAfter, rotationPoset } from "../marriage/rotations.js";
import { rowOf } from "../rows.js";
import type { Search } from "./search.js";

/** Branch and bound over closed sets of rotations. */
export function* rotationSearch(search: Search): Generator<void> {
  const { instance, extremes } = search;
  const poset = rotationPoset(instance, extremes);
  const taken = new Uint8Array(poset.count);
  const limit = (): number => search.target ?? search.upperBound - 1;
  let menCost = extremes.oM;
  let womenCost = extremes.manOptimal.womenCost;
  for (let next = 0; !search.settled; ) {
    if (++search.nodes % 1024 === 0) yield;
    if (next < poset.count) {
      if (menCost + poset.cost[next] <= limit() && rowOf(poset.predecessors, next).every((r) => taken[r] === 1)) {
        taken[next] = 1;
        menCost += poset.cost[next];
        womenCost -= poset.saving[next];
        const set = taken.slice();
        search.found(Math.max(menCost, womenCost), () => matchingAfter(instance, extremes, poset, set));
      }
      next++;
      continue;
    }
    const last = taken.lastIndexOf(1);
    if (last < 0) return search.ruledOut(limit());
    taken[last] = 0;
    menCost -= poset.cost[last];
    womenCost += poset.saving[last];
    next = last + 1;
  }
}
