/** Turns a reduction that is written as `build(graph, k)`, from CLIQUE to BSM, into the verifier's general form. */
import type { Construction } from "../../reductions/clique/construction.js";
import type { Summary } from "../../reductions/clique/summary.js";
import type { GadgetReduction } from "../../reductions/clique/variants.js";
import type { Transformed } from "../../reductions/parameterized-reduction.js";
import type { BuildOptions, Reduced } from "../../reductions/reduction.js";
import { vertexNames } from "../../src/graph/graph.js";
import { type Matching, matchingAt } from "../../src/marriage/matching.js";
import { type BsmInput, type BsmOptions, bsmWith, findingsOn, flawOfTarget } from "../../src/problems/bsm.js";
import { clique } from "../../src/problems/clique.js";
import { densestWithSpan } from "../../src/problems/densest-subgraph.js";
import type { GraphInput } from "../../src/problems/inputs/graph-input.js";
import type { Subset } from "../../src/problems/subset-problem.js";
import type { Solution } from "../../src/solve/solve.js";
import { contractBreach } from "../core/attempt-build.js";
import type { CaseClaim, CaseFacts, Subject, Violation } from "../core/subject.js";
import type { BsmViolation, Claim, ClaimedReduction, Evidence } from "./evidence.js";
import { listedClaims } from "./stock-claims.js";
import { bsmTraits } from "./traits.js";
import { PAPER_WORDING } from "./wording.js";

/** What the result of a single case has besides, for such a reduction. */
export interface BsmDetails {
  readonly men?: number;
  readonly kHat?: number;
  /** The solver's matching as vertices, by name, when they are a k-clique. */
  readonly cliqueReadBack?: readonly string[];
  /** The formulas' figures, for a reduction that claims the paper's gadgets. */
  readonly summary?: Summary;
}

interface Adapted extends Transformed<BsmInput, Subset, Matching> {
  readonly reduced: Reduced;
  /** Made once, for all the reduction's own claims. */
  evidence?: Evidence;
}

const MAPS = { forward: "cliqueToMatching", backward: "matchingToClique" };

/** The clique solver could take hours on a larger graph, whose instance may then be refused. */
const SMALL_GRAPH_EDGES = 100;

export function adaptGraphReduction(
  reduction: ClaimedReduction,
  options: BsmOptions,
): Omit<Subject, "parameterBound" | "firstBounds"> {
  const { name, span } = reduction;
  return {
    name,
    span,
    from: span === undefined ? clique : densestWithSpan(span),
    to: bsmWith(options),
    wording: { ...PAPER_WORDING, maps: MAPS },
    traits: bsmTraits(options.parameter),
    isPure: reduction.pure === true,
    ownClaims: listedClaims(reduction).map((claim) => adaptClaim(claim, span)),
    build(input: GraphInput, buildOptions: BuildOptions): Adapted | null | string {
      const reduced = reduction.build(input.graph, input.k, buildOptions);
      if (reduced === null) return null;
      return (
        contractBreach(reduced, Object.values(MAPS)) ?? flawOfTarget(reduced.target) ?? adaptResult(reduced, input)
      );
    },
    requireBuildable({ graph, k }: GraphInput, { maxPairs }: BuildOptions): void {
      if (graph.size > SMALL_GRAPH_EDGES)
        (reduction as Partial<GadgetReduction>).requireBuildable?.(graph, k, maxPairs);
    },
    details({ input, built }: CaseFacts, readBack?: Subset): BsmDetails {
      const { reduced } = built as Adapted;
      const names = readBack && vertexNames((input as GraphInput).graph);
      return {
        men: reduced.instance.men.count,
        kHat: reduced.target,
        cliqueReadBack: names && readBack?.map((v) => names[v]),
        summary: reduction.claims?.includes("Gadgets") ? (reduced as Construction).summary : undefined,
      };
    },
  };
}

function adaptResult(reduced: Reduced, { graph, k }: GraphInput): Adapted {
  const size = Math.min(k, graph.order);
  return {
    reduced,
    output: { instance: reduced.instance, target: reduced.target },
    case: reduced.case,
    forward: (vertices: Subset): Matching => reduced.cliqueToMatching(asPromised(vertices, size)),
    backward: (matching: Matching): Subset => reduced.matchingToClique(matching),
  };
}

/** `cliqueToMatching` is promised `size` vertices in rising order. With a span, a solution may have fewer. */
function asPromised(vertices: Subset, size: number): number[] {
  const filled = [...vertices];
  for (let v = 0; filled.length < size; v++) if (!vertices.includes(v)) filled.push(v);
  return filled.sort((u, v) => u - v);
}

function adaptClaim(claim: Claim, span?: number): CaseClaim {
  const { name, statement, costly } = claim;
  return {
    name,
    statement,
    costly,
    applies: (facts: CaseFacts): boolean => claim.applies?.(evidenceOf(facts, span)) !== false,
    check: (facts: CaseFacts): Violation | undefined => violationOf(claim.check(evidenceOf(facts, span))),
  };
}

function evidenceOf({ input, inputSolution, built, parameter: t }: CaseFacts, span?: number): Evidence {
  const adapted = built as Adapted;
  if (adapted.evidence !== undefined) return adapted.evidence;
  const { graph, k } = input as GraphInput;
  const { reduced } = adapted;
  const { extremes, solution } = findingsOn(adapted.output);
  adapted.evidence = {
    graph,
    k,
    span,
    clique: inputSolution === null ? null : asPromised(inputSolution as Subset, Math.min(k, graph.order)),
    reduced,
    manOptimal: matchingAt(reduced.instance.men, extremes.manOptimal.his),
    womanOptimal: matchingAt(reduced.instance.men, extremes.womanOptimal.his),
    solution: solution as Solution,
    t,
  };
  return adapted.evidence;
}

/** A user's check may return anything. */
function violationOf(finding: unknown): Violation | undefined {
  if (finding === undefined || finding === null || finding === true) return undefined;
  if (typeof finding !== "object")
    return { message: typeof finding === "string" ? finding : `its check returned ${finding}` };
  const { message = "its check returned an object with no message", matching, blockingPair } = finding as BsmViolation;
  return { message: String(message), outputSolution: matching, blockingPair };
}
