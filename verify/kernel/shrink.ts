import { shrinkWhileAsync } from "../core/shrink.js";
import type { KernelSubject, KernelViolation } from "./claims.js";
import {
  borderlineTargets,
  enumerationOf,
  instanceOf,
  type KernelCase,
  type PairTable,
  type RankedPair,
  tableOf,
} from "./kernel-case.js";
import { randomCase, ranked } from "./random-cases.js";

/** Fresh questions of each of these sizes are tried first, since no chain of deletions may lead to a small one. */
const TINY = { couples: [1, 2, 3, 4], each: 60 };
/** Each step towards a smaller question on which a rule hangs costs the whole time limit. */
const STEPS_AFTER_HANG = 2;

/** The violation at a smaller question, from which no one deletion or lower rank leads to another. */
export async function shrink(
  found: KernelViolation,
  subject: KernelSubject,
  isStopped: () => boolean,
): Promise<KernelViolation> {
  let violation = found;
  let steps = 0;
  function* candidates(_: KernelCase, isFirstRound: boolean): Generator<KernelCase> {
    if (violation.endedWorker && steps >= STEPS_AFTER_HANG) return;
    // The violation's own case may be a later stage of the one that was tried, and so smaller still.
    for (const question of smallerCases(violation.question, isFirstRound)) if (!isStopped()) yield question;
  }
  await shrinkWhileAsync(found.question, candidates, async (question) => {
    if (question === found.question) return true;
    const smaller = await recurrence(found, question, subject);
    // Stopping ends a rule's process, which is no fault of the rule's.
    if (smaller === undefined || isStopped()) return false;
    violation = smaller;
    steps++;
    return true;
  });
  return violation;
}

/** The same claim, broken by the same rule on `question`. */
export async function recurrence(
  violation: KernelViolation,
  question: KernelCase,
  subject: KernelSubject,
): Promise<KernelViolation | undefined> {
  const { violations } = await subject.check(question, enumerationOf(question));
  return violations.find(({ claim, rule }) => claim === violation.claim && rule === violation.rule);
}

function* smallerCases(than: KernelCase, withTiny: boolean): Generator<KernelCase> {
  const isSmaller = (other: KernelCase): boolean => compareSizes(sizeOf(other), sizeOf(than)) < 0;
  if (withTiny) yield* tinyQuestions().filter(isSmaller);
  for (const other of neighbours(than)) if (isSmaller(other)) yield other;
}

function sizeOf({ instance, k }: KernelCase): number[] {
  const { men, women, pairs } = tableOf(instance);
  return [men + women, pairs.length, pairs.reduce((sum, { his, hers }) => sum + his + hers, 0), k];
}

function compareSizes(a: readonly number[], b: readonly number[]): number {
  return a.map((value, i) => value - b[i]).find((difference) => difference !== 0) ?? 0;
}

function tinyQuestions(): KernelCase[] {
  return TINY.couples
    .flatMap((couples) => Array.from({ length: TINY.each }, (_, index) => randomCase(couples, index, couples)))
    .map((question) => ({ question, size: sizeOf(question) }))
    .sort((a, b) => compareSizes(a.size, b.size))
    .map(({ question }) => question);
}

/** A smaller instance has other costs, so each comes with the targets that matter for it. */
function* neighbours({ instance, k }: KernelCase): Generator<KernelCase> {
  for (const table of smallerTables(tableOf(instance))) {
    if (table.men === 0 || table.women === 0) continue;
    const smaller = instanceOf(table);
    for (const target of new Set([...borderlineTargets(smaller), k])) yield { instance: smaller, k: target };
  }
  if (k > 0) yield { instance, k: k - 1 };
}

function* smallerTables(table: PairTable): Generator<PairTable> {
  const { men, women, pairs } = table;
  for (const pair of pairs) yield* withoutCouple(table, pair);
  for (let man = 0; man < men; man++) yield without(table, "man", man);
  for (let woman = 0; woman < women; woman++) yield without(table, "woman", woman);
  yield { men, women, pairs: ranked(pairs, () => 1) };
  for (const i of pairs.keys()) yield { men, women, pairs: pairs.toSpliced(i, 1) };
  for (const pair of pairs) {
    yield gapNarrowed(table, "man", pair.man, "his", pair.his);
    yield gapNarrowed(table, "woman", pair.woman, "hers", pair.hers);
  }
}

/** The couple goes; and if it was part of a circle, the circle may close up behind it. */
function* withoutCouple(table: PairTable, { man, woman }: RankedPair): Generator<PairTable> {
  const rest = (pairs: readonly RankedPair[]): PairTable =>
    without(without({ ...table, pairs }, "man", man), "woman", woman);
  yield rest(table.pairs);
  const suitor = table.pairs.find((pair) => pair.woman === woman && pair.man !== man);
  const choice = table.pairs.find((pair) => pair.man === man && pair.woman !== woman);
  if (!suitor || !choice || table.pairs.some((pair) => pair.man === suitor.man && pair.woman === choice.woman)) return;
  yield rest([...table.pairs, { ...choice, man: suitor.man, his: suitor.his }]);
}

function without({ men, women, pairs }: PairTable, side: "man" | "woman", person: number): PairTable {
  return {
    men: men - Number(side === "man"),
    women: women - Number(side === "woman"),
    pairs: pairs
      .filter((pair) => pair[side] !== person)
      .map((pair) => (pair[side] > person ? { ...pair, [side]: pair[side] - 1 } : pair)),
  };
}

/** Halves the gap in one person's ranks that lies just before the rank `from`. */
function gapNarrowed(
  table: PairTable,
  side: "man" | "woman",
  person: number,
  rank: "his" | "hers",
  from: number,
): PairTable {
  const earlier = table.pairs.filter((pair) => pair[side] === person && pair[rank] < from).map((pair) => pair[rank]);
  const by = Math.ceil((from - 1 - Math.max(0, ...earlier)) / 2);
  const pairs = table.pairs.map((pair) =>
    pair[side] === person && pair[rank] >= from ? { ...pair, [rank]: pair[rank] - by } : pair,
  );
  return { ...table, pairs };
}
