import { scrollPaneTo } from "../shell/scrolling.js";

let pointed: string | undefined;

/** Highlights everything that stands for a gadget while any of it is pointed at or focused. */
export function highlightOnHover(): void {
  const point = ({ target }: Event): void => {
    const source = (target as Element).closest<HTMLElement>("[role=button][data-gadgets], .card");
    if (source?.dataset.gadgets === pointed) return;
    pointed = source?.dataset.gadgets;
    refreshHighlight();
    const counterpart = document.querySelector("#view .highlighted:is([role=button], .card)");
    if (counterpart && source?.closest("#graph")) scrollPaneTo(counterpart);
  };
  document.addEventListener("pointerover", point);
  document.addEventListener("focusin", point);
  // Drawing the page removes the highlight. These listeners run after those that draw it, and restore it.
  for (const event of ["click", "keydown"]) document.addEventListener(event, refreshHighlight);
}

function refreshHighlight(): void {
  for (const part of document.querySelectorAll(".highlighted")) part.classList.remove("highlighted");
  for (const part of document.querySelectorAll(`[data-gadgets~="${pointed}"]`)) part.classList.add("highlighted");
}
