/** Preference lists as tables. Every page builds its lists from these parts. */
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import { revealIf } from "./inline.js";

/** What a choice is to the list's owner: the present partner, or the other half of a blocking pair. */
export type ChoiceRole = "partner" | "blocks" | "choice";

export interface ListRow {
  readonly owner: Content;
  /** A word on the owner, such as "happy". */
  readonly status?: Content;
  readonly entries: readonly Content[];
  /** The rank of the owner's partner. */
  readonly rank?: Content;
  readonly shaded?: boolean;
  /** Whether to scroll the row into view. */
  readonly revealed?: boolean;
}

export const LISTS_KEY = markup`The <span class="partner">partner</span> is boxed, and a
  <span class="blocks">blocking</span> choice is dashed.`;

/** Folding fewer names than this would save no room. */
const SHORTEST_FOLD = 3;

export function listsTable(caption: Content, rows: readonly ListRow[]): Markup {
  return markup`<table><caption>${caption}</caption>${rows.map(tableRow)}</table>`;
}

/** The men's table beside the women's. */
export function bothSides(men: Content, women: Content): Markup {
  return markup`<div class="cards sides"><div class="card">${men}</div><div class="card">${women}</div></div>`;
}

export function listEntry(role: ChoiceRole, content: Content): Markup {
  return markup`<span class="${role}"${role !== "choice" && markup` title="${role}"`}>${content}</span>`;
}

export interface Folding {
  readonly nameOf: (choice: number) => Content;
  readonly roleOf: (choice: number) => ChoiceRole;
  /** Whether two neighbours in the list may be folded into the same run. */
  readonly canFold: (choice: number, next: number) => boolean;
}

/** The entries of a long list, with each run of choices folded into "first…last (count)". */
export function foldedEntries(choices: Int32Array, { nameOf, roleOf, canFold }: Folding): Markup[] {
  const entries: Markup[] = [];
  for (let at = 0; at < choices.length; ) {
    let end = at + 1;
    while (end < choices.length && canFold(choices[end - 1], choices[end])) end++;
    const [first, last] = [choices[at], choices[end - 1]];
    if (end - at < SHORTEST_FOLD) {
      entries.push(listEntry(roleOf(first), nameOf(first)));
      at++;
    } else {
      entries.push(markup`<span class="run">${nameOf(first)}…${nameOf(last)} (${grouped(end - at)})</span>`);
      at = end;
    }
  }
  return entries;
}

function tableRow({ owner, status, entries, rank, shaded = false, revealed = false }: ListRow): Markup {
  const cells = [
    status !== undefined && markup`<td class="hint status">${status}</td>`,
    markup`<td>${entries.map((entry) => [entry, " "])}</td>`,
    rank !== undefined && markup`<td class="rank">${rank}</td>`,
  ];
  return markup`<tr class="${shaded && "moved"}"${revealIf(revealed)}><th scope="row">${owner}</th>${cells}</tr>`;
}
