import { htmlDocument, markup } from "../src/support/html.js";
import { script, scriptHash, style } from "./page-bundle.js";
import type { PageData } from "./page-data.js";

const TITLES = {
  reduction: "From CLIQUE to Balanced Stable Marriage",
  kernel: "Solving Balanced Stable Marriage",
};

/** The HTML file of a teaching page: an empty frame, the data, and the script that fills the frame from the data. */
export function pageFor(data: PageData): string {
  const title = data.kind === "built" ? data.title : TITLES[data.kind];
  const findings = data.kind === "built" && [...data.messages, ...data.notes].map((text) => markup`<p>${text}</p>`);
  const body = markup`<header><h1>${title}</h1><div id="toolbar"></div></header>
<main id="page">${findings}<noscript>This page needs JavaScript. It works offline, and sends nothing anywhere.</noscript></main>
<div id="notice" role="alert"></div>
<dialog id="dialog" aria-labelledby="topic" closedby="any"></dialog>`;
  return htmlDocument({ title, style, body, script: { source: script, sha256: scriptHash, data } });
}
