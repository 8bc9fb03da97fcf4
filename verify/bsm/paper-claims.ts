/** Section 5.2. The construction states who is who and what δ is; the matchings and costs are measured. */
import type { Construction } from "../../reductions/clique/construction.js";
import type { Gadgets } from "../../reductions/clique/gadgets.js";
import type { Group } from "../../src/marriage/group.js";
import { NOBODY, pairCount } from "../../src/marriage/instance.js";
import type { Matching } from "../../src/marriage/matching.js";
import type { BsmViolation, Claim, Evidence } from "./evidence.js";

type Facts = Evidence<Construction>;
type CheckResult = string | BsmViolation | undefined;

/** A claim about the gadgets, which the trivial NO instance does not have. */
function onGadgets(
  name: string,
  statement: string,
  check: (facts: Facts, gadgets: Gadgets) => CheckResult,
): Claim<Construction> {
  return {
    name,
    statement,
    applies: ({ reduced }: Facts): boolean => reduced.gadgets !== null,
    check: (facts: Facts): CheckResult => check(facts, facts.reduced.gadgets as Gadgets),
  };
}

function wrongPartner(
  { reduced }: Facts,
  label: string,
  matching: Matching,
  man: number,
  expected: number,
): BsmViolation {
  const { men, women } = reduced.instance;
  const partner = matching[man] === NOBODY ? "nobody" : women.nameOf(matching[man]);
  return { message: `in ${label}, ${men.nameOf(man)} has ${partner}, not ${women.nameOf(expected)}`, matching };
}

/** A couple of both μ_M and μ_W is a couple of every stable matching. */
function alwaysTogether(facts: Facts, men: Group, women: Group): CheckResult {
  const { manOptimal, womanOptimal } = facts;
  for (let man = men.start, woman = women.start, end = man + men.size; man < end; man++, woman++) {
    if (manOptimal[man] !== woman) return wrongPartner(facts, "μ_M", manOptimal, man, woman);
    if (womanOptimal[man] !== woman) return wrongPartner(facts, "μ_W", womanOptimal, man, woman);
  }
  return undefined;
}

function sameMatching(facts: Facts, label: string, measured: Matching, stated: Matching): CheckResult {
  if (measured.length !== stated.length) return `there are ${measured.length} men, not ${stated.length}`;
  for (let man = 0; man < stated.length; man++) {
    if (measured[man] !== stated[man]) return wrongPartner(facts, label, measured, man, stated[man]);
  }
  return undefined;
}

function equal(what: string, measured: number, stated: number | bigint): string | undefined {
  return measured === Number(stated) ? undefined : `${what} is ${measured}, not ${stated}`;
}

/** Only the reduction from densest subgraph has a δ below 0, which the women bear. */
function shortfall({ delta }: Construction["summary"]): number {
  return Math.min(Number(delta), 0);
}

export const PAPER_CLAIMS: readonly Claim<Construction>[] = [
  {
    name: "Sizes",
    statement: "the formulas of --dry-run match the instance",
    check: ({ reduced: { instance, target, summary }, solution: { oM, oW } }: Facts): CheckResult =>
      equal("the number of men", instance.men.count, summary.men) ??
      equal("the number of pairs", pairCount(instance), summary.pairs) ??
      equal("O_M", oM, summary.oM) ??
      equal("O_W", oW, summary.oW) ??
      equal("k̂", target, summary.kHat) ??
      equal("t", target - Math.max(oM, oW), summary.t),
  },
  onGadgets("Observation 6", "each dummy has the same partner in μ_M and μ_W", (facts, { mTilde, wTilde }) =>
    alwaysTogether(facts, mTilde, wTilde),
  ),
  onGadgets("Observation 7", "m* has w* in μ_M and μ_W", (facts, { mStars, wStars }) =>
    alwaysTogether(facts, mStars, wStars),
  ),
  onGadgets("Observation 8", "nobody is unmatched in μ_M", ({ manOptimal, reduced }) => {
    const single = manOptimal.indexOf(NOBODY);
    return single < 0 ? undefined : `${reduced.instance.men.nameOf(single)} is unmatched in μ_M`;
  }),
  onGadgets("Lemma 5.2", "μ_M swaps no gadget", (facts, gadgets) =>
    sameMatching(facts, "μ_M", facts.manOptimal, gadgets.swapping([], [])),
  ),
  onGadgets("Lemma 5.3", "μ_W swaps every gadget", (facts, gadgets) =>
    sameMatching(facts, "μ_W", facts.womanOptimal, gadgets.swapping(gadgets.vertices, gadgets.edges.keys())),
  ),
  onGadgets(
    "Corollary 5.1",
    "O_M = |M| + δ and O_W = |W|",
    ({ solution, reduced: { instance, summary } }) =>
      equal("O_M", solution.oM, instance.men.count + Math.max(Number(summary.delta), 0)) ??
      equal("O_W", solution.oW, instance.women.count - shortfall(summary)),
  ),
  onGadgets("Lemma 5.4", "t = 6(k + k(k−1)/2)", ({ graph, k, span, reduced, solution: { oM, oW } }) => {
    const swaps = span === undefined ? k + (k * (k - 1)) / 2 : Math.min(k, graph.order) + span;
    return equal("t", reduced.target - Math.max(oM, oW), 6 * swaps + shortfall(reduced.summary));
  }),
];
