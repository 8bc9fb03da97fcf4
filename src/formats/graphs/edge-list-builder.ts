import { InputError, SizeLimitError } from "../../support/errors.js";
import { MAX_VERTICES, requireVerticesWithin } from "../../support/limits.js";
import { counted, grouped } from "../../support/text.js";
import type { Format } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { IntList } from "../input/int-list.js";
import { isMissing, isNumber, quoted, wholeNumber, withoutFloatSuffix } from "../input/text.js";

/** A graph takes some hundreds of bytes an edge, so many more would overflow the heap that Node has by default. */
const MAX_EDGES = 6_000_000;

/** A simple graph. Only the reading that detection accepts is made into a Graph, which takes far longer. */
export interface GraphRead {
  readonly names: readonly string[];
  /** u × order + v for each edge with u < v, in rising order. */
  readonly codes: Float64Array;
  /** The ends of the edge that the file lists first. */
  readonly first: readonly number[];
  readonly base?: 0 | 1;
  /** The format, where it takes the whole file to tell it from a similar one. */
  readonly format?: string;
}

/** Any number of graphs, in batches that are read as they are asked for. A line of graph6 is left as it is. */
export interface GraphStream {
  readonly input: Input;
  readonly batches: AsyncIterable<Iterable<GraphRead | string>>;
}

export type GraphReader<Name extends string> = Format<Name, GraphRead | GraphStream>;

export function requireEdgesWithin(edges: number, timesListed = 1): void {
  if (edges > timesListed * MAX_EDGES) {
    throw new SizeLimitError(
      `the graph would have ${grouped(edges)} edges or more; the limit is ${grouped(MAX_EDGES)}`,
    );
  }
}

/** The edges as a file lists them, with loops, repeats and both directions. */
export class EdgeListBuilder {
  readonly ends = new IntList();
  isDirected = false;
  /** Whether the format lists each edge from both of its ends. */
  isTwoWay = false;
  /** The number of edges that the file declares, and the line where it does. */
  private declared: readonly [edges: number, line: number] | undefined;

  constructor(protected readonly input: Input) {}

  get listed(): number {
    return this.ends.length / 2;
  }

  declare(edges: number, line: number = this.input.line): void {
    requireEdgesWithin(edges, 2);
    this.declared = [edges, line];
  }

  add(u: number, v: number): void {
    this.ends.push(u);
    this.ends.push(v);
    requireEdgesWithin(this.listed, 2);
  }

  /** The simple graph on these vertices, where `vertexOf` turns each end into one of them. */
  graph(names: readonly string[], vertexOf: (end: number) => number = (end) => end): GraphRead {
    const order = names.length;
    const { items } = this.ends;
    const codes = new Float64Array(this.listed);
    let arcs = 0;
    for (let i = 0; i < this.ends.length; i += 2) {
      const u = vertexOf(items[i]);
      const v = vertexOf(items[i + 1]);
      if (u !== v) codes[arcs++] = u < v ? u * order + v : v * order + u;
    }
    const distinct = codes
      .subarray(0, arcs)
      .sort()
      .filter((code, i, all) => i === 0 || code !== all[i - 1]);
    requireEdgesWithin(distinct.length);
    this.noteChanges(arcs, distinct.length);
    return { names, codes: distinct, first: Array.from(this.ends.view().subarray(0, 2), (end) => vertexOf(end)) };
  }

  /** A sparse matrix may store a zero, which counts among its entries and is no edge. */
  undeclare(edges: number): void {
    this.declared &&= [this.declared[0] - edges, this.declared[1]];
  }

  private noteChanges(arcs: number, edges: number): void {
    const { input, listed } = this;
    if (this.isDirected) input.note("the graph is directed; its directions were dropped");
    else if (this.isTwoWay && arcs < 2 * edges) input.note("some edges are listed from one end only; all were kept");
    if (arcs < listed) input.note(`dropped ${counted(listed - arcs, "loop")}`);
    const repeats = arcs - (this.isTwoWay ? 2 : 1) * edges;
    if (repeats > 0) input.note(`dropped ${counted(repeats, "repeated or reversed edge")}`);
    if (this.declared === undefined) return;
    const [declared, line] = this.declared;
    if (declared === edges || (declared === listed && !this.isTwoWay)) return;
    const found = this.isTwoWay ? edges : listed;
    const cause = declared === 2 * found ? "it may count each twice, or be cut short" : "it may be cut short";
    input.note(
      `the header declares ${counted(declared, "edge")}, but the file has ${grouped(found)}${declared > found ? `; ${cause}` : ""}`,
      line,
    );
  }
}

/** A graph whose header gives the number of vertices, which are numbered from 1 or from 0. */
export class NumberedGraphBuilder extends EdgeListBuilder {
  /** The first lines that name vertex 0 and vertex `order`. */
  private zeroAt = 0;
  private lastAt = 0;
  /** The number of the first vertex in a file that mentions neither vertex 0 nor vertex `order`. */
  usualBase: 0 | 1 = 1;

  constructor(
    input: Input,
    readonly order: number,
    private readonly given: 0 | 1 | undefined = input.options.base,
  ) {
    super(input);
    requireVerticesWithin(order);
  }

  get base(): 0 | 1 {
    return this.given ?? (this.zeroAt > 0 ? 0 : this.lastAt > 0 ? 1 : this.usualBase);
  }

  override add(u: number, v: number): void {
    super.add(this.vertex(u), this.vertex(v));
  }

  vertex(id: number): number {
    const { order, given, input } = this;
    if (id === 0) this.zeroAt ||= input.line;
    if (id === order) this.lastAt ||= input.line;
    const countsFromZero = this.zeroAt > 0 && (this.zeroAt < input.line || this.lastAt === 0);
    const base = given ?? (countsFromZero ? 0 : 1);
    if (id < base || id >= order + base) throw this.noVertex(id, base);
    if (this.zeroAt > 0 && this.lastAt > 0) throw this.noVertex(base === 0 ? order : 0, base);
    return id;
  }

  /** Adds the edge that a line's first two words give. */
  addWords([u, v]: readonly string[]): void {
    this.add(wholeNumber(u, "the edge's first vertex"), wholeNumber(v, "the edge's second vertex"));
  }

  private noVertex(id: number, base: number): InputError {
    const range = this.order === 0 ? "" : `, numbered ${base} to ${this.order - 1 + base}`;
    return new InputError(
      `there is no vertex ${id}: the header declares ${counted(this.order, "vertex", "vertices")}${range}`,
    );
  }

  finish(labels?: ReadonlyMap<number, string>): GraphRead {
    const { base } = this;
    const names = Array.from({ length: this.order }, (_, v) => labels?.get(v + base) ?? String(v + base));
    return { ...this.graph(names, (id) => id - base), base };
  }
}

/** Numbers the vertices in the order in which their names come up. */
export class VertexNames {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  find(name: string): number | undefined {
    return this.numbers.get(name);
  }

  numberOf(name: string): number {
    let number = this.numbers.get(name);
    if (number === undefined) {
      number = this.names.length;
      if (number === MAX_VERTICES) {
        throw new SizeLimitError(`the graph has more than ${grouped(MAX_VERTICES)} vertices, which is the limit`);
      }
      // A slice of a string would keep its whole chunk of the file in memory.
      const own = name.length < 13 ? name : (JSON.parse(JSON.stringify(name)) as string);
      this.numbers.set(own, number);
      this.names.push(own);
    }
    return number;
  }
}

/** A graph whose vertices are whatever its rows name. Numbers are put in order; names stay as they came. */
export class NamedGraphBuilder extends EdgeListBuilder {
  readonly vertices = new VertexNames();

  vertex(name: string): number {
    return this.vertices.numberOf(withoutFloatSuffix(name));
  }

  /** A vertex and its neighbours. Empty cells and marks for missing values are no neighbours. */
  addNeighbours(name: string, neighbours: Iterable<string>, line = ""): void {
    const vertex = this.vertex(name);
    for (const other of neighbours) if (this.isName(other, line)) this.add(vertex, this.vertex(other));
  }

  /** NA is a name if the line has it in quotes, or if it is a vertex already. */
  isName(cell: string, line: string): boolean {
    if (!isMissing(cell)) return cell !== "";
    if (line.includes(`"${cell}"`) || this.vertices.find(cell) !== undefined) return true;
    this.input.note(`read ${cell} as a missing value, not as a vertex; put it in double quotes if it is a name`);
    return false;
  }

  finish(): GraphRead {
    const { names } = this.vertices;
    this.noteOddNames();
    if (names.length === 0 || !names.every((name) => /^\d+$/.test(name))) return this.graph(names);
    const values = Float64Array.from(names, Number);
    const sorted = new Int32Array(names.length).map((_, v) => v).sort((u, v) => values[u] - values[v]);
    const places = new Int32Array(names.length);
    for (let place = 0; place < sorted.length; place++) places[sorted[place]] = place;
    const least = values[sorted[0]];
    const inOrder = Array.from(sorted, (v) => names[v]);
    return { ...this.graph(inOrder, (v) => places[v]), base: least === 0 || least === 1 ? least : undefined };
  }

  /** A typing error makes a new vertex, so the likely ones are pointed out. */
  private noteOddNames(): void {
    const { names } = this.vertices;
    const words = names.filter((name) => !isNumber(name));
    if (words.length > 0 && 2 * words.length < names.length) {
      this.input.note(
        `most vertices are numbers, but ${quoted(words[0])} is not; start its line with # if it is no edge`,
      );
    }
    if (words.length === 0 && !names.some((name) => /^0\d/.test(name))) return;
    const spellings = new Map<string, string>();
    for (const name of names) {
      const key = name
        .normalize("NFKC")
        .toLowerCase()
        .replace(/^0+(?=\d)|\.$/g, "")
        .replace(/\s+/g, " ");
      const other = spellings.get(key);
      if (other !== undefined) {
        this.input.note(
          `${quoted(other)} and ${quoted(name)} were read as two vertices; spell them alike if they are one`,
        );
        return;
      }
      spellings.set(key, name);
    }
  }
}
