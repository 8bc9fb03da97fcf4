import type { Summary } from "../../reductions/clique/summary.js";
import { type ReduceOptions, reduce, shuffleAndComplete, summarize } from "../../reductions/reduce.js";
import { edgesOf, type Graph, vertexNames } from "../../src/graph/graph.js";
import { extremesOf } from "../../src/marriage/gale-shapley.js";
import { pairCount } from "../../src/marriage/instance.js";
import { VERSION } from "../../src/support/version.js";
import { loadGraph } from "../files/input.js";
import { exportFlags, outputFormat, writeInstanceTo } from "../files/instance-output.js";
import { defineCommand } from "../flags/command.js";
import {
  cliqueSizeFlag,
  freshSeed,
  maxPairsFlag,
  outputFlag,
  required,
  seedFlag,
  switchFlag,
  timeLimitFlag,
} from "../flags/common.js";
import { graphFlags } from "../flags/input.js";
import { anyReductionFlag, moduleFlags, spanFlag } from "../flags/reduction.js";
import { EXIT } from "../process/exit-codes.js";
import { print, printable, printJson } from "../report/print.js";
import { caseInWords, graphSize } from "../report/summary.js";
import { aligned } from "../report/table.js";
import { note } from "../report/terminal.js";
import type { BuiltInstance } from "../verify/build-once.js";
import { buildGuarded, chosenGadgets } from "../verify/chosen-reduction.js";
import { DEFAULT_SECONDS } from "../verify/limits.js";

type MeasuredSummary = Pick<Summary, "reduction" | "case" | "vertices" | "edges" | "k" | "span"> &
  Record<"men" | "women" | "pairs" | "oM" | "oW" | "kHat" | "t", number>;
type Figures = Summary | MeasuredSummary;

export const command = defineCommand({
  usage: "GRAPH -k K [-o FILE]",
  files: [1, 1],
  flags: {
    k: cliqueSizeFlag,
    span: spanFlag,
    output: outputFlag,
    reduction: anyReductionFlag,
    ...exportFlags,
    seed: seedFlag,
    "dry-run": switchFlag("Print only the summary; with paper or compact, for a graph of any size"),
    json: switchFlag("Print the summary as one JSON object"),
    "max-pairs": maxPairsFlag,
    "time-limit": timeLimitFlag(`Seconds for your module's build (default: ${DEFAULT_SECONDS})`),
    ...moduleFlags,
    ...graphFlags,
  },
  examples: [
    ["bsm reduce graph.clq -k 3 -o instance.json", "The paper's instance"],
    ["bsm reduce graph.clq -k 34 --dry-run", "How large would it be?"],
    ["bsm reduce graph.clq -k 7 --reduction compact --shuffle -o hard.lp", "A benchmark for an ILP solver"],
    ["bsm reduce graph.clq -k 27 --span 61 -o dense.json", "Do 27 vertices span 61 edges?"],
    ["bsm reduce graph.clq -k 3 --reduction ./mine.js", "Your own reduction's instance"],
  ],

  async run([path], flags): Promise<number> {
    const k = required(flags.k, "-k, the size of the clique,");
    const format = outputFormat(flags, flags.output);
    const shuffleSeed = flags.shuffle ? (flags.seed ?? freshSeed()) : undefined;
    const reduction = chosenGadgets(flags);
    const options = { reduction, complete: flags.complete, shuffleSeed, maxPairs: flags["max-pairs"] };
    const { graph } = await loadGraph(path, flags);
    const show = async (summary: Figures): Promise<number> => {
      await (flags.json ? printJson(summary) : print(summaryText(summary)));
      return EXIT.done;
    };

    if (flags["dry-run"] && reduction !== undefined) return show(summarize(graph, k, options));
    const { instance, target, summary } =
      reduction === undefined
        ? measured(await buildGuarded(flags, graph, k), graph, k, options)
        : reduce(graph, k, options);
    if (flags["dry-run"]) return show(summary);
    const source = flags.shuffle ? undefined : sourceOf(graph, summary);
    await writeInstanceTo(flags.output, instance, { format, model: flags.model, target, source });
    const isOutputFree = flags.output !== undefined && flags.output !== "-";
    if (flags.json && isOutputFree) await printJson({ ...summary, seed: shuffleSeed });
    else note(summaryText(summary, shuffleSeed));
    return EXIT.done;
  },
});

/** A module has no formulas, so its figures are measured. */
function measured(
  built: BuiltInstance,
  graph: Graph,
  k: number,
  options: ReduceOptions,
): Pick<BuiltInstance, "instance" | "target"> & { summary: Figures } {
  const { name: reduction, span, target } = built;
  const { instance } = shuffleAndComplete(built.instance, options);
  const { oM, oW } = extremesOf(instance);
  const question = { reduction, case: built.case ?? "direct", vertices: graph.order, edges: graph.size, k, span };
  const sizes = { men: instance.men.count, women: instance.women.count, pairs: pairCount(instance) };
  return { instance, target, summary: { ...question, ...sizes, oM, oW, kHat: target, t: target - Math.max(oM, oW) } };
}

/** The people's names count vertices from 1, and so do these edges. */
function sourceOf(graph: Graph, { k, span, reduction }: Figures): object {
  const edges = edgesOf(graph).map(([u, v]) => [u + 1, v + 1]);
  return { graph: { vertices: vertexNames(graph), edges }, k, span, reduction, version: VERSION };
}

function summaryText(summary: Figures, seed?: number): string {
  return aligned([
    ["graph", graphSize(summary.vertices, summary.edges)],
    ["k", summary.k],
    ["span", summary.span],
    ["reduction", printable(summary.reduction)],
    ["case", "delta" in summary ? caseInWords(summary) : printable(String(summary.case))],
    ["seed", seed?.toString()],
    ["δ", "delta" in summary ? summary.delta : undefined],
    ["men", summary.men],
    ["women", summary.women],
    ["pairs", summary.pairs],
    ["O_M", summary.oM],
    ["O_W", summary.oW],
    ["k̂", summary.kHat],
    ["t", summary.t],
  ]);
}
