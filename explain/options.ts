import { InputError } from "../src/support/errors.js";

export const EXPLAIN_FORMATS = ["html", "svg", "dot", "tex"] as const;
export const FIGURES = ["gadgets", "poset", "costs"] as const;

/** A self-contained page, or a figure as SVG, Graphviz DOT or a LaTeX document with TikZ. */
export type ExplainFormat = (typeof EXPLAIN_FORMATS)[number];

/** The graph beside its gadgets, the rotation poset, or the men's cost against the women's. */
export type Figure = (typeof FIGURES)[number];

/** What `explainInstance` and `explainGraph` make. */
export interface ExplainOptions {
  /** By default `html`. */
  readonly format?: ExplainFormat;
  /** By default `gadgets` for a graph and `poset` for an instance. A page takes none, and DOT cannot draw `costs`. */
  readonly figure?: Figure;
  /** A figure with nothing swapped, which does not give the answer away. A page cannot be blank. */
  readonly blank?: boolean;
}

/** What `explainGraph` makes. */
export interface ExplainGraphOptions extends ExplainOptions {
  /** Which construction to show. By default `paper`; `compact` has far fewer dummies. */
  readonly reduction?: "paper" | "compact";
}

/** Returns the options, or throws an InputError if one is unknown or they do not go together. */
export function validatedOptions(options: ExplainGraphOptions): ExplainGraphOptions {
  const { format = "html", figure, blank } = options;
  if (!EXPLAIN_FORMATS.includes(format)) throw new InputError(`the format is html, svg, dot or tex, not ${format}`);
  if (figure !== undefined && !FIGURES.includes(figure))
    throw new InputError(`the figure is gadgets, poset or costs, not ${figure}`);
  if (format === "html" && (figure !== undefined || blank)) {
    throw new InputError(`${figure ? `the ${figure}` : "a blank"} figure is written as svg, dot or tex, not as a page`);
  }
  return options;
}
