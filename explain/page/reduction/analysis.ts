import { GadgetMarket, type Variant } from "../../gadget-market.js";
import type { PlainGraph } from "../../plain-graph.js";
import { type TradeOffs, tradeOffsOf } from "../../trade-offs.js";
import { memoized } from "../shell/memoized.js";

/** All that settles an instance. */
export interface MarketSpec {
  readonly graph: PlainGraph;
  readonly k: number;
  readonly variant: Variant | "as-printed";
  /** Null for the formula's. */
  readonly delta: number | null;
}

/** What the page works out once for each setup. */
export interface MarketAnalysis {
  readonly market: GadgetMarket;
  /** The same lesson with the formula's δ, which is the one that the proof is about. */
  readonly standard: GadgetMarket;
  readonly tradeOffs: () => TradeOffs | null;
}

/** Throws an InputError past a size limit. */
export const analysisOf: (setup: MarketSpec) => MarketAnalysis = memoized(
  3,
  ({ graph, k, variant, delta }: MarketSpec): MarketAnalysis => {
    const built = (): GadgetMarket =>
      variant === "as-printed" ? GadgetMarket.edgeless() : GadgetMarket.of(graph, k, variant);
    const standard = delta === null ? built() : analysisOf({ graph, k, variant, delta: null }).standard;
    const market = delta === null ? standard : standard.withDelta(delta);
    return { market, standard, tradeOffs: memoized(1, () => tradeOffsOf(market.lattice)) };
  },
);
