// The files that the rules of detection are there for. A new rule needs a file here that is misread without it.
import { describe, expect, it } from "vitest";
import { readGraph } from "../../../src/formats/read-graph.js";
import { readInstance } from "../../../src/formats/read-instance.js";
import { dataFile, flagsIn, lists, refusal, sketch } from "./support.js";

const READ = {
  graph: async (text, options) => sketch((await readGraph(text, options)).graph),
  instance: async (text, options) => lists((await readInstance(text, options)).instance),
};

// A program wrote these files from random graphs and instances, so `is` does not come from the readers. It is null for
// a file that must be refused: a damaged one, a graph given as an instance, or the reverse. `needs` is the flag that
// the message must offer.
it.each(JSON.parse(dataFile("detection-cases.json")).map((each) => [each.rule, each.text, each]))(
  "%s: %j",
  async (_, text, { as, name, needs, is }) => {
    if (is === null) return expect(await refusal(READ[as](text, { name }))).not.toMatch(/could be [^,]*[,;].*give --/);
    if (needs) expect(flagsIn(await refusal(READ[as](text, { name })))).toContainEqual(needs);
    expect(await READ[as](text, { name, ...needs })).toBe(is);
  },
);

const range = (count) => Array.from({ length: count }, (_, i) => i);
const linesOf = (rows, between = " ") => rows.map((row) => `${[row].flat().join(between)}\n`).join("");

describe("a file too long for its counts to be checked from its first lines is read as", () => {
  // A ring with a chord at each even vertex.
  const order = 2100;
  const edges = range(order).flatMap((v) => (v % 2 ? [1] : [1, 4]).map((step) => [v, (v + step) % order]));
  const neighbours = range(order).map((v) =>
    (v % 2 ? [1, -1] : [1, -1, 4, -4]).map((step) => (v + step + order) % order),
  );
  const fromOne = (rows) => rows.map((row) => row.map((v) => v + 1));
  const later = (v) => neighbours[v].filter((u) => u > v);
  const weighted = fromOne(edges).map((edge) => [...edge, 7]);

  it.each([
    ["metis", [[order, edges.length], ...fromOne(neighbours)]],
    ["counted", [[order, edges.length], ...weighted]],
    ["mtx", [[order, order, edges.length], ...weighted]],
    ["lad", [order, ...neighbours.map((list) => [list.length, ...list])]],
    ["nde", [order, ...neighbours.map((list, v) => [v, list.length]), ...edges], "g.nde"],
    ["adjlist", neighbours.map((list, v) => [v, ...list].map((u) => `v${u}`))],
    ["multiline", range(order).flatMap((v) => [[`v${v}`, later(v).length], ...later(v).map((u) => `v${u}`)])],
    ["edgelist", range(edges.length).map((i) => ["v", `u${i}`]), undefined, edges.length + 1],
  ])("%s", async (format, rows, name, vertices = order) => {
    const { graph, ...file } = await readGraph(linesOf(rows), { name });
    expect([file.format, graph.order, graph.size]).toEqual([format, vertices, edges.length]);
  });

  const men = range(2100).map((i) => [`m${i}`, `w${i}`, `w${(i + 1) % 2100}`]);
  const women = range(2100).map((i) => [`w${i}`, `m${i}`, `m${(i + 2099) % 2100}`]);
  const choices = (rows) => rows.flatMap(([name, ...list]) => list.map((choice, i) => [name, choice, i + 1]));

  it.each([
    ["csv", [...men, ...women]],
    [
      "csv",
      [
        ["role", "name", "1st", "2nd"],
        ...men.map((row) => ["tutor", ...row]),
        ...women.map((row) => ["pupil", ...row]),
      ],
    ],
    ["csv-pairs", choices([...men, ...women])],
  ])("%s", async (format, rows) => {
    const { instance, ...file } = await readInstance(linesOf(rows, ","));
    expect([file.format, instance.men.count, instance.women.partners.length]).toEqual([format, 2100, 4200]);
  });
});

/** Each case is a text, its value or a pattern for its error, and perhaps options. */
function cases(kind, table) {
  it.each(table)(`the ${kind} %j`, async (text, expected, options) => {
    if (expected instanceof RegExp) expect(await refusal(READ[kind](text, options))).toMatch(expected);
    else expect(await READ[kind](text, options)).toBe(expected);
  });
}

const PAW = "1-2 1-3 2-3 3-4";
const NAMED = "a-b a-c b-c c-d";

cases("graph", [
  // Counts
  ["4 4 5\n1 2 7\n1 3 7\n2 3 7\n3 4 7\n", PAW],
  ["4 4 9\n1 2\n1 3\n2 3\n3 4\n", PAW],
  ["5 9\n1 2 7\n1 3 7\n", "1-2 1-3 4 5"],
  ["4 2\n1 2 3 4\n2 1 4 3\n", /^(?!.*--from counted)/],
  ["2000000 5\n1 2\n", /limit/],
  ["2000000 5\n1999999 2\n", "1999999-2 2000000-5"],
  ["3 2\n0 1\n1 3\n", "0-1 1-3 2-3"],
  ["4\n% edges\n1 2\nc more\n1 3\n2 3\n3 4\n", PAW],
  ["4\n1 2\n2 1\n1 3\n2 3\n3 4\n", PAW],
  ["4 4\n1 2\n1 3\n2 3\n3 4\n", PAW, { header: true }],
  ["4 5\n2 3\n1 3\n1 2 4\n3\n", PAW],
  ["4 4\n2 3\n1 3\n1 2 4\n", PAW, { name: "g.graph" }],
  ["4\n0 2\n1 2\n2 3\n3 1\n0 1\n0 2\n1 2\n", "0-1 0-2 1-2 3", { from: "nde" }],
  ["a b\n", /found no line with the number of vertices/, { from: "counted" }],
  // Edge lists
  ["a,b\n%,a\n", "%-a a-b"],
  ["1 2\n% one more note\n2 3\n", "1-2 2-3"],
  ["% a,b\n1,2\n2,3\n", "1-2 2-3"],
  ["a b c\nb e f g\ne i j k l\n", "a-b b-e e-i", { name: "g.edgelist" }],
  ["# Nodes: 4 Edges: 1\n1 2\n", "1-2 3 4"],
  ["Id,Label\n0,Al\n", "0-Al", { from: "edgelist", header: true }],
  ["source,target\nAl B,Cy\nAl Di,\n", "Al B-Cy Al Di"],
  ["Al B,Cy\nCy,Di\nAl B\n", "Al B-Cy Cy-Di"],
  ["(0, 0) (0, 1)\n(0, 1) (1, 1)\n(2, 2)\n", "(0, 0)-(0, 1) (0, 1)-(1, 1) (2, 2)"],
  ["name,friend,start,end\na,b,1,2\na,c,2,3\nb,c,3,4\nc,d,4,5\n", NAMED],
  ["start,end,name\na,b,x\nb,c,y\n", "a-b b-c"],
  ["source,target,user1,user2\na,x,p,q\nb,y,q,r\n", "a-x b-y"],
  ["src,dst,user1,user2\n80,53,a,b\n81,54,b,c\n", "a-b b-c"],
  ["from,to\nto,be\nbe,or\n", "be-or be-to"],
  ["node1,node2,5\nnode2,node3,6\nnode3,node4,7\n", "node1-node2 node2-node3 node3-node4"],
  ["from,to\na,b\n", "a-b from-to", { header: false }],
  ["P,p,q\nx,a,b\n", "a-b", { columns: ["p", "q"] }],
  ["p,q\na,b\n", /no header with the columns/, { columns: ["x", "q"] }],
  ['a,"b\nc"\nd,a\n', "a-b\nc a-d"],
  ["sep=,\na;1,b;2\nb;2,c;3\n", "a;1-b;2 b;2-c;3"],
  ["(1, 2), (1, 3),\n(2, 3), (3, 4)\n", PAW],
  ["a -> b -> c\nc -> d -> a\n", /^(?!.*--from adjlist)/],
  ["1 2 3 4 5\n2 3 4 5 6\n3 1 2 2 2\n", /no format accounts for all of this|unknown layout/],
  ["id,friend\n1,2\n2,3\n", "1-2 2-3"],
  ["user,name\n1,2\n2,3\n", "1-2 2-3"],
  ["a: b\nb: a, NA\nNA: b\n", "NA-b a-b"],
  ["a -> b, c\nb -> a, c\nc -> a, b\n", "a-b a-c b-c"],
  // Matrices
  ["0 2 3 4\n5 0 6 7\n8 9 0 1\n2 3 4 0\n", "0-2 0-5 2-3 8-9"],
  ["0 2 3 4\n2 0 6 7\n3 6 0 1\n", "0-2 3-6"],
  [`10\n${"0 0 0 0 0 0 0 0 0 0\n".repeat(10)}`, "1 10 2 3 4 5 6 7 8 9"],
  ["1 1 1\n1 1 1\n1 1 1\n", "1-2 1-3 2-3"],
  ["Costs\n0 2 0\n5 0 3\n0 0 0\n", "1-2 2-3", { from: "matrix" }],
  ["a 0 1 1 0\nb 1 0 1 0\n", /square/],
  ["0,1\n1,0\n1,1\n", "0-1"],
  // Formats with keywords
  ["2\n01\n10\n2\n00\n00\n", /several graphs in showg/],
  ["1 a\n2 b\n", "a b", { name: "g.tgf" }],
  ["a b\nb c\n#\nc d\n", "a-b b-c c-d"],
  ["a b\nb c\n#\n", "a-b b-c"],
  ["a b\na c\n#\na a\n", "a-b a-c"],
  ["a pp b\nb pp\n", /a kind of link has a vertex/, { from: "sif" }],
  ["{}\n", /unknown layout/],
  // JSON, YAML and literals
  ["[[0. 1.]\n [1. 0.]]\n", "1-2"],
  ["---\na: [b]\nb: [a]\n", "a-b"],
  ['{"edges": [[1, 2]], "edges": [[2, 3]]}', /given twice/],
  ['{"n": 3, "edges": [[1, 3]]}', "1-3 2"],
  ['{"n": 3, "edges": [[1, 2]]}', "1-2 0"],
  ['{"edges": [["a", "b"], ["c", null]]}', "a-b c"],
  ["nodes = [(1, {'x': 1}), (2, 'Bo')]\nedges = [(1, 2)]\n", "1-2"],
  ['{"nodes": [{"key": "1", "attributes": {"name": "a"}}, {"key": "2"}], "edges": [["1", "2"]]}', "2-a"],
  ["[1, 2, 3]", /a list must hold edges/],
  ["[[1, 2, 3, 4], [2, 3, 4, 5]]", /at most a weight/],
  ["[[0, 1, 1], [1, 0, 1]]", /not square/],
  ["[[0, 2, 3, 0], [2, 0, 5, 0], [3, 5, 0, 1], [0, 0, 1, 0]]", PAW],
  ["[[0, 1], [1, 0], [1, 1]]", "0-1"],
  ['{"name": "x", "graph": {"a": ["b"], "b": []}}', "a-b"],
]);

const NUMBERED = "1:1,2 2:2,1 / 1:2,1 2:1,2";
const PEOPLE = "a:x,y b:y,x / x:b,a y:a,b";
const [MEN, WOMEN] = ['{"a": ["x", "y"], "b": ["y", "x"]}', '{"x": ["b", "a"], "y": ["a", "b"]}'];

cases("instance", [
  // Lists of numbers
  ["2\nThe lists\n1: 1 2\n2: 2 1\n1: 2 1\n2: 1 2\n", NUMBERED],
  ["2\n1: 1 2\n2 2 1\n1: 2 1\n2: 1 2\n", NUMBERED],
  ["2\n1: 1\n2: 2 1\n1: 2\n1\n", /keep each list on one line/],
  ["2\n1: 1 2\n2: 2 1\n1: 2 1\n2: 1 2\n", /--base says 0/, { base: 0 }],
  ["2\n1: 1 2\n2: 2 1\n1: 2 1\n2: 1 2\n", /expected only the choices/, { from: "bare" }],
  ["2\n1: 1 2\n2: 2 1\n1: 2 1\n2: 1 2\n\n3: 1\n", /there are 5 lists; correct the first line/],
  ["3\n1: 1 2\n2: 2 1\n1: 2 1\n", /^input:4: the header promises/],
  ["1 2 3\n1: 1\n1: 1\n", /expected the number of men and women/],
  ["2\n1: 1 2\nsee below\n2: 2 1\n1: 2 1\n2: 1 2\n", /^input:3: "see" is not a person's number/],
  ["2\n1 1 2\n2 2 l\n1 2 1\n2 1 2\n", /^input:3: "l" is not a person's number/],
  ["3 3\n1 1 2\n2 2 3\n3 1 3\n1 1 3 1\n2 1 1 2\n3 1 2 3\n", "1:1,2 2:2,3 3:1,3 / 1:3,1 2:1,2 3:2,3"],
  ["1 0\n1: 1\n", /there are none/, { from: "glasgow" }],
  [["1 2\n1 2\n", "0 1\n1 0\n"], /numbered 0 to 1/],
  [["2 3\n1: 1 2\n2: 3\n", "2 3\n1: 1\n2: 1\n3: 2\n"], "1:1,2 2:3 / 1:1 2:1 3:2"],
  ["2\n1 1 2\n2 2 1\n1 2 1\n", /^input:4: the header promises/],
  ["2\n1: 1 2\n2: 2 1\n1: 2 1\n2: 1 2\nDone\n3: x\n", NUMBERED],
  // Names
  ["7: 8, x\nb: x\n\n8: 7\nx: b, 7\n", "7:8,x b:x / 8:7 x:b,7"],
  ["7: 8\nb: 8\n\n8: 7 b\n", "7:8 b:8 / 8:7,b"],
  ['"Men": x\n\nx: "Men"\n', "Men:x / x:Men"],
  ["a: Men\nMen: a\n", "a:Men / Men:a"],
  ["a: x>1, y\nb: y\nx>1: a\ny: a, b\n", "a:x>1,y b:y / x>1:a y:a,b"],
  ["3\na: x, y\nb: y, x\nx: b, a\ny: a, b\n", /the header gives sides of 3 and 3/],
  ["2 3\na: x, y\nb: y, x\nx: b, a\ny: a, b\n", /the header gives sides of 2 and 3/],
  ["a: x, y\nb: y, x\nWomen\nx: b, a\ny: a, b\n", PEOPLE],
  ["Women\nx: b, a\ny: a, b\n\na: x, y\nb: y, x\n", PEOPLE],
  ["name,1st\nAl,\nBo,\n", /every list is empty/],
  // Sheets
  ["name,capacity,side,comment,picks\na,1,man,hi,x\nx,1,woman,ho,a\n", "a:x / x:a"],
  ["name,side,capacity,comment,c1,c2\na,man,1,hi,x\nx,woman,1,ho,a\n", "a:x / x:a"],
  ["side,name,1st\nman,a,x\n,b,x\nwoman,x,b,a\n", "a:x b:x / x:b,a"],
  ["a,x,y\nb,y,x\nNA,NA,NA\nx,b,a\ny,a,b\n", PEOPLE],
  ["side,name,1st,2nd\nman,1,1.0,2.0\nman,2,2.0,1.0\nwoman,1,2.0,1.0\nwoman,2,1.0,2.0\n", NUMBERED],
  [["Men,a,b\n1st,x,y\n2nd,y,x\n", "Women,x,y\n1st,b,a\n2nd,a,b\n"], PEOPLE],
  ["id,name,choice,rank,comment\n1,a,x,1,hi\n2,x,a,1,ho\n", "a:x / x:a"],
  ["name,choice,rank\na,x,1\na,y,2\nb,y,1\nb,x,2\nname,choice,rank\nx,b,1\nx,a,2\ny,a,1\ny,b,2\n", PEOPLE],
  ["man,woman,his rank,her rank\na,x,1,2\na,y,2,1\nb,y,1,2\nb,x,2,1\n", PEOPLE],
  ["side,name,choice,rank\nman,,x,1\nwoman,x,a,1\n", /expected a person and one choice/],
  ["Timestamp,Name,Side,x,y,Comments\n9:15,a,man,1,2,hi\n9:16,b,man,2,1,ho\n", /nobody who is listed|not among/],
  [[",x,y\na,1,2\nb,2,1,3\n", ",a,b\nx,2,1\ny,1,2\n"], /a column that has no name/],
  [[",x,y\na,1,2\nb,2,1\n", ",a,b\nx,2,1\ny,1,2\n"], /--numbers/, { name: ["scores-m.csv", "scores-w.csv"] }],
  [["rank or score,x,y\na,1,2\nb,2,1\n", "rank or score,a,b\nx,2,1\ny,1,2\n"], /--numbers/],
  [["rank,x,y\na,1,2.5\nb,2,1\n", "rank,a,b\nx,2,1\ny,1,2\n"], /ranks are whole numbers/],
  [["x y\na 1 2\nb 2 1\n", "Theirs\nx y\na 2 1\nb 1 2\n"], PEOPLE],
  ["name,preferences,rankings\na,x,y\nb,y,x\nx,b,a\ny,a,b\n", PEOPLE],
  ['name,1st\na,"x, Jr."\n"x, Jr.",a\n', "a:x, Jr. / x, Jr.:a"],
  ["id,choice,rank\n1,x,1\n2,y,1\nx,1,1\ny,2,1\n", "1:x 2:y / x:1 y:2"],
  ["name,choice,rank\nname,x,1\nx,name,1\n", "name:x / x:name"],
  [["Timestamp,Name,x,y\n9:15,a,1,2\n9:16,b,2,1\n", "Timestamp,Name,a,b\n9:15,x,2,1\n9:16,y,1,2\n"], PEOPLE],
  // JSON and literals
  [`{"k": null, "men": ${MEN}, "women": ${WOMEN}}`, PEOPLE],
  [`{"k": "", "men": ${MEN}, "women": ${WOMEN}}`, /"k" must be a whole number/],
  [`{"men": ${MEN}, "women": ${WOMEN}, "capacities": [1, 1]}`, PEOPLE],
  [`{"men": ${MEN}, "women": ${WOMEN}, "capacities": [1, 2]}`, /capacity 2/],
  [`{"tutors": ${WOMEN}, "boys": ${MEN}}`, PEOPLE],
  [`{"girls": ${WOMEN}, "tutors": ${MEN}}`, PEOPLE],
  [`{"women": ${WOMEN}}`, /no "men"/],
  [[`{"women": ${WOMEN}}`, `{"men": ${MEN}}`], /this file is for the men/],
  [[`{"format": "bsm/1", "men": ${MEN}}`, WOMEN], PEOPLE],
  [['{"k": ["x"]}', '{"x": ["k"]}'], "k:x / x:k"],
  ['{"men": [], "women": {"x": null}}', " / x:"],
  ['{"men": [["x"]], "women": [["a"]]}', /people without names must all list numbers/],
  [
    "men = ['a', 'b']\nwomen = ['x', 'y']\nm_prefs = [['x', 'y'], ['y', 'x']]\nw_prefs = [['b', 'a'], ['a', 'b']]\n",
    PEOPLE,
  ],
  ['[{"name": "a", "prefs": ["x"]}, {"name": "x", "prefs": ["a"]}]', "a:x / x:a"],
  ['{"men": [{"name": "a", "likes": ["x"]}], "women": [{"name": "x", "tags": [], "prefs": ["a"]}]}', "a:x / x:a"],
  ['{"men": [{"name": "a", "prefs": ["x"]}], "women": [{"name": "x", "capacity": 2, "prefs": ["a"]}]}', /capacity 2/],
  ['{"men": [{"a": ["x"]}], "women": [["x", ["a"]]]}', "a:x / x:a"],
  ['{"men": [[1, [2]], [2]], "women": [[1], [1, 2]]}', "1:1,2 2:2 / 1:1 2:1,2"],
  ['{"men_scores": {"a": {"x": 1, "y": 9}}, "women_scores": {"x": {"a": 1}, "y": {"a": 1}}}', "a:y,x / x:a y:a"],
  ['{"men": {"a": {"x": 1, "y": null}}, "women": {"x": ["a"], "y": []}}', "a:x / x:a y:"],
  ['{"men": {"a": [{"x": 1}]}, "women": {"x": ["a"]}}', /must be names/],
  ['{"men": {"a": ["x"], "b": 3}, "women": {"x": ["a"]}}', /must have a name and a list/],
  ['{"title": "x"}', /found no preferences/],
  ["[[1, 2, 3], [2, 3, 1], [3, 1, 2]]", /this is a list/],
]);

it.each(
  [
    [readGraph, '{"directed": true, "edges": [[1, 2]]}', /directions were dropped/],
    [readGraph, '{"options": {"type": "directed"}, "edges": [[1, 2]]}', /directions were dropped/],
    [readGraph, '{"a": ["b"], "b": ["a"], "a": []}', /two lists/],
    [readGraph, "My class list\n1,2\n2,3\n", /as a title/],
    [readGraph, "Our friends\n(1, 2), (2, 3), (3, 4)\n", /as a title/],
    [readGraph, "source,target,note\na,b,\n,,checked\n", /neither end/],
    [readGraph, "0.5,1,2\n0.2,2,3\n0.1,3,1\n", /took the columns 2 and 3/],
    [readInstance, `{"men": ${MEN}, "women": ${WOMEN}, "year": 2024}`, /ignored "year"/],
    [readInstance, "Timestamp,name,1st\n9:15,a,x\n9:16,x,a\n", /ignored the column "Timestamp"/],
    [readInstance, "Our class\na,x,y\nb,y,x\nx,b,a\ny,a,b\n", /as a title/],
    [readInstance, "Men\na,x\nWomen\nx,a\nThanks\n", /"Thanks" as a person with an empty list/],
    [readInstance, "Students\na: x\nProjects\nx: a\n", /took "Students" for the men/],
    [readInstance, [",x,y\na,1,NA\n", ",a\nx,1\ny,-\n"], /read NA as a missing value/],
    [readInstance, '{"men": {"a": {"x": 80, "y": 20}}, "women": {"x": ["a"], "y": ["a"]}}', /--numbers scores/],
  ].map(([read, ...rest]) => [...rest, read]),
)("%j gives the one warning %s", async (text, note, read) => {
  expect((await read(text)).notes).toEqual([expect.stringMatching(note)]);
});
