import { type Layout, layOut } from "../../drawings/layout.js";
import type { Lesson } from "../../lesson.js";
import { type TradeOffs, tradeOffsOf } from "../../trade-offs.js";

/** What the page works out once for each graph, k and construction. */
export interface Scene {
  readonly lesson: Lesson;
  readonly layout: Layout;
  readonly tradeOffs: TradeOffs | null;
}

export function sceneOf(lesson: Lesson, layout?: Layout): Scene {
  const { names, edges } = lesson.sketch;
  return { lesson, layout: layout ?? layOut(names.length, edges), tradeOffs: tradeOffsOf(lesson.lattice) };
}
