import { checkMatching, type Matching, type MatchingCheck } from "../../../src/marriage/matching.js";
import { GadgetMarket, type Variant } from "../../gadget-market.js";
import type { PlainGraph } from "../../plain-graph.js";
import { type TradeOffs, tradeOffsOf } from "../../trade-offs.js";
import { memoized } from "../shell/memoized.js";

/** Everything that determines which market is built. */
export interface MarketSpec {
  readonly graph: PlainGraph;
  readonly k: number;
  readonly variant: Variant | "as-printed";
  /** Null for the δ that the formula gives. */
  readonly delta: number | null;
}

/** A built market, with results that are too slow to work out again on every click. */
export interface MarketAnalysis {
  readonly market: GadgetMarket;
  /** The same market with the formula's δ, which is the one that the proof is about. */
  readonly standard: GadgetMarket;
  readonly tradeOffs: () => TradeOffs | null;
  /** The matching in which these gadgets are swapped, with its costs and blocking pairs. */
  readonly checkSwaps: (swaps: readonly number[]) => { matching: Matching; check: MatchingCheck };
}

/** Throws an InputError past a size limit. */
export const analysisOf: (spec: MarketSpec) => MarketAnalysis = memoized(3, (spec: MarketSpec): MarketAnalysis => {
  const { graph, k, variant, delta } = spec;
  const build = (): GadgetMarket =>
    variant === "as-printed" ? GadgetMarket.edgeless() : GadgetMarket.of(graph, k, variant);
  const standard = delta === null ? build() : analysisOf({ ...spec, delta: null }).standard;
  const market = delta === null ? standard : standard.withDelta(delta);
  return {
    market,
    standard,
    tradeOffs: memoized(1, () => tradeOffsOf(market.lattice)),
    checkSwaps: memoized(1, (swaps: readonly number[]) => {
      const matching = market.matchingWith(new Set(swaps));
      return { matching, check: checkMatching(market.construction.instance, matching) };
    }),
  };
});
