import { type Extremes, extremesOf } from "../src/marriage/gale-shapley.js";
import type { Instance } from "../src/marriage/instance.js";
import { type RotationPoset, rotationPoset } from "../src/marriage/rotations.js";
import { rowOf } from "../src/support/rows.js";

/** All the stable matchings of an instance, as its two extremes and the rotations between them. */
export interface Lattice {
  readonly instance: Instance;
  readonly extremes: Extremes;
  readonly poset: RotationPoset;
}

export function latticeOf(instance: Instance): Lattice {
  const extremes = extremesOf(instance);
  return { instance, extremes, poset: rotationPoset(instance, extremes) };
}

export function menMovedBy({ instance: { men, women }, poset }: Lattice, rotation: number): number[] {
  return Array.from(rowOf(poset.moves, rotation), (entry) => women.partners[men.mirror[entry]]);
}

/** For each rotation, those that it waits for directly and not through another: the arrows of the Hasse diagram. */
export function coversOf({ count, predecessors }: RotationPoset): number[][] {
  const ancestors: Set<number>[] = [];
  return Array.from({ length: count }, (_, rotation) => {
    const before = [...rowOf(predecessors, rotation)];
    const implied = new Set(before.flatMap((earlier) => [...ancestors[earlier]]));
    ancestors.push(new Set([...implied, ...before]));
    return before.filter((earlier) => !implied.has(earlier));
  });
}
