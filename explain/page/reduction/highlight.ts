import { reveal } from "../shell/dom.js";

let pointed: string | undefined;

/** Makes everything that stands for a gadget light up while any of it is pointed at or focused. */
export function highlightOnHover(): void {
  const point = ({ target }: Event): void => {
    const source = (target as Element).closest<HTMLElement>("[role=button][data-gadgets], .card");
    if (source?.dataset.gadgets === pointed) return;
    pointed = source?.dataset.gadgets;
    refreshHighlight();
    const twin = document.querySelector("#view .lit:is([role=button], .card)");
    if (twin && source?.closest("#graph")) reveal(twin);
  };
  document.addEventListener("pointerover", point);
  document.addEventListener("focusin", point);
  // These come after the page's own listeners, whose drawing puts the lights out.
  for (const event of ["click", "keydown"]) document.addEventListener(event, refreshHighlight);
}

function refreshHighlight(): void {
  for (const lit of document.querySelectorAll(".lit")) lit.classList.remove("lit");
  for (const part of document.querySelectorAll(`[data-gadgets~="${pointed}"]`)) part.classList.add("lit");
}
