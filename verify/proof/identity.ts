/** Whether the question that an instance asks of its graph H is the one that was put to the input graph G. */
import { vertexDegrees } from "../../reductions/hypergraph.js";
import { counted } from "../../src/support/text.js";
import { findIsomorphism } from "./isomorphism.js";
import { type EdgeList, isHypergraph } from "./poset-graph.js";
import { proved, refuted, type Step, unknown } from "./proof.js";
import { asksForClique, countedAnswer, inWords, type SpanQuestion } from "./span-question.js";

const IDENTITY = "Identity";

/** `asked` is the question about G, and `found` the one that the instance asks about H. */
export function identify(asked: SpanQuestion, found: SpanQuestion): Step {
  const step = compareGraphs(asked, found);
  const [expected, given] = [asked, found].map(countedAnswer);
  if (step.status === "proved" || expected === undefined || given === undefined) return step;
  const truth = `by counting alone, it is ${expected === "yes"} that ${inWords(asked, "G")}`;
  return expected === given
    ? proved(IDENTITY, `${truth}, and the instance is ${given.toUpperCase()} as well`)
    : refuted(IDENTITY, `${truth}, but the instance is ${given.toUpperCase()}`);
}

function compareGraphs(asked: SpanQuestion, found: SpanQuestion): Step {
  if (isHypergraph(found)) return unknown(IDENTITY, "H is a hypergraph, and G is a graph");
  const otherQuestion = unknown(IDENTITY, `that is not the question whether ${inWords(asked, "G")}`);
  if (asked.k > asked.order || found.k > found.order) return otherQuestion;

  if (asksForClique(found) && asksForClique(asked) && asked.k >= 2 && found.k >= Math.max(3, asked.k)) {
    // A universal vertex, which is adjacent to all others, makes each clique one larger.
    const universal = found.k - asked.k;
    const base = withoutUniversalVertices(withoutSmallComponents(found, 2), universal);
    if (base === undefined) return otherQuestion;
    // A component with fewer than k vertices holds no k-clique. Padding adds only components of one or two.
    const ignored = asked.k >= 3 ? 2 : 1;
    return sameGraph(
      asked,
      found,
      [withoutSmallComponents(asked, ignored), withoutSmallComponents(base, ignored)],
      universal,
    );
  }

  // Isolated vertices add no edge, and are chosen only when the others are too few.
  const withEdges = [withoutSmallComponents(asked, 1), withoutSmallComponents(found, 1)] as const;
  const isSame =
    asked.span === found.span && Math.min(asked.k, withEdges[0].order) === Math.min(found.k, withEdges[1].order);
  return isSame ? sameGraph(asked, found, withEdges, 0) : otherQuestion;
}

/** The step that compares G and H after the vertices that cannot change the answer are taken out of both. */
function sameGraph(g: EdgeList, h: EdgeList, [ours, theirs]: readonly [EdgeList, EdgeList], universal: number): Step {
  if (findIsomorphism(ours, theirs) === undefined) {
    const sizes = [ours, theirs].map(
      ({ order, edges }) => `${counted(order, "vertex", "vertices")} and ${counted(edges.length, "edge")}`,
    );
    const detail =
      sizes[0] === sizes[1]
        ? "no bijection was found that takes G to H"
        : `H is not G: padding aside, it has ${sizes[1]}, and G has ${sizes[0]}`;
    return unknown(IDENTITY, detail);
  }
  const isPadded = h.order - universal !== g.order || (universal === 0 && h.edges.length !== g.edges.length);
  const differences = [
    ...(universal > 0
      ? [`${counted(universal, "vertex", "vertices")} adjacent to all others, which raises k by ${universal}`]
      : []),
    ...(isPadded ? ["components too small to change the answer"] : []),
  ];
  const apart = differences.length === 0 ? "" : `, apart from ${differences.join(", and ")}`;
  return proved(IDENTITY, `H is G, by a bijection that was checked on every edge${apart}`);
}

/** The graph without its components of at most `largest` vertices. */
function withoutSmallComponents(graph: EdgeList, largest: 1 | 2): EdgeList {
  const degree = vertexDegrees(graph.order, graph.edges);
  const isKept = degree.map((d) => d > 0);
  for (const [u, v] of largest === 2 ? graph.edges : []) {
    if (degree[u] === 1 && degree[v] === 1) isKept[u] = isKept[v] = false;
  }
  return induced(graph, isKept);
}

/** The graph without `count` of the vertices that are adjacent to all others. Undefined if it has fewer. */
function withoutUniversalVertices(graph: EdgeList, count: number): EdgeList | undefined {
  let left = count;
  const isKept = vertexDegrees(graph.order, graph.edges).map((d) => d < graph.order - 1 || left-- <= 0);
  return left > 0 ? undefined : induced(graph, isKept);
}

function induced({ edges }: EdgeList, isKept: readonly boolean[]): EdgeList {
  let order = 0;
  const place = isKept.map((kept) => (kept ? order++ : -1));
  return { order, edges: edges.filter(([u, v]) => isKept[u] && isKept[v]).map(([u, v]) => [place[u], place[v]]) };
}
