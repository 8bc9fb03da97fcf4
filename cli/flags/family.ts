/** The flags of `generate` that choose a family and size it. */

import { CLIQUE_FAMILIES, type CliqueSettings, doubtfulK } from "../../generate/families/clique.js";
import {
  MARKET_DEFAULTS,
  MARKET_FAMILIES,
  MAX_DIMENSIONS,
  type MarketSettings,
} from "../../generate/families/market.js";
import { checkedProduct, type ProductSettings } from "../../generate/families/product.js";
import { PRESETS, type Preset, type PresetName } from "../../generate/presets.js";
import { FAMILIES, type Family } from "../../generate/suite.js";
import { InputError } from "../../src/support/errors.js";
import { MAX_VERTICES } from "../../src/support/limits.js";
import { dashed, type FlagValues } from "./command.js";
import { choiceFlag, integerFlag, switchFlag, type ValueFlag, valueFlag } from "./common.js";
import { reductionFlag } from "./reduction.js";

const DEFAULT_VERTICES = 20;
const DEFAULT_CLIQUES = [3, 3, 3];
const DEFAULT_MEN = 64;

export const familyFlags = {
  preset: choiceFlag("--preset", "Measured settings, shuffled", Object.keys(PRESETS) as PresetName[]),
  family: choiceFlag("--family", "The graphs or markets (default: mixed, or what the other flags size)", FAMILIES),
  vertices: integerFlag("--vertices", `Vertices in each random graph (default: ${DEFAULT_VERTICES})`, 1, MAX_VERTICES),
  k: integerFlag("-k", "The size of the clique, or of a product's densest set (default: a hard one)", 1),
  density: numberFlag(
    "--density",
    "The share of pairs that are edges (default: where the answer is in doubt)",
    "above 0 and at most 1",
    (density) => density > 0 && density <= 1,
  ),
  cliques: valueFlag("--cliques", `The cliques of a product (default: ${DEFAULT_CLIQUES.join("x")})`, parseCliques),
  "break-symmetry": switchFlag("Join the parts of a product by random matchings"),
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

export type FamilySettings = (CliqueSettings & { readonly family: Family }) | ProductSettings | MarketSettings;

/** The families that each flag means something to. */
const TAKERS: readonly (readonly [flag: keyof FamilyFlags, families: readonly Family[]])[] = [
  ["vertices", CLIQUE_FAMILIES],
  ["density", CLIQUE_FAMILIES],
  ["k", [...CLIQUE_FAMILIES, "product"]],
  ["reduction", [...CLIQUE_FAMILIES, "product"]],
  ["cliques", ["product"]],
  ["break-symmetry", ["product"]],
  ["men", MARKET_FAMILIES],
  ["phi", ["mallows"]],
  ["alpha", ["urn"]],
  ["dimensions", ["euclidean"]],
];

/** The family and its sizes: from the flags, else from the preset, else by default. */
export function familySettings(flags: FamilyFlags, maxPairs?: number): FamilySettings {
  const preset: Preset | undefined = flags.preset && PRESETS[flags.preset];
  const family = chosenFamily(flags, preset);
  if (family === "product") return productSettings(flags, preset?.family === "product" ? preset : undefined, maxPairs);
  if (isAmong(MARKET_FAMILIES, family)) {
    return {
      family,
      men: flags.men ?? DEFAULT_MEN,
      phi: family === "mallows" ? (flags.phi ?? MARKET_DEFAULTS.phi) : undefined,
      alpha: family === "urn" ? (flags.alpha ?? MARKET_DEFAULTS.alpha) : undefined,
      dimensions: family === "euclidean" ? (flags.dimensions ?? MARKET_DEFAULTS.dimensions) : undefined,
    };
  }
  const size = preset?.family === "product" ? undefined : preset;
  const vertices = flags.vertices ?? size?.vertices ?? Math.max(DEFAULT_VERTICES, 3 * (flags.k ?? 0));
  const k = flags.k ?? size?.k ?? doubtfulK(vertices, flags.density ?? 0.5);
  return { family, vertices, k, density: flags.density ?? size?.density };
}

function chosenFamily(flags: FamilyFlags, preset?: Preset): Family {
  const given = TAKERS.filter(([flag]) => flags[flag] !== undefined);
  const takesAll = (family: Family): boolean => given.every(([, families]) => families.includes(family));
  const family = flags.family ?? preset?.family ?? FAMILIES.find(takesAll) ?? given[0][1][0];
  const stray = given.find(([, families]) => !families.includes(family));
  if (stray === undefined) return family;
  const [flag, families] = stray;
  throw new InputError(`${dashed(flag)} is for --family ${families.join(", ")}, not ${family}`);
}

function productSettings(flags: FamilyFlags, preset: ProductSettings | undefined, maxPairs?: number): ProductSettings {
  const breakSymmetry = flags["break-symmetry"] ?? preset?.breakSymmetry ?? false;
  if (flags.reduction === "paper")
    throw new InputError("a product asks for a densest subgraph, which only --reduction compact can");
  if (preset !== undefined && "steps" in preset) {
    if (flags.cliques === undefined && flags.k === undefined)
      return { family: "product", steps: preset.steps, breakSymmetry };
    throw new InputError("each step of the ladder has its own --cliques and -k; leave them out, or leave out --preset");
  }
  const cliques = flags.cliques ?? preset?.cliques ?? DEFAULT_CLIQUES;
  const k = flags.k ?? (flags.cliques === undefined ? preset?.k : undefined);
  return { family: "product", ...checkedProduct({ cliques, k }, maxPairs), breakSymmetry };
}

function isAmong<Member extends Family>(members: readonly Member[], family: Family): family is Member {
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
