/** The page is panels of markup, filled again after each action. An element names its action in `data-action`. */
import { type Content, sourceOf } from "../markup.js";

/** For each action, what to do with the element's `data-value` or, for a form field, its value. */
export type Actions = Readonly<Record<string, (value: string, control: Element) => void>>;

const ARROWS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

const shown = new WeakMap<Element, string>();

export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Gives a panel new contents, and leaves the focus on the control that had it. */
export function fill(id: string, content: Content): void {
  const panel = element(id);
  const source = sourceOf(content);
  if (shown.get(panel) === source) return;
  shown.set(panel, source);
  const focused = panel.contains(document.activeElement) && { ...(document.activeElement as HTMLElement).dataset };
  const template = document.createElement("template");
  template.innerHTML = source;
  patch(panel, template.content);
  if (!focused) return;
  const controls = controlsIn(panel);
  const same = controls.find(({ dataset }) => dataset.action === focused.action && dataset.value === focused.value);
  (same ?? controls[0])?.focus({ preventScroll: true });
}

/** Changes only the nodes that differ, since laying out every list of a large graph again would take a second. */
function patch(parent: Node, model: Node): void {
  const [present, wanted] = [[...parent.childNodes], [...model.childNodes]];
  for (const [i, node] of wanted.entries()) {
    const old = present[i];
    if (old === undefined) parent.appendChild(node);
    else if (old.isEqualNode(node)) continue;
    else if (old.cloneNode().isEqualNode(node.cloneNode())) patch(old, node);
    else old.replaceWith(node);
  }
  for (const extra of present.slice(wanted.length)) extra.remove();
}

/** Runs the actions of clicks, keys and changed fields, and renders after each, as well as when the width changes. */
export function listen(actions: Actions, render: () => void): void {
  const run = (control: HTMLElement, value = control.dataset.value ?? ""): void => {
    actions[control.dataset.action as string](value, control);
    render();
  };
  document.addEventListener("click", ({ target }) => {
    const control = (target as Element).closest<HTMLElement>("[data-action]:not(input, select)");
    if (control && control.getAttribute("aria-disabled") !== "true") run(control);
  });
  document.addEventListener("input", ({ target }) => {
    const field = target as HTMLInputElement;
    if (field.dataset.action) run(field, field.value);
  });
  document.addEventListener("keydown", (event) => {
    const control = event.target as HTMLElement;
    const picture = control.closest("svg");
    if (picture === null || event.altKey || event.ctrlKey || event.metaKey) return;
    const controls = controlsIn(picture);
    if (event.key === "Enter" || event.key === " ") run(control);
    else if (event.key in ARROWS)
      controls.at((controls.indexOf(control) + ARROWS[event.key]) % controls.length)?.focus();
    else return;
    event.preventDefault();
  });
  window.addEventListener("resize", render);
  render();
}

function controlsIn(panel: Element): HTMLElement[] {
  return [...panel.querySelectorAll<HTMLElement>("[data-action]")];
}
