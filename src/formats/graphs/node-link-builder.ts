import { InputError } from "../../support/errors.js";
import type { Input } from "../input/input.js";
import { quoted } from "../input/text.js";
import { EdgeListBuilder, type GraphRead, VertexNames } from "./edge-list-builder.js";

/** A graph whose nodes are declared with ids, before or after the edges that name them. */
export class NodeLinkBuilder {
  readonly edges: EdgeListBuilder;
  private readonly ids = new VertexNames();
  private readonly firstLines: number[] = [];
  /** For each id, its place among the declared nodes. */
  private readonly places = new Map<number, number>();
  private readonly declaredIds: string[] = [];
  private readonly labels: string[] = [];

  constructor(private readonly input: Input) {
    this.edges = new EdgeListBuilder(input);
  }

  get order(): number {
    return this.labels.length;
  }

  node(id: string | undefined, label?: string): void {
    if (id === undefined) throw new InputError("a node has no id");
    const number = this.numberOf(id);
    if (this.places.has(number)) throw new InputError(`the node ${quoted(id)} is declared twice; remove or rename one`);
    this.places.set(number, this.labels.length);
    this.declaredIds.push(this.ids.names[number]);
    this.labels.push(label?.trim().normalize("NFC") || this.ids.names[number]);
  }

  /** A vertex that only a broken edge names. */
  mention(id: string | undefined): void {
    if (id !== undefined) this.numberOf(id);
  }

  mentions(id: string): boolean {
    return this.ids.find(id.normalize("NFC")) !== undefined;
  }

  idAt(place: number): string | undefined {
    return this.declaredIds[place];
  }

  relabel(id: string, label: string): void {
    const place = this.places.get(this.numberOf(id));
    if (label.trim() !== "" && place !== undefined) this.labels[place] = label.trim().normalize("NFC");
  }

  edge(source: string | undefined, target: string | undefined): void {
    if (source === undefined || target === undefined) throw new InputError("an edge needs a source and a target");
    this.edges.add(this.numberOf(source), this.numberOf(target));
  }

  /** With `mayIndex`, edges may give the nodes' positions instead of their ids, as D3 does. */
  finish(mayIndex = false): GraphRead {
    const { names } = this.ids;
    if (this.order === 0) return this.edges.graph(names);
    const ends = this.edges.ends.view();
    const isIndex = (end: number): boolean => /^\d+$/.test(names[end]) && Number(names[end]) < this.order;
    const byIndex = mayIndex && ends.every((end) => !this.places.has(end) && isIndex(end));
    const unknown = byIndex ? undefined : ends.find((end) => !this.places.has(end));
    if (unknown !== undefined) {
      throw this.input.errorAt(
        this.firstLines[unknown],
        `an edge names ${quoted(names[unknown])}, which is not among the nodes`,
      );
    }
    // Labels need not differ, and then only the ids tell the vertices apart.
    const shown = new Set(this.labels).size === this.order ? this.labels : this.declaredIds;
    return this.edges.graph(shown, (end) => (byIndex ? Number(names[end]) : (this.places.get(end) as number)));
  }

  private numberOf(id: string): number {
    const number = this.ids.numberOf(id.normalize("NFC"));
    if (number === this.firstLines.length) this.firstLines.push(this.input.line);
    return number;
  }
}

/** Turns &eacute; and &#233; into é. The table of entities is loaded only for names that have one. */
export async function withoutEntities(read: GraphRead): Promise<GraphRead> {
  if (!read.names.some((name) => /&#?\w+;/.test(name))) return read;
  const { decodeHTMLStrict } = await import("entities/decode");
  return { ...read, names: read.names.map((name) => decodeHTMLStrict(name).trim().normalize("NFC") || name) };
}
