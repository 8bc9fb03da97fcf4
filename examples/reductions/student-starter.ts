// A reduction from CLIQUE with its two gadgets left for you to write. Try it as you go, from this file's folder:
//   bsm verify --exhaustive 4 --reduction student-starter.ts
//   echo Cz | bsm explain - -k 3 --reduction student-starter.ts -o mine.html
// The second draws what you build for the diamond, two triangles with an edge in common. "Cz" is its graph6 code.
//
// Each vertex and each edge is a gadget of two couples. In μ_M its i-th man has its i-th woman, as his first choice.
// The gadget is *swapped* when the two men exchange partners, which gives its women their first choices.
// biome-ignore-all lint/correctness/noUnusedFunctionParameters: they are for the parts that are left to write
import { edgesOf, type Graph, InstanceBuilder, type Matching, manOptimalMatching } from "bsm";
import type { Reduced, Reduction } from "bsm/reductions";

/** Fills a place in a list with someone who is happily married elsewhere, and so never says yes. */
const DUMMY = "dummy";
const dummies = (count: number): Choice[] => new Array<Choice>(count).fill(DUMMY);

type Choice = number | typeof DUMMY;

/** One of a gadget's two couples, and the other. */
interface Couple {
  readonly man: number;
  readonly woman: number;
  readonly otherMan: number;
  readonly otherWoman: number;
}

/** The lists of a couple's man and woman, best first. Whoever is listed must list that person too. */
interface Lists {
  readonly his: readonly Choice[];
  readonly hers: readonly Choice[];
}

/**
 * A vertex's swap must cost each of its men 3, and save each of its women n + 1. `edges` holds one couple from each
 * edge at this vertex, and there are fewer than n.
 */
function vertexLists(couple: Couple, edges: readonly Couple[], n: number): Lists {
  throw new Error("vertexLists is yours to write");
}

/**
 * An edge's swap must cost each of its men 3, save each of its women n + 2, and be stable only when both of its ends are
 * swapped. `ends` holds one couple from each end.
 */
function edgeLists(couple: Couple, ends: readonly Couple[], n: number): Lists {
  throw new Error("edgeLists is yours to write");
}

/** The men can pay for k vertices and their edges. */
function parameterBound(k: number): number {
  return 6 * (k + (k * (k - 1)) / 2);
}

function build(graph: Graph, k: number): Reduced {
  const n = graph.order;
  const edges = edgesOf(graph);
  const builder = new InstanceBuilder();
  const { men, women } = builder;

  let made = 0;
  const rank = (side: typeof men, person: number, list: readonly Choice[]): void => {
    const opposite = side === men ? women : men;
    const newDummy = (): number => {
      const [dummy, spouse] = [opposite.add(`dummy${++made}`), side.add(`spouse${made}`)];
      opposite.rank(dummy, [spouse, person]);
      side.rank(spouse, [dummy]);
      return dummy;
    };
    side.rank(
      person,
      list.map((choice) => (choice === DUMMY ? newDummy() : choice)),
    );
  };
  const give = ({ man, woman }: Couple, { his, hers }: Lists): void => {
    rank(men, man, his);
    rank(women, woman, hers);
  };
  const newCouple = (name: string): number[] => [men.add(`m${name}`), women.add(`w${name}`)];
  const gadget = (name: string): Couple[] => {
    const [[man, woman], [otherMan, otherWoman]] = [newCouple(`_${name}^1`), newCouple(`_${name}^2`)];
    return [
      { man, woman, otherMan, otherWoman },
      { man: otherMan, woman: otherWoman, otherMan: man, otherWoman: woman },
    ];
  };

  const V = Array.from({ length: n }, (_, v) => gadget(`v${v}`));
  const E = edges.map(([u, v]) => gadget(`e${u}-${v}`));
  for (const i of [0, 1]) {
    const edgesAt = (v: number): Couple[] => E.filter((_, e) => edges[e].includes(v)).map((edge) => edge[i]);
    for (const [v, vertex] of V.entries()) give(vertex[i], vertexLists(vertex[i], edgesAt(v), n));
    for (const [e, [u, v]] of edges.entries()) give(E[e][i], edgeLists(E[e][i], [V[u][i], V[v][i]], n));
  }

  // One more couple makes the two sides' costs meet when a k-clique is swapped.
  const t = parameterBound(k);
  const delta = 2 * (n - k) * (n + 1) + (2 * edges.length - k * (k - 1)) * (n + 2) - t;
  const [mStar, wStar] = newCouple("*");
  rank(men, mStar, [...dummies(Math.max(0, delta)), wStar]);
  rank(women, wStar, [...dummies(Math.max(0, -delta)), mStar]);

  const instance = builder.finish();
  return {
    instance,
    target: instance.men.count + Math.max(0, delta) + t,
    cliqueToMatching(clique: readonly number[]): Matching {
      const matching = manOptimalMatching(instance);
      const inside = E.filter((_, e) => edges[e].every((v) => clique.includes(v)));
      for (const { man, otherWoman } of [...clique.map((v) => V[v]), ...inside].flat()) matching[man] = otherWoman;
      return matching;
    },
    matchingToClique: (matching: Matching): number[] =>
      [...V.keys()].filter((v) => matching[V[v][0].man] === V[v][0].otherWoman),
  };
}

export default { name: "my reduction", build, parameterBound } satisfies Reduction;
