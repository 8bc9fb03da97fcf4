import { counted } from "../support/text.js";
import { range } from "./inputs/graph-tools.js";
import { dual, flawOfSetSystem, type SetSystem, setSystemSource, sizeOfSetSystem } from "./inputs/set-system.js";
import type { SourceProblem } from "./problem.js";
import { hittingSets } from "./solvers/hitting-sets.js";
import { casesUntilSpare, type Subset, subsetProblem } from "./subset-problem.js";

const problem = subsetProblem<SetSystem>({
  name: "set-cover",
  sought: ({ k }) => `cover by at most ${counted(k, "set")}`,
  flaw: flawOfSetSystem,
  choices: ({ sets }) => sets.length,
  check({ elements, sets }, positions, base) {
    const covered = new Set(positions.flatMap((position) => sets[position]));
    const missed = range(0, elements - 1).find((element) => !covered.has(element));
    return missed === undefined ? undefined : `it does not cover element ${missed + base}`;
  },
  size: sizeOfSetSystem,
  search: (system, checkTime) => hittingSets(system.sets.length, dual(system).sets, system.k, checkTime),
});

/** At most k positions in `sets`, whose sets cover every element. */
export const setCover: SourceProblem<SetSystem, Subset> = {
  ...problem,
  source: { ...setSystemSource(dual), cases: casesUntilSpare(problem) },
};
