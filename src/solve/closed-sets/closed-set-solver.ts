import type { WeightedPoset } from "../../marriage/rotations.js";
import { bundled } from "./bundles.js";
import { needsMostPairs } from "./counting-bound.js";
import { KeyGraph, leafShare } from "./key-graph.js";
import { keySearch } from "./key-search.js";
import { outwardSearch } from "./outward-search.js";
import { pricedSearch } from "./priced-search.js";
import {
  type Attempt,
  type ClosedSetProblem,
  type CurrentGoal,
  type Goal,
  roundingMargin,
  type Solutions,
  type WorkMeter,
} from "./problem.js";
import { inLowestTerms, lifted, mirrored, type Restatement, restated, unchanged } from "./restatement.js";
import { tabuSearch } from "./tabu-search.js";
import { inTurns, type Turn } from "./turns.js";

/** Below this share of leaves, branching on keys says little. */
const LEAST_LEAF_SHARE = 0.25;

/**
 * Each search's share of the work, and the slices of work that pass before it starts. Where the keys are uniform, as
 * in `dense` and `sparse`, the key search is far the best. The outward search soon gives up where it is no use, so its
 * share can be large.
 */
const SCHEDULES = {
  dense: { keys: [30, 0], tabu: [1, 300], priced: [1, 600], outward: [4, 1200] },
  sparse: { keys: [28, 0], tabu: [4, 4], priced: [1, 128], outward: [4, 256] },
  uneven: { keys: [7, 0], tabu: [1, 4], priced: [7, 1], outward: [28, 0] },
  fewLeaves: { priced: [7, 0], outward: [14, 0] },
} as const;

/** The problem as seen from the end of the lattice that has the leaves. */
interface EndWithLeaves {
  readonly view: Restatement;
  readonly graph: KeyGraph;
}

/** Finds closed sets of one poset. Several searches take turns, and the first to end has shown that none is left. */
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

  /** Closed sets that meet the current goal. It also yields any that it comes across which meet only `looserGoal`. */
  solutions(currentGoal: CurrentGoal, looserGoal: CurrentGoal = currentGoal): Solutions {
    const { scaled, meter } = this;
    const scaledGoal = restated(scaled, currentGoal);
    if (this.endWithLeaves === undefined) this.endWithLeaves = findEndWithLeaves(scaled.problem);
    if (this.endWithLeaves === null) return inTurns(this.turnsOnAnyPoset(SCHEDULES.fewLeaves, scaledGoal), meter);

    const { view, graph } = this.endWithLeaves;
    const keyGoal = restated(view, scaledGoal);
    const keys = (): Attempt => lifted(view, keySearch(graph, keyGoal, meter));
    const tabu = (): Attempt => lifted(view, tabuSearch(graph, restated(view, restated(scaled, looserGoal)), meter));
    const schedule = SCHEDULES[!graph.isUniform ? "uneven" : needsMostPairs(graph, keyGoal()) ? "dense" : "sparse"];
    const turnsOnKeys = [turn(keys, schedule.keys), turn(tabu, schedule.tabu)];
    return inTurns([...turnsOnKeys, ...this.turnsOnAnyPoset(schedule, scaledGoal)], meter);
  }

  /** The priced search and the outward search, which work on bundles of items where that makes the poset smaller. */
  private turnsOnAnyPoset(schedule: Record<"priced" | "outward", ShareAndWait>, goal: CurrentGoal): Turn[] {
    const { problem } = this.scaled;
    const onBundles = (search: typeof outwardSearch) => (): Attempt => {
      this.bundles ??= bundled(problem);
      return lifted(this.bundles, search(this.bundles.problem, restated(this.bundles, goal), this.meter));
    };
    const [share, wait] = schedule.outward;
    return [
      turn(onBundles(pricedSearch), schedule.priced),
      turn(onBundles(outwardSearch), [share, wait + coldStartSlices(problem)]),
    ];
  }
}

type ShareAndWait = readonly [share: number, wait: number];

/** Several times the work of solving a relaxation from nothing, which is what the outward search risks by starting. */
function coldStartSlices({ count, predecessors }: ClosedSetProblem): number {
  const size = count + predecessors.items.length;
  return size / 100 + (size / 500) ** 2;
}

function turn(start: () => Attempt, [share, wait]: ShareAndWait): Turn {
  return { start, share, wait };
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
