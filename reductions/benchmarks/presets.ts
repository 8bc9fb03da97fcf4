import type { Family, Size } from "./questions.js";

export interface Preset extends Size {
  readonly family: Family;
}

/** Settings from easy to out of reach; docs/performance.md has each solver's time on them. */
export const PRESETS = {
  easy: { family: "mixed", vertices: 12, k: 4, density: 0.4 },
  medium: { family: "mixed", vertices: 20, k: 6, density: 0.5 },
  hard: { family: "mixed", vertices: 30, k: 7, density: 0.5 },
  extreme: { family: "partite", vertices: 200, k: 41, density: 0.9 },
} as const satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;
