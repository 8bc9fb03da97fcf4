/** The exercises on the reduction. Each has a graph of its own, and its answer is measured on the built instance. */
import { paperDelta } from "../../../reductions/clique/formulas.js";
import { paper } from "../../../reductions/clique/variants.js";
import { findClique, maximumClique } from "../../../src/graph/clique.js";
import { createGraph } from "../../../src/graph/graph.js";
import { choicesOf } from "../../../src/marriage/instance.js";
import { checkMatching, type MatchingCheck } from "../../../src/marriage/matching.js";
import { solve } from "../../../src/solve/solve.js";
import { markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import { deltaRange } from "../../delta.js";
import { GadgetMarket } from "../../gadget-market.js";
import { type TradeOffs, tradeOffsOf } from "../../trade-offs.js";
import { glossaryLink } from "../glossary.js";
import { type Exercise, type Feedback, numberQuestion, right, wrong } from "../widgets/exercise.js";
import { button, kHat, signed } from "../widgets/inline.js";
import { fromText } from "./edits.js";
import { marketPanels, type OfferedControls } from "./panels.js";
import { EXAMPLES, type Example, type ReductionState, showing, shownMarket } from "./state.js";

const PLAIN: OfferedControls = { views: ["gadgets", "lists", "poset"], fields: [] };

const WHO_BLOCKS: Exercise<ReductionState> = {
  title: "Who blocks?",
  ...onExample("diamond", PLAIN),
  introduction: () => `The exercises use graphs of their own. This one is the diamond, with k = 3. Suppose that only
    vertex 2 and edge {2,4} are swapped. Predict first, and then try it.`,
  questions: [
    numberQuestion({
      ask: "How many pairs block?",
      answer: () => afterSwapping(exampleMarket("diamond"), "2 {2,4}").blockingPairCount,
      whyRight: () => `Each of the edge’s two men passes over a woman of each end. Those of vertex 2 have their first
        choices, so only the other end’s block.`,
      mistakes: { 1: "An edge has two men, and each passes over a different woman of an end." },
      whyWrong: (given, answer) =>
        given < answer
          ? "The edge’s men pass over the women of both its ends, and only one end is swapped."
          : "Only women whom the edge’s men pass over can block, and those of vertex 2 now have their first choices.",
    }),
    { ask: "Which one more vertex would make it stable?", markNumber: markMissingEnd },
  ],
  hints: ["Whom do the edge’s men pass over in their lists?", "A woman with her first choice blocks with nobody."],
};

const ONLY_VERTICES = "That counts only the sets of vertices. An edge between swapped vertices may be swapped too.";
const ALL_GADGETS = "That counts every set of gadgets, but an edge cannot be swapped without its ends.";
const miscounted = (given: number, answer: number): string =>
  given < answer
    ? "Some are missing. Count the empty set too, and let each edge between swapped vertices be swapped or not."
    : "Some of those are unstable or counted twice. An edge may be swapped only when both its ends are.";

const COUNT_THE_MATCHINGS: Exercise<ReductionState> = {
  title: "Count the matchings",
  ...onExample("diamond", PLAIN),
  introduction: () => "Use the diamond to find a rule that counts the stable matchings for any graph.",
  questions: [
    numberQuestion({
      ask: "How many are there for a triangle?",
      answer: () => countMatchings("1-2 2-3 1-3"),
      whyRight: (count) => `Swap 0, 1, 2 or 3 vertices, and any of the edges among them: 1 + 3 + 3·2 + 8 = ${count}.`,
      mistakes: { [2 ** 3]: ONLY_VERTICES, [2 ** 6]: ALL_GADGETS },
      whyWrong: miscounted,
    }),
    numberQuestion({
      ask: "And for a star: one vertex joined to six others?",
      answer: () => countMatchings("0-1 0-2 0-3 0-4 0-5 0-6"),
      whyRight: (count) => markup`Without the centre, each other vertex is swapped or not: 2<sup>6</sup> ways. With it,
        each may also be swapped with its edge: 3<sup>6</sup> ways. That makes 64 + 729 = ${count}.`,
      mistakes: {
        [2 ** 7]: ONLY_VERTICES,
        [2 ** 13]: ALL_GADGETS,
        [3 ** 6]: "That counts only those in which the centre is swapped.",
      },
      whyWrong: miscounted,
    }),
  ],
  hints: [
    "First choose the swapped vertices. Which edges are then free to swap or not?",
    "A set of vertices with e edges among them gives 2 to the power e matchings. Add up over all sets.",
  ],
};

const wrongSix = (): MatchingCheck => afterSwapping(exampleMarket("diamond"), "1 2 3 4 {1,2} {1,3}");

const THE_WRONG_SIX: Exercise<ReductionState> = {
  title: "The wrong six swaps",
  ...onExample("diamond", PLAIN),
  introduction: () =>
    "Swap all four vertices and the edges {1,2} and {1,3}. That is six swaps, as for a triangle. Predict first.",
  questions: [
    numberQuestion({
      ask: "What do the men pay?",
      answer: () => wrongSix().menCost,
      whyRight: (cost) => `Every swap costs them 6, so they cannot tell this from a triangle: 139 + 6·6 = ${cost}.`,
      mistakes: { 36: "That is the price of the swaps alone. Add what the men pay with nothing swapped." },
      whyWrong: (given) =>
        `The men start at 139, so that is a change of ${signed(given - 139)}. Each of the six swaps adds the same amount.`,
    }),
    numberQuestion({
      ask: "What do the women pay?",
      answer: () => wrongSix().womenCost,
      whyRight: (cost) => markup`337 − 4·12 − 2·42 = ${cost}. A vertex saves less than the edge that it replaces, so
        the women miss ${kHat}.`,
      mistakes: { 175: "That is their cost for a triangle. Here a vertex replaces one of its edges, and saves less." },
      whyWrong: (given) =>
        `The women start at 337, so that is a change of ${signed(given - 337)}. Take off what four vertices and two edges save.`,
    }),
  ],
  hints: ["Do the men care which gadgets are swapped?", "Compare with a triangle: one vertex has replaced one edge."],
};

const NO_TRIANGLE: Exercise<ReductionState> = {
  title: "A graph with no triangle",
  ...onExample("five-cycle", PLAIN),
  introduction: () =>
    markup`The five-cycle has no 3-clique, so no stable matching is within ${kHat}. How near can one get?`,
  questions: [
    {
      ask: "In the graph, make the six swaps that keep it stable and are best for the women.",
      markPanels: markBestSix,
    },
    numberQuestion({
      ask: markup`What is ${glossaryLink("balance", "Bal")}?`,
      answer: () => solve(exampleMarket("five-cycle").construction.instance).lowerBound,
      whyRight: (
        bal,
      ) => `A seventh swap, the third edge on four vertices, costs the men ${bal} and brings the women below
        that. Further swaps only cost the men more.`,
      mistakes: {
        241: markup`That is ${kHat}, and only a 3-clique could bring both sides within it.`,
        281: markup`That is the best with six swaps. For Bal, the men may go past ${kHat}.`,
      },
      whyWrong: (given, answer) =>
        given < answer
          ? "In every stable matching, one side pays more than that. The balance is the larger of the two costs."
          : "In some stable matching, both sides pay less than that. Trade the men’s cost against the women’s.",
    }),
  ],
  hints: ["An edge saves more than a vertex, but needs its ends.", "The best balance need not have exactly six swaps."],
};

const A_WRONG_DELTA: Exercise<ReductionState> = {
  title: "A wrong δ",
  ...onExample("diamond", { views: ["costs", "solve", "gadgets"], fields: ["delta"] }),
  introduction: ({ example }) => {
    const graphs = (["diamond", "five-cycle"] as const).map((value) =>
      button("example", value, { value, pressed: value === example }),
    );
    return markup`Change ${glossaryLink("delta", "δ")}, and ${kHat} follows so that the men can still afford six swaps.
      Find the δ nearest to the formula’s that makes the market’s answer wrong. <span class="row">${graphs}</span>`;
  },
  questions: [
    { ask: "For the diamond, δ =", markNumber: (delta) => markNearestWrongDelta(exampleMarket("diamond"), delta) },
    {
      ask: "For the five-cycle, δ =",
      markNumber: (delta) => markNearestWrongDelta(exampleMarket("five-cycle"), delta),
    },
  ],
  hints: [
    markup`One more in δ adds a dummy couple and a place in one list. What does that do to each cost, and to ${kHat}?`,
    "One graph has no slack to lose. In the other, how far are the women from the line?",
  ],
};

const PRICE_MISSING = "That is the number of swaps. Each one costs the men more than 1.";
const EDGES_MISSING = "That pays for the clique’s vertices, but not for its edges.";

const PADDING: Exercise<ReductionState> = {
  title: "Padding",
  ...onExample("diamond", { ...PLAIN, fields: ["k"] }),
  introduction: () => markup`Set k = 4. The formula for δ needs a larger graph, so ${glossaryLink("padding")} appears.`,
  questions: [
    numberQuestion({
      ask: "What is t above the maximum now?",
      answer: () => paper.summarize(createGraph(4), 4).t,
      whyRight: (t) => `A 4-clique has 4 vertices and 6 edges, at 6 a swap: 6·4 + 6·6 = ${t}.`,
      mistakes: { 10: PRICE_MISSING, 24: EDGES_MISSING, 36: "That pays for six swaps, and a 4-clique needs more." },
      whyWrong: () => "t pays for one swap of each vertex and each edge of a 4-clique, and for nothing else.",
    }),
    numberQuestion({
      ask: "What would it be for k = 10, in a graph of 100 vertices?",
      answer: () => paper.summarize(createGraph(100), 10).t,
      whyRight: (t) => `6·10 + 6·45 = ${t}. The size of the graph plays no part.`,
      mistakes: {
        55: PRICE_MISSING,
        60: EDGES_MISSING,
        270: "That pays for the clique’s edges, but not its vertices.",
      },
      whyWrong: () => "Ignore the 100. Count the vertices and the edges of a 10-clique, each edge once.",
    }),
    numberQuestion({
      ask: "How large is the largest clique in the padding?",
      answer: largestCliqueInPadding,
      whyRight: () => "The padding is separate edges with no triangle, so it cannot supply a 4-clique.",
      whyWrong: (given, answer) =>
        given < answer
          ? "The padding has edges, and the ends of an edge are a clique."
          : "Every two vertices of a clique are joined, and no two edges of the padding meet.",
    }),
  ],
  hints: ["t pays for the swaps of one clique: its vertices and its edges.", "Could the padding ever hold a 4-clique?"],
};

const WHY_THIRTEEN: Exercise<ReductionState> = {
  title: "Why thirteen?",
  ...onExample("edgeless", PLAIN),
  introduction: () => `With n vertices and m edges, the paper’s δ is 2(n + m + nm + nm²) − k(4 + 4k + 2m + (k−1)nm). Why
    has the counterexample 13 vertices, and not 12?`,
  questions: [
    numberQuestion({
      ask: "What is δ for 12 vertices, no edges and k = 2?",
      answer: () => paperDelta({ n: 12n, m: 0n, maxDegree: 0n }, 2n),
      whyRight: () => "With m = 0 and k = 2 the formula is 2n − 24, so the market would have no dummies at all.",
      mistakes: { 2: "That is δ for 13 vertices." },
      whyWrong: () => "Every term with an m vanishes, which leaves 2n − k(4 + 4k).",
    }),
    numberQuestion({
      ask: "How many dummy women does a vertex’s man list?",
      answer: countListedDummies,
      whyRight: (count) => `They must exist, so δ must be at least ${count}. That first holds with 13 vertices.`,
      whyWrong: (given, answer) =>
        given < answer
          ? "With so few between his two partners, a swap would cost the men less than 6."
          : "Count only the women between his two partners, and for one man alone.",
    }),
  ],
  hints: ["Put m = 0 in the formula.", "Open the lists. The paper’s market has just δ dummy women."],
};

export const EXERCISES: readonly Exercise<ReductionState>[] = [
  WHO_BLOCKS,
  COUNT_THE_MATCHINGS,
  THE_WRONG_SIX,
  NO_TRIANGLE,
  A_WRONG_DELTA,
  PADDING,
  WHY_THIRTEEN,
];

function onExample(name: Example, offer: OfferedControls): Pick<Exercise<ReductionState>, "onArrival" | "panels"> {
  return { onArrival: { ...showing(name), view: offer.views[0] }, panels: (state) => marketPanels(state, offer) };
}

function exampleMarket(name: "diamond" | "five-cycle", k = 3): GadgetMarket {
  return GadgetMarket.of(EXAMPLES[name].graph, k, "paper");
}

/** `labels` names the gadgets, with spaces between them. */
function afterSwapping(market: GadgetMarket, labels: string): MatchingCheck {
  const swaps = market.gadgets.filter(({ label }) => labels.split(" ").includes(label)).map(({ id }) => id);
  return checkMatching(market.construction.instance, market.matchingWith(new Set(swaps)));
}

/** The stable matchings of a graph's market. It takes k = 1, for which no graph with an edge needs padding. */
function countMatchings(edges: string): bigint {
  return (tradeOffsOf(GadgetMarket.of(fromText(edges), 1, "paper").lattice) as TradeOffs).matchings;
}

function markMissingEnd(vertex: number): Feedback {
  const diamond = exampleMarket("diamond");
  if (!diamond.plainGraph.names.includes(String(vertex)))
    return wrong(`The diamond has no vertex ${signed(vertex)}.`, "Give the number on one of its discs.");
  if (afterSwapping(diamond, `2 {2,4} ${vertex}`).stable)
    return right("It is the edge’s other end. Once swapped, its women have their first choices too.");
  if (vertex === 2) return wrong("Vertex 2 is swapped already.", "Its women are not the ones who block.");
  return wrong("The same pairs would still block.", `Vertex ${vertex} is not an end of the swapped edge.`);
}

function markBestSix(state: ReductionState): Feedback {
  const { market, swaps, tradeOffs, checkSwaps } = shownMarket(state);
  const { stable, menCost, womenCost } = checkSwaps(swaps).check;
  if (swaps.length !== 6)
    return wrong(`You have made ${counted(swaps.length, "swap")}.`, "Click vertices and edges until there are six.");
  if (!stable) return wrong("That is not stable.", "One of your edges lacks an end.");
  if (tradeOffs()?.points.some((point) => point.menCost === menCost && point.womenCost < womenCost))
    return wrong(`The women can pay less than ${womenCost}.`, "Trade a vertex that no swapped edge needs for an edge.");
  return right(markup`Three edges would need four vertices, so two is the most. The women miss ${kHat} by
    ${womenCost - market.construction.target}.`);
}

function markNearestWrongDelta(market: GadgetMarket, delta: number): Feedback {
  const formula = Number(market.construction.summary.delta);
  const [least, most] = deltaRange(market.construction);
  if (delta < least || delta > most)
    return wrong(
      "That is out of range.",
      `Here δ can be ${least} to ${grouped(most)}, and the formula gives ${formula}.`,
    );
  const hasClique = findClique(market.graph, market.k) !== null;
  const isFooled = (tried: number): boolean => {
    const { instance, target } = market.withDelta(tried).construction;
    return (solve(instance, { target }).status === "yes") !== hasClique;
  };
  if (!isFooled(delta)) {
    return hasClique
      ? wrong("The market still says YES, which is right.", "The women can still afford the triangle with that δ.")
      : wrong(
          "The market still says NO, which is right.",
          markup`With that δ, six swaps still leave the women over ${kHat}.`,
        );
  }
  // The women's slack rises steadily with δ, so the answer changes only once.
  if (isFooled(delta + Math.sign(formula - delta)))
    return wrong("That is further than needed.", `It fools the market, but so does a δ nearer to ${formula}.`);
  return right(
    hasClique
      ? markup`A triangle meets ${kHat} exactly. One less in δ leaves the women 1 over it: a false NO.`
      : `Each one more in δ gives the women 1 of slack, and their best six swaps lack ${delta - formula}: a false YES.`,
  );
}

function largestCliqueInPadding(): number {
  const padded = exampleMarket("diamond", 4);
  const edges = padded.ofKind("edge").flatMap(({ padding, ends: [u, v] }) => (padding ? [[u, v] as const] : []));
  return maximumClique(createGraph(padded.ofKind("vertex").length, edges)).length;
}

function countListedDummies(): number {
  const market = GadgetMarket.edgeless();
  const choices = choicesOf(market.construction.instance.men, market.gadgets[0].people[0]);
  return choices.filter((woman) => market.ownerOf(woman) === undefined).length;
}
