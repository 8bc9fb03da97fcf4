/** The graph, what its matching costs, and one view of the instance, all on one screen. */
import { checkMatching } from "../../../src/marriage/matching.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import { drawPaddedGraph } from "../../drawings/graph.js";
import type { GadgetMarket } from "../../gadget-market.js";
import { requireValidState } from "../shell/link.js";
import { costBars } from "../widgets/cost-bars.js";
import { graphPicture, layoutOf } from "../widgets/graph-picture.js";
import { button, kHat, numberField } from "../widgets/parts.js";
import { resultPanel, verdictOn } from "../widgets/verdict.js";
import { viewsPanel } from "../widgets/views.js";
import { type ReductionState, shownMarket, specOf, type View } from "./state.js";
import { TABS } from "./tabs.js";
import { reasonFor } from "./verdict.js";

/** A step offers only what has been explained. */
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
  const matching = market.matchingWith(new Set(swaps));
  const check = checkMatching(market.construction.instance, matching);
  const { manOptimal, womanOptimal } = market.lattice.extremes;
  const target = { name: kHat, value: market.construction.target };

  const editing = view === "edit";
  const drawing = drawPaddedGraph(market, layoutOf(market.plainGraph), new Set(editing ? [selected ?? -1] : swaps));
  const caption = editing ? "Click two vertices to join them, or an edge to cut it." : "Click to swap.";
  const undo = !editing && button("reset", "Undo all", { disabled: swaps.length === 0 });
  const costs = costBars(check, Math.max(manOptimal.balance, womanOptimal.balance), target);
  const tabs = views.map((id) => [id, TABS[id].label] as const);
  return markup`<div class="bench" style="--picture: ${drawing.height}px">
    <div class="controls">${controls(state, market, fields)}</div>
    <section class="panel left" aria-label="The graph">${graphPicture(drawing, market.plainGraph.names, caption, undo)}</section>
    ${resultPanel(costs, verdictOn(check, target), reasonFor(market, matching, check))}
    ${viewsPanel(tabs, view, TABS[view].show({ ...shown, state, matching, check }))}
  </div>`;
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
  const figures = [counted(summary.men, "man", "men"), hasDelta && `t above the maximum = ${summary.t}`]
    .filter(Boolean)
    .join(" · ");
  return [
    numberField("k", "Clique size k", k, !fields.includes("k")),
    (locked || fields.includes("variant")) &&
      markup`<label>Construction <select id="variant" data-action="variant"${locked && markup` disabled`}>${options}</select></label>`,
    hasDelta && numberField("delta", "δ", summary.delta),
    delta !== null &&
      button("formula-delta", `Back to ${grouped(shownMarket(state).standard.construction.summary.delta)}`),
    markup`<span id="summary" class="hint">${figures}</span>`,
  ];
}
