import type { Graph } from "../src/graph/graph.js";
import type { Instance } from "../src/marriage/instance.js";
import { requireInteger } from "../src/support/errors.js";
import { pageFor } from "./document.js";
import { graphFigure, instanceFigure } from "./figures/figure.js";
import { GadgetMarket } from "./gadget-market.js";
import { requireDrawableInstance } from "./limits.js";
import { checked, type ExplainGraphOptions, type ExplainOptions } from "./options.js";
import { toPlainInstance } from "./page-data.js";
import { toPlainGraph } from "./plain-graph.js";

/** The text of a page or figure that teaches the reduction of "has the graph a k-clique?" to BSM. */
export function explainGraph(graph: Graph, k: number, options: ExplainGraphOptions = {}): string {
  const { format = "html", figure = "gadgets", blank = false, reduction: variant = "paper" } = checked(options);
  const plainGraph = toPlainGraph(graph);
  // Built for the page too, so that a graph which it could not show is refused here.
  const market = GadgetMarket.of(plainGraph, k, variant);
  return format === "html"
    ? pageFor({ kind: "reduction", plainGraph, k, variant })
    : graphFigure(market, { figure, format, blank });
}

/** The text of a page that steps through the kernel and the search for "is Bal ≤ k?", or of a figure of the stable matchings. */
export function explainInstance(instance: Instance, k: number, options: ExplainOptions = {}): string {
  const { format = "html", figure = "poset", blank = false } = checked(options);
  requireInteger("k", k, 0);
  if (format !== "html") return instanceFigure(instance, k, { figure, format, blank });
  requireDrawableInstance(instance);
  return pageFor({ kind: "kernel", instance: toPlainInstance(instance), k });
}
