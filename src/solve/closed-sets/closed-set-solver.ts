import type { WeightedPoset } from "../../marriage/rotations.js";
import { bundled } from "./bundles.js";
import { needsMostPairs } from "./counting-bound.js";
import { KeyGraph, leafShare } from "./key-graph.js";
import { keySearch } from "./key-search.js";
import { pricedSearch } from "./priced-search.js";
import {
  type ClosedSetProblem,
  type CurrentGoal,
  type Goal,
  roundingMargin,
  type Solutions,
  type WorkMeter,
} from "./problem.js";
import { inLowestTerms, lifted, mirrored, type Restatement, restated, unchanged } from "./restatement.js";
import { tabuSearch } from "./tabu-search.js";
import { inTurns, type Schedule } from "./turns.js";

/** Below this share of leaves, branching on keys says little. */
const LEAST_LEAF_SHARE = 0.25;

/** For the key search, the tabu search and the priced search. Where the keys are uniform, the first is far the best. */
const SCHEDULES = {
  dense: { turns: [30, 1, 1], waits: [0, 300, 600] },
  sparse: { turns: [28, 4, 1], waits: [0, 4, 128] },
  uneven: { turns: [7, 1, 7], waits: [0, 4, 1] },
} satisfies Record<string, Schedule>;

/** The end of the lattice that has the leaves. */
interface EndWithLeaves {
  readonly view: Restatement;
  readonly graph: KeyGraph;
}

/** Hunts on one poset. Several searches take turns, and the first to end has shown that no solution is left. */
export class ClosedSetSolver {
  private readonly scaled: Restatement;
  private readonly bestRate: number;
  private endWithLeaves: EndWithLeaves | null | undefined;
  private bundles: Restatement | undefined;

  constructor(
    poset: WeightedPoset,
    private readonly meter: WorkMeter,
  ) {
    this.scaled = inLowestTerms(poset);
    const { cost, saving } = this.scaled.problem;
    this.bestRate = saving.reduce((best, s, item) => Math.max(best, s / cost[item]), 0);
  }

  /** A test in constant time: whether the whole budget, spent at the best rate, would still fall short. */
  isOutOfReach(goal: Goal): boolean {
    const { budget, need } = this.scaled.goalFor(goal);
    const most = budget * this.bestRate;
    return budget < 0 || most + roundingMargin(0, most) < need;
  }

  /** Also yields what it comes across that meets only `looserGoal`, which is no stricter than the aim. */
  solutions(currentGoal: CurrentGoal, looserGoal: CurrentGoal = currentGoal): Solutions {
    const { scaled, meter } = this;
    const scaledGoal = restated(scaled, currentGoal);
    if (this.endWithLeaves === undefined) this.endWithLeaves = findEndWithLeaves(scaled.problem);
    const priced = (): Solutions => {
      this.bundles ??= bundled(scaled.problem);
      return lifted(this.bundles, pricedSearch(this.bundles.problem, restated(this.bundles, scaledGoal), meter));
    };
    if (this.endWithLeaves === null) return priced();

    const { view, graph } = this.endWithLeaves;
    const keyGoal = restated(view, scaledGoal);
    const keys = (): Solutions => lifted(view, keySearch(graph, keyGoal, meter));
    const tabu = (): Solutions => lifted(view, tabuSearch(graph, restated(view, restated(scaled, looserGoal)), meter));
    const kind = !graph.isUniform ? "uneven" : needsMostPairs(graph, keyGoal()) ? "dense" : "sparse";
    return inTurns([keys, tabu, priced], SCHEDULES[kind], meter);
  }
}

/** Either end will do, so it does not matter which side is the men. */
function findEndWithLeaves(problem: ClosedSetProblem): EndWithLeaves | null {
  const share = leafShare(problem);
  const mirror = share > 0.5 ? null : mirrored(problem);
  const mirrorShare = mirror === null ? 0 : leafShare(mirror.problem);
  if (Math.max(share, mirrorShare) < LEAST_LEAF_SHARE) return null;
  const view = mirror !== null && mirrorShare > share ? mirror : unchanged(problem);
  return { view, graph: new KeyGraph(view.problem) };
}
