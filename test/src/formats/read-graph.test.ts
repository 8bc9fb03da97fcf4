import { describe, expect, it } from "vitest";
import { toGraph6 } from "../../../src/formats/graph6.js";
import { readGraph, readGraphs } from "../../../src/formats/read-graph.js";
import { vertexNames } from "../../../src/graph/graph.js";
import { dataFile, refusal, sketch } from "./support.js";

const PAW = "1-2 1-3 2-3 3-4";
const NAMED = "a-b a-c b-c c-d";

describe("a graph is read from", () => {
  it.each([
    ["DIMACS in capitals", "C note\nP EDGE 5 4\nE 1 2\nE 1 3\nE 2 3\nE 3 4\n", "dimacs", `${PAW} 5`],
    ["DIMACS under a title", "My graph\np edge 4 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n", "dimacs", PAW],
    ["DIMACS from a sheet", '"p";"edge";4;4\n"e";1;2;\n;;;\n"e";1;3;\n"e";2;3;\n"e";3;4;\n', "dimacs", PAW],
    ["DIMACS from 0", "p edge 4 2\ne 1 2\ne 0 2\n", "dimacs", "0-2 1-2 3"],
    ["DIMACS with weights", "p edge 3 2\ne 1 2 7\ne 2 3 0.5\n", "dimacs", "1-2 2-3"],
    ["DIMACS after long comments", `${"c some words of comment\n".repeat(5000)}p edge 2 1\ne 1 2\n`, "dimacs", "1-2"],
    ["DIMACS arcs", "p sp 3 2\na 1 2 9\na 3 2 9\n", "dimacs", "1-2 2-3"],
    ["graph6 under a title", "Small graphs\nBw\n", "graph6", "0-1 0-2 1-2"],
    ["graph6 with geng's messages", ">A geng -d2D2 n=3 e=3\nBw\n>Z 1 graphs generated\n", "graph6", "0-1 0-2 1-2"],
    ["nauty's sparse6 example", ":Fa@x^\n", "sparse6", "0-1 0-2 1-2 5-6 3 4"],
    ["sparse6 of two vertices", ":An\n", "sparse6", "0-1"],
    ["sparse6 whose padding could pass for a loop", ">>sparse6<<:CcJ\n", "sparse6", "0-1 0-2 1-2 3"],
    ["one edge", "1 2", "edgelist", "1-2"],
    ["one named edge", "a b", "edgelist", "a-b"],
    ["letters that are DIMACS keywords", "c e\ne p\np n\n", "edgelist", "c-e e-p n-p"],
    ["numbers under a title", "My graph\n1 2\n1 3\n2 3\n3 4\n", "edgelist", PAW],
    ["numbers under an unknown header", "alpha,beta\n1,2\n1,3\n2,3\n3,4\n", "edgelist", PAW],
    ["a header of u and v", "u v\na b\na c\nb c\nc d\n", "edgelist", NAMED],
    ["a header of Node 1 and Node 2", "Node 1;Node 2\na;b\na;c\nb;c\nc;d\n", "edgelist", NAMED],
    ["a header above weights", "who,whom,since\na,b,1\na,c,2\nb,c,3\nc,d,4\n", "edgelist", NAMED],
    ["a header in other columns", "Id,Target,Source\n0,a,b\n1,a,c\n2,b,c\n3,c,d\n", "edgelist", NAMED],
    ["pandas' index and floats", ",source,target\n0,1,2.0\n1,1,3.0\n2,2,3.0\n3,3,4.0\n", "edgelist", PAW],
    ["pandas' unnamed columns", ",0,1\n0,a,b\n1,a,c\n2,b,c\n3,c,d\n", "edgelist", NAMED],
    ["R's row names", '"","V1","V2"\n"1",1,2\n"2",1,3\n"3",2,3\n"4",3,4\n', "edgelist", PAW],
    [
      "R's row names with no heading",
      '"from" "to"\n"1" "a" "b"\n"2" "a" "c"\n"3" "b" "c"\n"4" "c" "d"\n',
      "edgelist",
      NAMED,
    ],
    ["a title and no header", "Who knows whom\na,b\na,c\nb,c\nc,d\n", "edgelist", NAMED],
    ["a sheet with an empty first column", ",a,b\n,a,c\n,b,c\n,c,d\n", "edgelist", NAMED],
    ["Excel's separator hint", "sep=;\na;b\na;c\nb;c\nc;d\n", "edgelist", NAMED],
    ["names with commas", '"Li, Al",b\nb,"Q ""x"" R"\n', "edgelist", 'Li, Al-b Q "x" R-b'],
    [
      "names with commas between semicolons",
      "Li, Al;Wu, Bo\nWu, Bo;Ng, Cy\n",
      "edgelist",
      "Li, Al-Wu, Bo Ng, Cy-Wu, Bo",
    ],
    ["names with spaces between tabs", "Al B\tCy D\nCy D\tEd\n", "edgelist", "Al B-Cy D Cy D-Ed"],
    ["a line break in a note", 'source,target,note\na,b,"one\ntwo"\nb,c,\n', "edgelist", "a-b b-c"],
    ["names that look like comments", "%,a\na,b #c\n%,b #c\n", "edgelist", "%-a %-b #c a-b #c"],
    ["spaces mixed with tabs", "1\t2\n1 3\n2\t3\n3\t 4\n", "edgelist", PAW],
    ["spaces with a decimal comma", "1 2 0,5\n1 3 1,5\n2 3 2,5\n3 4 1,5\n", "edgelist", PAW],
    ["whole weights", "1 2 5\n1 3 1\n2 3 2\n3 4 1\n", "edgelist", PAW],
    ["KONECT", "% sym unweighted\n% 4 4 4\n1 2\n1 3\n2 3\n3 4\n", "edgelist", PAW],
    ["networkx's empty dictionaries", "a b {}\na c {'w': 1, 'x': 2}\nb c {}\nc d {}\n", "edgelist", NAMED],
    ["networkx with commas", "a,b,{'w': 1}\na,c,{'w': 1}\nb,c,{}\nc,d,{}\n", "edgelist", NAMED],
    ["dashes", "1-2\n1-3\n2-3\n3-4\n", "edgelist", PAW],
    ["arrows", "a -- b\na -> c\nb - c\nc -- d\n", "edgelist", NAMED],
    ["tuples", "(1, 2)\n(1, 3)\n(2, 3)\n(3, 4)\n", "edgelist", PAW],
    ["named tuples", "(a, b)\n(a, c)\n(b, c)\n(c, d)\n", "edgelist", NAMED],
    ["NumPy's floats", "1.000e+00 2.000e+00\n2.000e+00 1.000e+01\n", "edgelist", "1-2 10-2"],
    ["pasted spaces and digits", "Al B,１\nAl\u00a0B,2\n\u200b1,2\n", "edgelist", "1-2 1-Al B 2-Al B"],
    ["a row with a note alone", "source,target,note\na,b,\n,,checked\n", "edgelist", "a-b"],
    ["sets", "{1, 2}\n{2, 3}\n", "edgelist", "1-2 2-3"],
    ["JSON with comments", '// mine\n{"edges": [[1, 2]] // one\n}', "json", "1-2"],
    ["twin headings", "No,Gene A,Gene B\n1,a,b\n2,a,c\n3,b,c\n4,c,d\n", "edgelist", NAMED],
    ["Python's pairs", "edges = [('a', 'b'), ('a', 'c'), ('b', 'c'),\n  ('c', 'd')]\n", "edgelist", NAMED],
    ["dashes on one line", "1-2, 1-3, 2-3, 3-4\n", "edgelist", PAW],
    ["names with dashes", "1-2,1-3\n1-3,2-3\n", "edgelist", "1-2-1-3 1-3-2-3"],
    ["a Markdown table", "| From | To |\n|---|---|\n| a | b |\n", "edgelist", "a-b"],
    ["names that could be a header", "start end\nend x\n", "edgelist", "end-start end-x"],
    ["an isolated name", "a,b\nb,c\nd,\n", "edgelist", "a-b b-c d"],
    ["counts that would make the same edge", "3 2\n1 2\n2 3\n", "counted", "1-2 2-3"],
    ["SNAP with an isolated vertex", "# Nodes: 4 Edges: 2\n0 1\n1 3\n", "edgelist", "0-1 1-3 2"],
    ["a count of vertices", "5\n1 2\n1 3\n2 3\n3 4\n", "counted", `${PAW} 5`],
    ["counts on two lines", "4\n2\n0 1\n1 2\n", "counted", "0-1 1-2 3"],
    ["counts above weights", "5 4\n1 2 1\n1 3 1\n2 3 -1\n3 4 1\n", "counted", `${PAW} 5`],
    ["equal counts", "4 4\n1 2\n1 3\n2 3\n3 4\n", "counted", PAW],
    ["METIS", "% note\n5 4\n2 3\n1 3\n1 2 4\n3\n\n", "metis", `${PAW} 5`],
    ["METIS with weights", "4 4 1\n2 9 3 9\n1 9 3 9\n1 9 2 9 4 9\n3 9\n", "metis", PAW],
    ["weighted Matrix Market with no banner", "5 5 4\n2 1 .5\n3 1 2\n3 2 2\n4 3 1\n", "mtx", `${PAW} 5`],
    ["neighbours after colons", "a: b, c\nb: a, c\nc: a, b, d\nd: c\ne:\n", "adjlist", `${NAMED} e`],
    ["a matrix", "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n", "matrix", PAW],
    ["a matrix of three", "0 1 1\n1 0 0\n1 0 0\n", "matrix", "1-2 1-3"],
    ["a matrix of two", "0 0\n0 0\n", "matrix", "1 2"],
    ["a matrix without spaces", "0110\n1010\n1101\n0010\n", "matrix", PAW],
    ["a matrix under a count", "4\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n", "matrix", PAW],
    ["a matrix under a title", "The paw graph\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n", "matrix", PAW],
    ["a matrix with names", ";a;b;c;d\na;0;1;1;0\nb;1;0;1;0\nc;1;1;0;1\nd;0;0;1;0\n", "matrix", NAMED],
    ["a matrix with names and spaces", "  a b c d\na 0 1 1 0\nb 1 0 1 0\nc 1 1 0 1\nd 0 0 1 0\n", "matrix", NAMED],
    ["a matrix with names above", "a,b,c,d\n0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n", "matrix", NAMED],
    ["a matrix with names beside", "a 0 1 1 0\nb 1 0 1 0\nc 1 1 0 1\nd 0 0 1 0\n", "matrix", NAMED],
    ["a matrix with names and colons", "a: 0 1 1 0\nb: 1 0 1 0\nc: 1 1 0 1\nd: 0 0 1 0\n", "matrix", NAMED],
    ["a matrix with numbers around", ",0,1,2\n0,0,1,1\n1,1,0,0\n2,1,0,0\n", "matrix", "0-1 0-2"],
    ["a matrix with numbers above", "0,1,2\n0,1,1\n1,0,0\n1,0,0\n", "matrix", "0-1 0-2"],
    ["a matrix with rows in another order", ",a,b,c,d\nd,0,0,1,0\nb,1,0,1,0\nc,1,1,0,1\na,0,1,1,0\n", "matrix", NAMED],
    ["a matrix with empty cells", ",a,b,c,d\na,,1,1,\nb,,,x,\nc,,,,1\nd,,,,\n", "matrix", NAMED],
    ["a lower triangle", "0\n1 0\n1 1 0\n0 0 1 0\n", "matrix", PAW],
    ["NumPy's matrix", "[[0. 1. 1. 0.]\n [1. 0. 1. 0.]\n [1. 1. 0. 1.]\n [0. 0. 1. 0.]]\n", "matrix", PAW],
    ["a matrix of weights", "0 2 3 0\n2 0 5 0\n3 5 0 1\n0 0 1 0\n", "matrix", PAW],
    ["a JSON matrix", "[[0,1,1,0],[1,0,1,0],[1,1,0,1],[0,0,1,0]]", "json", PAW],
    ["JSON pairs", '[["a","b"],["a","c"],["b","c"],["c","d"]]', "json", NAMED],
    ["JSON with a count", '{"vertices": 4, "edges": [[0, 1], [1, 2]]}', "json", "0-1 1-2 3"],
    [
      "JSON with edges first",
      '{"Links":[{"source":2,"target":1,"w":NaN}],"Nodes":[{"id":1},{"id":2},{"id":3}]}',
      "json",
      "1-2 3",
    ],
    ["D3's positions", '{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":0,"target":1}]}', "json", "a-b"],
    [
      "networkx's tuples",
      '{"nodes":[{"id":[0,1]},{"id":[0,2]}],"edges":[{"source":[0,1],"target":[0,2]}]}',
      "json",
      "(0, 1)-(0, 2)",
    ],
    [
      "networkx's adjacency",
      '{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b"}],[{"id":"a"}]]}',
      "json",
      "a-b",
    ],
    [
      "Cytoscape",
      '{"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"edges":[{"data":{"source":"a","target":"b"}}]}}',
      "json",
      "a-b",
    ],
    ["JSON neighbours", '{"a": ["b", "c"], "b": ["c"], "c": ["d"], "e": []}', "json", `${NAMED} e`],
    [
      "GML",
      'Creator "x"\ngraph\n[\n node [ id 0 label "Zo&#235;" ]\n node [ id 1 label "b" graphics [ id 9 ] ]\n edge [ source 0 target 1 ]\n]\n',
      "gml",
      "Zoë-b",
    ],
    ["Pajek", '*Vertices 3\n1 "a b" 0.1 0.2\n2 c\n*Edges\n1 2 1.0\n', "pajek", "a b-c 3"],
    [
      "GEXF with labels",
      '\n<?xml version="1.0"?><gexf><graph><nodes><node id="0" label="a&amp;"/><node id="1" label="b"/></nodes><edges><edge source="0" target="1"/></edges></graph></gexf>',
      "gexf",
      "a&-b",
    ],
    [
      "GraphML with names",
      '<graphml><key id="v" attr.name="name"/><graph><edge source="n0" target="n1"/><node id="n0"><data key="v">a</data></node><node id="n1"><data key="v">b</data></node></graph></graphml>',
      "graphml",
      "a-b",
    ],
  ])("%s", async (_, text, format, expected) => {
    const file = await readGraph(text);
    expect([file.format, sketch(file.graph)]).toEqual([format, expected]);
  });
});

describe("a file with two readings names the flag that settles it:", () => {
  it.each([
    ["5 4\n1 2\n1 3\n2 3\n3 4\n", { counted: `${PAW} 5`, edgelist: `${PAW} 4-5` }],
    ["1 2 3\n2 3\n3 4\n", { adjlist: PAW, edgelist: "1-2 2-3 3-4" }],
    ["a b c\nb c\nc d\nd\n", { adjlist: NAMED }],
    ["1 2 4\n2 1 3\n3 2 4\n4 1 3\n", { adjlist: "1-2 1-4 2-3 3-4", edgelist: "1-2 1-4 2-3" }],
    ["0 2 3\n2 0 1\n3 1 0\n", { matrix: "1-2 1-3 2-3", edgelist: "0-2 1-3" }],
    ["a: x, y\nb: x\nx: a, b\ny: a\n", { adjlist: "a-x a-y b-x" }],
    ["Al Bo Cy Di\nCy Di Ed Fu\n", { edgelist: "Al-Bo Cy-Di" }],
    ["1 2 3\n2\n3\n", { adjlist: "1-2 1-3" }],
    ["4 9\n1 2\n1 3\n2 3\n", { counted: "1-2 1-3 2-3 4", edgelist: "1-2 1-3 2-3 4-9" }],
  ])("%j", async (text, readings) => {
    const message = await refusal(readGraph(text));
    for (const [from, expected] of Object.entries(readings)) {
      expect(message).toContain(`--from ${from}`);
      expect(sketch((await readGraph(text, { from })).graph)).toBe(expected);
    }
  });

  it("a first row that may be a header", async () => {
    const text = "Wer,Wen\na,b\nb,c\n";
    expect(await refusal(readGraph(text))).toMatch(/^input:1: .*"Wer".*--header yes/);
    expect(sketch((await readGraph(text, { header: true })).graph)).toBe("a-b b-c");
    expect(sketch((await readGraph(text, { header: false })).graph)).toBe("Wen-Wer a-b b-c");
  });
});

describe("a warning says", () => {
  it.each([
    ["p edge 3 3\ne 1 2\ne 2 3\n", /^g:1: the header declares 3 edges, but the file has 2; it may be cut short$/],
    ["p edge 3 1\ne 1 2\ne 2 3\n", /^g:1: the header declares 1 edge, but the file has 2$/],
    ["p edge 2 2\ne 1 2\ne 2 2\n", /dropped 1 loop/],
    ["p edge 2 3\ne 1 2\ne 2 1\ne 1 2\n", /dropped 2 repeated or reversed edges/],
    ["Source,Target,Type\na,b,Directed\n", /directions were dropped/],
    ["0 1 0\n0 0 1\n0 0 0\n", /from one end only/],
    ["1 2 0.5\n2 3 0.1\n", /ignored the columns after/],
    ["a,b\n#tag,b\n", /rows that start with #/],
    ["#tag,b\na,b\n", /rows that start with #/],
    ["who,whom,since\na,b,1\n", /^g:1: took the columns "who" and "whom"/],
    ["Ana,Bo\nana,Bo\n", /"Ana" and "ana" were read as two vertices/],
    ["1,2\n2,3\n3,4\n4,5\nTotal,4\n", /most vertices are numbers, but "Total" is not/],
    ["1 2\n2 3\n3", /^g:3: .*single name/],
    [Buffer.from("Zo\xeb,\x8aime\n", "latin1"), /Windows-1252/],
  ])("%j", async (text, note) => {
    expect((await readGraph(text, { name: "g" })).notes).toEqual([expect.stringMatching(note)]);
  });

  it.each(["plain.clq", "binary.clq.b", "pace.gr", "banner.mtx", "header.g6", "node-link.json", "excel-unicode.txt"])(
    "nothing of %s",
    async (name) => expect((await readGraph(dataFile(`graph-forms/${name}`))).notes).toEqual([]),
  );
});

describe("an error gives the line and the cause of", () => {
  it.each([
    ["", /^g: the file is empty/],
    ["\ufeff\n# nothing\n", /^g: the file is empty/],
    ["p edge 3 1\ne 1 4\n", /^g:2: there is no vertex 4: .* 3 vertices, numbered 1 to 3/],
    ["p edge 3 2\ne 1 3\ne 0 1\n", /^g:3: there is no vertex 0/],
    ["p edge 3 2\ne 0 1\ne 1 3\n", /^g:3: there is no vertex 3/],
    ["p edge 3 1\r\n\r\ne 1 x\r\n", /^g:3: .*whole number, not "x"/],
    ["p edge 3 1\re 1", /^g:2: .*cut short/],
    ["p edge 3 1\ne 1 2.5\n", /^g:2: .*"2.5"/],
    ["p edge 3 1\ne -1 2\n", /^g:2: .*"-1"/],
    ["p edge 3 1\nhello\n", /^g:2: expected an edge/],
    ["p edge 3 1\np edge 3 1\n", /^g:2: a second p line/],
    ["p cnf 3 1\n1 2 0\n", /^g:1: p cnf is not a graph/],
    ["e 1 2\ne 2 3\n", /^g:1: .*p edge/],
    [dataFile("graph-forms/binary.clq.b").subarray(0, -2), /^g: .*row 6 of 7.*cut short/],
    ["Bw\nBw\n", /^g: .*several graphs/],
    ["FzCG\n", /^g:1: graph6 for 7 vertices has 5 characters/],
    ["0 1 1\n1 0 1\n", /^g:2: an adjacency matrix is square/],
    ["0 1 1 0\n1 0 1\n1 1 0 1\n0 0 1 0\n", /^g:2: an adjacency matrix is square/],
    ["0 1 1 0\n1 0 l 0\n1 1 0 1\n0 0 1 0\n", /^g:2: .*column 3 is "l"/],
    ["%%MatrixMarket matrix coordinate real general\n2 3 1\n1 2 1\n", /^g:2: .*square/],
    ['a,b\n"c,d\ne,f\n', /^g:2: a quote opens here/],
    ["source,target,weight\na,b,2\nTotal,,2\n", /^g:3: expected the two ends/],
    [",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0\nTotal,2,1,1\n", /^g: .*adjacency matrix.*totals/],
    ["Id,Label\n0,Al\n1,Bo\n", /^g:1: this is a table of nodes/],
    [",a,b,c\na,0,tbc,1\nb,1,0,0\nc,1,0,0\n", /^g:2: .*column 2 is "tbc"/],
    ["source target\nAna María Zoë\n", /^g:2: .*quote names that hold spaces/],
    ["Graph 1\n1 2\n2 3\n", /^g:1: .*--header yes/],
    ["a,b\nb,c\n,d\n", /^g:3: expected the two ends/],
    ["a,b\nb,c\nc;d\n", /^g:3: expected the two ends/],
    ['{"nodes":[{"id":1}],\n"links":[{"source":1,"target":2}]}', /^g:2: an edge names "2"/],
    ['{"nodes":[{"id":1},{"id":1}],"links":[]}', /^g:1: the node "1" is declared twice/],
    ['<graphml>\n<graph>\n<node id="a"/>', /^g:\d: .*cut short/],
    ['<!DOCTYPE g [<!ENTITY a "b">]><graphml><graph><node id="&a;"/></graph></graphml>', /^g:1: .*entity/],
    ["<!DOCTYPE html>\n<html><body>Not found</body></html>", /^g:2: .*"html"/],
    ["PK\x03\x04....", /save the sheet as CSV/],
  ])("%j", async (text, message) => {
    expect(await refusal(readGraph(text, { name: "g" }))).toMatch(message);
  });
});

describe("readGraph", () => {
  it("keeps numbered vertices in order, and says where they start", async () => {
    const { graph, base } = await readGraph("10 2\n2 0\n");
    expect([vertexNames(graph), base]).toEqual([["0", "2", "10"], 0]);
  });

  it("holds a file to the base that is given", async () => {
    expect(sketch((await readGraph("p edge 3 1\ne 1 2\n", { base: 0 })).graph)).toBe("1-2 0");
    expect(await refusal(readGraph("p edge 3 1\ne 0 2\n", { base: 1 }))).toContain("no vertex 0");
  });

  it("reads Windows-1252 by itself, and other code pages when told", async () => {
    const bytes = Buffer.from("\x8aime,\xe8as\n", "latin1");
    expect(sketch((await readGraph(bytes)).graph)).toBe("èas-Šime");
    expect(sketch((await readGraph(bytes, { encoding: "windows-1250" })).graph)).toBe("čas-Šime");
  });

  it("refuses an unknown format", async () => {
    expect(await refusal(readGraph("1 2", { from: "png" }))).toMatch(/--from must be one of .*dimacs, /);
  });
});

describe("readGraphs", () => {
  it("gives each line with its graph, and names a bad one", async () => {
    const lines = [];
    const reading = (async () => {
      for await (const { graph, graph6 } of readGraphs("Bw\nA_\n?\n@\nCx!\n")) lines.push([graph6, toGraph6(graph)]);
    })();
    expect(await refusal(reading)).toMatch(/^input:5: graph6 cannot hold "!"/);
    expect(lines).toEqual(["Bw", "A_", "?", "@"].map((line) => [line, line]));
  });

  it("reads an endless stream only as far as it is asked, and then closes it", async () => {
    let chunks = 0;
    let closed = false;
    async function* endless() {
      try {
        for (; ; chunks++) yield Buffer.from("FzCG?\n".repeat(1000));
      } finally {
        closed = true;
      }
    }
    let graphs = 0;
    for await (const _ of readGraphs(endless())) if (++graphs === 30_000) break;
    expect([chunks, closed]).toEqual([29, true]);
  });
});
