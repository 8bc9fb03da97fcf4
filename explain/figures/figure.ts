import type { Instance } from "../../src/marriage/instance.js";
import { InputError, SizeLimitError } from "../../src/support/errors.js";
import { grouped } from "../../src/support/text.js";
import { captioned, keyLines, sideBySide } from "../drawings/compose.js";
import { describePlot, drawCosts } from "../drawings/costs.js";
import type { Drawing } from "../drawings/drawing.js";
import { drawGadgets } from "../drawings/gadgets.js";
import { drawPaddedGraph } from "../drawings/graph.js";
import { layOutGraph } from "../drawings/graph-layout.js";
import { drawPoset, gadgetRotationNodes, type RotationNode, rotationNodes } from "../drawings/poset.js";
import type { GadgetMarket, Swaps } from "../gadget-market.js";
import { type Lattice, latticeOf, menMovedBy } from "../lattice.js";
import { requireDrawablePoset, TOO_MUCH_TO_PLOT } from "../limits.js";
import { K_HAT, type Label, nameKey, type Term } from "../notation.js";
import type { ExplainFormat, Figure } from "../options.js";
import { tradeOffsOf } from "../trade-offs.js";
import { gadgetsDot, posetDot } from "./dot.js";
import { toSvg } from "./svg.js";
import { toTikz } from "./tikz.js";

type FigureFormat = Exclude<ExplainFormat, "html">;

interface FigureOptions {
  readonly figure: Figure;
  readonly format: FigureFormat;
  readonly blank: boolean;
}

/** With more gadgets than this, subscripts would make the figure too wide for a slide. */
const MOST_WITH_SUBSCRIPTS = 16;
const MOST_MEN_NAMED = 12;

/** A figure of the reduction. The gadgets and the poset are shown with a k-clique swapped, unless it is blank. */
export function graphFigure(market: GadgetMarket, options: FigureOptions): string {
  const { figure, format, blank } = options;
  if (figure === "costs") return costsFigure(market.lattice, market.construction.target, K_HAT, options);
  const { names, edges } = market.plainGraph;
  const clique = blank ? null : market.cliqueSwaps();
  const swaps: Swaps = clique ?? new Set();
  const answer = clique
    ? `A ${market.k}-clique is swapped.`
    : `There is no ${market.k}-clique, and nothing is swapped.`;
  const state = blank ? "Nothing is swapped." : answer;
  const padding = market.construction.case === "padded" ? " What is dotted is padding." : "";
  const caption = [sizesCaption(market), [state + padding], ...keyLines(nameKey(names))];
  if (figure === "poset") {
    const nodes = gadgetRotationNodes(market, swaps);
    const weights = new Set(nodes.map(({ weights }, r) => `each ${market.gadgetOfRotation(r).kind} ${weights}`));
    const legend = nodes.length > 0 ? [[`The men’s / the women’s cost: ${[...weights].join(", ")}.`]] : [];
    return posetFigure(nodes, [...legend, ...caption], format);
  }
  if (format === "dot") return gadgetsDot(market, swaps, caption);
  const view = {
    swaps,
    blockingPairs: [],
    upright: false,
    omitSubscripts: market.gadgets.length > MOST_WITH_SUBSCRIPTS,
  };
  const both = sideBySide(drawPaddedGraph(market, layOutGraph(names.length, edges), swaps), drawGadgets(market, view));
  return render(both, caption, format);
}

/** A figure of any instance. Only the costs figure uses the target k. */
export function instanceFigure(instance: Instance, k: number, options: FigureOptions): string {
  const { figure, format } = options;
  if (figure === "gadgets") throw new InputError("a marriage instance has no gadgets; its figures are poset and costs");
  const lattice = latticeOf(instance);
  requireDrawablePoset(lattice.poset.count);
  if (figure === "costs") return costsFigure(lattice, k, { letter: "k" }, options);
  const nodes = rotationNodes(lattice);
  const key = nodes.flatMap(({ label, weights }, rotation) => {
    const men = menMovedBy(lattice, rotation);
    const [first, ...others] = men.slice(0, MOST_MEN_NAMED).map((man) => instance.men.nameOf(man));
    if (men.length > MOST_MEN_NAMED) others.push(`and ${grouped(men.length - MOST_MEN_NAMED)} more`);
    return keyLines([`${label} (${weights}) moves ${first}`, ...others], ", ");
  });
  const legend = nodes.length > 0 ? [["In brackets: the change in the men’s / the women’s cost."]] : [];
  return posetFigure(nodes, [...legend, ...key], format);
}

function sizesCaption({ construction: { summary } }: GadgetMarket): Label {
  const { reduction, k, delta, kHat, t } = summary;
  if (summary.case === "trivial") return [`k = ${k}: the trivial NO instance, with `, K_HAT, " = 0."];
  const start = `${reduction === "paper" ? "The paper’s" : "Compact"} instance: k = ${k}, `;
  return [start, { letter: "δ" }, ` = ${grouped(delta)}, `, K_HAT, ` = ${grouped(kHat)}, t = ${grouped(t)}.`];
}

function posetFigure(nodes: readonly RotationNode[], caption: readonly Label[], format: FigureFormat): string {
  return format === "dot" ? posetDot(nodes, caption) : render(drawPoset(nodes), caption, format);
}

function costsFigure(lattice: Lattice, target: number, targetName: Term, { format, blank }: FigureOptions): string {
  if (format === "dot") throw new InputError("DOT cannot hold a plot; write the costs figure as svg or tex");
  const tradeOffs = tradeOffsOf(lattice);
  if (tradeOffs === null) throw new SizeLimitError(TOO_MUCH_TO_PLOT);
  const caption = blank ? [] : describePlot(tradeOffs, target).map((sentence) => [sentence]);
  return render(drawCosts(tradeOffs, { target, targetName, width: 520, blank }), caption, format);
}

function render(drawing: Drawing, caption: readonly Label[], format: "svg" | "tex"): string {
  return (format === "svg" ? toSvg : toTikz)(captioned(drawing, caption));
}
