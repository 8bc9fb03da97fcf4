/** Every term and symbol. A step defines each one where it is first needed, and later steps link to this list. */
import { type Content, type Markup, markup } from "../../src/support/html.js";
import type { Definition } from "./shell/page-definition.js";
import { kHat, muM, muW, oM, oW } from "./widgets/inline.js";

const entry = (name: Content, meaning: Content): Definition => ({ name, meaning });

/** The terms of every page. */
export const MARKET_TERMS = {
  blocking: entry(
    "Blocking pair",
    "A man and a woman who both prefer each other to their partners, or to being single.",
  ),
  stable: entry("Stable", "Said of a matching with no blocking pair."),
  matching: entry("Matching", "A set of couples who list each other. Nobody is in two."),
  rank: entry("Rank", "A place in someone’s list. The first choice has rank 1, so lower is better."),
  cost: entry("Cost", "What a side pays: the ranks that its people give their partners, added up."),
  market: entry("Market, instance", "The men, the women, and each person’s list of acceptable partners, best first."),
  extremes: entry(
    markup`${muM}, ${muW}`,
    "The stable matching that is best for every man, and the one that is best for every woman.",
  ),
  balance: entry(
    "Balance, Bal",
    "The larger of the two sides’ costs. Bal is the lowest balance of any stable matching.",
  ),
  target: entry("Target", "The most that either side may pay. The question is whether Bal is at most the target."),
  graph: entry("Graph", "Dots, called vertices, some pairs of which are joined by lines, called edges."),
  clique: entry(
    "Clique, CLIQUE",
    "A k-clique is k vertices, every two of them joined. CLIQUE asks if a graph has one.",
  ),
  reduction: entry("Reduction", "A translation of one problem’s questions into another’s, with the same answers."),
  rotation: entry(
    "Rotation",
    `A smallest step from one stable matching to another. Some men pass their partners round in a circle, which leaves
      those men worse off and those women better off.`,
  ),
  poset: entry("Rotation poset", "The rotations, with an arrow from each to those that must wait for it."),
  leastCosts: entry(
    markup`Least costs, ${oM} and ${oW}`,
    markup`What the men pay in ${muM}, and what the women pay in ${muW}. No stable matching costs that side less.`,
  ),
  parameter: entry(
    "Parameter, t",
    `A number that may be small even when the input is large. Here t is the target less the larger of the two least
      costs (“above the maximum”), or less the smaller (“above the minimum”).`,
  ),
  fpt: entry(
    "Fixed-parameter tractable",
    "Solvable in time f(t) times a polynomial in the input’s size. The function f may grow as fast as it likes.",
  ),
  parameterized: entry(
    "Parameterized reduction",
    `A reduction that meets three conditions. The answer stays the same. The new parameter is at most some function of
      the old parameter k. The reduction runs in time f(k) times a polynomial in the input’s size.`,
  ),
  hard: entry(
    "W[1]-hard",
    `Said of a problem to which CLIQUE has a parameterized reduction. If the problem were fixed-parameter tractable,
      CLIQUE would be too, and that is thought false.`,
  ),
};

export const REDUCTION_TERMS = {
  gadget: entry("Gadget", "The two men and two women who stand for one vertex or one edge."),
  swap: entry("Swap", "The two men of a gadget exchange partners."),
  kHat: entry(kHat, "The target of the market that is built. It is said “k hat”; k itself is the size of the clique."),
  dummy: entry("Dummy", "Someone who always marries a first choice, and is there to take up a place in others’ lists."),
  delta: entry("δ", "Delta: the number of dummies who turn the starred men down. It raises the men’s cost."),
  padding: entry("Padding", "Separate edges, added to a graph that is too small for the formula for δ."),
};

export const KERNEL_TERMS = {
  kernel: entry(
    "Kernel",
    "A question with the same answer, found in polynomial time, whose size is at most some function of t.",
  ),
  happy: entry("Happy, sad", "A happy person has one partner in all stable matchings. A sad person’s partner varies."),
  movers: entry("M′", markup`A guess at the set of men who leave their partners in ${muM}.`),
  budget: entry("Budget, r", markup`What the men may pay above their least cost: r = k − ${oM}.`),
  branch: entry("Branch", "The procedure that tries, for one man of M′ after another, each partner he can afford."),
};

type Key = keyof typeof MARKET_TERMS | keyof typeof REDUCTION_TERMS | keyof typeof KERNEL_TERMS;

/** A term at the place where it is defined. */
export function dfn(label: Content): Markup {
  return markup`<dfn>${label}</dfn>`;
}

/** A term that shows its meaning when clicked. */
export function glossaryLink(key: Key, label: Content = key): Markup {
  return markup`<button type="button" class="link term-link" data-action="define" data-value="${key}">${label}</button>`;
}
