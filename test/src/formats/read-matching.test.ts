import { describe, expect, it } from "vitest";
import { readMatching } from "../../../src/formats/read-matching.js";
import { namedPairs } from "../../../src/marriage/matching.js";
import { fromLists, fromNames } from "../../support/instances.js";
import { refusal, savings } from "./support.js";

const instance = fromNames({
  men: { Al: ["Zoë", "Ana-Lu M"], "Jon Paul": ["Ana-Lu M", "Zoë"], status: ["Zoë"] },
  women: { Zoë: ["Al", "Jon Paul", "status"], "Ana-Lu M": ["Al", "Jon Paul"], Di: [] },
});
const COUPLES = [
  ["Al", "Zoë"],
  ["Jon Paul", "Ana-Lu M"],
];
const SOLVED = "men      3\nO_M      2\nmatching\n  Al\tZoë\n  Jon Paul\tAna-Lu M\n\nbalance  3\n";

const couplesIn = async (source) => [...namedPairs(instance, (await readMatching(source, instance)).matching)];

describe("readMatching", () => {
  it.each([
    JSON.stringify({ status: "optimal", oM: 2, nodes: 0, matching: COUPLES, unmatched: { men: ["status"] } }),
    JSON.stringify(COUPLES),
    JSON.stringify(COUPLES.map(([man, woman]) => ({ woman, man }))),
    JSON.stringify({ ...Object.fromEntries(COUPLES), status: null }),
    JSON.stringify({ matching: Object.fromEntries(COUPLES) }),
    SOLVED,
    "Al Zoë\nJon Paul Ana-Lu M\n",
    "Man,Woman\nAl,Zoë\nJon Paul,Ana-Lu M\nstatus,\n",
    'My answer\nwoman;man\n"Zoë";"Al"\nAna-Lu M ; Jon Paul\nDi;-\n',
    "No,Woman,Man,Note\n1,Zoë,Al,first\n2,Ana-Lu M,Jon Paul,\n",
    "YES\nAl,Zoë\nJon Paul,Ana-Lu M\nstatus,NA\n",
    "{'Al': 'Zoë', 'Jon Paul': 'Ana-Lu M', 'status': None}\n",
    "pairs = [('Al', 'Zoë'), ('Jon Paul', 'Ana-Lu M')]\n",
    "FEASIBLE\nAl,Ana-Lu M\nJon Paul,Zoë\nFEASIBLE\nAl,Zoë\nJon Paul,Ana-Lu M\n",
    "# mine\nAl - Zoë\nJon Paul -> Ana-Lu M\n",
    "(Al, Zoë)\n(Jon Paul, Ana-Lu M)\n",
    "Al: Zoë\nJon Paul: Ana-Lu M\n",
  ])("reads %j", async (text) => expect(await couplesIn(text)).toEqual(COUPLES));

  it.each(Object.keys(savings).filter((name) => !/blank line after|CR CR/.test(name)))(
    "reads what solve prints, saved with %s",
    async (name) => expect(await couplesIn(savings[name](SOLVED))).toEqual(COUPLES),
  );

  it("reads numbers as names, in the order that a header gives", async () => {
    const square = [0, 1, 2].map(() => [0, 1, 2]);
    const lists = fromLists(square, square);
    const nameOf = (person) => String(person + 1);
    const numbered = { men: { ...lists.men, nameOf }, women: { ...lists.women, nameOf } };
    for (const text of ["1 2\n2 3\n3 1\n", "[[1, 2], [2, 3], [3, 1]]", "woman,man\n2,1\n3,2\n1,3\n"]) {
      expect([...(await readMatching(text, numbered)).matching]).toEqual([1, 2, 0]);
    }
    expect(await refusal(readMatching("0 0\n1 1\n2 2\n", numbered))).toMatch(/^input:1: the man "0"/);
  });

  it("leaves a solver's output to its own reader", async () => {
    expect(await refusal(readMatching("\ufeffOptimal - objective value 3\r\n", instance))).toMatch(/CBC/);
  });

  it.each([
    ["", /^m: the file is empty/],
    ['{"oM": 2, "status": "no"}', /no matching.*"no"/],
    ['{"status": "no", "oM": 2}', /no matching.*"no"/],
    ["men      3\nO_M      2\nanswer   NO\n", /^m: this output of bsm solve lists no matching/],
    ["NO\n", /the answer is NO/],
    ["Dear all\nhello\n", /^m:1: found no couple/],
    ['[["Al", "Zoë", "Di"]]', /list of \[man, woman\] pairs/],
    ['{"All": "Zoë"}', /did you mean "Al"/],
    ["Al,Zoë\r\nJon Paul,Zoë\r\n", /^m:2: woman "Zoë" is matched twice/],
    ["Al,Zoë\n\nAl,Ana-Lu M\n", /^m:3: man "Al" is matched twice/],
    ["Al,Di\n", /^m:1: .*not an acceptable pair/],
    ["Al,Zoe\n", /^m:1: .*did you mean "Zoë"/],
    ["Al,Zoë\nAl,Di,Zoë\n", /^m:2: expected a man and a woman/],
  ])("refuses %j", async (text, message) => {
    expect(await refusal(readMatching(text, instance, { name: "m" }))).toMatch(message);
  });
});
