/** How the verifier measures and shows a BSM instance. */
import { NOBODY } from "../../src/marriage/instance.js";
import { type Matching, matchingAt } from "../../src/marriage/matching.js";
import { rotationPoset } from "../../src/marriage/rotations.js";
import { type BsmInput, findingsOn, type Parameter } from "../../src/problems/bsm.js";
import type { Counterexample, TargetTraits, Violation } from "../core/subject.js";

export function bsmTraits(parameter?: Parameter): TargetTraits {
  return {
    parameterName: "t",
    costPerSize: 1,
    // The built-in constructions name their people after vertices from 1, and the first man after the first vertex.
    base: ({ instance: { men } }: BsmInput): number => Number(men.count > 0 && men.nameOf(0) === "m_v1^1"),
    parameterCeilings(output: BsmInput): number[] {
      const { oM, oW } = findingsOn(output).extremes;
      return parameter === "above-min" ? [] : [output.target - oM, output.target - oW];
    },
    isOpen,
    fingerprint: ({ instance, target }: BsmInput): string =>
      `${target} ${instance.men.partners} ${instance.women.partners}`,
    shown: byName,
  };
}

/** Gale–Shapley alone must not settle the instance, and it must have enough rotations to stand for the input's edges. */
function isOpen(output: BsmInput, [, edges]: readonly [number, number]): boolean {
  const { extremes } = findingsOn(output);
  const { instance, target } = output;
  const isSettled =
    target < Math.max(extremes.oM, extremes.oW) ||
    target >= Math.min(extremes.manOptimal.balance, extremes.womanOptimal.balance);
  return !isSettled && rotationPoset(instance, extremes).count >= edges / 2;
}

function byName(output: BsmInput, { outputSolution, blockingPair }: Violation): Partial<Counterexample> {
  const { men, women } = output.instance;
  const manOptimal = matchingAt(men, findingsOn(output).extremes.manOptimal.his);
  const named = (man: number, woman: number): [string, string] => [`${men.nameOf(man)}`, `${women.nameOf(woman)}`];
  const moved = (woman: number, man: number): [string, string][] =>
    woman === manOptimal[man] || woman === NOBODY ? [] : [named(man, woman)];
  const partners = Array.from((outputSolution ?? []) as Matching);
  const isWoman = (woman: number): boolean => Number.isInteger(woman) && woman >= NOBODY && woman < women.count;
  const isMatching = outputSolution !== undefined && partners.length === men.count && partners.every(isWoman);
  return {
    matching: isMatching ? partners.flatMap(moved) : undefined,
    blockingPair: blockingPair && named(...blockingPair),
  };
}
