import { describe, expect, it } from "vitest";
import { readGraph, readGraphs } from "../../../src/formats/read-graph.js";
import { flagsIn, refusal, sketch } from "./support.js";

const PAW = "1-2 1-3 2-3 3-4";
const FROM_0 = "0-1 0-2 1-2 2-3";
const NAMED = "a-b a-c b-c c-d";
const TUPLES = "(0, 0)-(0, 1) (0, 0)-(1, 0) (0, 1)-(1, 1)";
const TREES = [
  ["oak", "elm"],
  ["oak", "ash"],
  ["elm", "ash"],
  ["ash", "fir"],
  ["fir", "yew"],
  ["yew", "oak"],
];
const WOOD = "ash-elm ash-fir ash-oak elm-oak fir-yew oak-yew";
const NUMBERS = [
  [1, 2],
  [1, 3],
  [2, 3],
  [3, 4],
  [2, 4],
  [1, 4],
  [4, 5],
];
const SEVEN = "1-2 1-3 1-4 2-3 2-4 3-4 4-5";
const rows = (edges, row) => `${edges.map(([u, v], i) => row(u, v, i)).join("\n")}\n`;

/** Each case is a name, the text, its graph, and perhaps the file's name. */
function reads(kind, format, cases) {
  describe(kind, () => {
    it.each(cases)("%s", async (_, text, expected, name) => {
      const file = await readGraph(text, { name });
      expect([format ?? file.format, sketch(file.graph)]).toEqual([file.format, expected]);
    });
  });
}

const BANNER = "\nGraph 1, order 4.\n";
reads("showg", "showg", [
  ["lists", `${BANNER}  0 : 1 2;\n  1 : 0 2;\n  2 : 0 1 3;\n  3 : 2;\n`, FROM_0],
  ["-t -o1", `${BANNER}  1 : 2 3;\n  2 : 3;\n  3 : 4;\n  4 : ;\n`, PAW],
  ["-l10", `${BANNER}  0 : 1\n  2;\n  1 : 0\n  2;\n  2 : 0\n  1 3;\n  3 : 2;\n`, FROM_0],
  ["-a", `${BANNER}0110\n1010\n1101\n0010\n`, FROM_0],
  ["-At", `${BANNER}1 1 0\n1 0\n1\n`, FROM_0],
  ["-e", "\nGraph 7, order 5.\n5 4\n0 1  0 2  1 2\n2 3\n", `${FROM_0} 4`],
  ["-e -o1", `${BANNER}4 4\n1 2  1 3  2 3  3 4\n`, PAW],
  ["-e of no edges", "\nGraph 1, order 2.\n2 0\n\n", "0 1"],
  ["-d", "\n!Graph 1.\nn=4 $=1 g\n  1 : 2 3;\n  2 : 1 3;\n  3 : 1 2 4;\n  4 : 3;\n$$\n", PAW],
  ["-c", ";n5g1 2;2;\n 3.\n", `${FROM_0} 4`],
  ["-q", "4\n  0 : 1 2;\n  1 : 0 2;\n  2 : 0 1 3;\n  3 : 2;\n", FROM_0],
  ["-eq", "4 4\n0 1  0 2  1 2  2 3\n", FROM_0],
  ["-atq", "4\n110\n10\n1\n", FROM_0],
]);

it.each([
  "\nGraph 1, order 1.\n  0 : ;\n\f\nGraph 2, order 0.\n\f\nGraph 3, order 2.\n  0 : 1;\n  1 : 0;\n",
  "\nGraph 1, order 1.\n1 0\n\n\nGraph 2, order 0.\n0 0\n\n\nGraph 3, order 2.\n2 1\n0 1\n",
  "\nGraph 1, order 1.\n\nGraph 2, order 0.\n\nGraph 3, order 2.\n1\n",
  ";n1g.\n;n0g.\n;n2g1.\n",
])("showg's %j is three graphs", async (text) => {
  const graphs = [];
  for await (const { graph } of readGraphs(text)) graphs.push(sketch(graph));
  expect(graphs).toEqual(["0", "", "0-1"]);
});

reads("what other tools print", undefined, [
  ["networkx's edges", "EdgeView([(0, 1), (0, 2), (1, 2), (2, 3)])\n", FROM_0],
  ["networkx's edges between tuples", "[((0, 0), (0, 1)), ((0, 0), (1, 0)), ((0, 1), (1, 1))]\n", TUPLES],
  ["networkx's edges with data", rows(TREES, (u, v, i) => `${u} ${v} {'Source': ${i}, 'weight': 0.5}`), WOOD],
  ["Sage's edges", "[(0, 1, None), (0, 2, None), (1, 2, None), (2, 3, None)]\n", FROM_0],
  [
    "igraph in R",
    "IGRAPH 3f2a1bc UN-- 6 6 -- \n+ attr: name (v/c)\n+ edges from 3f2a1bc (vertex names):\n[1] oak--elm oak--ash elm--ash ash--fir\n[5] fir--yew yew--oak\n",
    WOOD,
  ],
  ["Mathematica", "{1 <-> 2, 1 <-> 3, 2 <-> 3, 3 <-> 4}\n", PAW],
  [
    "R's matrix",
    "     [,1] [,2] [,3] [,4]\n[1,]    0    1    1    0\n[2,]    1    0    1    0\n[3,]    1    1    0    1\n[4,]    0    0    1    0\n",
    PAW,
  ],
  ["R's matrix of edges", "     [,1] [,2]\n[1,]    1    2\n[2,]    1    3\n[3,]    2    3\n[4,]    3    4\n", PAW],
  ["a data frame", `  source target\n${rows(TREES, (u, v, i) => `${i}    ${u}    ${v}`)}`, WOOD],
  ["Maple's matrix", "f1 := Matrix(4,4,[\n[0,1,1,0],\n[1,0,1,0],\n[1,1,0,1],\n[0,0,1,0]]);\n", PAW],
  ["lists after arrows", "1 -> 2, 3\n2 -> 3\n3 -> 4\n", PAW],
]);

reads("an attribute with a keyword's name", undefined, [
  [
    "GML",
    'graph [ node [ ID 7 id 0 Label "x" label "a" ] node [ id 1 label "b" Id 0 ] Node [ x 1 ] edge [ Target 0 source 0 target 1 SOURCE "web" ] ]',
    "a-b",
  ],
  ["GML in capitals", 'GRAPH [ NODE [ ID 0 LABEL "a" ] NODE [ ID 1 LABEL "b" ] EDGE [ SOURCE 0 TARGET 1 ] ]', "a-b"],
  [
    "GraphML",
    '<graphml><graph><node id="a" ID="b"><data key="d"><graph><node id="z"/></graph></data></node><node id="b"/><edge source="a" target="b" Target="a"/></graph></graphml>',
    "a-b",
  ],
  [
    "JSON's nodes and links",
    '{"nodes":[{"id":"a","ID":"b","data":{"id":"z"}},{"Id":"a","id":"b"}],"links":[{"source":"a","target":"b","Source":"web","data":{"target":"a"}}]}',
    "a-b",
  ],
  [
    "JSON's graph",
    '{"graph":{"nodes":9,"edges":[["x","y"]],"men":3},"edges":1,"nodes":[{"id":"a"},{"id":"b"}],"links":[{"from":"a","to":"b","source":"web"}]}',
    "a-b",
  ],
  ["vertices in JSON", '{"nodes":["edges","men"],"edges":["nodes"],"men":["nodes"]}', "edges-nodes men-nodes"],
  ["DOT", 'graph { label="x"; node [label="y"]; "node" -- "edge" [label="z", source=a] }', "edge-node"],
  ["a sheet's source", `from,to,source\n${rows(TREES, (u, v) => `${u},${v},web`)}`, WOOD],
  [
    "a sheet's start and end",
    `person1,person2,start,end\n${rows(TREES, (u, v, i) => `${u},${v},${i},${i + 1}`)}`,
    WOOD,
  ],
]);

describe.each(["NA", "NaN", "nan", "#N/A", "NULL", "None", "<NA>", "\\N"])("the mark %s", (mark) => {
  it.each([
    `from,to\na,b\nc,${mark}\n${mark},d\n`,
    `a b\nc ${mark}\n${mark} d\n`,
    `a: b\nb: a\nc: ${mark}\nd: ${mark}\n`,
  ])("is missing in %j, with a note", async (text) => {
    const { graph, notes } = await readGraph(text);
    expect([sketch(graph), notes.join()]).toEqual(["a-b c d", expect.stringContaining(mark)]);
  });
});

reads("a name that looks like a mark or a comment", undefined, [
  ["in quotes", 'from,to\n"EU","NA"\n"AS",NA\n', "AS-NA EU-NA"],
  ["with a list", "EU: NA\nNA: EU\n", "EU-NA"],
  ["among nodes", '{"nodes":["NA","EU"],"edges":[["NA","EU"]]}', "EU-NA"],
  ["hashtags", "source,target\n#a,b\nb,#c\n# a comment\n", "#a-b #c-b"],
  ["nothing but hashtags", "#a #b\n#b #c\n", "#a-#b #b-#c"],
  ["pandas' floats beside a gap", "source,target\n1,2.0\n3,\n2,NaN\n,4.0\n", "1-2 3 4"],
]);

reads("ends in later columns", "edgelist", [
  ["write.table", `"V1" "V2"\n${rows(NUMBERS, (u, v, i) => `"${i + 1}" ${u} ${v}`)}`, SEVEN],
  ["write.table of a subset", `who\twhom\tw\n${rows(TREES, (u, v, i) => `${3 * i + 2}\t${u}\t${v}\t0.5`)}`, WOOD],
  ["write.table without quotes", `V1 V2\n${rows(NUMBERS, (u, v, i) => `${i + 1} ${u} ${v}`)}`, SEVEN],
  ["write.csv2", `"";"x";"y"\n${rows(NUMBERS, (u, v, i) => `"${i + 1}";${u};${v}`)}`, SEVEN],
  ["an index saved twice", `,Unnamed: 0,p,q\n${rows(TREES, (u, v, i) => `${i},${i},${u},${v}`)}`, WOOD],
  ["an index and no header", rows(TREES, (u, v, i) => `${i},${u},${v}`), WOOD],
  ["an id", `id,x,y\n${rows(TREES, (u, v, i) => `${i + 1},${u},${v}`)}`, WOOD],
  ["an id among numbers", `edge_id,p,q\n${rows(NUMBERS, (u, v, i) => `${i + 1},${u},${v}`)}`, SEVEN],
  ["ids that are words", `key,p,q\n${rows(TREES, (u, v, i) => `e${i},${u},${v}`)}`, WOOD],
  ["a date", `date,sender,recipient\n${rows(TREES, (u, v, i) => `2024-01-0${i + 1},${u},${v}`)}`, WOOD],
  ["a weight", rows(NUMBERS, (u, v, i) => `0.${i + 1} ${u} ${v}`), SEVEN],
  ["a kind", `kind,who,whom\n${rows(TREES, (u, v, i) => `${i % 2 ? "friend" : "kin"},${u},${v}`)}`, WOOD],
  ["a kind between them", `subject,verb,object\n${rows(TREES, (u, v) => `${u},knows,${v}`)}`, WOOD],
  ["a match", `season,round,home,away,goals\n${rows(TREES, (u, v, i) => `2020,${i % 2},${u},${v},${i}`)}`, WOOD],
]);

reads("LAD", "lad", [
  ["both ways", "5\n2 1 2\n2 0 2\n3 0 1 3\n1 2\n0\n", `${FROM_0} 4`],
  ["one way", "4\n2 1 2\n1 2\n1 3\n0\n", FROM_0],
  ["a ring", "4\n2 1 3\n2 0 2\n2 1 3\n2 0 2\n", "0-1 0-3 1-2 2-3"],
  ["with labels", "4\n7 2 1 2\n7 2 0 2\n8 3 0 1 3\n7 1 2\n", FROM_0],
  ["from 1", "4\n2 2 3\n2 1 3\n3 1 2 4\n1 3\n", PAW],
]);

reads("nde", "nde", [
  ["in any order", "5\n2 3\n0 2\n1 2\n3 1\n4 0\n0 1\n0 2\n1 2\n2 3\n", `${FROM_0} 4`],
  ["from 1", "4\n1 2\n2 2\n3 3\n4 1\n1 2\n1 3\n2 3\n3 4\n", PAW],
]);

reads("SIF", "sif", [
  ["several targets and a lone vertex", "a pp b c\nb pd c\nc pp d\ne\n", `${NAMED} e`],
  ["tabs", "a a\tbinds to\tb\nb\tbinds to\tc\n", "a a-b b-c"],
  ["two sorts of vertex, by its extension", "a eats x\nb has y\n", "a-x b-y", "genes.SIF"],
  ["a star of numbers", "1 pd 2\n1 pp 3\n", "1-2 1-3"],
]);

reads("multiline adjacency lists", "multiline", [
  ["with data", "# GMT\n# \na 2\nb {'weight': 1, 'x': 2}\nc {}\nb 1\nc {}\nc 1\nd {}\nd 0\ne 0\n", `${NAMED} e`],
  ["without", "1 2\n2\n3\n2 1\n3\n3 1\n4\n4 0\n", PAW, "g.adjlist"],
  ["with commas", "a,2\nb,{}\nc,{}\nb,1\nc,{}\nc,1\nd,{}\nd,0\n", NAMED],
  ["of tuples", "(0, 0) 2\n(0, 1) {}\n(1, 0) {}\n(0, 1) 1\n(1, 1) {}\n(1, 0) 0\n(1, 1) 0\n", TUPLES],
]);

reads("DOT", "dot", [
  ["subgraphs as ends", "strict GRAPH { a -- {b -- c}; subgraph cluster0 { c } -- d; e }", `${NAMED} e`],
  [
    "a digraph with ports",
    '/* mine */\ndigraph "G 1"\n{\n rankdir=LR\n a:n -> b:p:s [w=1][x=2]\n a, b -> c // two\n c->d;\n}\n',
    NAMED,
  ],
  [
    "labels, as igraph writes them",
    'graph {\n  0 [\n    label=a\n  ];\n  1 [label="b" + "&eacute;"];\n  1 -- 0;\n}\n',
    "a-bé",
  ],
  [
    "as dot lays it out",
    'graph {\n\tgraph [bb="0,0,54,108"];\n\tnode [label="\\N"];\n\t"a \\"1\\""\t[pos="27,\\\n90"];\n\t"a \\"1\\"" -- -1.5\t[label=<<b>x</b>>];\n}\n',
    '-1.5-a "1"',
  ],
  ["listg -y", "graph G1 {\n0--1;\n0--2;\n1--2;\n2--3;\n}\n", FROM_0],
]);

reads("UCINET", "ucinet", [
  ["a matrix", "DL N = 4\nData:\n0 1 1 0 1 0 1 0\n1 1 0 1 0 0 1 0\n", PAW],
  ["a lower half", "dl n=4, format=lowerhalf, diagonal=absent\nlabels:\na b\nc d\ndata:\n1\n1 1\n0 0 1\n", NAMED],
  [
    "embedded labels",
    "dl\nn = 4\nlabels embedded\nformat = fullmatrix\ndata:\na b c d\na 0 1 1 0\nb 1 0 1 0\nc 1 1 0 1\nd 0 0 1 0\n",
    NAMED,
  ],
  ["edges", "DL n=4\nformat = edgelist1\nlabels embedded:\ndata:\na b 2\na c\nb c\nc d\n", NAMED],
  [
    "an export",
    'DL\nN=4\nFORMAT = NODELIST1 DIAGONAL PRESENT\nROW LABELS:\n"a"\n"b"\n"c"\n"d"\nCOLUMN LABELS:\n"a"\n"b"\n"c"\n"d"\nDATA:\n1 2 3\n3 2 4\n',
    NAMED,
  ],
]);

reads("YAML", "yaml", [
  [
    "nodes and links",
    "directed: false\ngraph: {}\nlinks:\n- source: no\n  target: 007\nnodes:\n- id: no\n- id: 007\n- id: c\n",
    "007-no c",
  ],
  ["neighbours", "a:\n  - b\n  - c\nb: [c]\nc:\n  - d\nd:\n", NAMED],
  ["pairs", "- [a, b]\n- [a, c]\n- - b\n  - c\n- [c, d]\n", NAMED],
  ["an alias", "graph:\n  a: &both [c, d]\n  b: *both\n  c: [a, b]\n  d: [a, b]\n", "a-c a-d b-c b-d"],
]);

reads("literals", undefined, [
  [
    "Python's sets",
    "import networkx as nx\nG = nx.Graph({\n  0: {1, 2},  # two\n  1: {0, 2},\n  2: set([0, 1, 3]),\n  3: {2},\n  4: set(),\n})\nprint(G)\n",
    `${FROM_0} 4`,
  ],
  ["a printed dictionary", "{0: [1, 2], 1: [0, 2], 2: [0, 1, 3], 3: [2]}\n", FROM_0],
  ["a defaultdict", "defaultdict(<class 'list'>, {'a': ['b', 'c'], 'b': ['c'], 'c': ['d']})\n", NAMED],
  ["weights", "g = {'a': {'b': 1, 'c': 4}, 'b': {'c': {'weight': 2}}, 'c': [('d', 1.5)]}", NAMED],
  ["tuples as names", "{(0, 0): [(0, 1), (1, 0)], (0, 1): [(1, 1)]}", TUPLES],
  [
    "JavaScript",
    "// mine\nexport const graph: Graph = {\n  a: ['b', \"c\"], /* x */\n  b: ['c'],\n  c: ['d'],\n};\n",
    NAMED,
  ],
  ["nodes beside edges", "V = [1, 2, 3, 4, 5]\nE = [(1, 2), (1, 3), (2, 3), (3, 4)]\n", `${PAW} 5`],
  ["a count beside edges", "n = 5\nedges = [[0, 1], [0, 2], [1, 2], [2, 3]]\n", `${FROM_0} 4`],
  ["lists of neighbours", "adj = [[1, 2], [0, 2], [0, 1, 3], [2], []]\n", `${FROM_0} 4`],
  ["C's array", "int adj[4][4] = {{0,1,1,0},\n {1,0,1,0},\n {1,1,0,1},\n {0,0,1,0}};\n", PAW],
  ["a line of JSON for each edge", '{"source":"a","target":"b"}\n{"source":"b","target":"c"}\n', "a-b b-c"],
]);

reads("the parts of a format", undefined, [
  [
    "Pajek's matrix",
    '*Network x\n*Vertices 3\n1 "Zo&#235;"\n*Matrix :1 "likes"\n0 2.5 0\n2.5 0 0\n0 0 0\n*Partition p\n*Vertices 3\n1\n1\n2\n',
    "2-Zoë 3",
  ],
  ["Pajek's matrix of two modes", "*Vertices 5 2\n*Matrix\n1 0 1\n0 1 0\n", "1-3 1-5 2-4"],
  ["Pajek's lists", "*Vertices 4\n*Arcslist\n1 2 3\n*Edges :2 x\n2: 2 3\n3 4 1 c Red\n", PAW],
  [
    "Cytoscape's bare list",
    '[{"data":{"id":"e","source":"a","target":"b"}},{"data":{"id":"a"}},{"data":{"id":"b"}},{"group":"nodes","data":{"id":"c","source":"x","target":"y"}}]',
    "a-b c",
  ],
  [
    "the JSON Graph Format",
    '{"graphs":[{"nodes":{"1":{"label":"a"},"2":{"label":"b"}},"edges":[{"source":"1","target":"2"}]}]}',
    "a-b",
  ],
  ["a stored zero", "%%MatrixMarket matrix coordinate complex general\n3 3 2\n1 2 0 1\n1 3 0.0 -0e+00\n", "1-2 3"],
  ["Matrix Market's array", "%%MatrixMarket matrix array integer symmetric\n4 4\n0\n1\n1\n0\n0\n1\n0\n0\n1\n0\n", PAW],
  ["METIS with no weights", "4 4 000 0\n2 3\n1 3\n1 2 4\n3\n", PAW],
  ["METIS with weights on vertices", "4 4 010 2\n5 5 2 3\n5 5 1 3\n5 5 1 2 4\n5 5 3\n", PAW],
  ["tuples as names", "(0, 0) (0, 1) {}\n(0, 0) (1, 0) {'w': 1}\n(0, 1) (1, 1) {}\n", TUPLES],
  ["tuples between commas", "(0, 0),(0, 1)\n(0, 0),(1, 0)\n(0, 1),(1, 1)\n", TUPLES],
  ["tuples with their neighbours", "(0, 0) (0, 1) (1, 0)\n(0, 1) (1, 1)\n(1, 0)\n(1, 1)\n", TUPLES, "g.adjlist.gz"],
  [
    "entities",
    'graph [ node [ id 0 label "Ren&eacute;e &#x26; Co" ] node [ id 1 label "R&D &amp;lt;" ] edge [ source 0 target 1 ] ]',
    "R&D &lt;-Renée & Co",
  ],
  ["the Trivial Graph Format", "1 Al B\n2 Bo\n3 Cy\n#\n1 2 knows\n", "Al B-Bo Cy"],
]);

describe("a question shows each reading's first edge, and each flag gives its reading:", () => {
  it.each([
    ["7 9\n1 2\n1 3\n2 3\n3 4\n", { '"1"–"2"': `${PAW} 5 6 7`, '"7"–"9"': `${PAW} 7-9` }],
    [
      "6 5\n1 2\n1 3\n2 3\n3 4\n1 4\n2 4\n",
      { '"1"–"2"': "1-2 1-3 1-4 2-3 2-4 3-4 5 6", '"6"–"5"': "1-2 1-3 1-4 2-3 2-4 3-4 5-6" },
    ],
    [rows(NUMBERS, (u, v) => `2001,${u},${v}`), { '"2001"–"1"': "1-2001 2-2001 2001-3 2001-4", '"1"–"2"': SEVEN }],
    ["(1, 2), (2, 3)\n", { '"1"–"2"': "1-2 2-3", '"(1, 2)"–"(2, 3)"': "(1, 2)-(2, 3)" }],
  ])("%j", async (text, readings) => {
    const message = await refusal(readGraph(text));
    expect(message.match(/"[^"]*"–"[^"]*"/g)).toEqual(Object.keys(readings));
    const graphs = await Promise.all(flagsIn(message).map((options) => readGraph(text, options)));
    expect(graphs.map(({ graph }) => sketch(graph))).toEqual(Object.values(readings));
  });
});

describe("columns", () => {
  const text = "Year,Who,With,Where\n2001,a,b,x\n2002,b,c,y\n";

  it.each([[["who", "Where"]], [[2, 4]], [[4, "Who"]]])("%j are the ends", async (columns) => {
    expect(sketch((await readGraph(text, { columns })).graph)).toBe("a-x b-y");
  });

  it.each([
    [{ columns: ["Who", "Whom"] }, /no header with the columns "Who" and "Whom"/],
    [{ columns: [2, 9] }, /--columns/],
    [{ columns: [0, 1] }, /by number from 1/],
    [{ columns: [2, 2] }, /two different columns/],
    [{ columns: [1, 2], from: "dimacs" }, /for an edge list/],
  ])("%j are refused", async (options, message) => expect(await refusal(readGraph(text, options))).toMatch(message));
});

it.each([
  [`${BANNER}  0 : 1 2;\n  1 : 0`, /cut short/],
  [`${BANNER}4 4\n0 1  0 2\n`, /cut short/],
  [";n4g2 3;3;4.\n", /--base 1/],
  ["4\n2 1 2\n2 0 2\n3 0 1 3\n", /^input: LAD .* cut short/],
  ["a 2\nb {}\n", /multiline .* cut short/],
  ["*Vertices 2\n*Matrix\n0 1\n", /row 2 of 2/],
  ["graph {\n a -- b\n c -- \n}", /^input:4: .*DOT: expected a name/],
  ["graph { a } graph { b }", /a second graph/],
  ["dl nr=2, nc=3\ndata:\n0 1 1\n1 0 0\n", /one square matrix/],
  ["a:\n  - b\n c: [\n", /^input:3: .*YAML/],
])("%j is refused with its cause", async (text, message) => expect(await refusal(readGraph(text))).toMatch(message));
