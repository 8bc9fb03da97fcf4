import { grouped } from "../../src/support/text.js";
import { DEFAULT_MEGABYTES } from "../process/worker-process.js";
import { choiceFlag, integerFlag, type ValueFlag, valueFlag } from "./common.js";

export function reductionFlag(byDefault: string): ValueFlag<"paper" | "compact"> {
  return choiceFlag("--reduction", `The construction (default: ${byDefault})`, ["paper", "compact"]);
}

export const anyReductionFlag = valueFlag(
  "--reduction",
  "paper (the default), compact, as-printed, or your own ./module.js or .ts",
  String,
);

export const moduleFlags = {
  "memory-limit": integerFlag(
    "--memory-limit",
    `Megabytes for each process that runs your module (default: ${grouped(DEFAULT_MEGABYTES)})`,
    200,
  ),
};

export const spanFlag = integerFlag(
  "--span",
  "Ask instead whether at most k vertices span this many edges (compact only)",
  0,
);
