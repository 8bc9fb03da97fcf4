import { choicesOf, entryOf, rankAt } from "../../../src/marriage/instance.js";
import type { Matching, Pair } from "../../../src/marriage/matching.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import { gadgetName } from "../../drawings/gadget-shapes.js";
import type { Gadget, GadgetMarket, Letter } from "../../gadget-market.js";
import { term } from "../widgets/parts.js";

const SHORTEST_FOLD = 3;

/** A card of preference lists for each gadget, and one for the people who never move. The `latest` is kept in view. */
export function lists(
  market: GadgetMarket,
  matching: Matching,
  blockingPairs: readonly Pair[],
  latest?: number,
): Markup {
  const { instance, gadgets } = market.construction;

  const row = (letter: Letter, person: number): Markup => {
    const [side, other] = letter === "m" ? ([instance.men, "w"] as const) : ([instance.women, "m"] as const);
    // Swapping two couples of μ_M at a time gives a matching that is its own inverse.
    const partner = matching[person];
    const blocks = (choice: number): boolean =>
      blockingPairs.some(([m, w]) => (letter === "m" ? m === person && w === choice : w === person && m === choice));
    const choices = runsOf(market, choicesOf(side, person), market.ownerOf(person) !== undefined).map(
      ([first, last]) => {
        const name = term(market.termOf(other, first));
        if (first < last) {
          const title = counted(last - first + 1, "person", "people");
          return markup`<span class="run" title="${title}">${name}…${term(market.termOf(other, last))}</span> `;
        }
        const role = first === partner ? "partner" : blocks(first) ? "blocks" : "";
        return markup`<span class="${role}" title="${role}">${name}</span> `;
      },
    );
    const rank = grouped(rankAt(side, person, entryOf(side, person, partner)));
    const owner = term(market.termOf(letter, person));
    return markup`<tr><th scope="row">${owner}</th><td>${choices}</td><td class="rank">${rank}</td></tr>`;
  };
  // The men with these numbers, and then the women.
  const table = (title: Content, people: readonly number[]): Markup => {
    const rows = [...people.map((man) => row("m", man)), ...people.map((woman) => row("w", woman))];
    return markup`<table><caption>${title}</caption>${rows}</table>`;
  };
  const card = (gadget: Gadget): Markup => {
    const swapped = matching[gadget.people[0]] !== gadget.people[0];
    const classes = ["card", swapped && " swapped", gadget.padding && " padding"];
    const title = [gadgetName(gadget), swapped && " ⇄ swapped"];
    const revealed = gadget.id === latest && markup` data-reveal`;
    return markup`<div class="${classes}" data-gadgets="${gadget.id}"${revealed}>${table(title, gadget.people)}</div>`;
  };

  if (gadgets === null) return markup`<div class="card">${table("the only couple", [0])}</div>`;
  const { mTilde, mStars } = gadgets;
  const samples = [mTilde.start, mTilde.start + mTilde.size - 1, ...(mStars.size > 0 ? [mStars.start] : [])];
  const couples = `${counted(mTilde.size, "dummy couple")} and ${counted(mStars.size, "starred couple")}`;
  const fixed = `a few of those who never move: ${couples}`;
  return markup`${market.gadgets.map(card)}<div class="card wide">${table(fixed, samples)}</div>`;
}

/** A list as [first, last] runs of consecutive people of one kind. In a gadget's own lists only dummies are folded. */
function runsOf(market: GadgetMarket, choices: Int32Array, dummiesOnly: boolean): [first: number, last: number][] {
  const { gadgets } = market.construction;
  const groups = gadgets === null ? [] : [gadgets.mTilde, gadgets.mStars, gadgets.M_V, gadgets.M_E];
  const kinds = dummiesOnly ? groups.slice(0, 1) : groups;
  const runs: [number, number][] = [];
  for (let at = 0; at < choices.length; ) {
    const first = choices[at];
    const kind = kinds.find((group) => group.includes(first));
    let length = 1;
    while (choices[at + length] === first + length && kind?.includes(first + length)) length++;
    if (length < SHORTEST_FOLD) length = 1;
    runs.push([first, first + length - 1]);
    at += length;
  }
  return runs;
}
