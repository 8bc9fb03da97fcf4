/** The graph, what its matching costs, and one view of the instance, all on one screen. */
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import { drawPaddedGraph } from "../../drawings/graph.js";
import type { GadgetMarket } from "../../gadget-market.js";
import { requireValidState } from "../shell/link.js";
import { costBars } from "../widgets/cost-bars.js";
import { graphPicture, layoutOf } from "../widgets/graph-picture.js";
import { button, kHat, numberField } from "../widgets/inline.js";
import { arrangePanels, panel, resultPanel, tabbedPanel } from "../widgets/panels.js";
import { verdictOn } from "../widgets/verdict.js";
import { type ReductionState, shownMarket, specOf, type View } from "./state.js";
import { TABS } from "./tabs.js";
import { reasonFor } from "./verdict.js";

/** The tabs and fields of a step. It offers only those that the lesson has explained by then. */
export interface OfferedControls {
  readonly views: readonly View[];
  readonly fields: readonly ("k" | "variant" | "delta")[];
}

const VARIANTS = { paper: "the paper’s", compact: "compact", "as-printed": "as printed" };

export function marketPanels(state: ReductionState, { views, fields }: OfferedControls): Markup {
  const shown = shownMarket(state);
  const { market, swaps } = shown;
  const { view, selected } = state;
  requireValidState(views.includes(view));
  const { matching, check } = shown.checkSwaps(swaps);
  const { manOptimal, womanOptimal } = market.lattice.extremes;
  const target = { name: kHat, value: market.construction.target };

  const editing = view === "edit";
  const drawing = drawPaddedGraph(market, layoutOf(market.plainGraph), new Set(editing ? [selected ?? -1] : swaps));
  const caption = editing ? "Click two vertices to join them, or an edge to cut it." : "Click to swap.";
  const undo = !editing && button("reset", "Undo all", { disabled: swaps.length === 0 });
  const costs = costBars(check, Math.max(manOptimal.balance, womanOptimal.balance), target);
  const tabs = views.map((id) => ({ id, label: TABS[id].label }));
  const panels = [
    panel("main", "The graph", graphPicture(drawing, market.plainGraph.names, caption, undo)),
    resultPanel(costs, verdictOn(check, target), reasonFor(market, matching, check)),
    tabbedPanel(tabs, view, TABS[view].show({ ...shown, state, matching, check })),
  ];
  return arrangePanels("graph", controls(state, market, fields), panels, drawing.height);
}

/** The fields always describe the instance on show. Those that the step does not offer are locked or left out. */
function controls(
  state: ReductionState,
  { construction: { summary } }: GadgetMarket,
  fields: OfferedControls["fields"],
): Content {
  const { k, variant, delta } = specOf(state);
  const locked = state.example !== "none";
  const options = Object.entries(VARIANTS)
    .filter(([name]) => name === variant || name !== "as-printed")
    .map(([name, label]) => markup`<option value="${name}"${name === variant && markup` selected`}>${label}</option>`);
  const hasDelta = fields.includes("delta") && summary.case !== "trivial";
  return [
    numberField("k", "Clique size k", k, !fields.includes("k")),
    (locked || fields.includes("variant")) &&
      markup`<label>Construction <select id="variant" data-action="variant"${locked && markup` disabled`}>${options}</select></label>`,
    hasDelta && numberField("delta", "δ", summary.delta),
    delta !== null &&
      button("formula-delta", `Back to ${grouped(shownMarket(state).standard.construction.summary.delta)}`),
    markup`<span id="summary" class="hint">${counted(summary.men, "man", "men")}</span>`,
  ];
}
