/** Stable matchings as closed sets of rotations, for an instance about which nothing else is known. */
import { entryOf } from "../src/marriage/instance.js";
import type { Matching } from "../src/marriage/matching.js";
import type { RotationPoset } from "../src/marriage/rotations.js";
import { rowOf } from "../src/support/rows.js";
import { type Lattice, menMovedBy } from "./lattice.js";

const LONGEST_LABEL = 12;

/** Adds a rotation with all that it waits for, or removes it with all that wait for it, so that the set stays closed. */
export function withToggled({ predecessors }: RotationPoset, taken: readonly number[], rotation: number): number[] {
  const set = new Set(taken);
  if (set.delete(rotation)) {
    for (const later of [...set].sort((a, b) => a - b))
      if (!rowOf(predecessors, later).every((earlier) => set.has(earlier))) set.delete(later);
  } else {
    // A set's iterator also visits what is added on the way.
    set.add(rotation);
    for (const member of set) for (const earlier of rowOf(predecessors, member)) set.add(earlier);
  }
  return [...set].sort((a, b) => a - b);
}

export function isClosed({ count, predecessors }: RotationPoset, taken: readonly number[]): boolean {
  return taken.every((rotation) => rotation < count && rowOf(predecessors, rotation).every((r) => taken.includes(r)));
}

/** Those of the first `most` rotations that a stable matching has made. */
export function rotationsIn(lattice: Lattice, matching: Matching, most: number): number[] {
  const { instance, poset } = lattice;
  return [...Array(Math.min(most, poset.count)).keys()].filter((rotation) => {
    const [man] = menMovedBy(lattice, rotation);
    return entryOf(instance.men, man, matching[man]) >= rowOf(poset.moves, rotation)[0];
  });
}

/**
 * Labels for the first `most` rotations. One that moves m_v3^1 and m_v3^2 is called m_v3, their names' common start.
 * If such labels would be too long or not all different, the rotations are called R1, R2, … instead.
 */
export function rotationLabels(lattice: Lattice, most: number): string[] {
  const stems = Array.from({ length: Math.min(most, lattice.poset.count) }, (_, rotation) => {
    const names = menMovedBy(lattice, rotation).map((man) => [...lattice.instance.men.nameOf(man)]);
    const differsAt = names[0].findIndex((letter, i) => names.some((name) => name[i] !== letter));
    return names[0]
      .slice(0, differsAt < 0 ? undefined : differsAt)
      .join("")
      .replace(/[^\p{L}\p{N})\]}]+$/u, "");
  });
  const areUsable =
    new Set(stems).size === stems.length && stems.every(({ length }) => length > 1 && length <= LONGEST_LABEL);
  return areUsable ? stems : stems.map((_, rotation) => `R${rotation + 1}`);
}
