import { counted } from "../support/text.js";
import { flawOfSetSystem, type SetSystem, setSystemSource, sizeOfSetSystem } from "./inputs/set-system.js";
import type { SourceProblem } from "./problem.js";
import { hittingSets } from "./solvers/hitting-sets.js";
import { casesUntilSpare, type Subset, subsetProblem } from "./subset-problem.js";

const problem = subsetProblem<SetSystem>({
  name: "hitting-set",
  sought: ({ k }) => `hitting set of at most ${counted(k, "element")}`,
  flaw: flawOfSetSystem,
  choices: ({ elements }) => elements,
  check({ sets }, elements, base) {
    const chosen = new Set(elements);
    const missed = sets.findIndex((set) => !set.some((element) => chosen.has(element)));
    return missed < 0 ? undefined : `it does not meet set ${missed + base}`;
  },
  size: sizeOfSetSystem,
  search: ({ elements, sets, k }, checkTime) => hittingSets(elements, sets, k, checkTime),
});

/** At most k elements that meet every set. */
export const hittingSet: SourceProblem<SetSystem, Subset> = {
  ...problem,
  source: { ...setSystemSource((system) => system), cases: casesUntilSpare(problem) },
};
