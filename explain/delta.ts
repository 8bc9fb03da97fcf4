/** A construction with a δ other than the one its formula gives, to show what that one is for. */
import { compactLists } from "../reductions/clique/compact.js";
import { type Construction, construct } from "../reductions/clique/construction.js";
import { paperLists } from "../reductions/clique/paper.js";
import { edgesOf, type Graph } from "../src/graph/graph.js";
import { InputError } from "../src/support/errors.js";
import { grouped } from "../src/support/text.js";
import { MAX_DELTA_RISE } from "./limits.js";

/** The least and the greatest δ that a page allows. The paper's market has δ dummies and its lists name nm, so δ ≥ nm. */
export function deltaRange({ summary }: Construction): [least: number, most: number] {
  const least = summary.reduction === "compact" ? 0 : summary.paddedVertices * summary.paddedEdges;
  return [least, Number(summary.delta) + MAX_DELTA_RISE];
}

/** The same gadgets and padding, with k̂ = |M| + δ + t as before. */
export function withDelta(graph: Graph, standard: Construction, delta: number): Construction {
  const { summary, gadgets } = standard;
  if (gadgets === null) throw new InputError("the trivial instance has no δ");
  const [least, most] = deltaRange(standard);
  if (delta < least || delta > most)
    throw new InputError(`δ must be from ${grouped(least)} to ${grouped(most)} for this graph`);
  const compact = summary.reduction === "compact";
  const dummies = compact ? gadgets.mTilde.size : delta;
  const stars = compact ? Math.ceil(delta / dummies) : 1;
  const men = BigInt(gadgets.mTilde.start + dummies + stars);
  const oM = men + BigInt(delta);
  const pairs = summary.pairs + (men - summary.men) + (BigInt(delta) - summary.delta);
  const changed = { ...summary, delta: BigInt(delta), men, women: men, pairs, oM, oW: men, kHat: oM + summary.t };
  return construct({ summary: changed, dummies, stars }, edgesOf(graph), compact ? compactLists : paperLists);
}
