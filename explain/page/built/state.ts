import { findClique } from "../../../src/graph/clique.js";
import { createGraph } from "../../../src/graph/graph.js";
import { checkMatching, type Matching } from "../../../src/marriage/matching.js";
import { matchingAfter } from "../../../src/marriage/rotations.js";
import { type Lattice, latticeOf } from "../../lattice.js";
import { MAX_ROTATIONS } from "../../limits.js";
import { type BuiltData, fromPlainInstance } from "../../page-data.js";
import { isClosed, rotationsIn } from "../../rotation-sets.js";
import { type TradeOffs, tradeOffsOf } from "../../trade-offs.js";
import { type Fields, oneOf, text, wholeOrNone, wholes, yesOrNo } from "../shell/link.js";
import { memoized } from "../shell/memoized.js";
import type { StepState } from "../shell/page-definition.js";
import { solutionOf } from "../widgets/solver.js";

const VIEWS = ["lists", "costs", "solve"] as const;
const SOURCES = ["given", "rotations", "women", "solver"] as const;

export interface BuiltState extends StepState {
  /** The matching on show: the one that the page was given, μ_M after the rotations in `taken`, μ_W, or the solver's. */
  readonly source: (typeof SOURCES)[number];
  readonly taken: readonly number[];
  /** The rotation that was clicked last. */
  readonly latest: number | null;
  readonly view: (typeof VIEWS)[number];
  readonly zoomed: boolean;
  readonly search: string;
}

export const FIELDS: Fields<BuiltState> = {
  step: text,
  source: oneOf(SOURCES),
  taken: wholes,
  latest: wholeOrNone,
  view: oneOf(VIEWS),
  zoomed: yesOrNo,
  search: text,
};

/** What a page was given, and what it works out from that. */
export class BuiltAnalysis {
  readonly lattice: Lattice | undefined;
  /** Null if the graph has no k-clique, and undefined if there is no graph or no k. */
  readonly clique: readonly number[] | null | undefined;
  readonly tradeOffs = memoized(1, (): TradeOffs | null =>
    this.lattice && this.lattice.poset.count <= MAX_ROTATIONS ? tradeOffsOf(this.lattice) : null,
  );

  constructor(readonly data: BuiltData) {
    const { instance, plainGraph, k } = data;
    this.lattice = instance && latticeOf(fromPlainInstance(instance));
    this.clique = plainGraph && k ? findClique(createGraph(plainGraph.names, plainGraph.edges), k) : undefined;
  }

  isValid({ source, taken, latest }: BuiltState): boolean {
    const poset = this.lattice?.poset;
    if (source === "given" && this.data.matching === undefined) return false;
    return poset === undefined || (isClosed(poset, taken) && (latest ?? -1) < Math.min(poset.count, MAX_ROTATIONS));
  }

  /** Of the rotations that are drawn, those that the matching on show has made. An unstable matching has made none. */
  rotationsMade(state: BuiltState): number[] {
    const [lattice, matching] = [this.lattice as Lattice, this.matchingIn(state)];
    return checkMatching(lattice.instance, matching, 0).stable ? rotationsIn(lattice, matching, MAX_ROTATIONS) : [];
  }

  matchingIn({ source, taken }: BuiltState): Matching {
    const { instance, extremes, poset } = this.lattice as Lattice;
    const { matching, target } = this.data;
    if (source === "given") return Int32Array.from(matching ?? []);
    const found = source === "solver" && target !== undefined && solutionOf(instance, target)?.witness?.matching;
    return found || matchingAfter(instance, extremes, poset, source === "women" ? poset.cost.keys() : taken);
  }
}
