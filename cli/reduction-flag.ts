import { compact, type GadgetReduction, paper } from "../reductions/clique/variants.js";
import { choiceFlag, type ValueFlag } from "./flags.js";

export const GADGET_REDUCTIONS: Readonly<Record<"paper" | "compact", GadgetReduction>> = { paper, compact };

export function reductionFlag(byDefault: string): ValueFlag<"paper" | "compact"> {
  return choiceFlag("--reduction", `The construction (default: ${byDefault})`, ["paper", "compact"]);
}
