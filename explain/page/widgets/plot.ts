import type { MatchingCheck } from "../../../src/marriage/matching.js";
import { type Markup, markup } from "../../../src/support/html.js";
import { describePlot, drawCosts } from "../../drawings/costs.js";
import type { Term } from "../../notation.js";
import type { TradeOffs } from "../../trade-offs.js";
import { button } from "./inline.js";
import { picture, widePanelSize } from "./picture.js";

/** The size at which a plot leaves room in the wide panel for the tabs and a caption. */
export function plotSize(): { width: number; height: number } {
  const width = Math.min(Math.max(widePanelSize.width - 30, 260), 820);
  return { width, height: width < 600 ? 290 : Math.min(Math.max(widePanelSize.height - 104, 210), 400) };
}

/** The costs of every stable matching. Its actions are `point` and `zoom`. */
export function costsPlot(
  tradeOffs: TradeOffs | null,
  [targetName, target]: readonly [Term | string, number],
  check: MatchingCheck,
  zoomed: boolean,
): Markup {
  if (tradeOffs === null)
    return markup`<p id="plot">There are too many stable matchings to plot. Solve still gives the answer.</p>`;
  const view = { target, targetName, ...plotSize(), zoomed, current: check.stable ? check : undefined };
  const [shown, box] = describePlot(tradeOffs, target);
  const caption = markup`${shown} <b>${box}</b> Each point is the costs of a stable matching, and none beats a solid one for
    both sides. The ring is yours; click a point to go there.`;
  return picture("plot", drawCosts(tradeOffs, view), caption, button("zoom", "Zoom", { pressed: zoomed }));
}
