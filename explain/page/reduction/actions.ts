import { InputError } from "../../../src/support/errors.js";
import type { Variant } from "../../gadget-market.js";
import { requireDrawableGraph } from "../../limits.js";
import type { PlainGraph } from "../../plain-graph.js";
import { rotationsOf, type TradeOffs } from "../../trade-offs.js";
import type { Actions } from "../shell/page-definition.js";
import { keepingPlaces } from "../widgets/graph-picture.js";
import { readWhole, toggled } from "../widgets/inline.js";
import { solutionOf } from "../widgets/solver.js";
import { analysisOf, type MarketSpec } from "./analysis.js";
import { fromText, withEdgeToggled, withoutVertex, withVertex } from "./edits.js";
import { changeOnShown, type Example, type ReductionState, showing, shownMarket, specOf, type View } from "./state.js";

export function actionsFrom(start: ReductionState): Actions<ReductionState> {
  return {
    k: (state, _, typed) => {
      const k = readWhole("k", typed, 1);
      return changeOnShown(state, { k, delta: null, swaps: swapsKept(state, { k }) });
    },
    variant: (state, _, typed) => {
      const variant = typed as Variant;
      return { variant, delta: null, swaps: swapsKept(state, { variant }) };
    },
    delta: (state, _, typed) => {
      const delta = readWhole("δ", typed, 0);
      return changeOnShown(state, {
        delta: BigInt(delta) === shownMarket(state).standard.construction.summary.delta ? null : delta,
      });
    },
    "formula-delta": (state) => changeOnShown(state, { delta: null }),
    example: (_, value) => showing(value as Example),
    view: (_, value) => ({ view: value as View, selected: null }),
    zoom: ({ zoomed }) => ({ zoomed: !zoomed }),
    "cover-example": (_, value) => ({ coverExampleSize: Number(value) }),
    pick: ({ picked }, value) => ({ picked: toggled(picked, Number(value)) }),

    gadget: (state, value) => {
      if (state.view === "edit") return afterEditorClick(state, Number(value));
      const { market, swaps } = shownMarket(state);
      return market.gadgets.length === 0 ? {} : changeOnShown(state, { swaps: toggled(swaps, Number(value)) });
    },
    reset: (state) => withSwaps(state, []),
    "lone-edge": (state) => withSwaps(state, [shownMarket(state).market.ofKind("edge")[0].id]),
    clique: (state) => withSwaps(state, shownMarket(state).market.cliqueSwaps() ?? []),
    point: (state, value) => {
      const { market, tradeOffs } = shownMarket(state);
      const rotations = rotationsOf((tradeOffs() as TradeOffs).points[Number(value)]);
      return withSwaps(
        state,
        rotations.map((rotation) => market.gadgetOfRotation(rotation).id),
      );
    },
    witness: (state) => {
      const { market } = shownMarket(state);
      const witness = solutionOf(market.construction.instance, market.construction.target)?.witness;
      return witness ? withSwaps(state, market.swapsIn(witness.matching)) : {};
    },

    "add-vertex": ({ graph }) => withGraph(keepingPlaces(graph, withVertex(graph))),
    grow: ({ graph }) => {
      const { length } = graph.names;
      return withGraph(length === 0 ? withVertex(graph) : withEdgeToggled(withVertex(graph), length - 1, length));
    },
    "remove-vertex": ({ graph, selected }) => withGraph(keepingPlaces(graph, withoutVertex(graph, selected as number))),
    typed: (_, __, typed) => withGraph(fromText(typed)),
    restore: () => ({ ...withGraph(start.graph), k: start.k }),
  };
}

function withSwaps(state: ReductionState, gadgets: Iterable<number>): Partial<ReductionState> {
  return { ...changeOnShown(state, { swaps: [...gadgets] }), ...(state.view === "edit" && { view: "gadgets" }) };
}

/** The same gadgets stay swapped if they are all still there, so that two constructions can be compared. */
function swapsKept(state: ReductionState, change: Partial<MarketSpec>): readonly number[] {
  const { market, swaps } = shownMarket(state);
  const after = analysisOf({ ...specOf(state), delta: null, ...change }).market;
  return after.gadgets.length === market.gadgets.length ? swaps : [];
}

function withGraph(graph: PlainGraph): Partial<ReductionState> {
  requireDrawableGraph(graph.names.length, graph.edges.length);
  return { graph, delta: null, swaps: [], picked: [], selected: null };
}

/** In the editor, a click on an edge cuts it, and clicks on two vertices join or part them. */
function afterEditorClick(state: ReductionState, part: number): Partial<ReductionState> {
  const { graph, selected } = state;
  const { kind, ends, padding } = shownMarket(state).market.parts[part];
  if (padding) throw new InputError("the padding follows from the graph and k, and cannot be edited");
  if (kind === "vertex" && (selected === null || selected === part))
    return { selected: selected === null ? part : null };
  const [u, v] = kind === "edge" ? ends : [selected as number, part];
  return withGraph(keepingPlaces(graph, withEdgeToggled(graph, u, v)));
}
