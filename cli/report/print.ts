import { chunked } from "../../src/formats/chunks.js";
import { grouped } from "../../src/support/text.js";
import { writeOutput } from "../files/output.js";

/** A user's text, with its control characters spelled out, so that a terminal does not obey them. */
export function printable(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to escape
  return text.replace(/[\u0000-\u001f\u007f-\u009f]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The first few names, and how many more there are. */
export function someOf(names: readonly string[], total: number = names.length, most = 10): string {
  const shown = names.slice(0, most).map(printable).join(", ");
  return total > most ? `${shown} and ${grouped(total - most)} more` : shown;
}

export function print(text: string): Promise<void> {
  return writeOutput(undefined, [text]);
}

/** One JSON object on one line. A bigint is written exactly, and a generator as a list, item by item. */
export function printJson(object: object): Promise<void> {
  return writeOutput(undefined, chunked(jsonPieces(object)));
}

function* jsonPieces(object: object): Generator<string> {
  const fields: [string, unknown][] = Object.entries(object).filter(([, value]) => value !== undefined);
  yield "{";
  for (const [i, [key, value]] of fields.entries()) {
    yield `${i === 0 ? "" : ","}${JSON.stringify(key)}:`;
    if (isGenerator(value)) yield* listPieces(value);
    else yield typeof value === "bigint" ? String(value) : JSON.stringify(value);
  }
  yield "}\n";
}

function isGenerator(value: unknown): value is Generator<unknown> {
  return Object.prototype.toString.call(value) === "[object Generator]";
}

function* listPieces(items: Iterable<unknown>): Generator<string> {
  let separator = "";
  yield "[";
  for (const item of items) {
    yield separator + JSON.stringify(item);
    separator = ",";
  }
  yield "]";
}
