import { element } from "../dom.js";

/** Makes everything that stands for a gadget light up while any of it is pointed at or focused. */
export function followPointer(): () => void {
  let pointed: string | undefined;
  const relight = (): void => {
    for (const lit of document.querySelectorAll(".lit")) lit.classList.remove("lit");
    for (const part of document.querySelectorAll(`[data-gadgets~="${pointed}"]`)) part.classList.add("lit");
  };
  const point = ({ target }: Event): void => {
    const source = (target as Element).closest<HTMLElement>("[role=button][data-gadgets], .card");
    if (source?.dataset.gadgets === pointed) return;
    pointed = source?.dataset.gadgets;
    relight();
    if (source?.closest("#graph")) bringIntoView(element("gadgets"));
  };
  document.addEventListener("pointerover", point);
  document.addEventListener("focusin", point);
  return relight;
}

/** Scrolls a wide picture, but never the page. */
function bringIntoView(pane: HTMLElement): void {
  const lit = pane.querySelector("[role=button].lit")?.getBoundingClientRect();
  const { left, right } = pane.getBoundingClientRect();
  if (lit && (lit.left < left || lit.right > right)) pane.scrollBy((lit.left + lit.right - left - right) / 2, 0);
}
