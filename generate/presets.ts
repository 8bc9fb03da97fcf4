import type { CliqueSettings } from "./families/clique.js";
import type { HypergraphSettings } from "./families/hypergraph.js";
import type { Product, ProductSettings } from "./families/product.js";

export type Preset = (Required<CliqueSettings> | ProductSettings | HypergraphSettings) & {
  readonly count: number;
  readonly shuffle: boolean;
};

/** The 7-cube. At this k, δ is near 0, so the instance needs hardly any starred men. */
const FRONTIER = { cliques: [2, 2, 2, 2, 2, 2, 2], k: 103 } as const;

/** Each step has more men than the last, and on average its NO takes twice the search. */
const LADDER: readonly Product[] = [
  { cliques: [2, 2, 2], k: 5 },
  { cliques: [3, 3], k: 5 },
  { cliques: [2, 2, 2, 2], k: 11 },
  { cliques: [3, 5], k: 8 },
  { cliques: [2, 2, 2, 3], k: 16 },
  { cliques: [4, 5], k: 12 },
  { cliques: [2, 2, 2, 2, 2], k: 21 },
  { cliques: [3, 3, 3], k: 14 },
  { cliques: [2, 2, 3, 3], k: 23 },
  { cliques: [3, 3, 4], k: 18 },
  { cliques: [2, 2, 2, 2, 3], k: 32 },
  { cliques: [2, 3, 3, 3], k: 40 },
  { cliques: [2, 2, 2, 2, 2, 2], k: 45 },
  { cliques: [2, 2, 2, 3, 3], k: 49 },
  { cliques: [4, 4, 4], k: 42 },
  { cliques: [4, 4, 4], k: 38 },
  { cliques: [3, 3, 3, 3], k: 49 },
  { cliques: [3, 3, 3, 3], k: 46 },
  { cliques: [3, 3, 3, 3], k: 41 },
  FRONTIER,
];

/**
 * The settings of `bsm generate --preset`, to be given to `generateSuite` with a seed. docs/benchmarks.md says what each
 * is for.
 *
 * @example
 * const benchmarks = [...generateSuite({ ...PRESETS.frontier, count: 2, seed: 1 })];
 */
export const PRESETS = {
  easy: { family: "mixed", vertices: 10, k: 4, density: 0.45, count: 10, shuffle: true },
  medium: { family: "mixed", vertices: 18, k: 7, density: 0.69, count: 10, shuffle: true },
  hard: { family: "mixed", vertices: 24, k: 13, density: 0.862, count: 10, shuffle: true },
  extreme: { family: "partite", vertices: 240, k: 42, density: 0.9, count: 1, shuffle: true },
  frontier: { family: "product", ...FRONTIER, breakSymmetry: true, count: 8, shuffle: true },
  ladder: { family: "product", steps: LADDER, breakSymmetry: true, count: 2 * LADDER.length, shuffle: true },
  twins: { family: "hypergraph", vertices: 1331, edgeSize: 121, layers: 121, k: 1265, count: 8, shuffle: true },
} as const satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;
