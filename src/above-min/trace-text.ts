import type { Instance } from "../marriage/instance.js";
import { grouped } from "../support/text.js";
import type { AboveMinTrace, TracedCall, TracedSet } from "./trace.js";

/** A call in words: "M′ = {a, b}" for a root, and "a takes x (+1)" below it. */
export function callLabel({ men, women }: Instance, set: TracedSet, { pairs, cost }: TracedCall): string {
  const last = pairs.at(-1);
  if (last !== undefined) return `${men.nameOf(last[0])} takes ${women.nameOf(last[1])} (+${grouped(cost)})`;
  return `M′ = ${set.men.length === 0 ? "∅" : `{${set.men.map((man) => men.nameOf(man)).join(", ")}}`}`;
}

/** The trace for JSON, with people by name. */
export function traceJson({ k, opening, kernel, sets, answer }: AboveMinTrace): object {
  if (kernel === undefined) return { k, answer, text: opening, sets: [] };
  const { instance, ...figures } = kernel;
  const { men, women } = instance;
  const named = sets.map((set) => ({
    men: set.men.map((man) => men.nameOf(man)),
    calls: set.calls.map(({ pairs, cost, left, end }) => {
      const last = pairs.at(-1);
      const pair = last && [men.nameOf(last[0]), women.nameOf(last[1])];
      return { depth: pairs.length, pair, cost, left, end: end?.kind, text: end?.text };
    }),
  }));
  return { k, answer, text: opening, kernel: { sadMen: men.count, ...figures }, sets: named };
}

/** The trace as lines of text, one for each call. Names are unescaped, so a terminal needs each line made printable. */
export function traceLines({ k, opening, kernel, sets, closing }: AboveMinTrace): string[] {
  const heading = `Is Bal ≤ ${grouped(k)}? ${opening}`;
  if (kernel === undefined) return [heading];
  const width = Math.max("left".length, grouped(kernel.r).length);
  const rows = sets.flatMap((set) => {
    const connectors = connectorsOf(set.calls.map(({ pairs }) => pairs.length));
    return set.calls.map((call, index) => {
      const end = call.end === undefined ? "" : `: ${call.end.text}`;
      const label = callLabel(kernel.instance, set, call);
      return `${grouped(call.left).padStart(width)}  ${connectors[index]}${label}${end}`;
    });
  });
  return [heading, `${"left".padStart(width)}  call`, ...rows, closing ?? ""];
}

/** The lines that join each call to its parent. Read from the end, it is known whether a sibling follows. */
function connectorsOf(depths: readonly number[]): string[] {
  const connectors: string[] = [];
  let continues: boolean[] = [];
  for (let index = depths.length - 1; index >= 0; index--) {
    const depth = depths[index];
    let indent = "";
    for (let level = 1; level < depth; level++) indent += continues[level] ? "│  " : "   ";
    connectors[index] = depth === 0 ? "" : `${indent}${continues[depth] ? "├─ " : "└─ "}`;
    continues = continues.slice(0, depth);
    continues[depth] = true;
  }
  return connectors;
}
