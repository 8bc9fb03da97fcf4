/** The colours of files. A page takes colours of the same names from page/styles/theme.css. */
export const COLOURS = {
  ink: "1c2330",
  grey: "6b7484",
  mist: "b9c0cc",
  white: "ffffff",
  snow: "f6f7f9",
  blue: "1750a6",
  sky: "dfeafb",
  red: "b8231b",
  green: "17693a",
  mint: "dff3e4",
} as const;

export type Colour = keyof typeof COLOURS;

export interface Style {
  readonly stroke: Colour;
  readonly weight: number;
  readonly dash?: readonly [on: number, off: number];
  readonly fill: Colour;
  readonly text?: Colour;
}

const STYLES = {
  plain: { stroke: "ink", weight: 1.3, fill: "white" },
  chosen: { stroke: "blue", weight: 4, fill: "blue", text: "white" },
  padding: { stroke: "grey", weight: 1.3, dash: [2, 3], fill: "white" },
  faint: { stroke: "mist", weight: 1, fill: "snow" },
  swapped: { stroke: "blue", weight: 2.4, fill: "sky" },
  couple: { stroke: "ink", weight: 2.6, fill: "ink" },
  blocking: { stroke: "red", weight: 3, dash: [7, 3], fill: "white" },
  target: { stroke: "green", weight: 1.3, fill: "mint" },
  hit: { stroke: "ink", weight: 1.3, fill: "green" },
} satisfies Record<string, Style>;

/** Styles that appear side by side differ in weight, dash or darkness as well as in colour, so they work in grey too. */
export type StyleName = keyof typeof STYLES;

export function styleOf(style: StyleName): Style {
  return STYLES[style];
}
