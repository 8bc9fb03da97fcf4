/** What `--reduction` and `--span` choose, for the commands that build one instance. */
import { asPrinted, GADGET_REDUCTIONS, type GadgetReduction } from "../../reductions/clique/variants.js";
import { withSpan } from "../../reductions/densest.js";
import type { Graph } from "../../src/graph/graph.js";
import type { BuiltInstance } from "./build-once.js";

interface ReductionChoice {
  readonly reduction?: string;
  readonly span?: number;
  readonly "max-pairs"?: number;
  readonly "time-limit"?: number;
  readonly "memory-limit"?: number;
}

function nameIn({ reduction, span }: ReductionChoice): string {
  return reduction ?? (span === undefined ? "paper" : "compact");
}

/** One of the correct constructions, which give every case an instance. Undefined for any other choice. */
export function chosenGadgets(choice: ReductionChoice): GadgetReduction | undefined {
  const name = nameIn(choice).toLowerCase();
  const found = Object.values(GADGET_REDUCTIONS).find((reduction) => reduction.name === name);
  return found && withSpan(found, choice.span);
}

export function choseAsPrinted(choice: ReductionChoice): boolean {
  return nameIn(choice).toLowerCase() === asPrinted.name;
}

/** Builds with a reduction that may fail or hang, in a process of its own. */
export async function buildGuarded(choice: ReductionChoice, graph: Graph, k: number): Promise<BuiltInstance> {
  const { buildOnce } = await import("./build-once.js");
  const { plainGraphInput } = await import("./input-stream.js");
  const { span, "max-pairs": maxPairs, "time-limit": timeLimit, "memory-limit": memoryLimit } = choice;
  const built = await buildOnce(nameIn(choice), plainGraphInput(graph, k), { span, maxPairs, timeLimit, memoryLimit });
  // A module may call itself paper or compact. It goes by its path, so that its instance is not taken for ours.
  return Object.hasOwn(GADGET_REDUCTIONS, built.name) ? { ...built, name: nameIn(choice) } : built;
}
