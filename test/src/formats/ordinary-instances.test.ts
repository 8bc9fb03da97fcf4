import { describe, expect, it } from "vitest";
import { readGraphOrInstance } from "../../../src/formats/read-either.js";
import { readInstance } from "../../../src/formats/read-instance.js";
import { flagsIn, inChunks, lists, refusal } from "./support.js";

// Read as ranks, the men's lists of numbers would be other lists.
const SIDES = [
  { Al: ["Yun", "Zoe", "Xia"], Bo: ["Xia", "Yun", "Zoe"], Cy: ["Zoe", "Xia", "Yun"] },
  { Xia: ["Cy", "Al", "Bo"], Yun: ["Bo", "Al", "Cy"], Zoe: ["Al", "Bo", "Cy"] },
];
const NAMES = SIDES.map(Object.keys);
const NAMED = "Al:Yun,Zoe,Xia Bo:Xia,Yun,Zoe Cy:Zoe,Xia,Yun / Xia:Cy,Al,Bo Yun:Bo,Al,Cy Zoe:Al,Bo,Cy";
const numberOf = (name) => NAMES.flat().indexOf(name);
const renamed = (nameOf) => NAMED.replace(/\w+/g, (name) => nameOf(numberOf(name)));
const NUMBERED = renamed((i) => (i % 3) + 1);

/** The men's text and the women's: a header, and the rows that `row(name, choices, person, side)` gives. */
const each = (header, row) =>
  SIDES.map((side, s) =>
    [
      typeof header === "function" ? header(NAMES[1 - s], s) : header,
      ...Object.entries(side).map((person, i) => row(...person, i, s)),
    ]
      .filter((line) => line !== "")
      .map((line) => `${line}\n`)
      .join(""),
  );
const together = (header, row) => `${header && `${header}\n`}${each("", row).join("")}`;
const valuesBy = (value) => (name, list, _, s) => `${name},${NAMES[1 - s].map((other) => value(list.indexOf(other)))}`;
const pairs = (row) => (name, list, i, s) => list.map((choice, place) => row(name, choice, place + 1, s, i)).join("\n");
const columns = (s, index = () => "") =>
  [NAMES[s], ...[0, 1, 2].map((r) => NAMES[s].map((name) => SIDES[s][name][r]))]
    .map((row, r) => `${index(r)}${row}\n`)
    .join("");
const ORDINALS = ["First", "Second", "Third"];
const python = (value) => JSON.stringify(value).replaceAll('"', "'");
const numbers = (list, first = 1) => list.map((name) => (numberOf(name) % 3) + first);

function reads(kind, format, cases) {
  describe(kind, () => {
    it.each(cases)("%s", async (_, text, expected = NAMED, options = {}) => {
      const file = await readInstance(text, options);
      expect([format ?? file.format, lists(file.instance)]).toEqual([file.format, expected]);
    });
  });
}

reads("a person to a column", "csv-columns", [
  ["in two files", [columns(0), columns(1)]],
  ["with ranks beside them", [0, 1].map((s) => columns(s, (r) => `${r || "rank"},`))],
  ["with pandas' index", [0, 1].map((s) => columns(s, (r) => `${r ? r - 1 : ""},`))],
  ["with R's row names", [0, 1].map((s) => columns(s, (r) => (r ? `${r},` : "")).replaceAll(",", " "))],
  ["with places in words", [0, 1].map((s) => columns(s, (r) => `${r ? `${ORDINALS[r - 1]} choice` : "Name"},`))],
  ["with an empty row", [columns(0).replace("\n", "\n,,\n"), columns(1)]],
  ["one table above the other", `Men\n${columns(0)}\nWomen\n${columns(1)}`],
  ["under a row of sides", "Men,,Women,\na,b,x,y\nx,y,b,a\ny,,a,b\n", "a:x,y b:y / x:a y:a,b"],
  ["of unequal lengths", ["a,b\nx,y\n,x\n,z\n", "x,y,z\nb,b,b\nNA,NA,NA\na,,\n"], "a:x b:y,x,z / x:b,a y:b z:b"],
]);

reads("a row to a pair", "csv-pairs", [
  [
    "in any order",
    together("rank,choice,name,side", (...person) =>
      pairs((name, choice, rank, s) => `${rank},${choice},${name},${"MF"[s]}`)(...person)
        .split("\n")
        .reverse()
        .join("\n"),
    ),
  ],
  [
    "with no side",
    together(
      "person,preference,partner",
      pairs((name, choice, rank) => `${name},${rank},${choice}`),
    ),
  ],
  [
    "with no header",
    together(
      "",
      pairs((name, choice, rank) => `${name}\t${choice}\t${rank}`),
    ),
  ],
  [
    "with no rank",
    each(
      "who,whom",
      pairs((name, choice) => `${name},${choice}`),
    ),
  ],
  [
    "in two files with one header",
    each(
      "man,woman,rank",
      pairs((name, choice, rank, s) => `${s ? [choice, name] : [name, choice]},${rank}`),
    ),
  ],
  [
    "with sides by other names",
    together(
      "role,id,ranks,position",
      pairs((name, choice, rank, s) => `${["student", "school"][s]},${name},${choice},${rank}`),
    ),
  ],
  [
    "with both ranks",
    each(
      "man,woman,woman_rank,man_rank",
      pairs((name, choice, rank, s) => (s ? "" : `${name},${choice},${SIDES[1][choice].indexOf(name) + 1},${rank}`)),
    )[0],
    NAMED.replace(/(Xia:\S+) (.*)/, "$2 $1"),
  ],
  [
    "with scores",
    together(
      "from,to,score",
      pairs((name, choice, rank) => `${name},${choice},${1 / rank}`),
    ),
  ],
  [
    "of numbers",
    together(
      "side,person,choice,rank",
      pairs((_, choice, rank, s, i) => `${["man", "woman"][s]},${i + 1},${numbers([choice])},${rank}`),
    ),
    NUMBERED,
  ],
]);

reads("a form's export", "csv", [
  [
    "questions",
    each(
      `Timestamp,Email Address,What is your name?,${ORDINALS.map((place) => `Who is your ${place} choice?`)},Comments`,
      (name, list) => `3/1/2026 9:15:00,${name}@x.org,${name},${list},none`,
    ),
  ],
  [
    "an unknown heading for the name",
    together("Zeitstempel,Wer?,Rank [1st],Rank [2nd],Rank [3rd]", (name, list) => `01.03.2026 09:15,${name},${list}`),
  ],
  [
    "a side",
    together(
      "Timestamp,Your name,I am a,Partners [Choice 1],Partners [Choice 2],Partners [Choice 3]",
      (name, list, _, s) => `1,${name},${["Man", "Woman"][s]},${list}`,
    ),
  ],
  [
    "a ranking in one cell",
    each(
      "ID,Start time,Completion time,Email,Name,Your name,Put them in order",
      (name, list, i) => `${i + 1},3/1/26 9:15,3/1/26 9:16,anonymous,,${name},${list.join(";")};`,
    ),
  ],
  [
    "a grid",
    each(
      (names) => `Timestamp,Your name,${names.map((name) => `Rank them [${name}]`)}`,
      (...person) => `2026/03/01 9:15,${valuesBy((place) => ["1st", "2nd", "3rd"][place])(...person)}`,
    ),
  ],
  ["pandas' lists", each(",name,prefs", (name, list, i) => `${i},${name},"${python(list).replaceAll(",", ", ")}"`)],
  [
    "the name last",
    each("Timestamp,1st choice,2nd choice,3rd choice,Your name", (name, list) => `9:15,${list},${name}`),
  ],
  ["headings that give no places", each(",name,c1,c2,c3", (name, list, i) => `${i},${name},${list}`)],
  ["R's headings", each('"","V1","V2","V3"', (name, list) => `${name},${list}`)],
  ["an index and no header", each("", (name, list, i) => `${i},${name},${list}`)],
]);

reads("literals", "literal", [
  [
    "Python",
    `import random\n\nN = 3\nwomenPrefs = ${python(SIDES[1])}  # theirs\nmen_prefs = ${python(SIDES[0])}\nprint(solve(men_prefs))\n`,
  ],
  [
    "names beside the lists",
    `guys = ${python(NAMES[0])}\ngals = ${python(NAMES[1])}\nguyprefers = ${python(SIDES[0])}\ngalprefers = ${python(SIDES[1])}\n`,
  ],
  [
    "JavaScript",
    `const market = {\n  men: {\n${each("", (name, list) => `    ${name}: ${python(list)},`).join("  },\n  women: {\n")}  },\n};\nexport default market;\n`,
  ],
  ["a Map", SIDES.map((side, s) => `let side${s} = new Map(${python(Object.entries(side))});\n`).join("")],
  [
    "one dictionary",
    `prefs = ${python({ ...SIDES[0], ...SIDES[1] })
      .replaceAll("[", "(")
      .replaceAll("]", ")")}`,
  ],
  ["two with no names", `${python(SIDES[0])}\n${python(SIDES[1])}\n`],
  ["two files", SIDES.map((side) => `prefs = ${python(side)}\n`)],
  [
    "R",
    SIDES.map(
      (side, s) =>
        `${["men", "women"][s]} <- list(${Object.entries(side).map(([name, list]) => `${name} = c(${python(list).slice(1, -1)})`)})\n`,
    ).join(""),
  ],
  [
    "arrays",
    SIDES.map(
      (side, s) => `${"mw"[s]}_pref = np.array(${python(Object.values(side).map((list) => numbers(list)))})\n`,
    ).join(""),
    NUMBERED,
  ],
  [
    "C's array in one run",
    `int prefer[2*N][N] = {\n${together("", (_, list) => `{${list.map(numberOf)}},`)}};\n`,
    renamed((i) => i),
  ],
]);

reads("sides by other names", undefined, [
  ["JSON", JSON.stringify({ title: "x", residents: SIDES[0], hospitals: SIDES[1] })],
  ["JSON with the women first", JSON.stringify({ girls: SIDES[1], boys: SIDES[0] })],
  [
    "records",
    JSON.stringify({ a: Object.entries(SIDES[0]).map(([name, preferences]) => ({ name, preferences })), b: SIDES[1] }),
  ],
  [
    "records with a side",
    JSON.stringify(
      SIDES.flatMap((side, s) =>
        Object.entries(side).map(([id, prefs]) => ({ id, role: ["tutor", "pupil"][s], prefs })),
      ),
    ),
  ],
  [
    "headings",
    each(
      (_, s) => ["Students:", "Projects:"][s],
      (name, list) => `${name}: ${list.join(", ")}`,
    ).join(""),
  ],
  [
    "headings in a sheet",
    each(
      (_, s) => ["Mentors", "Mentees"][s],
      (name, list) => `${name},${list}`,
    ).join("\n"),
  ],
  [
    "headers",
    each(
      (_, s) => `${["Doctor", "Hospital"][s]},1st,2nd,3rd`,
      (name, list) => `${name},${list}`,
    ).join(""),
  ],
  ["a sheet sorted by name", "Al,Bea,Di\nBea,Cy,Al\nCy,Bea\nDi,Al\n", "Al:Bea,Di Cy:Bea / Bea:Cy,Al Di:Al"],
]);

reads("YAML", "yaml", [
  [
    "in blocks",
    `---\nk: 4\n${each(
      (_, s) => ["students:", "schools:"][s],
      (name, list) => `  ${name}:\n${list.map((choice) => `  - ${choice}`).join("\n")}`,
    ).join("")}`,
  ],
  [
    "with quotes and comments",
    each(
      (_, s) => ["men:", "women:"][s],
      (name, list) => `  '${name}': ${python(list)} # ok`,
    ).join(""),
  ],
  [
    "with an alias",
    "men:\n  No: &all [007, y]\n  b: *all\nwomen:\n  007: [b, No]\n  y: {No: 1, b: 3}\n",
    "No:007,y b:007,y / 007:b,No y:No,b=3",
  ],
  [
    "of records",
    each(
      (_, s) => ["men:", "women:"][s],
      (name, list) => `- name: ${name}\n  preferences: [${list}]`,
    ).join(""),
  ],
]);

reads("PrefLib", "preflib", [
  [
    "with names",
    each(
      (names) => `# DATA TYPE: soc\n${names.map((name, i) => `# ALTERNATIVE NAME ${i + 1}: ${name}`).join("\n")}`,
      (_, list) => `1: ${numbers(list)}`,
    ),
  ],
  [
    "in the old form",
    each(
      (names) => `3\n${names.map((name, i) => `${i + 1},${name} `).join("\n")}\n3,3,3`,
      (_, list) => `1,${numbers(list)}`,
    ),
  ],
  [
    "with merged orders",
    ["# NUMBER VOTERS: 2\n2: 2,1\n", "# NUMBER VOTERS: 2\n1: 1, 2\n1: {2},1\n"],
    "1:2,1 2:2,1 / 1:1,2 2:2,1",
  ],
  ["by its extension", each("", (_, list) => `1: ${numbers(list)}`), NUMBERED, { name: ["m.soi", "w.soi"] }],
]);

reads("exercises", undefined, [
  ["one run from 0", together("3", (_, list) => list.map(numberOf).join(" ")), renamed((i) => i)],
  ["one run from 1", each("", (_, list) => list.map((name) => numberOf(name) + 1).join(" ")), renamed((i) => i + 1)],
  [
    "one run with ids",
    together("3", (name, list) => [name, ...list].map((each) => numberOf(each) + 1).join(" ")),
    renamed((i) => i + 1),
  ],
  ["a number of cases", together("1\n3", (name, list) => numbers([name, ...list]).join(" ")), NUMBERED],
  ["names under a count", together("3", (name, list) => [name, ...list].join(" "))],
  [
    "a roll of each side",
    together(`3\n${NAMES.map((names) => names.join(" ")).join("\n")}`, (name, list) => [name, ...list].join(" ")),
  ],
  ["a short first list", "2\n1 2\n\n2\n2 1\n", "1:2 2:1,2 / 1:2 2:2,1"],
]);

describe.each(["NA", "NaN", "#N/A", "NULL", "-"])("the mark %s", (mark) => {
  it.each([
    [["name,1,2\na,x,y\nb,x,?\n", "name,1,2\nx,b,a\ny,a,?\n"]],
    ["a: x, y\nb: x, ?\n\nx: b, a\ny: a, ?\n"],
    [[",x,y\na,1,2\nb,1,?\n", ",a,b\nx,2,1\ny,1,?\n"]],
    ['{"men": {"a": ["x", "y"], "b": ["x", "?"]}, "women": {"x": ["b", "a"], "y": ["a", null]}}'],
  ])("is missing in %j", async (text) => {
    const { instance } = await readInstance([text].flat().map((each) => each.replaceAll("?", mark)));
    expect(lists(instance)).toBe("a:x,y b:x / x:b,a y:a");
  });

  it("pads lists of numbers, with a note", async () => {
    const { instance, notes } = await readInstance([`1,0\n1,${mark}\n`, `0,${mark}\n1,0\n`]);
    expect([lists(instance), notes.join()]).toEqual(["0:1,0 1:1 / 0:0 1:1,0", expect.stringContaining(mark)]);
  });

  it("is a name if somebody has it", async () => {
    expect(lists((await readInstance(`side,name,1\nman,a,"${mark}"\nwoman,"${mark}",a\n`)).instance)).toBe(
      `a:${mark} / ${mark}:a`,
    );
  });
});

const grid = (corner, value) => each((names) => `${corner},${names}`, valuesBy(value));
const numberedGrid = (corner, value) =>
  grid(corner, value).map((text) => text.replace(/[A-Z]\w+/g, (name) => numbers([name])));

reads("ranks and scores", "csv", [
  ["scores under that word", grid("score", (place) => 3 - place)],
  ["scores under a title", grid("", (place) => 9.5 - place).map((text) => `Ratings out of ten\n${text}`)],
  ["ranks from 0", grid("rank", (place) => place)],
  ["R's grid", grid("", (place) => place + 1).map((text) => text.slice(1).replaceAll(",", " "))],
  [
    "the women's ranks in columns",
    [
      grid("", (place) => place + 1)[0],
      `,${NAMES[1]}\n${NAMES[0].map((name) => `${name},${NAMES[1].map((woman) => SIDES[1][woman].indexOf(name) + 1)}\n`).join("")}`,
    ],
  ],
  ["ranks that are scores by the flag", grid("", (place) => 3 - place), NAMED, { numbers: "scores" }],
]);

reads("the flag for scores", undefined, [
  [
    "in JSON",
    JSON.stringify(
      SIDES.map((side) =>
        Object.fromEntries(
          Object.entries(side).map(([name, list]) => [
            name,
            Object.fromEntries(list.map((choice, i) => [choice, -i / 2])),
          ]),
        ),
      ),
    ),
    NAMED,
    { numbers: "scores" },
  ],
  [
    "in bare rows",
    grid("", (place) => 30 - place).map((text) => text.replace(/^,.*\n|[A-Z]\w+,/g, "")),
    NUMBERED,
    { numbers: "scores" },
  ],
]);

it("says which end is best when ranks leave gaps", async () => {
  const { notes } = await readInstance(grid("", (place) => 1 + 4 * place));
  expect(notes[0]).toMatch(/the lowest is best; --numbers scores/);
});

describe("a question shows each reading's first list, and one flag gives the right one:", () => {
  it.each([
    [
      "ranks, not choices",
      numberedGrid("", (place) => place + 1),
      NUMBERED,
      /"1" lists "2", "3", "1".*"1" lists "3", "1", "2"/,
    ],
    ["choices, not ranks", each("id,1,2,3", (name, list) => numbers([name, ...list])), NUMBERED, /ranks.*choices/],
    [
      "choices under the word rank",
      each("rank,1,2,3", (name, list) => numbers([name, ...list])),
      NUMBERED,
      /ranks.*choices/,
    ],
    [
      "scores, not ranks",
      grid("", (place) => 90 - 20 * place),
      NAMED,
      /lowest.*"Al" lists "Xia".*highest.*"Al" lists "Yun"/,
    ],
  ])("%s", async (_, text, expected, shown) => {
    const message = await refusal(readInstance(text));
    expect(message).toMatch(shown);
    const files = await Promise.all(flagsIn(message).map((options) => readInstance(text, options)));
    expect(files.filter(({ instance }) => lists(instance) === expected)).toHaveLength(1);
  });
});

it.each([
  [grid("score", () => 5), /"Al", at the score 5, has a tie/],
  ["# DATA TYPE: soc\n1: 1\n", /one side's orders/],
  [["# DATA TYPE: toc\n1: {1,2}\n", "# DATA TYPE: toc\n1: 1\n"], /^men:2: .*has a tie/],
  [["# NUMBER VOTERS: 2\n1: 1\n", "# NUMBER VOTERS: 1\n1: 1\n"], /declares 2 voters/],
  [[columns(0).replace("Zoe", "Zoë"), columns(1)], /lists "Zoë".*did you mean "Zoe"/],
  ["men = {'a': ['x']}\nwomen = {'x': load('a') + 1}\n", /^input:2: .*plain literal/],
])("%j is refused with its cause", async (text, message) => expect(await refusal(readInstance(text))).toMatch(message));

it.each([
  ["1 2\n2 3\n", "graph"],
  ['{"edges": [[1, 2]]}', "graph"],
  ["a: b\nb: a, c\nc: b, d\nd: c, a\n", "graph"],
  [JSON.stringify({ tutors: SIDES[0], pupils: SIDES[1] }), "instance"],
  [together("", (name, list) => `${name}: ${list}`), "instance"],
  ["2\n1: 1 2\n2: 2 1\n1: 2 1\n2: 1 2\n", "instance"],
])("a stream of %j is found to hold a %s", async (text, holds) => {
  expect((await readGraphOrInstance(inChunks(text, 5))).holds).toBe(holds);
});
