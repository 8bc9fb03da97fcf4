/** The tables of the kernel lesson: its sizes after each rule, and its lists during the rules and during the search. */
import type { TracedCall, TracedSet } from "../../../src/above-min/trace.js";
import { choicesOf, type Instance, NOBODY, pairCount, rankAt } from "../../../src/marriage/instance.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import { button, muM, muW, named, oM, oW, revealIf, signed } from "../widgets/inline.js";
import { bothSides, type ListRow, listEntry, listsTable } from "../widgets/preference-lists.js";
import { type Change, type ChoiceChange, changesOn, isChanged, type PersonChange } from "./changes.js";
import type { KernelSnapshot } from "./snapshots.js";

export const PARTNERS_KEY = markup`Each name follows its rank. ${taggedPartner(true, false, markup`Partner in ${muM}`)}
  ${taggedPartner(false, true, markup`Partner in ${muW}`)}`;

export function ruleName({ rule }: KernelSnapshot): string {
  return rule === 0 ? "Start" : `Rule ${rule}`;
}

/** The sizes, the least costs, k and t after each rule. */
export function sizesTable(snapshots: readonly KernelSnapshot[], current: number): Markup {
  const rows = snapshots.map((snapshot, i) => {
    const { instance, extremes, k, t } = snapshot;
    const figures = [instance.men.count + instance.women.count, pairCount(instance), extremes.oM, extremes.oW, k, t];
    return markup`<tr class="${i === current && "current"}"${revealIf(i === current)}>
      <th scope="row">${button("rule", ruleName(snapshot), { value: i, pressed: i === current })}</th>
      ${figures.map((figure) => markup`<td>${signed(figure)}</td>`)}</tr>`;
  });
  const heads = ["after", "people", "pairs", oM, oW, "k", "t"].map((head) => markup`<th scope="col">${head}</th>`);
  return markup`<table class="sizes"><thead><tr>${heads}</tr></thead><tbody>${rows}</tbody></table>`;
}

/** The lists after a rule, with what it removed struck out and what it added underlined. A status is such as "sad". */
export function changedLists(before: KernelSnapshot, after: KernelSnapshot, showsStatus = true): Markup {
  const [men, women] = [changesOn("men", before, after), changesOn("women", before, after)];
  const firstChanged = [...men, ...women].find(isChanged);
  const row = (person: PersonChange): ListRow => {
    const { name, status, change, choices } = person;
    const entries = choices.map((choice) => marked(change === "kept" ? choice.change : change, rankedChoice(choice)));
    return {
      owner: marked(change, named(name)),
      status: showsStatus && status,
      entries,
      revealed: person === firstChanged,
    };
  };
  return bothSides(listsTable("men", men.map(row)), listsTable("women", women.map(row)));
}

/** The kernel's lists during a call of Branch, with the men of M′ first. A man's choices show their price. */
export function listsInCall({ men, women }: Instance, set: TracedSet, { pairs, end }: TracedCall): Markup {
  const staying = [...Array(men.count).keys()].filter((man) => !set.men.includes(man));
  const couples = [...pairs, ...staying.map((man) => [man, choicesOf(men, man)[0]])];

  const row = (which: 0 | 1, person: number): ListRow => {
    const [side, other] = which === 0 ? [men, women] : [women, men];
    const partner = couples.find((couple) => couple[which] === person)?.[1 - which] ?? NOBODY;
    const blocker = end?.blockingPair?.[which] === person ? end.blockingPair[1 - which] : NOBODY;
    const rankOf = (place: number): number => rankAt(side, person, side.offsets[person] + place);
    const entries = Array.from(choicesOf(side, person), (choice, place) => {
      const role = choice === partner ? "partner" : choice === blocker ? "blocks" : "choice";
      const figure = which === 0 ? `+${grouped(rankOf(place) - rankOf(0))}` : grouped(rankOf(place));
      return listEntry(role, markup`<small>${figure}</small> ${named(other.nameOf(choice))}`);
    });
    const moves = which === 0 && set.men.includes(person);
    const status = moves ? "in M′" : partner === NOBODY && "free";
    return { owner: named(side.nameOf(person)), status, entries, shaded: moves };
  };
  const his = [...set.men, ...staying].map((man) => row(0, man));
  const hers = Array.from({ length: women.count }, (_, woman) => row(1, woman));
  return bothSides(listsTable("men", his), listsTable("women", hers));
}

/** A name, tagged with the matchings in which it is the partner. The two tags differ in letter, outline and colour. */
function taggedPartner(inMuM: boolean, inMuW: boolean, content: Content): Markup {
  const classes = ["choice", inMuM && " in-mu-m", inMuW && " in-mu-w"];
  const tags = [inMuM && markup`<b class="tag m">M</b>`, inMuW && markup`<b class="tag w">W</b>`];
  return markup`<span class="${classes}">${content}${tags}</span>`;
}

function rankedChoice({ name, rank, oldRank, inMuM, inMuW }: ChoiceChange): Markup {
  const ranks = oldRank === undefined ? grouped(rank) : markup`<b>${grouped(oldRank)}→${grouped(rank)}</b>`;
  return taggedPartner(inMuM, inMuW, markup`<small>${ranks}</small> ${named(name)}`);
}

function marked(change: Change, content: Content): Content {
  if (change === "kept") return content;
  return change === "removed" ? markup`<del>${content}</del>` : markup`<ins>${content}</ins>`;
}
