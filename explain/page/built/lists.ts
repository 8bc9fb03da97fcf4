/** The lists of an instance of any size: those who matter first, and the rest folded away. */
import { choicesOf, NOBODY, rankAt } from "../../../src/marriage/instance.js";
import type { Matching, Pair } from "../../../src/marriage/matching.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import type { Lattice } from "../../lattice.js";
import { named } from "../widgets/parts.js";

export interface ListsView {
  readonly matching: Matching;
  readonly blockingPairs: readonly Pair[];
  /** The men whom the latest click moved. */
  readonly latest: readonly number[];
  /** Only people whose names hold this are shown. */
  readonly search: string;
}

const MOST_ROWS = 120;
const MOST_NAMED = 24;
const SHORTEST_FOLD = 3;

export function listsOf(lattice: Lattice, view: ListsView): Markup {
  return markup`<div class="cards sides">${table(lattice, view, 0)}${table(lattice, view, 1)}</div>`;
}

/** `which` is 0 for the men and 1 for the women, as in a pair. */
function table(
  { instance, extremes }: Lattice,
  { matching, blockingPairs, latest, search }: ListsView,
  which: 0 | 1,
): Markup {
  const [side, other] = which === 0 ? [instance.men, instance.women] : [instance.women, instance.men];
  const [own, theirs] = which === 0 ? (["his", "hers"] as const) : (["hers", "his"] as const);
  const isSad = (held: "his" | "hers", person: number): boolean =>
    extremes.manOptimal[held][person] !== extremes.womanOptimal[held][person];
  const partners = which === 0 ? matching : husbandsIn(matching, side.count);
  const hasMoved = (person: number): boolean =>
    partners[person] !== (side.partners[extremes.manOptimal[own][person]] ?? NOBODY);

  const row = (person: number): Markup => {
    const choices = choicesOf(side, person);
    const blockers = blockingPairs.filter((pair) => pair[which] === person).map((pair) => pair[1 - which]);
    const roleOf = (choice: number): string =>
      choice === partners[person] ? "partner" : blockers.includes(choice) ? "blocks" : "";
    let plain = 0;
    const stays = (choice: number): boolean => roleOf(choice) !== "" || (isSad(theirs, choice) && plain++ < MOST_NAMED);
    const entries = folded(choices, stays).map((run): Content => {
      const [first, last] = [run[0], run[run.length - 1]].map((choice) => named(other.nameOf(choice)));
      if (run.length === 1) return markup`<span class="${roleOf(run[0])}" title="${roleOf(run[0])}">${first}</span> `;
      return markup`<span class="run">${first} … ${last} (${grouped(run.length)})</span> `;
    });
    const place = choices.indexOf(partners[person]);
    const rank = place < 0 ? "single" : grouped(rankAt(side, person, side.offsets[person] + place));
    const first = which === 0 && person === people[0] && markup` data-reveal`;
    return markup`<tr class="${hasMoved(person) && "moved"}"${first}><th scope="row">${named(side.nameOf(person))}</th>
      <td>${entries}</td><td class="rank">${rank}</td></tr>`;
  };

  const everyone = Array.from({ length: side.count }, (_, person) => person);
  const ordered = new Set([
    ...blockingPairs.map((pair) => pair[which]),
    ...latest.map((man) => (which === 0 ? man : matching[man])),
    ...everyone.filter(hasMoved),
    ...everyone.filter((person) => isSad(own, person)),
    ...everyone,
  ]);
  const people = [...ordered].filter((person) => side.nameOf(person).toLowerCase().includes(search.toLowerCase()));
  const more = people.length - MOST_ROWS;
  const rest = more > 0 && markup`<p class="hint">And ${grouped(more)} more; find them by name.</p>`;
  const caption = which === 0 ? counted(people.length, "man", "men") : counted(people.length, "woman", "women");
  return markup`<div class="card"><table><caption>${caption}</caption>${people.slice(0, MOST_ROWS).map(row)}</table>${rest}</div>`;
}

function husbandsIn(matching: Matching, women: number): Int32Array {
  const husbands = new Int32Array(women).fill(NOBODY);
  for (const [man, woman] of matching.entries()) if (woman !== NOBODY) husbands[woman] = man;
  return husbands;
}

/** The list in runs. Each person who `stays` is a run of one, and so is each of a stretch too short to fold. */
function folded(choices: Int32Array, stays: (choice: number) => boolean): number[][] {
  const runs: number[][] = [[]];
  for (const choice of choices) {
    if (stays(choice)) runs.push([choice], []);
    else runs[runs.length - 1].push(choice);
  }
  return runs.flatMap((run) => (run.length < SHORTEST_FOLD ? run.map((choice) => [choice]) : [run]));
}
