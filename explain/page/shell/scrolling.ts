/** Keeps in view what an action has changed. */

/** Scrolls the pane around an element, but never the page, so that the element is in view. */
export function scrollPaneTo(part: Element): void {
  const pane = part.closest(".pane");
  if (pane === null) return;
  const [inner, outer] = [part.getBoundingClientRect(), pane.getBoundingClientRect()];
  const shift = (start: "left" | "top", end: "right" | "bottom"): number =>
    Math.min(inner[start] - outer[start] - 4, Math.max(0, inner[end] - outer[end] + 4));
  pane.scrollBy(shift("left", "right"), shift("top", "bottom"));
}

/**
 * On a phone, what a button changes may lie outside the screen. This scrolls the page as little as will show it.
 * Where not all of it fits, the later selectors win. A wide window shows the whole step, so nothing moves there.
 */
export function scrollToEffectOf(control: Element): void {
  for (const [buttons, ...effects] of EFFECTS) {
    if (!control.matches(buttons)) continue;
    for (const effect of effects) document.querySelector(effect)?.scrollIntoView({ block: "nearest" });
  }
}

/** A selector for buttons, and then selectors for what they change. A row of controls stays in view to be used again. */
const EFFECTS = [
  [".prose button:not(form *)", "#reason", ".panel.main"],
  [".controls button", "#reason", ".panel.main", ".controls"],
  ["[data-action=check]", ".mark[data-reveal]"],
  ["[data-action=hint]", "#hints"],
  [".tabs button", "#view", ".tabs"],
];
