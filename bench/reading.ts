// Each reader at a usual size and at ten times it, in a process of its own.
import { gzipSync } from "node:zlib";
import { checkedMarket, drawMarket } from "../generate/families/market.js";
import { chunked } from "../src/formats/chunks.js";
import { writeInstance } from "../src/formats/write-instance.js";
import type { Instance } from "../src/marriage/instance.js";
import { Random } from "../src/support/random.js";
import { measured, save, script } from "./support/processes.js";
import { inSeconds, type Table, times } from "./support/table.js";

const EDGES = 20_000;
const PAIRS = 250_000;
const GRAPHS = 100_000;

type SampleWriter = (size: number) => Iterable<string>;

interface GraphStyle {
  head?(order: number, size: number): string;
  node?(v: number): string;
  readonly between?: string;
  edge(u: number, v: number, i: number): string;
  readonly foot?: string;
}

interface Reader {
  readonly name: string;
  readonly unit: "edges" | "graphs" | "pairs";
  readonly size: number;
  readonly write: SampleWriter;
  readonly isPacked?: boolean;
}

/** A sparse random graph of `size` edges, as the lines that `head`, `node`, `edge` and `foot` give. */
const graphAs = ({ head = () => "", node = () => "", between = "", edge, foot = "" }: GraphStyle): SampleWriter =>
  function* (size) {
    const order = size / 10;
    const random = new Random(1);
    yield head(order, size);
    for (let v = 1; v <= order; v++) yield node(v);
    yield between;
    for (let i = 0; i < size; i++) yield edge(random.integer(1, order), random.integer(1, order), i);
    yield foot;
  };

function* matrix(size: number): Generator<string> {
  const order = Math.round(Math.sqrt(4 * size));
  for (let u = 0; u < order; u++) yield `${Array.from({ length: order }, (_, v) => (u + v) % 2).join(" ")}\n`;
}

const lists = (size: number): Instance =>
  drawMarket(checkedMarket({ family: "uniform", men: Math.round(Math.sqrt(size)) }), new Random(1));
const instanceAs =
  (format: "glasgow" | "json"): SampleWriter =>
  (size) =>
    writeInstance(lists(size), { format });

const rowsAs = (row: (side: string, name: string, choices: string[]) => string): SampleWriter =>
  function* (size) {
    const { men, women } = lists(size);
    for (const [own, other, side] of [
      [men, women, "man"],
      [women, men, "woman"],
    ] as const) {
      for (let person = 0; person < own.count; person++) {
        const choices = own.partners.subarray(own.offsets[person], own.offsets[person + 1]);
        yield row(side, own.nameOf(person), Array.from(choices, other.nameOf));
      }
    }
  };

const dimacs = graphAs({ head: (n, m) => `p edge ${n} ${m}\n`, edge: (u, v) => `e ${u} ${v}\n` });
const csv = graphAs({ head: () => "Source,Target\n", edge: (u, v) => `"Zoë ${u}","Zoë ${v}"\n` });
const json = graphAs({
  head: () => '{"nodes":[',
  node: (v) => `${v > 1 ? "," : ""}{"id":${v}}`,
  between: '],"links":[',
  edge: (u, v, i) => `${i > 0 ? "," : ""}{"source":${u},"target":${v}}`,
  foot: "]}",
});
const graphml = graphAs({
  head: () => "<graphml><graph>\n",
  node: (v) => `<node id="${v}"/>\n`,
  edge: (u, v) => `<edge source="${u}" target="${v}"/>\n`,
  foot: "</graph></graphml>\n",
});

const dot = graphAs({ head: () => "graph {\n", edge: (u, v) => `${u} -- ${v};\n`, foot: "}\n" });

const READERS: readonly Reader[] = [
  { name: "DIMACS", unit: "edges", size: EDGES, write: dimacs },
  { name: "DIMACS, gzip", unit: "edges", size: EDGES, write: dimacs, isPacked: true },
  { name: "Edge list, CSV", unit: "edges", size: EDGES, write: csv },
  { name: "Adjacency matrix", unit: "edges", size: EDGES, write: matrix },
  { name: "Node-link JSON", unit: "edges", size: EDGES, write: json },
  { name: "GraphML", unit: "edges", size: EDGES, write: graphml },
  { name: "DOT", unit: "edges", size: EDGES, write: dot },
  { name: "graph6 stream", unit: "graphs", size: GRAPHS, write: (size) => new Array(size).fill("H?bBF_{\n") },
  { name: "Glasgow text", unit: "pairs", size: PAIRS, write: instanceAs("glasgow") },
  { name: "Instance JSON", unit: "pairs", size: PAIRS, write: instanceAs("json") },
  {
    name: "Named lists",
    unit: "pairs",
    size: PAIRS,
    write: rowsAs((_, name, list) => `${name}: ${list.join(", ")}\n`),
  },
  { name: "Sheet, CSV", unit: "pairs", size: PAIRS, write: rowsAs((...cells) => `${cells}\n`) },
];

function read({ name, unit, write, isPacked }: Reader, size: number): { seconds: number; mebibytes: number } {
  const chunks = chunked(write(size));
  const file = save("input", isPacked ? [gzipSync([...chunks].join(""))] : chunks);
  const { stdout, mebibytes } = measured([...script("read.js"), unit, file]);
  const { seconds, count } = JSON.parse(stdout);
  if (Math.abs(count / size - 1) > 0.02) throw new Error(`${name}: read ${count} ${unit} of ${size}`);
  return { seconds, mebibytes };
}

export async function run(): Promise<Table> {
  return {
    title: "Reading at ten times the size",
    columns: ["Reader", "Usual size", "Time", "Peak memory", "Time at 10×", "Memory at 10×"],
    rows: READERS.map((reader) => {
      const usual = read(reader, reader.size);
      const large = read(reader, 10 * reader.size);
      return [
        reader.name,
        `${reader.size.toLocaleString("en")} ${reader.unit}`,
        inSeconds(usual.seconds),
        `${usual.mebibytes} MiB`,
        times(large.seconds / usual.seconds),
        times(large.mebibytes / usual.mebibytes),
      ];
    }),
  };
}
