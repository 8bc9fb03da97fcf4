import type { Edge } from "../../../src/graph/graph.js";
import type { Variant } from "../../gadget-market.js";
import type { ReductionData } from "../../page-data.js";
import type { PlainGraph } from "../../plain-graph.js";
import { isPrimerValid, PRIMER_FIELDS, PRIMER_START, type PrimerState } from "../primer/state.js";
import {
  type Field,
  type Fields,
  oneOf,
  requireValidState,
  text,
  whole,
  wholeOrNone,
  wholes,
  yesOrNo,
} from "../shell/link.js";
import type { LessonStep, StepState } from "../shell/page-definition.js";
import { EXERCISE_FIELDS, EXERCISE_START, type ExerciseState } from "../widgets/exercise.js";
import { analysisOf, type MarketAnalysis, type MarketSpec } from "./analysis.js";
import { fromText } from "./edits.js";

const VIEWS = ["gadgets", "lists", "poset", "costs", "growth", "solve", "edit"] as const;
export type View = (typeof VIEWS)[number];

/** The graphs that some steps put in place of the reader's own. */
export const EXAMPLES = {
  diamond: { graph: fromText("1-2 1-3 2-3 2-4 3-4"), k: 3, variant: "paper", delta: null },
  "five-cycle": { graph: fromText("1-2 2-3 3-4 4-5 5-1"), k: 3, variant: "paper", delta: null },
  edgeless: { graph: { names: [], edges: [] }, k: 2, variant: "as-printed", delta: null },
} satisfies Record<string, MarketSpec>;
export type Example = keyof typeof EXAMPLES;

/** The fewest and the most vertices of the graph in the step on the three conditions. */
export const COVER_EXAMPLE_SIZES = [5, 9] as const;

export type ReductionStep = Omit<LessonStep<ReductionState>, "chapter">;

/** What the reader can change both on their own graph and on an example. */
interface MarketChanges {
  readonly k: number;
  readonly delta: number | null;
  /** The swapped gadgets, in the order in which they were swapped. */
  readonly swaps: readonly number[];
}

export interface ReductionState extends StepState, PrimerState, ExerciseState, MarketChanges {
  readonly graph: PlainGraph;
  readonly variant: Variant;
  /** While an example is on show, changes go to the three fields below, so the reader's own work is kept. */
  readonly example: Example | "none";
  readonly exampleK: number | null;
  readonly exampleDelta: number | null;
  readonly exampleSwaps: readonly number[];
  readonly view: View;
  readonly zoomed: boolean;
  /** The vertices that the reader has picked for a clique. */
  readonly picked: readonly number[];
  /** The vertex that is selected in the graph editor. */
  readonly selected: number | null;
  readonly coverExampleSize: number;
}

export function startOf({ plainGraph: graph, k, variant }: ReductionData): ReductionState {
  const own = { graph, k, variant, delta: null, swaps: [], picked: [], selected: null };
  return {
    step: "start",
    ...PRIMER_START,
    ...EXERCISE_START,
    ...own,
    ...showing("none"),
    view: "gadgets",
    zoomed: false,
    coverExampleSize: COVER_EXAMPLE_SIZES[0],
  };
}

/** The part of the state that shows an example afresh, or with "none" the reader's own graph. */
export function showing(
  example: ReductionState["example"],
): Pick<ReductionState, "example" | `example${"K" | "Delta" | "Swaps"}`> {
  return { example, exampleK: null, exampleDelta: null, exampleSwaps: [] };
}

export function specOf(state: ReductionState): MarketSpec {
  const { graph, k, variant, delta, example } = state;
  if (example === "none") return { graph, k, variant, delta };
  return { ...EXAMPLES[example], k: state.exampleK ?? EXAMPLES[example].k, delta: state.exampleDelta };
}

/** The market on show, and the gadgets that are swapped in it. */
export function shownMarket(state: ReductionState): MarketAnalysis & { readonly swaps: readonly number[] } {
  return { ...analysisOf(specOf(state)), swaps: state.example === "none" ? state.swaps : state.exampleSwaps };
}

export function isValid(state: ReductionState): boolean {
  const markets = [shownMarket({ ...state, example: "none" }), shownMarket(state)];
  return (
    isPrimerValid(state) &&
    state.coverExampleSize >= COVER_EXAMPLE_SIZES[0] &&
    state.coverExampleSize <= COVER_EXAMPLE_SIZES[1] &&
    markets.every(({ market, swaps }) => swaps.every((id) => id < market.gadgets.length)) &&
    [...state.picked, state.selected ?? -1].every((v) => v < state.graph.names.length)
  );
}

/** Applies the changes to the example if one is on show, and otherwise to the reader's own graph. */
export function changeOnShown(state: ReductionState, changes: Partial<MarketChanges>): Partial<ReductionState> {
  if (state.example === "none") return changes;
  const { k = state.exampleK, delta = state.exampleDelta, swaps = state.exampleSwaps } = changes;
  return { exampleK: k, exampleDelta: delta, exampleSwaps: swaps, checked: false };
}

const graphField: Field<PlainGraph> = {
  write: ({ names, edges }: PlainGraph): string => JSON.stringify([names, edges]),
  read(json: string): PlainGraph {
    const [names, edges]: [string[], Edge[]] = JSON.parse(json);
    const isVertex = (v: number): boolean => Number.isInteger(v) && v >= 0 && v < names.length;
    requireValidState(names.every((name) => typeof name === "string"));
    requireValidState(edges.every((ends) => ends.length === 2 && ends.every(isVertex) && ends[0] !== ends[1]));
    return { names, edges };
  },
};

export const FIELDS: Fields<ReductionState> = {
  step: text,
  ...PRIMER_FIELDS,
  ...EXERCISE_FIELDS,
  graph: graphField,
  k: whole,
  variant: oneOf<Variant>(["paper", "compact"]),
  delta: wholeOrNone,
  swaps: wholes,
  example: oneOf(["none", ...(Object.keys(EXAMPLES) as Example[])]),
  exampleK: wholeOrNone,
  exampleDelta: wholeOrNone,
  exampleSwaps: wholes,
  view: oneOf(VIEWS),
  zoomed: yesOrNo,
  picked: wholes,
  selected: wholeOrNone,
  coverExampleSize: whole,
};
