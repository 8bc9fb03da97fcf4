/** What each tab of the wide panel shows, drawn to suit the panel's size. */
import { findClique } from "../../../src/graph/clique.js";
import type { Matching, MatchingCheck } from "../../../src/marriage/matching.js";
import { type Content, joined, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import type { Drawing } from "../../drawings/drawing.js";
import { drawGadgets } from "../../drawings/gadgets.js";
import { drawGrowth } from "../../drawings/growth.js";
import { drawPoset, gadgetRotationNodes } from "../../drawings/poset.js";
import type { GadgetMarket } from "../../gadget-market.js";
import { growthOf } from "../../growth.js";
import { K_HAT } from "../../notation.js";
import { memoized } from "../shell/memoized.js";
import { button, kHat } from "../widgets/inline.js";
import { fits, picture, widePanelSize } from "../widgets/picture.js";
import { costsPlot, plotSize } from "../widgets/plot.js";
import { LISTS_KEY } from "../widgets/preference-lists.js";
import { bothAnswers } from "../widgets/solver.js";
import type { MarketAnalysis } from "./analysis.js";
import { toLines } from "./edits.js";
import { gadgetLists } from "./lists.js";
import type { ReductionState, View } from "./state.js";

interface TabContext extends MarketAnalysis {
  readonly state: ReductionState;
  readonly swaps: readonly number[];
  readonly matching: Matching;
  readonly check: MatchingCheck;
}

const PHONE_WIDTH = 600;

export const TABS: Record<View, { readonly label: string; readonly show: (shown: TabContext) => Content }> = {
  gadgets: { label: "Gadgets", show: gadgetsView },
  lists: { label: "Lists", show: listsView },
  poset: { label: "Rotations", show: posetView },
  costs: { label: "Costs", show: costsView },
  growth: { label: "Growth", show: growthView },
  solve: { label: "Solve", show: solveView },
  edit: { label: "Edit graph", show: editView },
};

function gadgetsView({ market, swaps, check: { blockingPairs } }: TabContext): Content {
  const draw = (upright: boolean, omitSubscripts: boolean): Drawing =>
    drawGadgets(market, { swaps: new Set(swaps), blockingPairs, upright, omitSubscripts });
  const legible = (upright: boolean): Drawing => {
    const full = draw(upright, false);
    return full.width * 0.9 <= widePanelSize.width ? full : draw(upright, true);
  };
  const wide = legible(false);
  const caption = "Thick lines are couples, thin ones are other pairs who list each other, and dashed ones block.";
  return picture("gadgets", turnsUpright(wide) ? legible(true) : wide, caption);
}

function listsView({ market, swaps, matching, check: { blockingPairs } }: TabContext): Content {
  return markup`${gadgetLists(market, { swaps, matching, blockingPairs })}
    <p class="hint">Best first, with the partner’s rank on the right. ${LISTS_KEY} Scroll for more gadgets.</p>`;
}

function posetView({ market, swaps }: TabContext): Content {
  const nodes = gadgetRotationNodes(market, new Set(swaps));
  const wide = drawPoset(nodes);
  const caption =
    "Each rotation has the name of the gadget that it swaps. An arrow leads to a rotation that must wait.";
  return picture("poset", turnsUpright(wide) ? drawPoset(nodes, true) : wide, caption);
}

function costsView({ market, tradeOffs, check, state }: TabContext): Content {
  return costsPlot(tradeOffs(), [K_HAT, market.construction.target], check, state.zoomed);
}

const growthFor = memoized(1, growthOf);

function growthView({ state: { graph, k, variant } }: TabContext): Content {
  const growth = growthFor(graph, k, variant);
  if (growth.length < 2) return markup`<p>There is nothing to plot: k is larger than these graphs.</p>`;
  const { width, height } = plotSize();
  const now = growth.find(({ vertices }) => vertices === graph.names.length);
  const rings = now ? `The rings are your graph: ${grouped(now.aboveMin)} and ${now.aboveMax}. ` : "";
  const caption = `${rings}Each further vertex hangs on the one before. Each grey line is ten times the last.`;
  return picture(
    "growth",
    drawGrowth(growth, graph.names.length, width, height),
    caption,
    button("grow", "Grow the graph"),
  );
}

function solveView({ market }: TabContext): Content {
  const { instance, target } = market.construction;
  return bothAnswers({ k: market.k, members: cliqueIn(market) }, instance, { name: kHat, value: target });
}

function cliqueIn({ graph, k, parts }: GadgetMarket): string[] | null {
  return findClique(graph, k)?.map((v) => parts[v].label) ?? null;
}

function editView({ state: { graph, selected } }: TabContext): Content {
  return markup`<div class="row">${button("add-vertex", "Add a vertex")}
      ${button("remove-vertex", "Remove the selected vertex", { disabled: selected === null })}
      ${button("restore", "Restore the first graph")}</div>
    <p><label for="edges">Or type the edges, such as <code>1-2, 2-3</code>. A name alone on a line is a vertex.</label></p>
    <textarea id="edges" rows="5" spellcheck="false" autocapitalize="off">${joined(toLines(graph), markup`\n`)}</textarea>
    <p>${button("typed", "Use this graph", { field: "edges", primary: true })}</p>`;
}

/** On a phone a wide picture is turned upright. Elsewhere it scrolls sideways. */
function turnsUpright(wide: Drawing): boolean {
  return !fits(wide) && widePanelSize.width < PHONE_WIDTH;
}
