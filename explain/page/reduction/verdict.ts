import { isClique } from "../../../src/graph/graph.js";
import type { Matching, MatchingCheck } from "../../../src/marriage/matching.js";
import { type Content, markup } from "../../../src/support/html.js";
import type { Gadget, GadgetMarket } from "../../gadget-market.js";
import { setOf, term } from "../widgets/inline.js";
import { whyItBlocks } from "../widgets/verdict.js";

/** Why the matching is or is not stable and within k̂. */
export function reasonFor(market: GadgetMarket, matching: Matching, check: MatchingCheck): Content {
  const { instance, target } = market.construction;
  const [pair] = check.blockingPairs;
  if (pair !== undefined) {
    const [edge, vertex] = pair.map((person) => (market.ownerOf(person) as Gadget).label);
    return markup`${whyItBlocks(instance, matching, pair, { nameOf: (letter, person) => term(market.termOf(letter, person)) })}
      Edge ${edge} is swapped without vertex ${vertex}; swap that too, and she has her first choice.`;
  }
  if (check.balance <= target) return readBack(market, matching);
  if (market.gadgets.length === 0) return "There is no other stable matching.";
  if (check.menCost <= target) return "The women need more swaps.";
  return check.womenCost <= target ? "The men pay for too many swaps." : "Both sides pay too much.";
}

/** Names the vertices that Lemma 5.6 reads from the matching, and says whether they are a clique of the graph. */
function readBack(market: GadgetMarket, matching: Matching): Content {
  const clique = market.construction.matchingToClique(matching);
  const article = clique.length === market.k && isClique(market.graph, clique) ? "a" : "no";
  const moved = market.gadgets.some(({ padding, people: [man] }) => padding && matching[man] !== man);
  const start =
    moved && article === "a" ? "That clique is in the padding, but the graph has its own:" : "It reads back as";
  return markup`${start} ${setOf(clique.map((v) => market.parts[v].label))}, which is ${article} ${market.k}-clique.`;
}
