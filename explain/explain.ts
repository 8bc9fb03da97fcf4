import type { Graph } from "../src/graph/graph.js";
import type { Instance } from "../src/marriage/instance.js";
import { requireInteger } from "../src/support/errors.js";
import { pageFor } from "./document.js";
import { graphFigure, instanceFigure } from "./figures/figure.js";
import { GadgetMarket } from "./gadget-market.js";
import { requireDrawableInstance } from "./limits.js";
import { type ExplainGraphOptions, type ExplainOptions, validatedOptions } from "./options.js";
import { toPlainInstance } from "./page-data.js";
import { toPlainGraph } from "./plain-graph.js";

/**
 * Makes a lesson, or a figure, on the reduction from CLIQUE to Balanced Stable Marriage.
 *
 * @param graph The example that the lesson works on.
 * @param k The size of the clique, at least 1.
 * @param options The format, the figure and the construction. By default it makes a page on the paper's construction.
 * @returns The text of the file. A page is one HTML file that works offline.
 * @throws {InputError} If k or an option is invalid, or the options do not go together.
 * @throws {SizeLimitError} If the graph, with any padding, has more than 160 vertices and edges together, or the figure
 * would be too large.
 * @example
 * const diamond = createGraph(4, [[0, 1], [0, 2], [1, 2], [1, 3], [2, 3]]);
 * writeFileSync("lesson.html", explainGraph(diamond, 3));
 * writeFileSync("exam.svg", explainGraph(diamond, 3, { format: "svg", blank: true }));
 */
export function explainGraph(graph: Graph, k: number, options: ExplainGraphOptions = {}): string {
  const {
    format = "html",
    figure = "gadgets",
    blank = false,
    reduction: variant = "paper",
  } = validatedOptions(options);
  const plainGraph = toPlainGraph(graph);
  // A page builds the market again when it is opened. Building it here refuses a graph that the page could not show.
  const market = GadgetMarket.of(plainGraph, k, variant);
  return format === "html"
    ? pageFor({ kind: "reduction", plainGraph, k, variant })
    : graphFigure(market, { figure, format, blank });
}

/**
 * Makes a lesson that steps through the kernel and the search for "is Bal ≤ k?", or a figure of the stable matchings.
 *
 * @param instance The example that the lesson works on.
 * @param k The target balance, at least 0.
 * @param options The format and the figure. By default it makes a page.
 * @returns The text of the file. A page is one HTML file that works offline.
 * @throws {InputError} If k or an option is invalid, or the options do not go together.
 * @throws {SizeLimitError} If a page would have more than 200 people or 2,500 pairs, or the figure would be too large.
 * @example
 * writeFileSync("kernel.html", explainInstance(instance, 13));
 * writeFileSync("costs.tex", explainInstance(instance, 13, { format: "tex", figure: "costs" }));
 */
export function explainInstance(instance: Instance, k: number, options: ExplainOptions = {}): string {
  const { format = "html", figure = "poset", blank = false } = validatedOptions(options);
  requireInteger("k", k, 0);
  if (format !== "html") return instanceFigure(instance, k, { figure, format, blank });
  requireDrawableInstance(instance);
  return pageFor({ kind: "kernel", instance: toPlainInstance(instance), k });
}
