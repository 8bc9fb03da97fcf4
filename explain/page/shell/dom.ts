/** The page is markup, drawn again after each action. An element names its action in `data-action`. */
import { type Content, sourceOf } from "../../../src/support/html.js";

const ARROWS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Gives a panel new contents, and leaves the focus on the control that had it, or else near it. */
export function fill(panel: Element, content: Content): void {
  const focused = document.activeElement as HTMLElement;
  const { action, value } = focused.dataset;
  const around = focused.closest("section, nav");
  const template = document.createElement("template");
  template.innerHTML = sourceOf(content);
  const hadFocus = panel.contains(focused);
  patch(panel, template.content);
  if (!hadFocus || action === undefined) return;
  if (focused.isConnected && focused.dataset.action === action && focused.dataset.value === value) return;
  const controls = controlsIn(around?.isConnected ? around : panel).filter(({ dataset }) => dataset.action === action);
  const same = controls.find(({ dataset }) => dataset.value === value);
  if (same || !focused.isConnected) (same ?? controls[0] ?? element("title")).focus({ preventScroll: true });
}

/** Changes only what differs, so that scroll positions and half-typed text survive. */
function patch(parent: Node, model: Node): void {
  const [present, wanted] = [[...parent.childNodes], [...model.childNodes]];
  for (const [i, node] of wanted.entries()) {
    const old = present[i];
    if (old === undefined) parent.appendChild(node);
    else if (old instanceof Element && node instanceof Element && isSameThing(old, node)) update(old, node);
    else if (!old.isEqualNode(node)) old.replaceWith(node);
  }
  for (const extra of present.slice(wanted.length)) extra.remove();
}

/** `data-key` tells apart elements that are alike but should not inherit each other's scrolling or typing. */
function isSameThing(old: Element, model: Element): boolean {
  return (
    old.tagName === model.tagName && ["id", "data-key"].every((a) => old.getAttribute(a) === model.getAttribute(a))
  );
}

function update(old: Element, model: Element): void {
  if (old instanceof SVGElement && old.isEqualNode(model)) return;
  if (old instanceof HTMLInputElement || old instanceof HTMLTextAreaElement) {
    updateTyped(old, (model as HTMLInputElement).defaultValue);
  }
  const chosen = model instanceof HTMLSelectElement && model.value;
  for (const name of old.getAttributeNames()) if (!model.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of model.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  patch(old, model);
  if (chosen !== false) (old as HTMLSelectElement).value = chosen;
}

/** A field keeps what is being typed in it, even if that was refused. A text area keeps a draft until its value changes. */
function updateTyped(field: HTMLInputElement | HTMLTextAreaElement, value: string): void {
  const isStale = field instanceof HTMLInputElement ? field !== document.activeElement : field.defaultValue !== value;
  if (isStale) field.value = value;
}

/** Calls `run` for each click, key and changed field. A button may name, in `data-field`, a field whose text it takes. */
export function listen(run: (action: string, value: string, typed: string, control: Element) => void): void {
  const use = (control: HTMLElement, typed = ""): void => {
    const { action = "", value = "", field } = control.dataset;
    run(action, value, field === undefined ? typed : element<HTMLInputElement>(field).value, control);
  };
  document.addEventListener("click", ({ target }) => {
    const control = (target as Element).closest<HTMLElement>("[data-action]:not(input, select)");
    if (control && control.getAttribute("aria-disabled") !== "true") use(control);
  });
  document.addEventListener("input", ({ target }) => {
    const field = target as HTMLInputElement;
    if (field.dataset.action) use(field, field.value);
  });
  // Enter in a form clicks its submit button. The form itself must not be sent.
  document.addEventListener("submit", (event) => event.preventDefault());
  document.addEventListener("keydown", (event) => {
    const control = event.target as HTMLElement;
    const picture = control.closest("svg");
    if (picture === null || event.altKey || event.ctrlKey || event.metaKey) return;
    const controls = controlsIn(picture);
    if (event.key === "Enter" || event.key === " ") use(control);
    else if (event.key in ARROWS)
      controls.at((controls.indexOf(control) + ARROWS[event.key]) % controls.length)?.focus();
    else return;
    event.preventDefault();
  });
}

function controlsIn(panel: Element): HTMLElement[] {
  return [...panel.querySelectorAll<HTMLElement>("[data-action]")];
}
