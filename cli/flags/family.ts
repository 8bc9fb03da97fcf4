/** The flags of `generate` that choose a family and size it. */

import { CLIQUE_FAMILIES, type CliqueFamily, type CliqueSettings, doubtfulK } from "../../generate/families/clique.js";
import { checkedHypergraph, type HypergraphSettings, MIN_DEFAULT_LAYERS } from "../../generate/families/hypergraph.js";
import {
  MARKET_DEFAULTS,
  MARKET_FAMILIES,
  MAX_DIMENSIONS,
  type MarketFamily,
  type MarketSettings,
} from "../../generate/families/market.js";
import { checkedProduct, type ProductSettings } from "../../generate/families/product.js";
import { PRESETS, type Preset, type PresetName } from "../../generate/presets.js";
import { FAMILIES, type FamilyName } from "../../generate/suite.js";
import { InputError } from "../../src/support/errors.js";
import { MAX_VERTICES } from "../../src/support/limits.js";
import { dashed, type FlagValues } from "./command.js";
import { choiceFlag, integerFlag, switchFlag, type ValueFlag, valueFlag } from "./common.js";
import { reductionFlag } from "./reduction.js";

const DEFAULT_VERTICES = 20;
const DEFAULT_HYPERGRAPH_VERTICES = 125;
const DEFAULT_CLIQUES = [3, 3, 3];
const DEFAULT_MEN = 64;

export const familyFlags = {
  preset: choiceFlag("--preset", "A ready-made suite, shuffled", Object.keys(PRESETS) as PresetName[]),
  family: choiceFlag("--family", "What to draw (default: mixed, or the first that takes the other flags)", FAMILIES),
  vertices: integerFlag(
    "--vertices",
    `Vertices in each random graph (default: ${DEFAULT_VERTICES}) or hypergraph (default: ${DEFAULT_HYPERGRAPH_VERTICES})`,
    1,
    MAX_VERTICES,
  ),
  k: integerFlag(
    "-k",
    "The size of the clique, or of the dense set in a product or hypergraph (default: a hard one)",
    1,
  ),
  density: numberFlag(
    "--density",
    "The share of pairs that are edges (default: where the answer is in doubt)",
    "above 0 and at most 1",
    (density) => density > 0 && density <= 1,
  ),
  cliques: valueFlag("--cliques", `The cliques of a product (default: ${DEFAULT_CLIQUES.join("x")})`, parseCliques),
  "break-symmetry": switchFlag("Join the parts of a product by random matchings"),
  "edge-size": integerFlag(
    "--edge-size",
    "Vertices in each edge of a hypergraph (default: a divisor near vertices^⅔)",
    3,
  ),
  layers: integerFlag(
    "--layers",
    `Edges at each vertex of a hypergraph (default: the edge size, or ${MIN_DEFAULT_LAYERS} if more)`,
    1,
  ),
  men: integerFlag("--men", `Men, and women, in each market (default: ${DEFAULT_MEN})`, 1),
  phi: numberFlag(
    "--phi",
    `The dispersion of mallows (default: ${MARKET_DEFAULTS.phi})`,
    "from 0 to 1",
    (phi) => phi >= 0 && phi <= 1,
  ),
  alpha: numberFlag(
    "--alpha",
    `The contagion of urn (default: ${MARKET_DEFAULTS.alpha})`,
    "of at least 0",
    (alpha) => alpha >= 0,
  ),
  dimensions: integerFlag(
    "--dimensions",
    `The dimensions of euclidean (default: ${MARKET_DEFAULTS.dimensions})`,
    1,
    MAX_DIMENSIONS,
  ),
  reduction: reductionFlag("compact"),
};

type FamilyFlags = FlagValues<typeof familyFlags>;

export type FamilySettings =
  | (CliqueSettings & { readonly family: CliqueFamily })
  | ProductSettings
  | Required<HypergraphSettings>
  | MarketSettings;

/** The families that each flag applies to. */
const FAMILIES_OF_FLAG: readonly (readonly [flag: keyof FamilyFlags, families: readonly FamilyName[]])[] = [
  ["vertices", [...CLIQUE_FAMILIES, "hypergraph"]],
  ["density", CLIQUE_FAMILIES],
  ["k", [...CLIQUE_FAMILIES, "product", "hypergraph"]],
  ["reduction", [...CLIQUE_FAMILIES, "product", "hypergraph"]],
  ["cliques", ["product"]],
  ["break-symmetry", ["product"]],
  ["edge-size", ["hypergraph"]],
  ["layers", ["hypergraph"]],
  ["men", MARKET_FAMILIES],
  ["phi", ["mallows"]],
  ["alpha", ["urn"]],
  ["dimensions", ["euclidean"]],
];

/** The family and its sizes: from the flags, else from the preset, else by default. */
export function familySettings(flags: FamilyFlags, maxPairs?: number): FamilySettings {
  const preset: Preset | undefined = flags.preset && PRESETS[flags.preset];
  const family = chosenFamily(flags, preset);
  if (isAmong(MARKET_FAMILIES, family)) return marketSettings(family, flags);
  if (isAmong(CLIQUE_FAMILIES, family)) {
    return cliqueSettings(family, flags, preset && "density" in preset ? preset : undefined);
  }
  if (flags.reduction === "paper") {
    throw new InputError(`a ${family} is asked for a densest subgraph, which only --reduction compact can reduce`);
  }
  return family === "product"
    ? productSettings(flags, preset?.family === family ? preset : undefined, maxPairs)
    : hypergraphSettings(flags, preset?.family === family ? preset : undefined, maxPairs);
}

function chosenFamily(flags: FamilyFlags, preset?: Preset): FamilyName {
  const given = FAMILIES_OF_FLAG.filter(([flag]) => flags[flag] !== undefined);
  const takesAll = (family: FamilyName): boolean => given.every(([, families]) => families.includes(family));
  const family = flags.family ?? preset?.family ?? FAMILIES.find(takesAll) ?? given[0][1][0];
  const stray = given.find(([, families]) => !families.includes(family));
  if (stray === undefined) return family;
  const [flag, families] = stray;
  throw new InputError(`${dashed(flag)} is for --family ${families.join(", ")}, not ${family}`);
}

function cliqueSettings(family: CliqueFamily, flags: FamilyFlags, preset?: CliqueSettings): FamilySettings {
  const vertices = flags.vertices ?? preset?.vertices ?? Math.max(DEFAULT_VERTICES, 3 * (flags.k ?? 0));
  const k = flags.k ?? preset?.k ?? doubtfulK(vertices, flags.density ?? 0.5);
  return { family, vertices, k, density: flags.density ?? preset?.density };
}

function marketSettings(family: MarketFamily, flags: FamilyFlags): MarketSettings {
  return {
    family,
    men: flags.men ?? DEFAULT_MEN,
    phi: family === "mallows" ? (flags.phi ?? MARKET_DEFAULTS.phi) : undefined,
    alpha: family === "urn" ? (flags.alpha ?? MARKET_DEFAULTS.alpha) : undefined,
    dimensions: family === "euclidean" ? (flags.dimensions ?? MARKET_DEFAULTS.dimensions) : undefined,
  };
}

function hypergraphSettings(flags: FamilyFlags, preset?: HypergraphSettings, maxPairs?: number): FamilySettings {
  const givenSize = flags["edge-size"];
  // A preset's sizes fit only each other, so other vertices or edges bring the family's defaults with them.
  const kept = flags.vertices === undefined && givenSize === undefined ? preset : undefined;
  const byEdgeSize = givenSize && givenSize * Math.round(Math.sqrt(givenSize));
  const given = {
    vertices: flags.vertices ?? kept?.vertices ?? byEdgeSize ?? DEFAULT_HYPERGRAPH_VERTICES,
    edgeSize: givenSize ?? kept?.edgeSize,
    layers: flags.layers ?? kept?.layers,
    k: flags.k ?? kept?.k,
  };
  const { vertices, edgeSize, layers, k } = checkedHypergraph(given, maxPairs);
  return { family: "hypergraph", vertices, edgeSize, layers, k };
}

function productSettings(flags: FamilyFlags, preset: ProductSettings | undefined, maxPairs?: number): ProductSettings {
  const breakSymmetry = flags["break-symmetry"] ?? preset?.breakSymmetry ?? false;
  if (preset !== undefined && "steps" in preset) {
    if (flags.cliques === undefined && flags.k === undefined)
      return { family: "product", steps: preset.steps, breakSymmetry };
    throw new InputError("each step of the ladder has its own --cliques and -k; leave them out, or leave out --preset");
  }
  const cliques = flags.cliques ?? preset?.cliques ?? DEFAULT_CLIQUES;
  const k = flags.k ?? (flags.cliques === undefined ? preset?.k : undefined);
  return { family: "product", ...checkedProduct({ cliques, k }, maxPairs), breakSymmetry };
}

function isAmong<Member extends FamilyName>(members: readonly Member[], family: FamilyName): family is Member {
  return members.some((member) => member === family);
}

function numberFlag(name: string, describe: string, range: string, fits: (x: number) => boolean): ValueFlag<number> {
  return valueFlag(name, describe, (text) => {
    if (text.trim() !== "" && Number.isFinite(Number(text)) && fits(Number(text))) return Number(text);
    throw new InputError(`${name} must be a number ${range}, not "${text}"`);
  });
}

function parseCliques(text: string): number[] {
  const sizes = text.trim().split(/\s*[x×,]\s*/i);
  if (sizes.every((size) => /^\d+$/.test(size))) return sizes.map(Number);
  throw new InputError(`--cliques must be sizes such as 3x3x4, not "${text}"`);
}
