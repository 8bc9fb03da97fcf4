import { pairCount } from "../../../src/marriage/instance.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import { button, named, oM, oW } from "../widgets/parts.js";
import type { Change, Choice, Person } from "./changes.js";
import type { KernelSnapshot } from "./snapshots.js";

export function nameOfStep({ rule }: KernelSnapshot): string {
  return rule === 0 ? "Start" : `Rule ${rule}`;
}

/** The sizes and the parameter after each step. */
export function stepsTable(snapshots: readonly KernelSnapshot[], current: number): Markup {
  const rows = snapshots.map((snapshot, i) => {
    const { instance, extremes, k, t } = snapshot;
    const figures = [instance.men.count + instance.women.count, pairCount(instance), extremes.oM, extremes.oW, k, t];
    return markup`<tr class="${i === current && "current"}"${i === current && markup` data-reveal`}>
      <th scope="row">${button("rule", nameOfStep(snapshot), { value: i, pressed: i === current })}</th>
      ${figures.map((figure) => markup`<td>${grouped(figure).replace("-", "−")}</td>`)}</tr>`;
  });
  const heads = ["after", "people", "pairs", oM, oW, "k", "t"].map((head) => markup`<th scope="col">${head}</th>`);
  return markup`<table class="steps"><thead><tr>${heads}</tr></thead><tbody>${rows}</tbody></table>`;
}

export function isChanged({ change, choices }: Person): boolean {
  return change !== "kept" || choices.some((choice) => choice.change !== "kept" || choice.oldRank !== undefined);
}

export function listsTable(title: string, people: readonly Person[], revealed?: Person): Markup {
  const rows = people.map(
    ({ name, status, change, choices }, i) => markup`<tr${people[i] === revealed && markup` data-reveal`}>
      <th scope="row">${marked(change, named(name))}</th><td class="hint mood">${status}</td>
      <td>${choices.map((choice) => [marked(change === "kept" ? choice.change : change, entry(choice)), " "])}</td>
    </tr>`,
  );
  return markup`<div class="card"><table><caption>${title}</caption>${rows}</table></div>`;
}

/** A name with the marks of the matchings in which it is the partner. They differ in letter, outline and colour. */
export function partnerIn(inMuM: boolean, inMuW: boolean, content: Content): Markup {
  const classes = ["choice", inMuM && " in-mu-m", inMuW && " in-mu-w"];
  const tags = [inMuM && markup`<b class="tag m">M</b>`, inMuW && markup`<b class="tag w">W</b>`];
  return markup`<span class="${classes}">${content}${tags}</span>`;
}

function entry({ name, rank, oldRank, inMuM, inMuW }: Choice): Markup {
  const ranks = oldRank === undefined ? grouped(rank) : markup`<b>${grouped(oldRank)}→${grouped(rank)}</b>`;
  return partnerIn(inMuM, inMuW, markup`<small>${ranks}</small> ${named(name)}`);
}

function marked(change: Change, content: Content): Content {
  if (change === "kept") return content;
  return change === "removed" ? markup`<del>${content}</del>` : markup`<ins>${content}</ins>`;
}
