import type { Construction } from "../reductions/clique/construction.js";
import { COPIES, type Gadgets } from "../reductions/clique/gadgets.js";
import { asPrinted, GADGET_REDUCTIONS } from "../reductions/clique/variants.js";
import { findClique } from "../src/graph/clique.js";
import { createGraph, type Graph } from "../src/graph/graph.js";
import { choicesOf } from "../src/marriage/instance.js";
import type { Matching, Pair } from "../src/marriage/matching.js";
import { InputError } from "../src/support/errors.js";
import { withDelta } from "./delta.js";
import { type Lattice, latticeOf, menMovedBy } from "./lattice.js";
import { requireDrawableGraph, requireDrawablePadding } from "./limits.js";
import { shortNames, type Term } from "./notation.js";
import { type PlainGraph, toPlainGraph } from "./plain-graph.js";

/** Which construction a lesson shows. */
export type Variant = "paper" | "compact";

/** A vertex or an edge, with the people who stand for it. The vertices come first, so a vertex's `id` is its number. */
export interface Gadget {
  readonly id: number;
  readonly kind: "vertex" | "edge";
  /** "3" or "{3,4}". */
  readonly label: string;
  readonly padding: boolean;
  /** The endpoints of an edge. A vertex has none. */
  readonly ends: readonly number[];
  /** The numbers of its two men. Its two women have the same numbers: in μ_M, man i is married to woman i. */
  readonly people: readonly number[];
}

/** A man or a woman. */
export type Letter = "m" | "w";

/** The ids of the gadgets whose couples are swapped. */
export type Swaps = ReadonlySet<number>;

/** The market that the reduction builds from a graph, with a record of which people stand for each vertex and edge. */
export class GadgetMarket {
  readonly lattice: Lattice;
  /** The vertices and edges, padding included. */
  readonly parts: readonly Gadget[];
  /** The same as `parts`, but empty in the trivial case, where the reduction gives a fixed NO instance. */
  readonly gadgets: readonly Gadget[];
  private readonly owners = new Map<number, Gadget>();

  private constructor(
    readonly plainGraph: PlainGraph,
    readonly graph: Graph,
    readonly construction: Construction,
  ) {
    this.lattice = latticeOf(construction.instance);
    this.parts = partsOf(plainGraph, construction.gadgets);
    this.gadgets = construction.gadgets === null ? [] : this.parts;
    for (const gadget of this.gadgets) for (const person of gadget.people) this.owners.set(person, gadget);
  }

  /** Throws a SizeLimitError if the graph, or the graph with its padding, is too large to draw. */
  static of(plainGraph: PlainGraph, k: number, variant: Variant): GadgetMarket {
    if (!Object.hasOwn(GADGET_REDUCTIONS, variant))
      throw new InputError(`the reduction is paper or compact, not ${variant}`);
    requireDrawableGraph(plainGraph.names.length, plainGraph.edges.length);
    const graph = createGraph(plainGraph.names, plainGraph.edges);
    requireDrawablePadding(GADGET_REDUCTIONS[variant].summarize(graph, k));
    return new GadgetMarket(plainGraph, graph, GADGET_REDUCTIONS[variant].build(graph, k));
  }

  /** The smallest case in which Lemma 5.6 fails under the paper's printed assumptions. */
  static edgeless(): GadgetMarket {
    const graph = createGraph(Array.from({ length: 13 }, (_, v) => String(v + 1)));
    return new GadgetMarket(toPlainGraph(graph), graph, asPrinted.build(graph, 2) as Construction);
  }

  withDelta(delta: number): GadgetMarket {
    return new GadgetMarket(this.plainGraph, this.graph, withDelta(this.graph, this.construction, delta));
  }

  get k(): number {
    return this.construction.summary.k;
  }

  ofKind(kind: Gadget["kind"]): Gadget[] {
    return this.gadgets.filter((gadget) => gadget.kind === kind);
  }

  /** The gadget to which the man, and the woman, with this number belong. */
  ownerOf(person: number): Gadget | undefined {
    return this.owners.get(person);
  }

  /** The acceptable pairs of a gadget's men, with its own women and with those of other gadgets. */
  pairsOf(gadget: Gadget): { inner: Pair[]; outer: Pair[] } {
    const pairs = gadget.people.flatMap((man) =>
      Array.from(choicesOf(this.construction.instance.men, man), (woman): Pair => [man, woman]),
    );
    const inner = pairs.filter(([, woman]) => this.ownerOf(woman) === gadget);
    return { inner, outer: pairs.filter((pair) => this.owners.has(pair[1]) && !inner.includes(pair)) };
  }

  gadgetOfRotation(rotation: number): Gadget {
    return this.ownerOf(menMovedBy(this.lattice, rotation)[0]) as Gadget;
  }

  /** μ_M with the couples of these gadgets swapped. It need not be stable. */
  matchingWith(swaps: Swaps): Matching {
    const n = this.construction.summary.paddedVertices;
    const vertices = [...swaps].filter((id) => id < n);
    const edges = [...swaps].filter((id) => id >= n).map((id) => id - n);
    return this.construction.gadgets?.swapping(vertices, edges) ?? this.construction.cliqueToMatching([]);
  }

  swapsIn(matching: Matching): Swaps {
    return new Set(this.gadgets.filter(({ people: [man] }) => matching[man] !== man).map(({ id }) => id));
  }

  /** The swaps of Lemma 5.5's matching for some k-clique, or null when the graph has none. */
  cliqueSwaps(): Swaps | null {
    const clique = findClique(this.graph, this.k);
    return clique && this.swapsIn(this.construction.cliqueToMatching(clique));
  }

  /** The symbol that the paper uses for a person, such as m¹ with the subscript 3. */
  termOf(letter: Letter, person: number): Term {
    const owner = this.ownerOf(person);
    if (owner) return { letter, sub: owner.label, sup: String(owner.people.indexOf(person) + 1) };
    if (this.construction.gadgets === null) return { letter };
    const { mTilde, mStars } = this.construction.gadgets;
    if (mTilde.includes(person)) return { letter: `${letter}\u0303`, sup: String(person - mTilde.start + 1) };
    return { letter, sup: "*", sub: mStars.size > 1 ? String(person - mStars.start + 1) : undefined };
  }
}

function partsOf({ names, edges: own }: PlainGraph, built: Gadgets | null): Gadget[] {
  const vertices = built?.vertices ?? [...names.keys()];
  const edges = built?.edges ?? own;
  const short = shortNames(names);
  const labelOf = (v: number): string => short[v] ?? `+${v - names.length + 1}`;
  const vertexParts = vertices.map(
    (v): Gadget => ({
      id: v,
      kind: "vertex",
      label: labelOf(v),
      padding: v >= names.length,
      ends: [],
      people: built ? COPIES.map((i) => built.mV(v, i)) : [],
    }),
  );
  const edgeParts = edges.map(
    ([u, v], e): Gadget => ({
      id: vertices.length + e,
      kind: "edge",
      label: `{${labelOf(u)},${labelOf(v)}}`,
      padding: u >= names.length,
      ends: [u, v],
      people: built ? COPIES.map((i) => built.mE(e, i)) : [],
    }),
  );
  return [...vertexParts, ...edgeParts];
}
