import { type InputError, SizeLimitError } from "../../support/errors.js";
import { DEFAULT_MAX_PAIRS, MAX_DEPTH } from "../../support/limits.js";
import type { Fit } from "../detect/format.js";
import { type Input, UnknownLayoutError } from "./input.js";
import { IntList } from "./int-list.js";
import type { NameTable } from "./name-table.js";

// A list or a map opens with three cells: one of these marks, its number of cells in all, and its line.
// Its items follow. In a map, keys and values alternate.
const [LIST, MAP] = [-1, -2];
/** A string's cell is its number among the names. A word's, such as 7 or null, counts down from here. */
const WORDS = -3;

/** What JSON, YAML and literals are all read into. It is one list of integers, since a file can hold 100 million names. */
export class Tree {
  readonly cells = new IntList();
  private readonly opened: number[] = [];
  private readonly texts: string[] = [];
  private readonly maxCells: number;

  constructor(
    readonly input: Input,
    readonly names: NameTable,
  ) {
    // A pair is at most a name and a rank on each side, and a person with a list takes four cells.
    this.maxCells = Math.min(12 * (input.options.maxPairs ?? DEFAULT_MAX_PAIRS) + 2 ** 25, 2 ** 30);
  }

  string(id: number): void {
    if (this.cells.length >= this.maxCells)
      throw new SizeLimitError("the file holds too many values; --max-pairs raises the limit");
    this.cells.push(id);
  }

  word(id: number): void {
    this.string(WORDS - id);
  }

  open(syntax: string): void {
    if (this.opened.push(this.cells.length) > MAX_DEPTH + 1)
      throw new SizeLimitError(`the ${syntax} is nested more than ${MAX_DEPTH} deep`);
    for (let i = 0; i < 3; i++) this.string(this.input.line);
  }

  close(isMap: boolean): Value {
    const at = this.opened.pop() as number;
    this.cells.items[at] = isMap ? MAP : LIST;
    this.cells.items[at + 1] = this.cells.length - at;
    return new Value(this, at, 0);
  }

  /** Puts the one item of the list that has just closed in that list's place. */
  unwrap(at: number): void {
    this.cells.items.copyWithin(at, at + 3, this.cells.length);
    this.cells.length -= 3;
  }

  textOf(id: number): string {
    this.texts[id] ??= this.names.nameOf(id);
    return this.texts[id];
  }
}

/** A place in a Tree. */
export class Value {
  private readonly cell: number;
  /** A name has the line on which its list or map opens. */
  readonly line: number;

  constructor(
    readonly tree: Tree,
    private readonly at: number,
    outerLine: number,
  ) {
    this.cell = tree.cells.items[at];
    this.line = this.isScalar ? outerLine : tree.cells.items[at + 2];
  }

  get isList(): boolean {
    return this.cell === LIST;
  }

  get isMap(): boolean {
    return this.cell === MAP;
  }

  get isScalar(): boolean {
    return !this.isList && !this.isMap;
  }

  /** Whether it is null, or one of the words that other languages have for that. */
  get isNull(): boolean {
    return this.cell <= WORDS && /^(null|None|nil|NULL|undefined|NaN|nan|NA|~|)$/.test(this.text);
  }

  /** A scalar's number among the names. */
  get id(): number {
    return this.cell >= 0 ? this.cell : WORDS - this.cell;
  }

  /** A list is written as Python writes a tuple, which networkx allows as a name. */
  get text(): string {
    return this.isScalar ? this.tree.textOf(this.id) : `(${Array.from(this.items(), ({ text }) => text).join(", ")})`;
  }

  /** How many cells it takes. */
  get size(): number {
    return this.isScalar ? 1 : this.tree.cells.items[this.at + 1];
  }

  /** Hands over the names' numbers all at once, if this is a list of nothing but strings. */
  copyStringsTo(builder: { choices(ids: Int32Array, start: number, end: number): void }): boolean {
    const { items } = this.tree.cells;
    const end = this.at + this.size;
    for (let at = this.at + 3; at < end; at++) if (items[at] < 0) return false;
    if (this.isList) builder.choices(items, this.at + 3, end);
    return this.isList;
  }

  *items(): Generator<Value, undefined> {
    for (let at = this.at + 3, end = this.at + this.size; at < end; ) {
      const item = new Value(this.tree, at, this.line);
      at += item.size;
      yield item;
    }
  }

  *entries(): Generator<[key: Value, value: Value], undefined> {
    for (let at = this.at + 3, end = this.isMap ? this.at + this.size : 0; at < end; ) {
      const key = new Value(this.tree, at, this.line);
      const value = new Value(this.tree, at + key.size, this.line);
      at += key.size + value.size;
      yield [key, value];
    }
  }

  /** A map's value under a keyword. One in other letter case counts only if the keyword itself is not there. */
  get(keyword: string): Value | undefined {
    let found: Value | undefined;
    for (let at = this.at + 3, end = this.isMap ? this.at + this.size : 0; at < end; ) {
      const key = new Value(this.tree, at, this.line);
      const value = new Value(this.tree, at + key.size, this.line);
      if (key.text === keyword) return value;
      if (key.text.length >= keyword.length && key.text.trim().toLowerCase() === keyword) found ??= value;
      at += key.size + value.size;
    }
    return found;
  }

  /** What JSON.parse would give. */
  plain(): unknown {
    if (this.isList) return Array.from(this.items(), (item) => item.plain());
    if (this.isMap) return Object.fromEntries(Array.from(this.entries(), ([key, value]) => [key.text, value.plain()]));
    if (this.cell >= 0) return this.text;
    if (/^(true|false)$/i.test(this.text)) return /^t/i.test(this.text);
    return this.isNull ? null : Number.isNaN(Number(this.text)) ? this.text : Number(this.text);
  }

  /** The error for a tree that is well formed, but has none of the shapes that are read. */
  unknownLayout(reason: string): InputError {
    return this.tree.input.locate(new UnknownLayoutError(reason), this.line);
  }

  error(message: string): InputError {
    return this.tree.input.errorAt(this.line, message);
  }
}

/** A way to write a tree. */
export interface Syntax<Name extends string = string> {
  readonly name: Name;
  readonly what: string;
  readonly extensions: readonly string[];
  recognise(input: Input): Fit | undefined;
  parse(input: Input, names: NameTable): Promise<Value>;
}
