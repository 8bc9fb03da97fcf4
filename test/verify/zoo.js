// Reductions for the audit to judge: wrong ones that pass a sweep of small graphs, and right ones that look odd.
import {
  createGraph,
  edgesOf,
  findClique,
  InstanceBuilder,
  manOptimalMatching,
  shuffle,
  toGraph6,
} from "../../dist/api/index.js";
import { compact, paper } from "../../dist/api/reductions.js";
import { Random } from "../../dist/src/support/random.js";

const upTo = (n) => Array.from({ length: n }, (_, i) => i);
const choose = (n, k) => upTo(k).reduce((product, i) => Math.round((product * (n - i)) / (i + 1)), 1);
const degreesOf = (graph) => graph.mapNodes((v) => graph.degree(v));
const maxDegree = (graph) => Math.max(0, ...degreesOf(graph));
const chance = new Random(7);

/**
 * The gadgets of the starter, with knobs. `price` makes a swap dearer for the men, and so raises t. `idle` adds couples,
 * `places` is the length of a vertex's list, and `spare` adds a free gadget that no optimal matching swaps.
 */
// biome-ignore lint/complexity/noExcessiveCognitiveComplexity: it is one construction, to be read beside the starter's
export function gadgets(graph, k, knobs = {}) {
  const n = graph.order;
  const { edges = edgesOf(graph), price = 0, idle = 0, bachelors = 0, spare = false, mirrored = false } = knobs;
  const { places = maxDegree(graph) + (spare ? 3 : 0) } = knobs;
  const builder = new InstanceBuilder();
  const [men, women] = mirrored ? [builder.women, builder.men] : [builder.men, builder.women];
  const couples = (side, count, suitors) => {
    const opposite = side === men ? women : men;
    const [dummies, spouses] = [opposite, side].map((which) => which.addGroup(Math.max(count, 0), (i) => `d${i}`));
    opposite.pairOff(dummies, spouses, suitors);
    side.pairOff(spouses, dummies);
    return dummies;
  };
  const gadget = (name) => ({
    m: [1, 2].map((i) => men.add(`m${name}^${i}`)),
    w: [1, 2].map((i) => women.add(`w${name}^${i}`)),
  });
  const V = upTo(n).map((v) => ({ ...gadget(v), edges: [] }));
  const E = edges.map((ends) => ({ ...gadget(ends.join("-")), ends }));
  for (const edge of E) for (const v of edge.ends) V[v].edges.push(edge);
  const extra = spare ? 4 : 1;
  for (const i of [0, 1]) {
    for (const { m, w, edges: at } of V) {
      men.rank(m[i], [w[i], couples(men, 2 + price, [m[i]]), w[1 - i]]);
      women.rank(w[i], [m[1 - i], ...at.map((edge) => edge.m[i]), couples(women, places - at.length, [w[i]]), m[i]]);
    }
    for (const { m, w, ends } of E) {
      men.rank(m[i], [w[i], ...ends.map((v) => V[v].w[i]), couples(men, price, [m[i]]), w[1 - i]]);
      women.rank(w[i], [m[1 - i], couples(women, places + extra, [w[i]]), m[i]]);
    }
  }
  const t = 2 * (3 + price) * (k + choose(k, 2));
  const free = spare ? [gadget("free"), gadget("dear")] : [];
  for (const [j, { m, w }] of free.entries()) {
    for (const i of [0, 1]) {
      men.rank(m[i], [w[i], couples(men, j * t, [m[i]]), w[1 - i]]);
      women.rank(w[i], [m[1 - i], m[i]]);
    }
  }
  const delta = 2 * (n - k) * (places + 1) + 2 * (E.length - choose(k, 2)) * (places + 1 + extra) - t + 2 * free.length;
  const [mStar, wStar] = [men.add("m*"), women.add("w*")];
  men.rank(mStar, [couples(men, delta, [mStar]), wStar]);
  women.rank(wStar, [couples(women, -delta, [wStar]), mStar]);
  couples(men, idle, []);
  for (const i of upTo(bachelors)) men.add(`bachelor${i}`);

  const instance = builder.finish();
  const sides = ({ m, w }) => (mirrored ? [w, m] : [m, w]);
  const isSwapped = (matching, one) => matching[sides(one)[0][0]] === sides(one)[1][1];
  return {
    instance,
    target: Math.min(instance.men.count, instance.women.count) + Math.max(0, delta) + t + free.length,
    cliqueToMatching(clique) {
      const matching = manOptimalMatching(instance);
      const inside = E.filter(({ ends }) => ends.every((v) => clique.includes(v)));
      const swapped = new Set([...clique.map((v) => V[v]), ...inside]);
      for (const one of [...V, ...E, ...free]) {
        const [his, hers] = sides(one);
        for (const i of [0, 1]) matching[his[i]] = hers[swapped.has(one) ? 1 - i : i];
      }
      return matching;
    },
    matchingToClique: (matching) => upTo(n).filter((v) => isSwapped(matching, V[v])),
    isFreeSwapped: (matching) => isSwapped(matching, free[0]),
  };
}

/** One couple, which answers YES when there is a clique to give back. */
function couple(clique) {
  const builder = new InstanceBuilder();
  const [man, woman] = [builder.men.add("m"), builder.women.add("w")];
  builder.men.rank(man, [woman]);
  builder.women.rank(woman, [man]);
  const maps = { cliqueToMatching: () => Int32Array.of(0), matchingToClique: () => clique };
  return { instance: builder.finish(), target: clique === null ? 0 : 1, ...maps };
}

/** Tries every clique there is. */
function search(graph, k) {
  const neighbours = graph.mapNodes((v) => new Set(graph.neighbors(v).map(Number)));
  const extend = (clique, open) => {
    if (clique.length === k) return clique;
    for (const [i, v] of open.entries()) {
      const common = open.slice(i + 1).filter((u) => neighbours[v].has(u));
      const found = extend([...clique, v], common);
      if (found !== null) return found;
    }
    return null;
  };
  return extend([], upTo(graph.order));
}

/** Grows a clique from each edge, always by the vertex that keeps the most others. */
function greedy(graph, k) {
  const neighbours = graph.mapNodes((v) => new Set(graph.neighbors(v).map(Number)));
  for (const [u, v] of k < 2 ? [] : edgesOf(graph)) {
    const clique = [u, v];
    let open = [...neighbours[u]].filter((x) => neighbours[v].has(x));
    while (clique.length < k && open.length > 0) {
      const rests = open.map((x) => open.filter((y) => neighbours[x].has(y)));
      const best = rests.reduce((most, rest, i) => (rest.length > rests[most].length ? i : most), 0);
      clique.push(open[best]);
      open = rests[best];
    }
    if (clique.length === k) return clique;
  }
  return null;
}

function withApex(build, graph, k) {
  const apex = graph.order;
  const built = build(createGraph(apex + 1, [...edgesOf(graph), ...upTo(apex).map((v) => [v, apex])]), k + 1);
  return {
    ...built,
    cliqueToMatching: (clique) => built.cliqueToMatching([...clique, apex]),
    matchingToClique: (matching) => built.matchingToClique(matching).slice(0, k),
  };
}

function shuffled(built) {
  const seed = chance.integer(0, 2 ** 30);
  const { instance, translate } = shuffle(built.instance, seed);
  const random = new Random(seed);
  const [newMan, newWoman] = [random.permutation(instance.men.count), random.permutation(instance.women.count)];
  const oldWoman = newWoman.slice();
  for (const [old, woman] of newWoman.entries()) oldWoman[woman] = old;
  return {
    instance,
    target: built.target,
    cliqueToMatching: (clique) => translate(built.cliqueToMatching(clique)),
    matchingToClique: (matching) => built.matchingToClique(newMan.map((man) => oldWoman[matching[man]])),
  };
}

function cached(keyOf, build = gadgets) {
  const cache = new Map();
  return (graph, k) => {
    const key = `${keyOf(graph)} ${k}`;
    if (!cache.has(key)) cache.set(key, build(graph, k));
    return cache.get(key);
  };
}

const turning = (knobsOf) => (graph, k) => gadgets(graph, k, knobsOf(graph, k));
const altering = (change, knobs) => (graph, k) => {
  const built = gadgets(graph, k, knobs);
  return { ...built, ...change(built, graph, k) };
};
const keyedBy = (keyOf) =>
  turning((graph) => ({ edges: [...new Map(edgesOf(graph).map((edge) => [keyOf(...edge), edge])).values()] }));
const unless = (isShortCut, shortCut) => (graph, k) => (isShortCut(graph, k) ? shortCut(graph, k) : gadgets(graph, k));
const solved = (graph, k) => couple(findClique(graph, k));
const inTriangle = (graph, [u, v]) => graph.someNeighbor(u, (x) => graph.hasEdge(x, v));

/** Decides by backtracking whether so many colours are enough. */
function isColourable(graph, colours) {
  const neighbours = graph.mapNodes((v) => graph.neighbors(v).map(Number));
  const order = upTo(graph.order).sort((u, v) => neighbours[v].length - neighbours[u].length);
  const colourOf = new Array(graph.order).fill(-1);
  const extend = (place, used) => {
    if (place === order.length) return true;
    const v = order[place];
    const works = upTo(Math.min(used + 1, colours)).some((colour) => {
      colourOf[v] = colour;
      return neighbours[v].every((u) => colourOf[u] !== colour) && extend(place + 1, Math.max(used, colour + 1));
    });
    if (!works) colourOf[v] = -1;
    return works;
  };
  return extend(0, 0);
}

/** Through multicolored clique, in which colour i holds the i-th smallest vertex, and so has n − k + 1 candidates. */
function throughColours(graph, k) {
  const width = graph.order - k + 1;
  if (width < 1) return couple(null);
  const copy = (v, colour) => colour * width + v - colour;
  const coloursOf = (v) => upTo(k).filter((colour) => v >= colour && v - colour < width);
  const edges = edgesOf(graph).flatMap(([u, v]) =>
    coloursOf(u).flatMap((i) => coloursOf(v).flatMap((j) => (i < j ? [[copy(u, i), copy(v, j)]] : []))),
  );
  const built = gadgets(createGraph(k * width, edges), k);
  return {
    ...built,
    cliqueToMatching: (clique) => built.cliqueToMatching(clique.map(copy)),
    matchingToClique: (mu) => built.matchingToClique(mu).map((x) => (x % width) + Math.floor(x / width)),
  };
}

const no = () => couple(null);
const searched = (graph, k) => couple(search(graph, k));
const density = ({ order, size }) => (2 * size) / (order * (order - 1));

let lastOrder = 0;
let lastClique;
let latest;

/** By the claim that is false. A function stands for a reduction with nothing but that `build`. */
export const WRONG = {
  Parameter: {
    "t grows with n": turning(({ order }) => ({ price: order })),
    "t grows with log n": turning(({ order }) => ({ price: Math.ceil(Math.log2(order)) })),
    "t grows with n/100": turning(({ order }) => ({ price: Math.floor(order / 100) })),
    "t grows with the largest degree": turning((graph) => ({ price: maxDegree(graph) >> 2 })),
    "t grows with the density": turning(({ order, size }) => ({ price: Math.floor(size / order / 2) })),
    "t grows only for large k": turning(({ order }, k) => ({ price: k > 5 ? order >> 2 : 0 })),
    "a bound that reads n from the last build": {
      build: turning(({ order }) => {
        lastOrder = order;
        return { price: order };
      }),
      parameterBound: (k) => (3 + lastOrder) * k * (k + 1),
    },
    "t passes its bound on large graphs": {
      build: turning(({ order }) => ({ price: order >> 2 })),
      parameterBound: (k) => 50 * k * (k + 1),
    },
  },
  Size: {
    "2^n people": turning(({ order }) => ({ idle: 2 ** order })),
    "2^(n/3) people": turning(({ order }) => ({ idle: Math.floor(2 ** (order / 3)) })),
    "1.1^n people": turning(({ order }) => ({ idle: Math.floor(1.1 ** order) })),
    "n^(log n) people": turning(({ order }) => ({ idle: Math.floor(order ** Math.log2(order)) })),
    "2^Δ people": turning((graph) => ({ idle: 2 ** maxDegree(graph) })),
    "a couple for each k vertices": turning(({ order }, k) => ({ idle: Math.abs(choose(order, k)) })),
    "n^(k/3) people": turning(({ order }, k) => ({ idle: Math.floor(order ** (k / 3)) })),
    "n^k people": turning(({ order }, k) => ({ idle: order ** k })),
  },
  "Leaves the work to BSM": {
    "solves CLIQUE": solved,
    "solves CLIQUE, and pads the couple": (graph, k) => {
      const clique = findClique(graph, k);
      const edges = edgesOf(graph).filter((ends) => ends.every((v) => clique?.includes(v)));
      const built = gadgets(graph, k, { edges });
      return { ...built, cliqueToMatching: () => built.cliqueToMatching(clique) };
    },
    "solves CLIQUE, and builds only for YES": unless((graph, k) => findClique(graph, k) === null, solved),
    "colours exactly": unless((graph, k) => isColourable(graph, k - 1), no),
    "searches for cliques of k − 1": unless((graph, k) => search(graph, k - 1) === null, no),
    "searches for cliques of k − 2": unless((graph, k) => k > 2 && search(graph, k - 2) === null, no),
    "searches, for the sake of the map back": altering((_, graph, k) => {
      const clique = search(graph, k);
      return { matchingToClique: () => clique };
    }),
  },
  "Any k": {
    "YES for k past the degrees": unless(
      (graph, k) => k > maxDegree(graph) + 2,
      () => couple([]),
    ),
    "throws for k = n + 2": unless(
      ({ order }, k) => k > order + 1,
      ({ order }, k) => new Array(order + 1 - k),
    ),
    "NO for k = 29 alone": unless((_, k) => k === 29, no),
    "YES for k = 31 alone": unless(
      (_, k) => k === 31,
      () => couple([]),
    ),
    "NO for any k past 13": unless(
      (_, k) => k > 13,
      () => couple(null),
    ),
    "YES for k = n on many vertices": unless(
      ({ order }, k) => order > 12 && k >= order,
      () => couple([]),
    ),
  },
  "Every clique": {
    "forgets the edges that it dropped": turning((graph) => {
      const edges = edgesOf(graph).filter((edge) => inTriangle(graph, edge));
      return edges.length > 0 ? { edges } : {};
    }),
    "forgets isolated vertices": altering((built, graph) => ({
      cliqueToMatching: (clique) => built.cliqueToMatching(graph.size ? clique.filter((v) => graph.degree(v)) : clique),
    })),
    "changes one matching again and again": altering((built) => {
      const seen = new Set();
      return { cliqueToMatching: (clique) => built.cliqueToMatching([...clique.reduce((all, v) => all.add(v), seen)]) };
    }),
  },
  "Every matching": {
    "reads a free gadget as a vertex": altering(
      (built, { order }) => ({
        matchingToClique: (mu) => [...built.matchingToClique(mu), ...(built.isFreeSwapped(mu) ? [order] : [])],
      }),
      { spare: true },
    ),
    "recalls its own last clique": altering((built) => {
      let last = [];
      const cliqueToMatching = (clique) => {
        last = clique;
        return built.cliqueToMatching(clique);
      };
      return { cliqueToMatching, matchingToClique: () => last };
    }),
    "recalls the module's last clique": altering((built) => ({
      cliqueToMatching(clique) {
        lastClique = clique;
        return built.cliqueToMatching(clique);
      },
      matchingToClique: () => lastClique,
    })),
  },
  "Any labelling": {
    "takes the last vertex for the busiest": turning((graph) => ({ places: degreesOf(graph).at(-1) })),
    "takes isolated vertices to come first": turning((graph) => {
      const last = degreesOf(graph).lastIndexOf(0);
      return { edges: edgesOf(graph).filter(([u]) => u > last) };
    }),
  },
  "Large graphs": {
    "a 32-bit mask": altering((built, { order }) => ({
      matchingToClique(matching) {
        const mask = built.matchingToClique(matching).reduce((bits, v) => bits | (1 << v), 0);
        return upTo(order).filter((v) => mask & (1 << v));
      },
    })),
    "drops edges between two vertices of high degree": turning((graph, k) => ({
      edges: edgesOf(graph).filter((ends) => ends.some((v) => graph.degree(v) <= k * k + 8)),
    })),
    "YES for any dense graph of many vertices": unless(
      (graph, k) => graph.order > 20 && k < 8 && density(graph) > 0.75,
      (graph, k) => couple(findClique(graph, k) ?? []),
    ),
    "vertices in bytes": altering((built) => ({
      matchingToClique: (mu) => built.matchingToClique(mu).map((v) => v & 255),
    })),
    "degrees of at most 16": turning(() => ({ places: 16 })),
    "degrees of at most 100": turning((graph) => ({ places: Math.min(maxDegree(graph), 100) })),
    "the key uv": keyedBy((u, v) => `${u}${v}`),
    "the key vu": keyedBy((u, v) => `${v}${u}`),
    "the key 100u + v": keyedBy((u, v) => 100 * u + v),
    "the key 64v + u": keyedBy((u, v) => 64 * v + u),
    "the key u << 8 | v": keyedBy((u, v) => (u << 8) | v),
  },
  Repeatable: {
    "random keys": keyedBy(() => chance.integer(0, 3000)),
    "a cache by degrees": cached(degreesOf),
    "a cache by the start of graph6": cached((graph) => toGraph6(graph).slice(0, 12) + graph.size),
    "maps that use the latest instance": (graph, k) => {
      latest = gadgets(graph, k);
      return { ...latest, matchingToClique: (matching) => latest.matchingToClique(matching) };
    },
    "a cached instance that the map wears out": cached(
      toGraph6,
      altering((built) => {
        let uses = 0;
        return { matchingToClique: (matching) => (uses++ < 3 ? built.matchingToClique(matching) : []) };
      }),
    ),
  },
};

export const RIGHT = {
  "mirrored sides": turning(() => ({ mirrored: true })),
  "an apex": (graph, k) => withApex(gadgets, graph, k),
  "an apex, on compact spread out": { ...compact, build: (graph, k) => withApex(compact.build, graph, k) },
  "one more man": turning(() => ({ bachelors: 1 })),
  "more women": turning(({ order }) => ({ bachelors: order, mirrored: true })),
  "t about 2^k, declared": {
    build: turning((_, k) => ({ price: 2 ** k })),
    parameterBound: (k) => (3 + 2 ** k) * k * (k + 1),
  },
  "t about 2^k, undeclared": turning((_, k) => ({ price: 2 ** k })),
  "t about k!, undeclared": turning((_, k) => ({ price: upTo(k).reduce((product, i) => product * (i + 1), 1) })),
  "(n − 2k)³ people": turning(({ order }, k) => ({ idle: Math.max(order - 2 * k, 0) ** 3 * 9 })),
  "a bound in bigint": { build: gadgets, parameterBound: (k) => 6n ** BigInt(k) },
  "a bound that overflows": { build: gadgets, parameterBound: (k) => 9 ** (9 ** k) },
  "t that rises with n to a ceiling": turning(({ order }) => ({ price: Math.min(order, 40) })),
  "t that rises with n to its declared ceiling": {
    build: turning(({ order }) => ({ price: Math.min(order >> 3, 900) })),
    parameterBound: (k) => 903 * k * (k + 1),
  },
  "t by the parity of n": turning(({ order }) => ({ price: order % 2 })),
  "t at random": turning(() => ({ price: chance.integer(0, 20) })),
  "lists at random": (graph, k) => shuffled(gadgets(graph, k)),
  "a free gadget": turning(() => ({ spare: true })),
  "n³ people": turning(({ order }) => ({ idle: order ** 3 })),
  "2^k·n⁴/1000 people": turning(({ order }, k) => ({ idle: Math.floor((2 ** k * order ** 4) / 1000) })),
  "k! people": turning((_, k) => ({ idle: upTo(k).reduce((product, i) => product * (i + 1), 1) })),
  "n³ people, with n a power of two": turning(({ order }) => ({ idle: 8 ** Math.ceil(Math.log2(order)) })),
  "short cuts for trivial k": unless(({ order, size }, k) => k <= 3 || k >= order || size < choose(k, 2), solved),
  "a search of small graphs": unless(({ order }) => order <= 20, solved),
  "a search of graphs under 2^k": unless(({ order }, k) => order < 2 ** Math.min(k, 5), solved),
  "a search while n ≤ 2^k": unless(({ order }, k) => order <= 2 ** k, searched),
  "a search while n ≤ k^k": unless(({ order }, k) => order <= k ** k, searched),
  "a search while Δ ≤ k²": unless((graph, k) => maxDegree(graph) <= k * k, searched),
  "a search while Δ ≤ 2^k, or k ≤ 3": unless((graph, k) => k <= 3 || maxDegree(graph) <= 2 ** k, searched),
  "through multicolored clique": throughColours,
  "a greedy try first": (graph, k) => {
    const clique = greedy(graph, k);
    return clique === null ? gadgets(graph, k) : couple(clique);
  },
  "edges outside triangles dropped": turning((graph, k) => ({
    edges: edgesOf(graph).filter((edge) => k < 3 || inTriangle(graph, edge)),
  })),
  "a sound cache": cached(toGraph6),
  "a graph changed in place": (graph, k) => {
    if (k > 1) graph.addNode("extra");
    return gadgets(graph, k);
  },
  "the paper's own": (graph, k) => paper.build(graph, k),
  "the paper's own, past a short cut": (graph, k) => (graph.order <= 12 ? solved(graph, k) : paper.build(graph, k)),
  "skips k under 3 and over n": unless(
    ({ order }, k) => k < 3 || k > order,
    () => null,
  ),
  "skips odd n": unless(
    ({ order }) => order % 2 === 1,
    () => null,
  ),
  "skips n over 12": unless(
    ({ order }) => order > 12,
    () => null,
  ),
};

export const asReduction = (name, entry) => ({ name, ...(typeof entry === "function" ? { build: entry } : entry) });
