import { asPrinted } from "../../reductions/clique/variants.js";
import { withSpan } from "../../reductions/densest.js";
import type { Graph } from "../../src/graph/graph.js";
import type { Instance } from "../../src/marriage/instance.js";
import { pairCount } from "../../src/marriage/instance.js";
import { InputError, requireInteger } from "../../src/support/errors.js";
import { counted, grouped } from "../../src/support/text.js";
import { formulasOfReduction } from "../../verify/proof/lemmas.js";
import { type Proof, unknown } from "../../verify/proof/proof.js";
import { proveFormulas } from "../../verify/proof/prove-formulas.js";
import { caseProof, proveCase, proveInstance } from "../../verify/proof/prove-instance.js";
import { smtScript } from "../../verify/proof/smt-script.js";
import { withZ3 } from "../../verify/proof/z3.js";
import { loadGraphOrInstance } from "../files/input.js";
import { writeOutput } from "../files/output.js";
import { dashed, defineCommand, type FlagValues } from "../flags/command.js";
import { integerFlag, jsonFlag, required, timeLimitFlag, valueFlag } from "../flags/common.js";
import { graphOrInstanceFlags } from "../flags/input.js";
import { anyReductionFlag, moduleFlags, spanFlag } from "../flags/reduction.js";
import { EXIT } from "../process/exit-codes.js";
import { print, printable, printJson } from "../report/print.js";
import { proofText } from "../report/proof-text.js";
import { graphSize } from "../report/summary.js";
import type { Row } from "../report/table.js";
import { progress } from "../report/terminal.js";
import type { BuiltInstance } from "../verify/build-once.js";
import { buildGuarded, choseAsPrinted, chosenGadgets } from "../verify/chosen-reduction.js";

const Z3_SECONDS = 600;
const EXIT_OF = { proved: EXIT.done, refuted: EXIT.falseClaim, unknown: EXIT.outOfTime } as const;

const FLAGS = {
  k: integerFlag("-k", "For a graph, the size of the clique; for an instance, the target (default: the file's)", 0),
  span: spanFlag,
  reduction: anyReductionFlag,
  smt: valueFlag("--smt", "Also write the lemmas to this file, as SMT-LIB", String),
  "time-limit": timeLimitFlag(`Seconds for Z3 (default: ${Z3_SECONDS}), or for your module's build`),
  ...moduleFlags,
  json: jsonFlag,
  ...graphOrInstanceFlags,
};
type ProveFlags = FlagValues<typeof FLAGS>;

/** A proof, and the rows that say what it is about. */
type ProofWithSubject = readonly [subject: readonly Row[], proof: Proof & { readonly reduction?: string }];

export const command = defineCommand({
  usage: "[GRAPH -k K | INSTANCE]",
  about:
    "With no file, Z3 proves the arithmetic of Lemmas 5.5 and 5.6 for all n, m and k, and the lists are checked " +
    "against it on small graphs. With a graph or an instance, the proof reads the rotations and solves neither " +
    "problem. Exit 0 is proved, 1 refuted, and 3 neither.",
  files: [0, 2],
  flags: FLAGS,
  examples: [
    ["bsm prove", "The paper's arithmetic, for every graph"],
    ["bsm prove --reduction as-printed", "A counterexample to the printed assumptions"],
    ["bsm prove graph.clq -k 35 --reduction compact", "This instance is YES exactly when the graph has a 35-clique"],
    ["bsm prove instance.json", "Which question does this file ask?"],
  ],

  async run(files, flags): Promise<number> {
    const [subject, proof] = await (files.length === 0 ? forAllGraphs(flags) : forFile(files, flags));
    if (flags.json) await printJson(proof);
    else if (flags.smt === "-") process.stderr.write(proofText(subject, proof));
    else await print(proofText(subject, proof));
    return EXIT_OF[proof.status];
  },
});

async function forAllGraphs(flags: ProveFlags): Promise<ProofWithSubject> {
  refuse(flags, ["k"], "needs a graph or an instance; with no file, the proof is for every k");
  if (flags.json && flags.smt === "-") throw new InputError("--json and --smt cannot both have standard output");
  const reduction = choseAsPrinted(flags) ? withSpan(asPrinted, flags.span) : chosenGadgets(flags);
  if (reduction === undefined) {
    throw new InputError(
      `only paper, compact and as-printed have formulas to prove, not "${printable(String(flags.reduction))}"; for a module, give a graph and -k`,
    );
  }
  if (flags.smt !== undefined)
    await writeOutput(flags.smt, [smtScript(reduction.name, formulasOfReduction(reduction))]);
  progress("proving with Z3, and checking the lists");
  const proof = await withZ3(flags["time-limit"] ?? Z3_SECONDS, (z3) => proveFormulas(reduction, z3));
  const isDensest = reduction.span !== undefined;
  const subject: Row[] = [
    ["reduction", `${reduction.name}, from ${isDensest ? "densest subgraph" : "CLIQUE"}`],
    ["graph", "any, with n vertices, m edges and largest degree Δ"],
    ["question", isDensest ? "do at most k vertices span S edges?" : "is there a clique of k vertices and C edges?"],
    ["matching", "any stable one, which swaps u vertices and s edges among them"],
    ...proof.formulas.map((formula, i): Row => [i === 0 ? "formulas" : "", formula]),
    ["given", proof.domain],
  ];
  return [subject, { reduction: reduction.name, ...proof }];
}

async function forFile(files: string[], flags: ProveFlags): Promise<ProofWithSubject> {
  refuse(flags, ["smt"], "is for the proof about all graphs, which takes no file");
  const file = await loadGraphOrInstance(files, flags);
  if (file.holds === "graph") return forGraph(file.graph, flags);
  refuse(flags, ["reduction", "span"], "is for a graph, but this is an instance, and its lists say what it asks");
  const target = required(flags.k ?? file.target, "the file has no target, and -k");
  return [[instanceRow(file.instance, target)], proveInstance(file.instance, target)];
}

async function forGraph(graph: Graph, flags: ProveFlags): Promise<ProofWithSubject> {
  const k = required(flags.k, "-k, the size of the clique,");
  requireInteger("-k", k, 1);
  const graphRow: Row = ["graph", `G, with ${graphSize(graph.order, graph.size)}`];
  const gadgets = chosenGadgets(flags);
  const built = gadgets
    ? { ...gadgets.build(graph, k, { maxPairs: flags["max-pairs"] }), name: gadgets.name, span: gadgets.span }
    : await builtOrWhyNot(graph, k, flags);
  if (typeof built === "string") {
    const proof = caseProof({ graph, k, span: flags.span }, [unknown("Builds", built)]);
    return [[graphRow], { reduction: flags.reduction, ...proof }];
  }
  const { name, span, instance, target } = built;
  if ("from" in built && built.from !== "clique" && span === undefined) {
    throw new InputError(
      `bsm prove needs a reduction from clique to bsm, but this one is from ${printable(built.from)}`,
    );
  }
  const subject: Row[] = [graphRow, ["reduction", printable(name)], instanceRow(instance, target)];
  return [subject, { reduction: name, ...proveCase({ graph, k, span }, built) }];
}

/** The instance from a module or from as-printed, or the reason why that reduction gave none. */
async function builtOrWhyNot(graph: Graph, k: number, flags: ProveFlags): Promise<BuiltInstance | string> {
  const { NoInstanceError } = await import("../verify/build-once.js");
  return buildGuarded(flags, graph, k).catch((error: unknown) => {
    if (error instanceof NoInstanceError) return error.message;
    throw error;
  });
}

function instanceRow(instance: Instance, target: number): Row {
  const sizes = [counted(instance.men.count, "man", "men"), counted(pairCount(instance), "pair")];
  return ["instance", `${sizes.join(", ")}, target ${grouped(target)}`];
}

/** Throws if one of these flags was given. `why` finishes a sentence that starts with the flag. */
function refuse(flags: ProveFlags, names: readonly (keyof ProveFlags)[], why: string): void {
  const given = names.find((name) => flags[name] !== undefined);
  if (given !== undefined) throw new InputError(`${dashed(given)} ${why}`);
}
