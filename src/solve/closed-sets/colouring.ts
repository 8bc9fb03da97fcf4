import { ints } from "../../support/arrays.js";
import type { KeyGraph } from "./key-graph.js";

/** Splits a set of keys greedily into classes, within which no two are adjacent. */
export class Colouring {
  /** The keys, class by class: class c, from 0, is `order` from `ends[c]` up to `ends[c + 1]`. */
  readonly order: Int32Array;
  readonly ends: Int32Array;
  private readonly uncoloured: Int32Array;
  private readonly allowed: Int32Array;

  constructor(private readonly graph: KeyGraph) {
    this.order = ints(graph.keys.count);
    this.ends = ints(graph.keys.count + 1);
    this.uncoloured = ints(graph.words);
    this.allowed = ints(graph.words);
  }

  /** Colours the keys whose bits are set, and returns the number of classes. */
  // biome-ignore lint/complexity/noExcessiveCognitiveComplexity: this is the inner loop on clique instances.
  colour(keyBits: Int32Array): number {
    const { order, ends, uncoloured, allowed } = this;
    const { matrix, words } = this.graph;
    for (let w = 0; w < words; w++) uncoloured[w] = keyBits[w];
    for (let classes = 0, placed = 0, first = 0; ; ) {
      while (first < words && uncoloured[first] === 0) first++;
      if (first === words) return classes;
      for (let w = first; w < words; w++) allowed[w] = uncoloured[w];
      for (let w = first; w < words; w++) {
        for (let word = allowed[w]; word !== 0; ) {
          const bit = word & -word;
          const key = 32 * w + 31 - Math.clz32(bit);
          const row = key * words;
          order[placed++] = key;
          uncoloured[w] ^= bit;
          word = (word ^ bit) & ~matrix[row + w];
          for (let later = w + 1; later < words; later++) allowed[later] &= ~matrix[row + later];
        }
      }
      ends[++classes] = placed;
    }
  }
}
