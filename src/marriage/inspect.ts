import { extremesOf, sadMenOf } from "./gale-shapley.js";
import { type Instance, isFunctional, NOBODY, pairCount } from "./instance.js";
import { rotationPoset } from "./rotations.js";

/** People are *happy* with the same partner in every stable matching, *sad* with more than one, or unmatched in all. */
export interface Inspection {
  readonly men: number;
  readonly women: number;
  readonly pairs: number;
  readonly preferences: "lists" | "functions";
  readonly oM: number;
  readonly oW: number;
  readonly sadMen: number;
  readonly sadWomen: number;
  readonly happyPairs: number;
  readonly unmatchedMen: number;
  readonly unmatchedWomen: number;
  readonly rotations: number;
  /** target − min(O_M, O_W), the parameter of ABOVE-MIN BSM. */
  readonly tMin?: number;
  /** target − max(O_M, O_W), the parameter of ABOVE-MAX BSM. */
  readonly tMax?: number;
}

/**
 * Describes an instance, in time linear in its pairs.
 *
 * @param instance The preferences of both sides.
 * @param target A bound on the balance. With it, the result also has the parameters `tMin` and `tMax`.
 * @returns The instance's size, each side's least cost, and how many people and rotations of each kind it has.
 * @example
 * const { oM, oW, rotations } = inspect(instance);
 */
export function inspect(instance: Instance, target?: number): Inspection {
  const extremes = extremesOf(instance);
  const { oM, oW } = extremes;
  const sad = sadMenOf(extremes).length;
  const couples = extremes.manOptimal.his.reduce((count, entry) => count + (entry === NOBODY ? 0 : 1), 0);
  return {
    men: instance.men.count,
    women: instance.women.count,
    pairs: pairCount(instance),
    preferences: isFunctional(instance) ? "functions" : "lists",
    oM,
    oW,
    sadMen: sad,
    sadWomen: sad,
    happyPairs: couples - sad,
    unmatchedMen: instance.men.count - couples,
    unmatchedWomen: instance.women.count - couples,
    rotations: rotationPoset(instance, extremes).count,
    ...(target !== undefined && { tMin: target - Math.min(oM, oW), tMax: target - Math.max(oM, oW) }),
  };
}
