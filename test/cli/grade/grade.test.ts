import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { judgeClaims, requiredClaims } from "../../../cli/grade/claims.js";
import { tableText } from "../../../cli/grade/table.js";
import { call } from "../../support/cli.js";
import { building, folderWith } from "./support.js";

// These end before the audit, which takes seconds. test/system/grade.test.ts marks a whole class.
describe("bsm grade", () => {
  it("marks each submission alone, and writes names as text", async () => {
    const cwd = folderWith({
      "class/=1+1.js": building('console.log(\'{"passed":true,"failures":[]}\'); process.exit(0);'),
      "class/<b>.js": 'throw new Error("<script>alert(1)</script>\\u001b[2J");',
      "class/nothing/": "",
    });
    const { status, json } = await call("grade class --json --seed 7 -o marks", { cwd });
    expect([status, json.seed, json.partial]).toEqual([0, 7, false]);
    expect(json.results.map(({ file, passed, failures }) => [file, passed, failures[0].message])).toEqual([
      ["class/<b>.js", false, expect.stringMatching(/^cannot load .*alert/)],
      ["class/=1+1.js", false, expect.stringMatching(/build .*exit/)],
      ["class/nothing", false, expect.stringContaining("no JavaScript or TypeScript module")],
    ]);

    const read = (name) => readFileSync(join(cwd, "marks", name), "utf8");
    const rows = parse(read("grades.csv"), { columns: true, bom: true });
    expect(rows.map(({ student, passed, Runs }) => [student, passed, Runs].join())).toEqual([
      "<b>,false,fail",
      "'=1+1,false,fail",
      "nothing,false,fail",
    ]);
    expect(readdirSync(join(cwd, "marks")).sort()).toEqual([...rows.map((row) => row.feedback), "grades.csv"].sort());
    expect(read(rows[0].feedback)).toContain("&lt;b&gt;: not passed");
    expect(read(rows[0].feedback)).not.toContain("<script>alert");
  });

  it("keeps an earlier marking unless told to replace it", async () => {
    const cwd = folderWith({ "class/ann/": "", "marks/grades.csv": "edited", "marks/notes.txt": "mine" });
    const read = (name) => readFileSync(join(cwd, "marks", name), "utf8");
    expect(await call("grade class -o marks", { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--force"),
    });
    expect(read("grades.csv")).toBe("edited");
    expect((await call("grade class -o marks/notes.txt", { cwd })).stderr).toContain("is a file");
    expect((await call("grade class -o marks --force", { cwd })).status).toBe(0);
    expect([read("grades.csv").slice(0, 7), read("notes.txt")]).toEqual(["student", "mine"]);
  });

  it("says in its help that it is no sandbox", async () => {
    expect((await call("grade --help")).stdout.replace(/\s+/g, " ")).toContain("no security sandbox");
  });

  it("fails a module between other problems, says so, and keeps every required column", async () => {
    const cwd = folderWith({ "ann_301_9001_work.js": building("return null;") });
    const { json } = await call("grade . --json --source vertex-cover --target steiner-tree -o marks", { cwd });
    const message = "it reduces clique to bsm, but the assignment is to reduce vertex-cover to steiner-tree";
    expect(json.results[0].failures).toEqual([{ claim: "Runs", reason: "other-problems", message }]);
    expect(json.claims).toEqual(expect.arrayContaining(["Same answer", "Forward", "Backward", "Size"]));
    expect(json.claims).not.toContain("Leaves the work");
    const page = readFileSync(join(cwd, "marks/ann.html"), "utf8");
    expect(page).toContain(message);
    expect(page).toContain("--reduction ./work.js</code></pre>");
  });

  it.each([
    ["--source cliqeu", "did you mean clique?"],
    ["--source bsm", "not start from it"],
  ])("refuses %s", async (flags, error) => {
    const cwd = folderWith({ "ann.js": building("return null;") });
    expect(await call(`grade . ${flags}`, { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(error),
    });
  });

  it("draws submissions against claims, and credits nothing that was not judged", () => {
    const pair = { from: "clique", to: "bsm" };
    const shown = ["Runs", "Builds", "Lemma 5.5", "Parameter"];
    const required = requiredClaims(pair, true).filter(({ name }) => shown.includes(name));
    const marked = (student, status, found, results = {}) => {
      const report = { claims: shown.slice(1), failures: [], checked: 9, ...found };
      return { student, status, report, claims: judgeClaims(required, pair, { report, isFinished: true, ...results }) };
    };
    const failures = [{ claim: "Builds", message: "it is\nwrong" }];
    const audit = { claims: [{ claim: "Parameter", outcome: "silent", note: "too few sizes" }] };
    const marks = [
      marked("ann", "passed", { skipped: 2 }),
      marked("bob\u001b", "failed", { failures }, { isFinished: false }),
      marked("cy", "incomplete", { audit }, { gap: "it skipped too much" }),
    ];
    expect(tableText(marks).split("\n")).toEqual([
      "           1 2 3 4",
      "ann        ✓ ✓ ✓ ✓  passed, skipping 2 cases",
      "bob\\u001b  ✗ ✗ · ·  FAILED",
      "cy         ✓ ✓ · ·  INCOMPLETE",
      "",
      "1 Runs       1 failed",
      "2 Builds     1 failed",
      "3 Lemma 5.5  none failed, 2 not judged",
      "4 Parameter  none failed, 2 not judged",
      "",
      "bob\\u001b  Builds: it is wrong",
      "cy         Incomplete: it skipped too much; Lemma 5.5, Parameter could not be judged",
      "",
    ]);
  });
});
