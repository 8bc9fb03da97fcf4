import { extname } from "node:path";
import { explainBuilt } from "../../explain/built.js";
import { explainGraph, explainInstance } from "../../explain/explain.js";
import { requireEmbeddableInstance } from "../../explain/limits.js";
import {
  EXPLAIN_FORMATS,
  type ExplainFormat,
  type ExplainOptions,
  FIGURES,
  validatedOptions,
} from "../../explain/options.js";
import { GADGET_REDUCTIONS } from "../../reductions/clique/variants.js";
import type { Graph } from "../../src/graph/graph.js";
import { type Instance, pairCount } from "../../src/marriage/instance.js";
import { InputError, requireInteger } from "../../src/support/errors.js";
import { counted } from "../../src/support/text.js";
import { loadGraphOrInstance } from "../files/input.js";
import { writeOutput } from "../files/output.js";
import { defineCommand } from "../flags/command.js";
import { choiceFlag, integerFlag, outputFlag, required, switchFlag, timeLimitFlag } from "../flags/common.js";
import { graphOrInstanceFlags } from "../flags/input.js";
import { anyReductionFlag, moduleFlags } from "../flags/reduction.js";
import { EXIT } from "../process/exit-codes.js";
import { print } from "../report/print.js";
import { caseInWords, graphSize } from "../report/summary.js";
import { aligned, type Row } from "../report/table.js";
import { isTerminal, note } from "../report/terminal.js";
import type { BuildOnceOptions } from "../verify/build-once.js";
import { DEFAULT_SECONDS } from "../verify/limits.js";

const FORMAT_OF_EXTENSION = new Map<string, ExplainFormat>([
  ["", "html"],
  [".html", "html"],
  [".htm", "html"],
  [".svg", "svg"],
  [".dot", "dot"],
  [".gv", "dot"],
  [".tex", "tex"],
]);

/** A page or a figure, and what a terminal is told in place of a page. */
interface Explanation {
  readonly text: string;
  readonly summary: readonly Row[];
}

export const command = defineCommand({
  usage: "GRAPH|INSTANCE -k K [-o FILE]",
  files: [1, 2],
  flags: {
    k: integerFlag("-k", "The size of the clique, or an instance's target (default: the file's)", 0),
    output: outputFlag,
    to: choiceFlag("--to", "The format (default: from -o, else html)", EXPLAIN_FORMATS),
    figure: choiceFlag(
      "--figure",
      "What svg, dot and tex show (default: gadgets if there are any, else poset)",
      FIGURES,
    ),
    blank: switchFlag("A figure with nothing swapped, for an exam"),
    reduction: anyReductionFlag,
    "time-limit": timeLimitFlag(`Seconds for your module to build its instance (default: ${DEFAULT_SECONDS})`),
    ...moduleFlags,
    ...graphOrInstanceFlags,
  },
  examples: [
    ["bsm explain graph.clq -k 3 -o lesson.html", "A page on the reduction, to send to a class"],
    ["bsm explain lists.json -k 9 -o kernel.html", "A page that steps through the kernel and the search"],
    ["bsm explain graph.clq -k 3 --reduction ./mine.js -o mine.html", "A page on what your own reduction builds"],
    ["bsm explain graph.clq -k 3 --figure poset -o poset.tex", "A figure for a paper"],
  ],

  async run(files, flags): Promise<number> {
    const { figure, blank, reduction, output } = flags;
    const options = validatedOptions({ format: flags.to ?? formatOf(output), figure, blank });
    const limits = { maxPairs: flags["max-pairs"], timeLimit: flags["time-limit"], memoryLimit: flags["memory-limit"] };
    const file = await loadGraphOrInstance(files, flags);
    if (file.holds === "instance" && reduction !== undefined)
      throw new InputError("--reduction is for a graph, but this is an instance");
    const { text, summary } =
      file.holds === "instance"
        ? ofInstance(file.instance, flags.k ?? file.target, options)
        : await ofGraph(
            file.graph,
            required(flags.k, "-k, the size of the clique,"),
            reduction ?? "paper",
            options,
            limits,
          );

    if (isTerminal && output === undefined && options.format === "html") {
      await print(`${aligned(summary)}\nNothing was written. Add -o page.html, and open that file in a browser.\n`);
    } else await writeOutput(output, [text]);
    return EXIT.done;
  },
});

function ofInstance(instance: Instance, target: number | undefined, options: ExplainOptions): Explanation {
  const showsTarget = options.format === "html" || options.figure === "costs";
  const k = showsTarget ? required(target, "-k, the target balance,") : 0;
  const page: Row = ["page", "a primer, the kernel rule by rule, the search tree, and exercises"];
  return { text: explainInstance(instance, k, options), summary: [sizeOf(instance), ["k", k], page] };
}

/** The gadget reductions get the lesson. Any other is drawn from the instance that it builds. */
async function ofGraph(
  graph: Graph,
  k: number,
  reduction: string,
  options: ExplainOptions,
  limits: BuildOnceOptions,
): Promise<Explanation> {
  const question: Row[] = [
    ["graph", graphSize(graph.order, graph.size)],
    ["k", k],
    ["reduction", reduction],
  ];
  const variant = (["paper", "compact"] as const).find((name) => name === reduction.toLowerCase());
  if (variant !== undefined) {
    const text = explainGraph(graph, k, { ...options, reduction: variant });
    const figures = GADGET_REDUCTIONS[variant].summarize(graph, k);
    note(`case: ${caseInWords(figures)}`);
    const page: Row = ["page", "a primer, the reduction step by step, and exercises"];
    return { text, summary: [...question, ["men", figures.men], ["target", figures.kHat], page] };
  }

  requireInteger("k", k, 1);
  if (options.figure === "gadgets")
    throw new InputError(
      `only paper and compact are drawn as gadgets; the figures of ${reduction} are poset and costs`,
    );
  const { buildOnce } = await import("../verify/build-once.js");
  const { plainGraphInput } = await import("../verify/input-stream.js");
  const { name, from, instance, target } = await buildOnce(reduction, plainGraphInput(graph, k), limits);
  const page: Row = ["page", "the lists, rotations to click, and the costs against the target"];
  const summary: Row[] = [...question, sizeOf(instance), ["target", target], page];
  if (options.format !== "html") return { text: explainInstance(instance, target, options), summary };
  requireEmbeddableInstance(instance);
  // Given a k, the page asks "is there a k-clique?".
  const built = {
    title: `What “${name}” builds for k = ${k}`,
    instance,
    target,
    graph,
    k: from === "clique" ? k : undefined,
  };
  return { text: explainBuilt(built), summary };
}

function sizeOf(instance: Instance): Row {
  const { men, women } = instance;
  const sizes = [
    counted(men.count, "man", "men"),
    counted(women.count, "woman", "women"),
    counted(pairCount(instance), "pair"),
  ];
  return ["instance", sizes.join(", ")];
}

function formatOf(path = ""): ExplainFormat {
  const format = FORMAT_OF_EXTENSION.get(extname(path).toLowerCase());
  if (format !== undefined) return format;
  throw new InputError(`cannot write a ${extname(path)} file; end the name in .html, .svg, .dot or .tex, or give --to`);
}
