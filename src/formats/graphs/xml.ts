import { InputError, SizeLimitError } from "../../support/errors.js";
import { MAX_DEPTH } from "../../support/limits.js";
import { FIT, type Recognition } from "../detect/format.js";
import { CR, joined, LF } from "../input/bytes.js";
import { type Input, UnknownLayoutError } from "../input/input.js";
import { quoted } from "../input/text.js";
import type { GraphRead, GraphReader } from "./edge-list-builder.js";
import { NodeLinkBuilder } from "./node-link-builder.js";

const MAX_TOKEN_BYTES = 1 << 23;

export const graphml: GraphReader<"graphml"> = {
  name: "graphml",
  what: "GraphML",
  recognise,
  read,
};

export const gexf: GraphReader<"gexf"> = {
  name: "gexf",
  what: "GEXF",
  recognise,
  read,
};

function recognise({ head }: Input): Recognition {
  const isXml = head.slice(0, 4).some((line) => /^<(\?xml|!--|!doctype|(graphml|gexf|html)([\s>]|$))/i.test(line));
  if (!isXml) return undefined;
  return head.some((line) => /<(\w+:)?(graphml|gexf)/i.test(line)) ? FIT.marked : FIT.checked;
}

/** Gives the value of an element's attribute, in any letter case. */
type Attributes = (key: string) => string | undefined;

/** The two agree on `<node id>` and `<edge source target>`, and the root tells them apart. No DTD is ever read. */
async function read(input: Input): Promise<GraphRead> {
  const { SaxesParser } = await import("saxes");
  const builder = new NodeLinkBuilder(input);
  const parser = new SaxesParser();
  const open: string[] = [];
  /** The id of the node that is open at each depth. */
  const nodes: string[] = [];
  const labelKeys = new Set<string | undefined>();
  let format: string | undefined;
  let graphs = 0;
  let label: string | undefined;
  let bytesSinceTag = 0;
  parser.on("error", ({ message }) => {
    if (/text data outside of root/.test(message) && format !== undefined) return;
    const fault = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 100);
    const hint = /unclosed|unexpected end/.test(fault) ? "; the file may be cut short" : "";
    throw input.errorAt(parser.line, `this is not valid XML: ${fault}${hint}`);
  });
  const takeGraph = (attribute: Attributes): void => {
    if (open.length === 2 && graphs++ > 0) throw new InputError("a second graph; give each its own file");
    builder.edges.isDirected ||= /^directed$/i.test(attribute("edgedefault") ?? attribute("defaultedgetype") ?? "");
  };
  const takeElement = (name: string, parent: string, attribute: Attributes): void => {
    const holds = (kind: string): boolean => name === kind && parent === (format === "gexf" ? `${kind}s` : "graph");
    if (name === "graph") takeGraph(attribute);
    else if (name === "key" && /^(name|label)$/i.test(attribute("attr.name") ?? "")) labelKeys.add(attribute("id"));
    else if (name === "data" && parent === "node" && labelKeys.has(attribute("key"))) label = "";
    else if (holds("node")) {
      builder.node(attribute("id"), attribute("label"));
      nodes[open.length] = attribute("id") as string;
    } else if (holds("edge")) {
      builder.edge(attribute("source"), attribute("target"));
      builder.edges.isDirected ||= attribute("type")?.toLowerCase() === "directed" || attribute("directed") === "true";
    }
  };
  parser.on("opentag", ({ name: written, attributes }) => {
    input.line = parser.line;
    bytesSinceTag = 0;
    const name = written.replace(/^.*:/, "").toLowerCase();
    if (open.push(name) > MAX_DEPTH) throw new SizeLimitError(`the XML is nested more than ${MAX_DEPTH} deep`);
    format ??= name;
    if (format !== "graphml" && format !== "gexf")
      throw new UnknownLayoutError(`this XML is ${quoted(name)}, not GraphML or GEXF`);
    // An attribute's value may hold any XML, which says nothing of the graph.
    if (open.lastIndexOf("data", -2) >= 0) return;
    if (name === "hyperedge") throw new InputError("a hyperedge; only edges with two ends can be read");
    const keyOf = (key: string): string => Object.keys(attributes).find((each) => each.toLowerCase() === key) ?? key;
    takeElement(name, open.at(-2) ?? "", (key) => attributes[key] ?? attributes[keyOf(key)]);
  });
  for (const event of ["text", "cdata"] as const) {
    parser.on(event, (text) => {
      if (label !== undefined) label += text;
    });
  }
  parser.on("closetag", () => {
    open.pop();
    if (label !== undefined) builder.relabel(nodes[open.length], label);
    label = undefined;
  });
  let started = false;
  for await (const text of decoded(input)) {
    bytesSinceTag += text.length;
    if (bytesSinceTag > MAX_TOKEN_BYTES) throw new SizeLimitError("the XML has more than 8 MiB between two tags");
    // XML allows nothing around its root, but people leave blank lines, titles and Markdown's fences there.
    const skipped: string = started ? "" : (/^[^<]*/.exec(text)?.[0] ?? "");
    parser.line += skipped.split(/\r\n|\r|\n/).length - 1;
    started ||= skipped.length < text.length;
    parser.write(text.slice(skipped.length).replaceAll("\x1a", ""));
  }
  parser.close();
  input.line = 0;
  if (format === undefined || graphs === 0) throw new InputError("the XML has no <graph> in it");
  return { ...builder.finish(), format };
}

/** The text in pieces that end in ASCII, so that no character is split. XML may have no line ends at all. */
async function* decoded(input: Input): AsyncGenerator<string> {
  let rest: Uint8Array = new Uint8Array(0);
  for await (const chunk of input.bytes) {
    const bytes = joined([rest, chunk]);
    const end = bytes.findLastIndex((byte) => byte < 128 && byte !== CR) + 1;
    rest = bytes.slice(end);
    if (rest.length > 1 << 20) throw new SizeLimitError("the XML has more than 1 MiB of text without a break");
    yield input.decode(bytes.subarray(0, end));
  }
  yield input.decode(joined([rest, Uint8Array.of(LF)]));
}
