/** The lists of a gadget market, in the paper's notation. */
import { choicesOf, entryOf, rankAt } from "../../../src/marriage/instance.js";
import type { Matching, Pair } from "../../../src/marriage/matching.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import { gadgetName } from "../../drawings/gadget-shapes.js";
import type { Gadget, GadgetMarket, Letter } from "../../gadget-market.js";
import { revealIf, term } from "../widgets/inline.js";
import { scrolling } from "../widgets/panels.js";
import { foldedEntries, type ListRow, listsTable } from "../widgets/preference-lists.js";

export interface ShownMatching {
  readonly swaps: readonly number[];
  readonly matching: Matching;
  readonly blockingPairs: readonly Pair[];
}

/**
 * A card for each gadget. The vertices and the edges scroll separately, so that one of each is always in view: the one
 * that was swapped last. After the vertices comes a card for the people who never move.
 */
export function gadgetLists(market: GadgetMarket, shown: ShownMatching): Markup {
  const { gadgets } = market.construction;
  const table = (title: Content, people: readonly number[]): Markup =>
    listsTable(
      title,
      (["m", "w"] as const).flatMap((letter) => people.map((person) => listRow(market, shown, letter, person))),
    );
  if (gadgets === null) return scrolling("lists", markup`<div class="card">${table("the only couple", [0])}</div>`);

  const cards = (kind: Gadget["kind"]): Markup[] => {
    const latest = shown.swaps.filter((id) => market.gadgets[id].kind === kind).at(-1);
    return market.ofKind(kind).map((gadget) => {
      const swapped = shown.swaps.includes(gadget.id);
      const classes = ["card", swapped && " swapped", gadget.padding && " padding"];
      const title = [gadgetName(gadget), swapped && " ⇄ swapped"];
      return markup`<div class="${classes}" data-gadgets="${gadget.id}"${revealIf(gadget.id === latest)}>
        ${table(title, gadget.people)}</div>`;
    });
  };
  const { mTilde, mStars } = gadgets;
  const samples = [mTilde.start, mTilde.start + mTilde.size - 1, ...(mStars.size > 0 ? [mStars.start] : [])];
  const title = `a few of the ${grouped(mTilde.size + mStars.size)} couples who never move`;
  const fixed = markup`<div class="card">${table(title, samples)}</div>`;
  return markup`<div id="lists" class="columns">
    ${scrolling("vertex-lists", [cards("vertex"), fixed])}${scrolling("edge-lists", cards("edge"))}</div>`;
}

function listRow(market: GadgetMarket, shown: ShownMatching, letter: Letter, person: number): ListRow {
  const { instance, gadgets } = market.construction;
  const [side, otherLetter, which] =
    letter === "m" ? ([instance.men, "w", 0] as const) : ([instance.women, "m", 1] as const);
  // Each swap exchanges two couples of μ_M, so the matching is its own inverse and gives the women's partners too.
  const partner = shown.matching[person];
  const blockers = shown.blockingPairs.filter((pair) => pair[which] === person).map((pair) => pair[1 - which]);
  // In a gadget's own lists, only the dummies are folded.
  const groups = gadgets === null ? [] : [gadgets.mTilde, gadgets.mStars, gadgets.M_V, gadgets.M_E];
  const foldable = market.ownerOf(person) === undefined ? groups : groups.slice(0, 1);
  const entries = foldedEntries(choicesOf(side, person), {
    nameOf: (choice) => term(market.termOf(otherLetter, choice)),
    roleOf: (choice) => (choice === partner ? "partner" : blockers.includes(choice) ? "blocks" : "choice"),
    canFold: (choice, next) =>
      next === choice + 1 && foldable.some((group) => group.includes(choice) && group.includes(next)),
  });
  const rank = grouped(rankAt(side, person, entryOf(side, person, partner)));
  return { owner: term(market.termOf(letter, person)), entries, rank };
}
