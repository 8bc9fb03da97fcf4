import { describe, expect, it } from "vitest";
import { readGraphOrInstance } from "../../../src/formats/read-either.js";
import { readGraph } from "../../../src/formats/read-graph.js";
import { readInstance } from "../../../src/formats/read-instance.js";
import { writeInstance } from "../../../src/formats/write-instance.js";
import { flagsIn, lists, refusal, sketch } from "./support.js";

const MEN = "2 3 1\n1 2 3\n3 1 2\n";
const WOMEN = "3 1 2\n2 1 3\n1 2 3\n";
const AS_CHOICES = "1:2,3,1 2:1,2,3 3:3,1,2 / 1:3,1,2 2:2,1,3 3:1,2,3";
const AS_RANKS = "1:3,1,2 2:1,2,3 3:2,3,1 / 1:2,3,1 2:2,1,3 3:1,2,3";
const rowsOf = (text) =>
  text
    .trim()
    .split("\n")
    .map((row) => row.split(" ").map(Number));
const withIds = (text, mark = " ") =>
  rowsOf(text)
    .map((row, i) => `${i + 1}${mark}${row.join(" ")}\n`)
    .join("");
const [men, women] = [MEN, WOMEN].map(rowsOf);

describe("an unknown layout blames no row and offers no reading:", () => {
  it.each([
    ["a letter", "Dear all,\nhere are the lists.\nBest wishes\n"],
    ["men and women in turn", "n=3\n1 Al\n2 Xia\n\n1: 6 4 2\n2: 1 5 3\n3: 4 6 2\n4: 5 1 3\n5: 6 2 4\n6: 1 5 3\n"],
    ["a length in front of each list", `3\n${(MEN + WOMEN).replace(/^(?=.)/gm, "3 ")}`],
    ["names above the numbers", `3\nAl\nBo\nCy\nXia\nYun\nZoe\n${MEN}${WOMEN}`],
    ["names between the numbers", "3\nAl\n2 3 1\nBo\n1 2 3\nCy\n3 1 2\nXia\n3 1 2\nYun\n2 1 3\nZoe\n1 2 3\n"],
    ["both ranks in one cell", "3\nAl B\nBo\nCy\nXia\nYun\nZoe\n1,2 3,2 2,3\n1,1 2,1 3,1\n1,3 3,3 2,2\n"],
    ["ranks with ties", "3\n1 1 2\n2 2 1\n1 2 2\n1 1 1\n3 1 1\n1 2 3\n"],
    ["MiniZinc", "n = 2;\nrankWomen = [| 1, 2 | 2, 1 |];\nrankMen = [| 1, 2 | 1, 2 |];\n"],
    ["several cases", `3\n${MEN}${WOMEN}3\n${WOMEN}${MEN}`],
    ["letters run together", "A:cab\nB:abc\nC:bca\na:BAC\nb:ABC\nc:CAB\n"],
    ["a record for each person", "Name: Al\nSex: M\nLikes: Xia, Yun\n\nName: Xia\nSex: F\nLikes: Al\n"],
    ["other JSON", '{"config": {"a": [1, 2]}, "data": {"b": [3, 4]}}'],
    ["other XML", '<?xml version="1.0"?>\n<market><man id="1"/></market>\n'],
  ])("preferences as %s", async (_, text) => {
    const message = await refusal(readInstance(text));
    expect(message).toMatch(/^input(:\d+)?: unknown layout: .*The simplest layout .*"Al: Xia, Yun"/);
    expect(message).not.toMatch(/--from|man "/);
  });

  it.each([
    ["a letter", "Dear all,\nhere is the graph that I promised you.\nBest wishes\n"],
    ["typed records", "t 3 2\nv 0 20 1\nv 1 21 2\nv 2 22 1\ne 0 1\ne 1 2\n"],
    ["typed records of one width", "v 0 1\nv 1 1\nv 2 2\ne 0 1\ne 1 2\n"],
    ["typed records, with the edges far down", Array.from({ length: 3000 }, (_, v) => `v ${v} 7\n`).join("")],
    ["facts", "vertex(1).\nvertex(2).\nedge(1,2).\nedge(2,3).\n"],
    ["SteinLib", "SECTION Graph\nNodes 3\nEdges 2\nE 1 2 5\nE 2 3 4\nEND\nEOF\n"],
    ["TSPLIB", "NAME : x\nTYPE : HCP\nDIMENSION : 3\nEDGE_DATA_SECTION\n1 2\n2 3\n-1\nEOF\n"],
    ["labels and then edges for each vertex", "3\n0 7\n1 7\n2 8\n1\n0 1\n2\n1 0\n1 2\n1\n2 1\n"],
    ["several cases", "2\n3 2\n1 2\n2 3\n4 3\n1 2\n2 3\n3 4\n"],
    ["neighbours with weights", "1 2,5 3,7\n2 1,5 3,1\n3 1,7 2,1 4,4\n4 3,4\n"],
    ["coordinates above the edges", "3 2\nA 0 0\nB 1 0\nC 1 1\nA B\nB C\n"],
  ])("a graph as %s", async (_, text) => {
    expect(await refusal(readGraph(text))).toMatch(/^input: unknown layout: [^-]*The simplest layout [^-]*"1 2"[^-]*$/);
  });
});

it("blames a row once a flag has settled the format", async () => {
  const text = "3\n2 1 2 3\n3 2 1 3\n3 3 1 2\n1 2 1 3\n2 2 3 1\n1 1 3 2\n";
  expect(await refusal(readInstance(text))).toContain("unknown layout");
  expect(await refusal(readInstance(text, { from: "glasgow" }))).toMatch(/^input:4: man "3" has two lists/);
});

it.each([
  ["two misspelt names", "Al: Xya, Yun\nBo: Yum, Xia\n\nXia: Bo, Al\nYun: Al, Bo\n", /^input:1: .*did you mean "Xia"/],
  ["one name misspelt in every list", "a: x\nb: x\nc: x\nd: y\n\nX: a\ny: d\n", /^input:1: man "a" lists "x"/],
  ["ties in every list", "a: (x y)\nb: (y x)\n\nx: (a b)\ny: (b a)\n", /has a tie/],
])("blames a row for %s", async (_, text, message) => expect(await refusal(readInstance(text))).toMatch(message));

it.each([
  "name,1st,2nd\n",
  "side,name,choice 1,choice 2\n",
  "name,preferences\n",
  "man,woman,rank\n",
  "Al,Bo,Xia,Yun\n",
  "name,1st,2nd\nAl,,\nBo,,\n",
  "name,preferences\nAl,\nBo,\nXia,\n",
  "name,choice,rank\nAl,,1\nAl,,2\nXia,,1\n",
  ",Xia,Yun\nAl,,\nBo,,\n",
  ",Xia,Yun\nAl,1,\nBo,1,\n",
])("the unfilled sheet %j is not called a graph", async (text) => {
  expect(await refusal(readInstance(text))).not.toContain("graph");
});

it.each([
  ["2 3\n1 2\n3 1\n\n3 2\n2 1\n1 3\n", "1:2,3 2:1,2 3:3,1 / 1:3,2 2:2,1 3:1,3"],
  ["2 1\n1 2 3\n3\n\n2 1\n1 2\n3 2 1\n", "1:2,1 2:1,2,3 3:3 / 1:2,1 2:1,2 3:3,2"],
])("offers --from bare for the short first list of %j", async (text, expected) => {
  expect(await refusal(readInstance(text))).toContain("--from bare");
  expect(lists((await readInstance(text, { from: "bare" })).instance)).toBe(expected);
});

describe("numbers that are called ranks", () => {
  const records = (rows) => rows.map((ranks, i) => ({ id: i + 1, ranks }));
  const byId = (rows) => Object.fromEntries(rows.map((row, i) => [i + 1, row]));

  it.each([
    ["keys", JSON.stringify({ rankWomen: women, rankMen: men })],
    ["an outer key", JSON.stringify({ ranks: { men, women } })],
    ["keys above ids", JSON.stringify({ men_ranks: byId(men), women_ranks: byId(women) })],
    ["records", JSON.stringify({ men: records(men), women: records(women) })],
    ["variables", `mrank = ${JSON.stringify(men)}\nwrank = ${JSON.stringify(women)}\n`],
    ["headings", `Men's ranks\n${MEN}Women's ranks\n${WOMEN}`],
    ["titles of two files", [`Ranks\n${MEN}`, `Ranks\n${WOMEN}`]],
    ["a title above ids", `Rank table\n3\n${withIds(MEN)}${withIds(WOMEN)}`],
    ["a title above ids with colons", `Rank table\n3\n${withIds(MEN, ": ")}${withIds(WOMEN, ": ")}`],
  ])("by %s need --numbers", async (_, text) => {
    const files = await Promise.all(flagsIn(await refusal(readInstance(text))).map((flag) => readInstance(text, flag)));
    expect(files.map(({ instance }) => lists(instance))).toEqual([AS_RANKS, AS_CHOICES]);
  });

  it("need it too where a graph could have been given", async () => {
    expect(await refusal(readGraphOrInstance(JSON.stringify({ rankMen: men, rankWomen: women })))).toContain(
      "--numbers",
    );
  });

  it("or scores need it", async () => {
    const text = JSON.stringify({ menScores: men, womenScores: women });
    expect(await refusal(readInstance(text))).toContain("--numbers scores or --numbers choices");
  });

  it.each([
    `Men's rankings\n${MEN}Women's rankings\n${WOMEN}`,
    `3\n# each line is how a man ranks the women\n${MEN}${WOMEN}`,
  ])("in %j are choices, with a warning", async (text) => {
    const { instance, notes } = await readInstance(text);
    expect([lists(instance), notes]).toEqual([AS_CHOICES, [expect.stringContaining("--numbers ranks")]]);
  });

  it.each([
    [JSON.stringify({ men, women }), AS_CHOICES],
    [`Frank's example\n3\n${MEN}${WOMEN}\nThe ranks add up to 9\n`, AS_CHOICES],
    ['{"rankMen": [[1, 2], [2, 1]], "rankWomen": [[2, 1], [1, 2]]}', "1:1,2 2:2,1 / 1:2,1 2:1,2"],
    ['{"rankMen": [[0, 1], [1, 0]], "rankWomen": [[1, 0], [0, 1]]}', "0:0,1 1:1,0 / 0:1,0 1:0,1"],
    ['{"rankMen": [[2], [1, 2]], "rankWomen": [[2], [2, 1]]}', "1:2 2:1,2 / 1:2 2:2,1"],
    ['{"rankMen": {"a": ["x"]}, "rankWomen": {"x": ["a"]}}', "a:x / x:a"],
  ])("are no question in %j", async (text, expected) => {
    const { instance, notes } = await readInstance(text);
    expect([lists(instance), notes]).toEqual([expected, []]);
  });
});

describe("// opens a comment", () => {
  const NAMED = "a:x,y b:y,x / x:a,b y:b,a";

  it.each([
    [
      `3 // a side\n${MEN.replace("\n", " // man 1: keen\n")}// the women\n${WOMEN.replace("\n", "//first\n")}`,
      AS_CHOICES,
    ],
    [`3 # a side\n${withIds(MEN, ": ").replace("\n", " # first\n")}${withIds(WOMEN, ": ")}`, AS_CHOICES],
    ["// lists\na: x, y // keen\nb: y, x // keen\n//women\nx: a, b\ny: b, a //last\n", NAMED],
    ["a x y // the first\nb y x\nx a b\ny b a\n", NAMED],
    ["a,x,y // keen, very\nb,y,x\nx,a,b\ny,b,a\n", NAMED],
  ])("in %j", async (text, expected) => expect(lists((await readInstance(text)).instance)).toBe(expected));

  it.each([
    ["// mine\n1 2 // one\n2 3\n", "1-2 2-3"],
    ["a: b c // one\nb: a\nc: a\n", "a-b a-c"],
    ["4 4\n2 3\n// the second\n1 3\n1 2 4\n3\n", "1-2 1-3 2-3 3-4"],
  ])("in the graph %j", async (text, expected) => expect(sketch((await readGraph(text)).graph)).toBe(expected));

  it.each([
    ["http://a.org http://b.org\n", "http://a.org-http://b.org"],
    ["//a.org/x //b.org/y\n", "//a.org/x-//b.org/y"],
    ['"a // b",c\n', "a // b-c"],
  ])("but not in the names of %j", async (text, expected) =>
    expect(sketch((await readGraph(text)).graph)).toBe(expected),
  );

  it("but not in a name that has a list", async () => {
    const { instance } = await readInstance("AC // DC: Xia\n\nXia: AC // DC\n");
    expect(lists(instance)).toBe("AC // DC:Xia / Xia:AC // DC");
    const written = [...writeInstance(instance, { format: "csv" })].join("");
    expect(lists((await readInstance(written)).instance)).toBe(lists(instance));
  });
});
