import { type Content, markup } from "../../../src/support/html.js";
import { button } from "../widgets/inline.js";
import { element, fill } from "./dom.js";
import type { Definition } from "./page-definition.js";

/** Shows one term, or all of them when `key` names none. */
export function showGlossary(glossary: Readonly<Record<string, Definition>>, key: string): void {
  const single = key in glossary;
  const entries = (single ? [glossary[key]] : Object.values(glossary)).map(
    ({ name, meaning }) => markup`<dt>${name}</dt><dd>${meaning}</dd>`,
  );
  show("Glossary", markup`<dl>${entries}</dl>${single && button("define", "All terms")}`);
}

export function showLink(link: string): void {
  const form = markup`
    <label for="link">This link opens the page as you see it now. <b id="copied" role="status"></b></label>
    <input id="link" readonly value="${link}">
    <form>
      <label for="received">Were you sent one? If it points to another copy of this file, paste it here.</label>
      <input id="received" autocomplete="off" spellcheck="false">
      ${button("open-link", "Open that link", { field: "received", submit: true })}
    </form>`;
  show("Share", form);
  element<HTMLInputElement>("link").select();
  // Where the browser allows no copying, the link is selected all the same.
  navigator.clipboard?.writeText(link).then(
    () => document.getElementById("copied")?.replaceChildren("It has been copied."),
    () => undefined,
  );
}

export function closeDialog(): void {
  element<HTMLDialogElement>("dialog").close();
}

function show(title: string, content: Content): void {
  const dialog = element<HTMLDialogElement>("dialog");
  fill(dialog, markup`<div class="row spread"><h2 id="topic">${title}</h2>${button("close", "Close")}</div>${content}`);
  if (!dialog.open) dialog.showModal();
}
