import { isClique } from "../../../src/graph/graph.js";
import type { Matching, MatchingCheck } from "../../../src/marriage/matching.js";
import { type Content, markup } from "../../../src/support/html.js";
import type { Gadget, Lesson } from "../../lesson.js";
import { setOf, term } from "../widgets/parts.js";
import { whyItBlocks } from "../widgets/verdict.js";

/** Why the matching is or is not stable and within k̂. */
export function reasonFor(lesson: Lesson, matching: Matching, check: MatchingCheck): Content {
  const { instance, target } = lesson.construction;
  const [pair] = check.blockingPairs;
  if (pair !== undefined) {
    const [edge, vertex] = pair.map((person) => (lesson.ownerOf(person) as Gadget).label);
    return markup`${whyItBlocks(instance, matching, pair, (letter, person) => term(lesson.termOf(letter, person)))}
      Edge ${edge} is swapped without vertex ${vertex}; swap that too, and she has her first choice.`;
  }
  if (check.balance <= target) return readBack(lesson, matching);
  if (lesson.gadgets.length === 0) return "There is no other stable matching.";
  if (check.menCost <= target) return "The women need more swaps.";
  return check.womenCost <= target ? "The men pay for too many swaps." : "Both sides pay too much.";
}

/** Lemma 5.6's clique, held against the graph. */
function readBack(lesson: Lesson, matching: Matching): Content {
  const clique = lesson.construction.matchingToClique(matching);
  const article = clique.length === lesson.k && isClique(lesson.graph, clique) ? "a" : "no";
  const moved = lesson.gadgets.some(({ padding, people: [man] }) => padding && matching[man] !== man);
  const start =
    moved && article === "a" ? "That clique is in the padding, but the graph has its own:" : "It reads back as";
  return markup`${start} ${setOf(clique.map((v) => lesson.parts[v].label))}, which is ${article} ${lesson.k}-clique.`;
}
