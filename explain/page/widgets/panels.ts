/** The part of a step that the reader works in: a row of controls, and up to three panels. styles/wide.css places them. */
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { button } from "./inline.js";

/**
 * How a wide window arranges the `main`, `side` and `wide` panels. On a narrow one they always form a column.
 * - `graph`: main beside side, as high as the graph needs, with wide below them.
 * - `even`: the same, with a fixed height.
 * - `tall`: main on the left, and side above wide on the right.
 * - `stacked`: main above side.
 */
type Arrangement = "graph" | "even" | "tall" | "stacked";

export function arrangePanels(arrangement: Arrangement, controls: Content, panels: Content, graphHeight = 0): Markup {
  return markup`<div class="panels ${arrangement}" style="--graph-height: ${graphHeight}px">
    <div class="controls">${controls}</div>${panels}</div>`;
}

/** `label` names the panel for a screen reader. */
export function panel(area: "main" | "side" | "wide", label: string, content: Content): Markup {
  return markup`<section class="panel ${area}" aria-label="${label}">${content}</section>`;
}

/** The side panel: the bars, the verdict and its reason. On a phone the first two stay at the foot of the screen. */
export function resultPanel(bars: Content, verdict: Content, reason: Content): Markup {
  return markup`<section class="panel side result pane" aria-label="Result" tabindex="0">
    <div class="pinned">${bars}<p id="verdict" role="status">${verdict}</p></div>
    <div id="reason" role="status">${reason}</div>
  </section>`;
}

/** The wide panel, with a tab for each view of the instance. A tab's action is `view`. */
export function tabbedPanel(
  tabs: readonly { readonly id: string; readonly label: string }[],
  open: string,
  content: Content,
): Markup {
  const buttons = tabs.map(({ id, label }) => button("view", label, { value: id, pressed: id === open }));
  const view = markup`<div class="tabs">${buttons}</div><div id="view" data-key="${open}">${content}</div>`;
  return panel("wide", "Views of the instance", view);
}

/** Text or tables that scroll within their panel. */
export function scrolling(id: string, content: Content): Markup {
  return markup`<div id="${id}" class="pane" tabindex="0">${content}</div>`;
}
