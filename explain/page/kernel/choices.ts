import type { TracedCall, TracedSet } from "../../../src/above-min/trace.js";
import { choicesOf, type Instance, NOBODY, rankAt } from "../../../src/marriage/instance.js";
import { type Markup, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import { named } from "../widgets/parts.js";

/** The kernel's lists during a call of Branch, with the men of M′ first. */
export function choices({ men, women }: Instance, set: TracedSet, { pairs, end }: TracedCall): Markup {
  const stayers = [...Array(men.count).keys()].filter((man) => !set.men.includes(man));
  const couples = [...pairs, ...stayers.map((man) => [man, choicesOf(men, man)[0]])];

  const row = (which: 0 | 1, person: number): Markup => {
    const [side, other] = which === 0 ? [men, women] : [women, men];
    const partner = couples.find((couple) => couple[which] === person)?.[1 - which] ?? NOBODY;
    const blocker = end?.blockingPair?.[which] === person ? end.blockingPair[1 - which] : NOBODY;
    const rankOf = (place: number): number => rankAt(side, person, side.offsets[person] + place);
    const entries = Array.from(choicesOf(side, person), (choice, place) => {
      const role = choice === partner ? "partner" : choice === blocker ? "blocks" : "choice";
      const figure = which === 0 ? `+${grouped(rankOf(place) - rankOf(0))}` : grouped(rankOf(place));
      return markup`<span class="${role}"><small>${figure}</small> ${named(other.nameOf(choice))}</span> `;
    });
    const moves = which === 0 && set.men.includes(person);
    const standing = moves ? "in M′" : partner === NOBODY && "free";
    return markup`<tr class="${moves && "moved"}"><th scope="row">${named(side.nameOf(person))}</th>
      <td class="hint mood">${standing}</td><td>${entries}</td></tr>`;
  };
  const table = (title: string, rows: readonly Markup[]): Markup =>
    markup`<div class="card"><table><caption>${title}</caption>${rows}</table></div>`;
  const his = [...set.men, ...stayers].map((man) => row(0, man));
  const hers = Array.from({ length: women.count }, (_, woman) => row(1, woman));
  return markup`<div class="cards sides">${table("men", his)}${table("women", hers)}</div>`;
}
