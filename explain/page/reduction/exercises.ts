/** Every answer is measured on a built instance when the reader asks for a check. */
import { paperDelta } from "../../../reductions/clique/formulas.js";
import { paper } from "../../../reductions/clique/variants.js";
import { findClique, maximumClique } from "../../../src/graph/clique.js";
import { createGraph } from "../../../src/graph/graph.js";
import { choicesOf } from "../../../src/marriage/instance.js";
import { checkMatching, type MatchingCheck } from "../../../src/marriage/matching.js";
import { solve } from "../../../src/solve/solve.js";
import { markup } from "../../../src/support/html.js";
import { deltaRange } from "../../delta.js";
import { GadgetMarket } from "../../gadget-market.js";
import { type TradeOffs, tradeOffsOf } from "../../trade-offs.js";
import { glossaryLink } from "../glossary.js";
import type { Exercise, Mark } from "../widgets/exercise.js";
import { button, kHat } from "../widgets/parts.js";
import { fromText } from "./edits.js";
import { marketPanels, type OfferedControls } from "./panels.js";
import { EXAMPLES, type Example, type ReductionState, showing, shownMarket } from "./state.js";

const PLAIN: OfferedControls = { views: ["gadgets", "lists", "poset"], fields: [] };

const example = (name: "diamond" | "five-cycle", k = 3): GadgetMarket =>
  GadgetMarket.of(EXAMPLES[name].graph, k, "paper");
const is =
  (right: () => number | bigint) =>
  (answer: number): Mark =>
    answer === Number(right());

export const EXERCISES: readonly Exercise<ReductionState>[] = [
  {
    title: "Who blocks?",
    ...on("diamond", PLAIN),
    setting:
      () => `The exercises use graphs of their own. This one is the diamond, with k = 3. Suppose that only vertex 2
      and edge {2,4} are swapped. Predict first, and then try it.`,
    questions: [
      { ask: "How many pairs block?", mark: is(() => after(example("diamond"), "2 {2,4}").blockingPairCount) },
      {
        ask: "Which one more vertex would make it stable?",
        mark: (vertex) => after(example("diamond"), `2 {2,4} ${vertex}`).stable,
      },
    ],
    hints: ["Whom do the edge’s men pass over in their lists?", "A woman with her first choice blocks with nobody."],
  },
  {
    title: "Count the matchings",
    ...on("diamond", PLAIN),
    setting: () => "Use the diamond to find a rule that counts the stable matchings for any graph.",
    questions: [
      { ask: "How many are there for a triangle?", mark: is(() => matchingsFor("1-2 2-3 1-3")) },
      {
        ask: "And for a star: one vertex joined to six others?",
        mark: is(() => matchingsFor("0-1 0-2 0-3 0-4 0-5 0-6")),
      },
    ],
    hints: [
      "First choose the swapped vertices. Which edges are then free to swap or not?",
      "A set of vertices with e edges among them gives 2 to the power e matchings. Add up over all sets.",
    ],
  },
  {
    title: "The wrong six swaps",
    ...on("diamond", PLAIN),
    setting: () =>
      "Swap all four vertices and the edges {1,2} and {1,3}. That is six swaps, as for a triangle. Predict first.",
    questions: [
      { ask: "What do the men pay?", mark: is(() => wrongSix().menCost) },
      { ask: "What do the women pay?", mark: is(() => wrongSix().womenCost) },
    ],
    hints: ["Do the men care which gadgets are swapped?", "Compare with a triangle: one vertex has replaced one edge."],
  },
  {
    title: "A graph with no triangle",
    ...on("five-cycle", PLAIN),
    setting: () =>
      markup`The five-cycle has no 3-clique, so no stable matching is within ${kHat}. How near can one get?`,
    questions: [
      { ask: "In the graph, make the six swaps that keep it stable and are best for the women.", markPanels: bestSix },
      {
        ask: markup`What is ${glossaryLink("balance", "Bal")}?`,
        mark: is(() => solve(example("five-cycle").construction.instance).lowerBound),
      },
    ],
    hints: [
      "An edge saves more than a vertex, but needs its ends.",
      "The best balance need not have exactly six swaps.",
    ],
  },
  {
    title: "A wrong δ",
    ...on("diamond", { views: ["costs", "solve", "gadgets"], fields: ["delta"] }),
    setting: ({ example: shown }) => {
      const graphs = (["diamond", "five-cycle"] as const).map((value) =>
        button("example", value, { value, pressed: value === shown }),
      );
      return markup`Change ${glossaryLink("delta", "δ")}, and ${kHat} follows so that the men can still afford six swaps. Find the
        δ nearest to the formula’s that makes the market’s answer wrong. <span class="row">${graphs}</span>`;
    },
    questions: [
      { ask: "For the diamond, δ =", mark: (delta) => nearestWrong(example("diamond"), delta) },
      { ask: "For the five-cycle, δ =", mark: (delta) => nearestWrong(example("five-cycle"), delta) },
    ],
    hints: [
      markup`One more in δ adds a dummy couple and a place in one list. What does that do to each cost, and to ${kHat}?`,
      "One graph has no slack to lose. In the other, how far are the women from the line?",
    ],
  },
  {
    title: "Padding",
    ...on("diamond", { ...PLAIN, fields: ["k"] }),
    setting: () => markup`Set k = 4. The formula for δ needs a larger graph, so ${glossaryLink("padding")} appears.`,
    questions: [
      { ask: "What is t above the maximum now?", mark: is(() => paper.summarize(createGraph(4), 4).t) },
      {
        ask: "What would it be for k = 10, in a graph of 100 vertices?",
        mark: is(() => paper.summarize(createGraph(100), 10).t),
      },
      { ask: "How large is the largest clique in the padding?", mark: is(largestInPadding) },
    ],
    hints: [
      "t pays for the swaps of one clique: its vertices and its edges.",
      "Could the padding ever hold a 4-clique?",
    ],
  },
  {
    title: "Why thirteen?",
    ...on("edgeless", PLAIN),
    setting:
      () => `With n vertices and m edges, the paper’s δ is 2(n + m + nm + nm²) − k(4 + 4k + 2m + (k−1)nm). Why has
      the counterexample 13 vertices, and not 12?`,
    questions: [
      {
        ask: "What is δ for 12 vertices, no edges and k = 2?",
        mark: is(() => paperDelta({ n: 12n, m: 0n, maxDegree: 0n }, 2n)),
      },
      { ask: "How many dummy women does a vertex’s man list?", mark: is(dummiesListed) },
    ],
    hints: ["Put m = 0 in the formula.", "Open the lists. The paper’s market has just δ dummy women."],
  },
];

function on(name: Example, offer: OfferedControls): Pick<Exercise<ReductionState>, "onArrival" | "panels"> {
  return { onArrival: { ...showing(name), view: offer.views[0] }, panels: (state) => marketPanels(state, offer) };
}

function after(market: GadgetMarket, labels: string): MatchingCheck {
  const swaps = market.gadgets.filter(({ label }) => labels.split(" ").includes(label)).map(({ id }) => id);
  return checkMatching(market.construction.instance, market.matchingWith(new Set(swaps)));
}

/** With k = 1, no graph that has an edge needs padding. */
function matchingsFor(edges: string): bigint {
  return (tradeOffsOf(GadgetMarket.of(fromText(edges), 1, "paper").lattice) as TradeOffs).matchings;
}

function wrongSix(): MatchingCheck {
  return after(example("diamond"), "1 2 3 4 {1,2} {1,3}");
}

function bestSix(state: ReductionState): Mark {
  const { market, swaps, tradeOffs } = shownMarket(state);
  const { stable, menCost, womenCost } = checkMatching(
    market.construction.instance,
    market.matchingWith(new Set(swaps)),
  );
  if (swaps.length !== 6) return `You have made ${swaps.length}.`;
  if (!stable) return "That is not stable.";
  const beaten = tradeOffs()?.points.some((point) => point.menCost === menCost && point.womenCost < womenCost);
  return beaten ? "The women can do better." : true;
}

function nearestWrong(market: GadgetMarket, delta: number): Mark {
  const [least, most] = deltaRange(market.construction);
  if (delta < least || delta > most) return "That is far off.";
  const isWrong = (tried: number): boolean => {
    const { instance, target } = market.withDelta(tried).construction;
    return (solve(instance, { target }).status === "yes") !== (findClique(market.graph, market.k) !== null);
  };
  if (!isWrong(delta)) return "With that δ the answer is still right.";
  // The women's slack rises with δ, so the answer changes only once.
  const nearer = delta + Math.sign(Number(market.construction.summary.delta) - delta);
  return isWrong(nearer) ? "A nearer δ is wrong too." : true;
}

function largestInPadding(): number {
  const padded = example("diamond", 4);
  const edges = padded.ofKind("edge").flatMap(({ padding, ends: [u, v] }) => (padding ? [[u, v] as const] : []));
  return maximumClique(createGraph(padded.ofKind("vertex").length, edges)).length;
}

function dummiesListed(): number {
  const market = GadgetMarket.edgeless();
  const choices = choicesOf(market.construction.instance.men, market.gadgets[0].people[0]);
  return choices.filter((woman) => market.ownerOf(woman) === undefined).length;
}
