/** An input or output of any problem, in words, from its plain data. */
import { isGraphData, type PlainInput } from "../../src/problems/inputs/plain-input.js";
import { counted } from "../../src/support/text.js";
import type { Case } from "../../verify/core/case.js";
import { printable, someOf } from "../report/print.js";
import { graphSize } from "../report/summary.js";
import type { Row } from "../report/table.js";

/** A longer list is left to the JSON. */
const MOST_ITEMS = 60;

/** "3 vertices, 2 edges, k = 2", or "4 elements, 3 sets, k = 2". */
export function caseText({ vertices, edges, k, input }: Case): string {
  return input === undefined ? `${graphSize(vertices, edges)}, k = ${k}` : inputSummary(input);
}

export function inputSummary({ k, ...fields }: PlainInput): string {
  const parts = Object.entries(fields).flatMap(([field, value]) => {
    if (isGraphData(value))
      return graphSize(typeof value.vertices === "number" ? value.vertices : value.vertices.length, value.edges.length);
    if (field === "sets" && Array.isArray(value)) return counted(value.length, "set");
    if (field === "elements" && typeof value === "number") return counted(value, "element");
    return typeof value === "object" ? [] : `${field} = ${value}`;
  });
  return printable([...parts, ...(k === undefined ? [] : [`k = ${k}`])].join(", "));
}

/** A row for each field that the summary does not spell out. `base` is added to each number of a vertex, element or set. */
export function inputRows(input: PlainInput, base = 0): Row[] {
  const listed = (items: readonly string[]): string => someOf(items, items.length, MOST_ITEMS) || "none";
  const setText = (set: readonly number[], place: number): string =>
    `${place + base}: {${set.map((member) => member + base).join(", ")}}`;
  return Object.entries(input).flatMap(([field, value]): Row[] => {
    if (isGraphData(value)) return [["  edges", listed(value.edges.map(([u, v]) => `${u + base}-${v + base}`))]];
    if (typeof value !== "object") return [];
    if (field === "sets" && Array.isArray(value) && value.every(Array.isArray))
      return [["  sets", listed(value.map(setText))]];
    return [[`  ${printable(field)}`, listed([value].flat().map((item) => JSON.stringify(item)))]];
  });
}
