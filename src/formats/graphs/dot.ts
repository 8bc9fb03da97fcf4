import { InputError, SizeLimitError } from "../../support/errors.js";
import { MAX_DEPTH } from "../../support/limits.js";
import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { plainText, quoted } from "../input/text.js";
import type { GraphRead, GraphReader } from "./edge-list-builder.js";
import { NodeLinkBuilder, withoutEntities } from "./node-link-builder.js";

// ts-graphviz's parser refuses DOT that Graphviz takes, such as a -- {b -- c} and [x=1][y=2], and takes 60 µs an edge.

/** Graphviz's DOT. */
export const dot: GraphReader<"dot"> = {
  name: "dot",
  what: "DOT",
  extensions: [".dot", ".gv"],
  recognise({ head }: Input): Recognition {
    const top = head.slice(0, 200).map((line) => line.slice(0, 200));
    const code = top
      .join("\n")
      .replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, "")
      .trim();
    return /^(.*\n){0,3}?\s*(strict\s+)?(di)?graph\s*("[^"]*"|[^\s{=:,;]+)?\s*\{(?!\s*['}]\S)/i.test(code)
      ? FIT.marked
      : undefined;
  },
  read: async (input) =>
    withoutEntities(new DotParser(input, plainText(await input.text("the DOT is longer than 256 MiB"))).graph()),
};

const SKIPPED = /\s+|\/\/.*|#.*|```\w*|\cZ|\/\*[\s\S]*?\*\//y;
const TOKEN = /-[->]|[\w.\x80-\uffff]+|-[\d.]+|./sy;

class DotParser {
  private readonly builder: NodeLinkBuilder;
  private at = 0;
  /** The next token's text, and whether it is a name. Keywords are in lower case, and the end is empty. */
  private token = "";
  private isName = false;

  constructor(
    private readonly input: Input,
    private readonly text: string,
  ) {
    this.builder = new NodeLinkBuilder(input);
    input.line = 1;
  }

  graph(): GraphRead {
    do this.next();
    while (!this.is("graph") && !this.is("digraph") && !this.is(""));
    if (this.is("")) throw new InputError("found no graph { … }, which DOT needs");
    this.builder.edges.isDirected = this.next() === "digraph";
    while (this.isName || this.is("graph")) this.next();
    this.block(0);
    this.accept(";");
    if (/^(strict|(di)?graph)$/.test(this.token)) throw new InputError("a second graph; give each its own file");
    this.expect("");
    this.input.line = 0;
    return this.builder.finish();
  }

  /** The statements between curly brackets. Returns the nodes that they name. */
  private block(depth: number): string[] {
    if (depth > MAX_DEPTH) throw new SizeLimitError(`the DOT is nested more than ${MAX_DEPTH} deep`);
    const named = new Set<string>();
    for (this.expect("{"); !this.accept("}"); this.accept(";")) {
      const ids = this.statement(depth);
      if (depth > 0) for (const id of ids) named.add(id);
    }
    return [...named];
  }

  /** Default attributes, a node, or a chain of edges. Returns the nodes that it names. */
  private statement(depth: number): string[] {
    const areDefaults = this.accept("graph") || this.accept("node") || this.accept("edge");
    const isNode = this.isName;
    const ends = areDefaults ? [] : [this.end(depth)];
    while (!areDefaults && (this.accept("--") || this.accept("->"))) {
      const [tails, heads] = [ends[ends.length - 1], this.end(depth)];
      for (const tail of tails) for (const head of heads) this.builder.edge(tail, head);
      ends.push(heads);
    }
    const label = this.label();
    if (label !== undefined && isNode && ends.length === 1) for (const id of ends[0]) this.builder.relabel(id, label);
    return ends.flat();
  }

  /** One end of an edge, which is a subgraph or a list of nodes. A setting such as rankdir=LR gives no nodes. */
  private end(depth: number): string[] {
    if (this.accept("subgraph") && this.isName) this.next();
    if (this.is("{")) return this.block(depth + 1);
    const ids: string[] = [];
    do {
      const id = this.name();
      if (this.accept("=")) {
        this.name();
        break;
      }
      while (this.accept(":")) this.name();
      if (!this.builder.mentions(id)) this.builder.node(id);
      ids.push(id);
    } while (this.accept(",") && this.isName);
    return ids;
  }

  /** Passes over lists of attributes, and returns the label among them if it is plain text. */
  private label(): string | undefined {
    let label: string | undefined;
    while (this.accept("[")) {
      while (!this.accept("]")) {
        const key = this.next();
        if (this.accept("=") && key === "label") label = this.name();
        if (key === "") this.expect("]");
      }
    }
    return /\\N|<.*>/s.test(label ?? "") ? undefined : label?.replace(/\\[nlr]/g, " ");
  }

  private name(): string {
    if (!this.isName) this.expect("a name");
    let name = this.next();
    while (this.accept("+")) name += this.next();
    return name;
  }

  private is(token: string): boolean {
    return !this.isName && this.token === token;
  }

  private accept(token: string): boolean {
    if (!this.is(token)) return false;
    this.next();
    return true;
  }

  private expect(token: string): void {
    if (this.accept(token)) return;
    const found = this.is("") ? "the file ends; it may be cut short" : `found ${quoted(this.token)}`;
    throw new InputError(`this is not valid DOT: expected ${token || "the end of the file"}, but ${found}`);
  }

  /** Moves on, and returns the token that it leaves. */
  private next(): string {
    const left = this.token;
    for (let gap = this.match(SKIPPED); gap !== ""; gap = this.match(SKIPPED)) this.countLines(gap);
    const word = this.match(TOKEN);
    const isKeyword = /^(strict|(di|sub)?graph|node|edge)$/i.test(word);
    this.isName = !isKeyword && /^(["<]|-?[\w.\x80-\uffff])/.test(word);
    this.token = word === '"' || word === "<" ? this.string(word) : isKeyword ? word.toLowerCase() : word;
    return left;
  }

  /** The rest of a string in quotes, or of one in angle brackets, which nest. */
  private string(opener: string): string {
    const { text, at: start } = this;
    for (let depth = 1; depth > 0; this.at++) {
      const character = text[this.at];
      if (character === undefined) throw new InputError(`a ${opener} opens here and is never closed`);
      if (opener === "<") depth += Number(character === "<") - Number(character === ">");
      else if (character === "\\") this.at++;
      else if (character === '"') depth--;
    }
    const inner = text.slice(start, this.at - 1);
    this.countLines(inner);
    return inner.replace(/\\\r?\n|\\(")/g, "$1");
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0] ?? "";
    this.at += found.length;
    return found;
  }

  private countLines(text: string): void {
    if (text !== " ") this.input.line += text.match(/\r\n?|\n/g)?.length ?? 0;
  }
}
