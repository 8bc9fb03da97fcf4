/** The lists of an instance of any size. The people who block or move come first, and long lists are folded. */
import { choicesOf, NOBODY, rankAt } from "../../../src/marriage/instance.js";
import type { Matching, Pair } from "../../../src/marriage/matching.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import type { Lattice } from "../../lattice.js";
import { named } from "../widgets/inline.js";
import { bothSides, type ChoiceRole, foldedEntries, type ListRow, listsTable } from "../widgets/preference-lists.js";

export interface ListsView {
  readonly matching: Matching;
  readonly blockingPairs: readonly Pair[];
  /** The men whom the latest click moved. */
  readonly latest: readonly number[];
  /** Only people whose names contain this are shown. */
  readonly search: string;
}

const MOST_ROWS = 120;
/** How many people who can move are named in one list, before the rest of it is folded. */
const MOST_NAMED = 24;

export function builtLists(lattice: Lattice, view: ListsView): Markup {
  return bothSides(sideTable(lattice, view, 0), sideTable(lattice, view, 1));
}

/** `which` is 0 for the men and 1 for the women, as in a pair. */
function sideTable({ instance, extremes }: Lattice, view: ListsView, which: 0 | 1): Content {
  const { matching, blockingPairs, latest, search } = view;
  const [side, other] = which === 0 ? [instance.men, instance.women] : [instance.women, instance.men];
  const [own, theirs] = which === 0 ? (["his", "hers"] as const) : (["hers", "his"] as const);
  const canMove = (held: "his" | "hers", person: number): boolean =>
    extremes.manOptimal[held][person] !== extremes.womanOptimal[held][person];
  const partners = which === 0 ? matching : husbandsIn(matching, side.count);
  const hasMoved = (person: number): boolean =>
    partners[person] !== (side.partners[extremes.manOptimal[own][person]] ?? NOBODY);

  const row = (person: number, index: number): ListRow => {
    const choices = choicesOf(side, person);
    const blockers = blockingPairs.filter((pair) => pair[which] === person).map((pair) => pair[1 - which]);
    const movable = choices.filter((choice) => canMove(theirs, choice)).slice(0, MOST_NAMED);
    const unfolded = new Set([partners[person], ...blockers, ...movable]);
    const entries = foldedEntries(choices, {
      nameOf: (choice) => named(other.nameOf(choice)),
      roleOf: (choice): ChoiceRole =>
        choice === partners[person] ? "partner" : blockers.includes(choice) ? "blocks" : "choice",
      canFold: (choice, next) => !unfolded.has(choice) && !unfolded.has(next),
    });
    const place = choices.indexOf(partners[person]);
    const rank = place < 0 ? "single" : grouped(rankAt(side, person, side.offsets[person] + place));
    const revealed = which === 0 && index === 0;
    return { owner: named(side.nameOf(person)), entries, rank, shaded: hasMoved(person), revealed };
  };

  const everyone = Array.from({ length: side.count }, (_, person) => person);
  const ordered = new Set([
    ...blockingPairs.map((pair) => pair[which]),
    ...latest.map((man) => (which === 0 ? man : matching[man])),
    ...everyone.filter(hasMoved),
    ...everyone.filter((person) => canMove(own, person)),
    ...everyone,
  ]);
  const people = [...ordered].filter((person) => side.nameOf(person).toLowerCase().includes(search.toLowerCase()));
  const more = people.length - MOST_ROWS;
  const caption = which === 0 ? counted(people.length, "man", "men") : counted(people.length, "woman", "women");
  return [
    listsTable(caption, people.slice(0, MOST_ROWS).map(row)),
    more > 0 && markup`<p class="hint">And ${grouped(more)} more; find them by name.</p>`,
  ];
}

function husbandsIn(matching: Matching, women: number): Int32Array {
  const husbands = new Int32Array(women).fill(NOBODY);
  for (const [man, woman] of matching.entries()) if (woman !== NOBODY) husbands[woman] = man;
  return husbands;
}
