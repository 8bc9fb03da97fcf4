import { expect } from "vitest";
import { checkMatching } from "../../../src/marriage/matching.js";
import traps from "../../data/kernel-traps.json";
import { bruteForce } from "../../support/brute-force.js";
import { fromNames } from "../../support/instances.js";

export const trap = (letter) => fromNames(traps[letter]);

/** k − min(O_M, O_W), by brute force. */
export function parameterOf(instance, k) {
  return k - Math.min(...bruteForce(instance).flatMap(({ menCost, womenCost }) => [menCost, womenCost]));
}

export function expectSolution(instance, matching, k) {
  const { stable, balance } = checkMatching(instance, matching);
  expect(stable).toBe(true);
  expect(balance).toBeLessThanOrEqual(k);
}
