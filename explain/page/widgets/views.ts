import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { button } from "./parts.js";

/** The wide panel, with a tab for each view of the instance. A tab's action is `view`. */
export function viewsPanel(
  tabs: readonly (readonly [id: string, label: string])[],
  open: string,
  view: Content,
): Markup {
  const buttons = tabs.map(([id, label]) => button("view", label, { value: id, pressed: id === open }));
  return markup`<section class="panel below" aria-label="Views of the instance">
    <div class="tabs">${buttons}</div><div id="view" data-key="${open}">${view}</div>
  </section>`;
}

/** Text or tables that scroll within their panel. */
export function scrolling(id: string, content: Content): Markup {
  return markup`<div id="${id}" class="pane" tabindex="0">${content}</div>`;
}
