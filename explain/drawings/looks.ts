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

export interface Paint {
  readonly stroke: Colour;
  readonly weight: number;
  readonly dash?: readonly [on: number, off: number];
  readonly fill: Colour;
  readonly text?: Colour;
}

const PAINTS = {
  plain: { stroke: "ink", weight: 1.3, fill: "white" },
  chosen: { stroke: "blue", weight: 4, fill: "blue", text: "white" },
  padding: { stroke: "grey", weight: 1.3, dash: [2, 3], fill: "white" },
  faint: { stroke: "mist", weight: 1, fill: "snow" },
  swapped: { stroke: "blue", weight: 2.4, fill: "sky" },
  couple: { stroke: "ink", weight: 2.6, fill: "ink" },
  blocking: { stroke: "red", weight: 3, dash: [7, 3], fill: "white" },
  target: { stroke: "green", weight: 1.3, fill: "mint" },
  hit: { stroke: "ink", weight: 1.3, fill: "green" },
} satisfies Record<string, Paint>;

/** What a shape means. Looks that can meet differ in weight, dash or darkness as well as in colour. */
export type Look = keyof typeof PAINTS;

export function paintOf(look: Look): Paint {
  return PAINTS[look];
}
