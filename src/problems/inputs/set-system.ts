/** What set cover and hitting set share. */
import { edgesOf } from "../../graph/graph.js";
import type { Random } from "../../support/random.js";
import type { Series, Source } from "../problem.js";
import { COVER_FAMILIES, DOMINATION_FAMILIES } from "./cover-families.js";
import { flawOfNumber, type GraphInput, mapFamilies } from "./graph-input.js";
import { concatSeries, seriesOf } from "./graph-series.js";
import { closedNeighbourhoods, range, runsWithin } from "./graph-tools.js";

/** Sets of the numbers below `elements`. A set may be empty or repeated. */
export interface SetSystem {
  readonly elements: number;
  readonly sets: readonly (readonly number[])[];
  readonly k: number;
}

export function flawOfSetSystem({ elements, sets }: SetSystem): string | undefined {
  const flaw = flawOfNumber("elements", elements);
  if (flaw !== undefined) return flaw;
  if (!Array.isArray(sets)) return "sets is not an array";
  const isElement = (member: number): boolean => Number.isInteger(member) && member >= 0 && member < elements;
  const wrong = sets.findIndex((set) => !Array.isArray(set) || !Array.from(set).every(isElement));
  return wrong < 0 ? undefined : `set ${wrong} is not an array of whole numbers below ${elements}`;
}

export function sizeOfSetSystem({ elements, sets }: SetSystem): number {
  return sets.reduce((sum, set) => sum + 1 + set.length, elements);
}

/** Elements and sets change places: each element becomes the set of the sets that hold it. */
export function dual({ elements, sets, k }: SetSystem): SetSystem {
  const holders = Array.from({ length: elements }, (): number[] => []);
  for (const [place, set] of sets.entries()) for (const element of set) holders[element].push(place);
  return { elements: sets.length, sets: holders, k };
}

/** Every list of so many sets. The bits of the index say which set has which element. */
function systemsOf(elements: number, count: number): Series<SetSystem> {
  const setAt = (bits: number, place: number): number[] =>
    range(0, elements - 1).filter((element) => (bits >> (place * elements + element)) & 1);
  return seriesOf(2 ** (elements * count), (bits) => ({
    elements,
    sets: range(0, count - 1).map((place) => setAt(bits, place)),
    k: 1,
  }));
}

/** Sparse and dense systems in turn. Most are mended so that no set is empty and every element is in a set. */
function randomSystem(n: number, random: Random, index: number): SetSystem {
  const count = random.integer(1, n + 2);
  const density = [0.15, 0.3, 0.5, random.fraction()][index % 4];
  const sets = range(1, count).map(() => new Set(range(0, n - 1).filter(() => random.fraction() < density)));
  if (index % 5 !== 4 && n > 0) {
    for (const set of sets) if (set.size === 0) set.add(random.integer(0, n - 1));
    for (const element of range(0, n - 1))
      if (!sets.some((set) => set.has(element))) sets[random.integer(0, count - 1)].add(element);
  }
  if (index % 7 === 6) sets.push(sets[0]);
  return { elements: n, sets: sets.map((set) => [...set].sort((a, b) => a - b)), k: 1 };
}

function* smallerSystems({ elements, sets, k }: SetSystem): Generator<SetSystem> {
  for (const [from, to] of runsWithin(elements)) {
    const without = (set: readonly number[]): number[] =>
      set
        .filter((element) => element < from || element >= to)
        .map((element) => (element < from ? element : element - (to - from)));
    if (to - from < elements) yield { elements: elements - (to - from), sets: sets.map(without), k };
  }
  for (const [from, to] of runsWithin(sets.length)) {
    if (to - from < sets.length) yield { elements, sets: sets.toSpliced(from, to - from), k };
  }
  for (const [place, set] of sets.entries()) {
    for (const member of set.keys()) yield { elements, sets: sets.with(place, set.toSpliced(member, 1)), k };
  }
}

/** The elements are renumbered, and the sets and their members are put in another order. */
function relabelledSystem({ elements, sets, k }: SetSystem, random: Random): SetSystem {
  const labels = random.permutation(elements);
  return {
    elements,
    sets: random.shuffle(sets.map((set) => random.shuffle(set.map((element) => labels[element])))),
    k,
  };
}

/** `ofEdges` turns the hitting set question about a graph's edges, which is vertex cover, into the problem's own. */
export function setSystemSource(ofEdges: (system: SetSystem) => SetSystem): Source<SetSystem> {
  const neighbourhoods = ({ graph, k }: GraphInput): SetSystem => ({
    elements: graph.order,
    sets: closedNeighbourhoods(graph),
    k,
  });
  const edges = ({ graph, k }: GraphInput): SetSystem => ofEdges({ elements: graph.order, sets: edgesOf(graph), k });
  const families = mapFamilies(DOMINATION_FAMILIES, neighbourhoods, "the neighbourhoods of ");
  // In these, the sets and the elements differ in number.
  const { growing = [] } = mapFamilies({ growing: COVER_FAMILIES.growing.slice(1, 3) }, edges, "the edges of ");
  return {
    counts: ({ elements, sets }: SetSystem): [number, number] => [elements, sets.length],
    // Size n means that the larger of the two counts is n.
    small: (n: number) =>
      concatSeries([...range(1, n - 1).flatMap((less) => [systemsOf(less, n), systemsOf(n, less)]), systemsOf(n, n)]),
    random: randomSystem,
    smaller: smallerSystems,
    relabellings: (system: SetSystem, random: Random): SetSystem[] => [
      system,
      ...range(1, 3).map(() => relabelledSystem(system, random)),
    ],
    families: { ...families, growing: [...(families.growing ?? []), ...growing] },
  };
}
