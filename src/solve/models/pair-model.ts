/**
 * The textbook model (Vande Vate, 1989): x(m, w) is 1 for a couple, each person has one partner, and for each pair
 * either he has her or better, or she has better. People with the same partner, or none, in every stable matching are
 * constants.
 */

import { type Extremes, sadMenOf } from "../../marriage/gale-shapley.js";
import { type Instance, NOBODY, rankAt } from "../../marriage/instance.js";
import { type Matching, matchingAt } from "../../marriage/matching.js";
import { InputError } from "../../support/errors.js";
import type { Constraint, Model } from "./model.js";

/** `isUsable` may leave out further entries of the men's lists, if no stable matching has them. */
export function pairModel(
  instance: Instance,
  extremes: Extremes,
  isUsable: (entry: number) => boolean = () => true,
): Model {
  const { men, women } = instance;
  const { manOptimal, womanOptimal } = extremes;
  const sadMen = sadMenOf(extremes);
  const manAt = (entry: number): number => women.partners[men.mirror[entry]];

  // Any other pair has someone who does better in every stable matching, so it neither marries nor blocks.
  function* liveEntries(man: number): Generator<number> {
    for (let entry = manOptimal.his[man]; entry <= womanOptimal.his[man]; entry++) {
      if (men.mirror[entry] <= manOptimal.hers[men.partners[entry]]) yield entry;
    }
  }

  const entries: number[] = [];
  const variablesOfWoman = new Map<number, number[]>(sadMen.map((man) => [men.partners[manOptimal.his[man]], []]));
  const hersAt = (entry: number): number[] => variablesOfWoman.get(men.partners[entry]) as number[];
  const variablesOfMan = sadMen.map((man) =>
    [...liveEntries(man)].filter(isUsable).map((entry) => {
      hersAt(entry).push(entries.length);
      return entries.push(entry) - 1;
    }),
  );

  const variables = entries.map((_, variable) => variable);
  const hisRank = (entry: number): number => rankAt(men, manAt(entry), entry);
  const herRank = (entry: number): number => rankAt(women, men.partners[entry], men.mirror[entry]);
  const withoutSadPeople = (cost: number, rank: (entry: number) => number): number =>
    sadMen.reduce((rest, man) => rest - rank(manOptimal.his[man]), cost);

  return {
    kind: "pair",
    size: entries.length,
    nameOf: (variable: number): string => `x${manAt(entries[variable]) + 1}_${men.partners[entries[variable]] + 1}`,
    menCost: { variables, coefficients: entries.map(hisRank), constant: withoutSadPeople(manOptimal.menCost, hisRank) },
    womenCost: {
      variables,
      coefficients: entries.map(herRank),
      constant: withoutSadPeople(manOptimal.womenCost, herRank),
    },
    ceiling: Math.max(womanOptimal.menCost, manOptimal.womenCost),

    *constraints(): Generator<Constraint> {
      for (const his of variablesOfMan) yield sumOf(his, "=");
      for (const hers of variablesOfWoman.values()) yield sumOf(hers, "=");
      for (const [i, man] of sadMen.entries()) {
        for (const entry of liveEntries(man)) {
          const asGoodForHim = variablesOfMan[i].filter((variable) => entries[variable] <= entry);
          const betterForHer = hersAt(entry).filter((variable) => men.mirror[entries[variable]] < men.mirror[entry]);
          yield sumOf([...asGoodForHim, ...betterForHer], ">=");
        }
      }
    },

    matchingOf(ones: Iterable<number>): Matching {
      const his = manOptimal.his.slice();
      for (const man of sadMen) his[man] = NOBODY;
      for (const variable of ones) {
        const man = manAt(entries[variable]);
        if (his[man] !== NOBODY) throw new InputError(`${men.nameOf(man)} is matched twice`);
        his[man] = entries[variable];
      }
      return matchingAt(men, his);
    },
  };
}

function sumOf(variables: readonly number[], relation: Constraint["relation"]): Constraint {
  return { variables, coefficients: variables.map(() => 1), relation, bound: 1 };
}
