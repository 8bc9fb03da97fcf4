/** What one rule changed in the lists. */
import { NOBODY, rankAt, type Side } from "../../../src/marriage/instance.js";
import type { KernelSnapshot } from "./snapshots.js";

export type Change = "kept" | "removed" | "added";

export interface ChoiceChange {
  readonly name: string;
  readonly rank: number;
  /** The rank before the rule, if the rule changed it. */
  readonly oldRank?: number;
  readonly change: Change;
  /** Whether this is the partner in μ_M, and in μ_W. */
  readonly inMuM: boolean;
  readonly inMuW: boolean;
}

export interface PersonChange {
  readonly name: string;
  readonly status: "single" | "happy" | "sad";
  readonly change: Change;
  readonly choices: readonly ChoiceChange[];
}

/** One side's lists after a rule, with what the rule removed still in its place. People are told apart by name. */
export function changesOn(side: "men" | "women", before: KernelSnapshot, after: KernelSnapshot): PersonChange[] {
  return compared(peopleOf(side, before), peopleOf(side, after), (old, now) => {
    const choices = compared(old.choices, now.choices, ({ rank }, choice) =>
      rank === choice.rank ? choice : { ...choice, oldRank: rank },
    );
    return { ...now, choices: choices.sort((a, b) => (a.oldRank ?? a.rank) - (b.oldRank ?? b.rank)) };
  });
}

export function isChanged({ change, choices }: PersonChange): boolean {
  return change !== "kept" || choices.some((choice) => choice.change !== "kept" || choice.oldRank !== undefined);
}

/** Pairs up the items by name. One that is only in `before` is marked removed, and one only in `after` added. */
function compared<Item extends PersonChange | ChoiceChange>(
  before: readonly Item[],
  after: readonly Item[],
  merge: (old: Item, now: Item) => Item,
): Item[] {
  const unseen = new Map(after.map((item) => [item.name, item]));
  const known = before.map((old): Item => {
    const now = unseen.get(old.name);
    unseen.delete(old.name);
    return now ? merge(old, now) : { ...old, change: "removed" };
  });
  return [...known, ...[...unseen.values()].map((item): Item => ({ ...item, change: "added" }))];
}

function peopleOf(which: "men" | "women", { instance, extremes }: KernelSnapshot): PersonChange[] {
  const side: Side = instance[which];
  const other: Side = which === "men" ? instance.women : instance.men;
  const held = which === "men" ? "his" : "hers";
  return Array.from({ length: side.count }, (_, person): PersonChange => {
    const ends = [extremes.manOptimal[held][person], extremes.womanOptimal[held][person]];
    const choices: ChoiceChange[] = [];
    for (let entry = side.offsets[person]; entry < side.offsets[person + 1]; entry++) {
      const name = other.nameOf(side.partners[entry]);
      const [inMuM, inMuW] = ends.map((end) => end === entry);
      choices.push({ name, rank: rankAt(side, person, entry), change: "kept", inMuM, inMuW });
    }
    const status = ends[0] === NOBODY ? "single" : ends[0] === ends[1] ? "happy" : "sad";
    return { name: side.nameOf(person), status, change: "kept", choices };
  });
}
