import { adjusted, type Layout } from "../../drawings/layout.js";
import { Lesson, type Sketch, type Swaps, type Variant } from "../../lesson.js";
import type { ReductionData } from "../../page-data.js";
import { type Scene, sceneOf } from "./scene.js";

/** What is on show: the student's graph or the counterexample, with some gadgets swapped. */
export class Board {
  swaps: Swaps = new Set();
  /** The student's own graph, which is kept while the counterexample is shown. */
  own: Scene;
  scene: Scene;

  constructor({ sketch, k, variant }: ReductionData) {
    this.own = this.scene = sceneOf(Lesson.of(sketch, k, variant));
  }

  get lesson(): Lesson {
    return this.scene.lesson;
  }

  get variant(): Variant {
    return this.own.lesson.construction.summary.reduction as Variant;
  }

  toggle(gadget: number): void {
    const swaps = new Set(this.swaps);
    if (!swaps.delete(gadget)) swaps.add(gadget);
    this.swaps = swaps;
  }

  show(scene: Scene): void {
    if (scene === this.scene) return;
    this.scene = scene;
    this.swaps = new Set();
  }

  /** Like the two below, it throws an InputError past the size limit, and then changes nothing. */
  rebuild(k: number, variant: Variant): void {
    const before = this.lesson;
    const { swaps } = this;
    this.replace(Lesson.of(this.own.lesson.sketch, k, variant), this.own.layout);
    // The same gadgets stay swapped, so that the two constructions can be compared.
    if (before.sketch === this.lesson.sketch && before.gadgets.length === this.lesson.gadgets.length)
      this.swaps = swaps;
  }

  /** Takes another graph, laid out afresh. */
  load(sketch: Sketch, k: number = this.own.lesson.k): void {
    this.replace(Lesson.of(sketch, k, this.variant));
  }

  /** Takes a slightly changed graph, whose vertices stay where they were. */
  edit(sketch: Sketch): void {
    const { lesson, layout } = this.own;
    const edited = Lesson.of(sketch, lesson.k, this.variant);
    const oldNumbers = sketch.names.map((name) => lesson.sketch.names.indexOf(name));
    this.replace(edited, adjusted(layout, oldNumbers, sketch.edges));
  }

  private replace(lesson: Lesson, layout?: Layout): void {
    this.own = sceneOf(lesson, layout);
    this.show(this.own);
  }
}
