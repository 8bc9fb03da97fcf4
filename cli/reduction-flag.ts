import { choiceFlag, type ValueFlag } from "./flags.js";

export function reductionFlag(byDefault: string): ValueFlag<"paper" | "compact"> {
  return choiceFlag("--reduction", `The construction (default: ${byDefault})`, ["paper", "compact"]);
}
