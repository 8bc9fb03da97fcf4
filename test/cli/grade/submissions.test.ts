import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { pageNames } from "../../../cli/grade/output-folder.js";
import { findSubmissions } from "../../../cli/grade/submissions.js";
import { scratch } from "../../support/cli.js";
import { building, folderWith, zipOf } from "./support.js";

const REDUCTION = building("");
const HELPER = "export function gadget(builder) {}";
const using = (path) => building("", `import helper from "${path}";`);

const UNTOUCHED = building('throw new Error("a is yours to write");\nthrow new Error("b is yours to write");');

function classOf(files, paths = ["."], temporary = scratch()) {
  const folder = typeof files === "string" ? files : folderWith(files);
  const named = paths.map((path) => join(folder, path));
  return { folder, ...findSubmissions(named, { from: "clique", to: "bsm" }, temporary) };
}

function found(files, paths) {
  const { folder, submissions, ignored } = classOf(files, paths);
  return {
    marked: submissions.map(({ student, file, work }) => `${student} ← ${work.reason ?? relative(folder, file)}`),
    ignored: ignored.map((path) => relative(folder, path)),
  };
}

describe("finding submissions", () => {
  it("takes each module of a folder, broken ones too, and says what it leaves out", () => {
    const files = {
      "s10.ts": REDUCTION,
      "s2.cjs": "module.exports = {",
      "s1.js": "",
      "s3.py": "",
      "s1.test.js": "",
      "s1.pdf": "",
      "handout.pdf": "",
      "try.js": 'import "./s10.js";',
    };
    expect(found({ ...files, ".DS_Store": "", "__MACOSX/._s1.js": "", "node_modules/x/index.js": "" })).toEqual({
      marked: ["s1 ← s1.js", "s2 ← s2.cjs", "s3 ← no-module", "s10 ← s10.ts"],
      ignored: ["handout.pdf", "s1.pdf", "s1.test.js", "try.js"],
    });
  });

  it("leaves out shared helpers, but not a student whom another imports", () => {
    const files = {
      "ann.ts": using("./gadgets.js"),
      "bob.js": using("./ann.ts"),
      "cy.cjs": 'const lib = require("./lib"); module.exports = { build() {} };',
      "gadgets.ts": HELPER,
      "lib/index.js": HELPER,
    };
    expect(found(files)).toEqual({
      marked: ["ann ← ann.ts", "bob ← bob.js", "cy ← cy.cjs"],
      ignored: ["gadgets.ts", "lib"],
    });
  });

  it("takes a sub-folder for one student's, with its helpers", () => {
    const files = {
      "ann/mine.js": using("./starter.js"),
      "ann/starter.js": REDUCTION,
      "bob/hw/src/mine.js": using("../util/g.js"),
      "bob/hw/util/g.js": HELPER,
      "cy/essay.pdf": "",
      "di/one.js": REDUCTION,
      "di/try.js": 'import one from "./one.js"; console.log(one);',
      "marks/grades.csv": "",
    };
    expect(found(files)).toEqual({
      marked: ["ann ← ann/mine.js", "bob ← bob/hw/src/mine.js", "cy ← no-module", "di ← di/one.js"],
      ignored: ["marks"],
    });
  });

  it("tells equal names apart, and marks a file once", () => {
    const files = { "a/ann/mine.js": "", "a/bob/mine.js": "", "b/cy.js": "", "b/cy.ts": "" };
    expect(found(files, ["a/ann/mine.js", "a/bob", "b", "b/cy.js"]).marked).toEqual([
      "ann ← a/ann/mine.js",
      "bob ← a/bob/mine.js",
      "cy ← b/cy.js",
    ]);
    expect(found(files, ["b/cy.js", "b/cy.ts"]).marked).toEqual(["cy.js ← b/cy.js", "cy.ts ← b/cy.ts"]);
  });

  it("is not led round by links, and keeps a dead one as a submission", () => {
    const folder = folderWith({ "ann/mine.js": REDUCTION, "bob.js": REDUCTION });
    symlinkSync("..", join(folder, "ann/up"));
    symlinkSync("nowhere", join(folder, "cy.js"));
    expect(found(folder).marked).toEqual(["ann ← ann/mine.js", "bob ← bob.js", "cy ← cy.js"]);
  });

  it("refuses a path that is not there, and a folder with nothing to mark", () => {
    expect(() => found({ "a.js": "" }, ["a.js", "b.js"])).toThrow(/no file or folder ".*b\.js"/);
    expect(() => found({ "a.js": "" }, ["a.js/b.js"])).toThrow(/no file or folder/);
    expect(() => found({ "notes.txt": "" })).toThrow("no JavaScript or TypeScript module");
  });
});

describe("a class as it is downloaded", () => {
  it("from Canvas has a row for each student, with the last upload of each file under its own name", () => {
    const { submissions } = classOf({
      "ann_LATE_301_9001_work.js": "old",
      "ann_LATE_301_9005_work-1.js": using("./limit.js"),
      "ann_LATE_301_9002_limit.js": "export const old = 1;",
      "ann_LATE_301_9004_limit-1.js": HELPER,
      "ann_LATE_301_9006_report.pdf": "",
      "bob_302_9010_work.js-1.txt": REDUCTION,
      "cy_303_text.html": "",
      "lee_304_9020_lab-3.js": REDUCTION,
      "lee_305_9030_work.zip": zipOf({ "w/old.js": REDUCTION }),
      "lee_305_9031_work-1.zip": zipOf({ "in.zip": zipOf({ "a/b.js.txt": REDUCTION }), "__MACOSX/._in.zip": "" }),
    });
    expect(submissions.map(({ student, work }) => `${student}: ${work.ownName ?? work.message}`)).toEqual([
      "ann: work.js",
      "bob: work.js",
      "cy: no JavaScript or TypeScript module was handed in, only online text",
      "lee_304: lab-3.js",
      "lee_305: b.js",
    ]);
    const { path } = submissions[0].work;
    const texts = [path, join(dirname(path), "limit.js")].map((file) => readFileSync(file, "utf8"));
    expect(texts).toEqual([using("./limit.js"), HELPER]);
  });

  it("does not take numbered names for Canvas's", () => {
    expect(found({ "hw_1_2_ann.js": REDUCTION, "hw_1_2_bob.js": REDUCTION }).marked).toHaveLength(2);
    expect(
      found({ "ann/hw_1_2_a.js": REDUCTION, "bob.js": "", "bob.zip": zipOf({ "b.js": REDUCTION }) }).marked,
    ).toEqual(["ann ← ann/hw_1_2_a.js", "bob ← bob.zip/b.js"]);
  });

  it("from Moodle has a row for each student, with folders or without, zipped or not", () => {
    const files = {
      "Bo Li_12_assignsubmission_file_/work.js": REDUCTION,
      "Bo Li_12_assignsubmission_onlinetext_/onlinetext.html": "",
      "Cy_13_assignsubmission_onlinetext/onlinetext.html": "",
      "Zoë Ng_14_assignsubmission_file_limit.js": HELPER,
      "Zoë Ng_14_assignsubmission_file_work.js": using("./limit.js"),
    };
    const rows = (folder) => [
      `Bo Li ← ${folder}Bo Li_12_assignsubmission_file_/work.js`,
      "Cy ← no-module",
      `Zoë Ng ← ${folder}Zoë Ng_14_assignsubmission_file_work.js`,
    ];
    expect(found(files).marked).toEqual(rows(""));
    expect(found({ "lab.zip": zipOf(files) }, ["lab.zip"]).marked).toEqual(rows("lab.zip/"));
    expect(found({ "lab.zip": zipOf({ "a.zip": zipOf(files) }) }).marked).toEqual(rows("lab.zip/a.zip/"));
  });

  it("from GitHub Classroom has the work of each repository, and not its starter, tests or scratch", () => {
    const repository = (name, files) =>
      Object.entries({
        ".git/HEAD": "",
        "package.json": "{}",
        "node_modules/x/reduction.js": REDUCTION,
        "examples/starter.js": REDUCTION,
        "test/reduction.js": REDUCTION,
        "vitest.config.js": "export default {};",
        "student-starter.ts": UNTOUCHED,
        ...files,
      }).map(([path, text]) => [`all/${name}/${path}`, text]);
    const files = Object.fromEntries([
      ...repository("lab-ann", { "src/gadgets.js": REDUCTION, "scratch.js": using("./src/gadgets.js") }),
      ...repository("lab-bob", { "student-starter.ts": REDUCTION }),
      ...repository("lab-cy", { "reduction.js": "", "starter.js": REDUCTION }),
      ...repository("lab-di", {}),
    ]);
    const rows = (folder) =>
      ["ann/src/gadgets.js", "bob/student-starter.ts", "cy/reduction.js", "di/student-starter.ts"].map(
        (path) => `lab-${path.split("/")[0]} ← ${folder}all/lab-${path}`,
      );
    expect(found(files).marked).toEqual(rows(""));
    expect(found(files, ["all/lab-ann", "all/lab-bob", "all/lab-cy", "all/lab-di"]).marked).toEqual(rows(""));
    expect(found({ "lab.zip": zipOf(files) }, ["lab.zip"]).marked).toEqual(rows("lab.zip/"));
  });

  it("tells a student's zip from a class's", () => {
    const files = {
      "ann.zip": zipOf({ "hw/gadgets.js": using("./limit.js"), "hw/limit.js": HELPER }),
      "lab.zip": zipOf({ "lab/bob.js": REDUCTION, "lab/cy.js": "" }),
      "di.zip": "no zip",
    };
    expect(found(files, Object.keys(files)).marked).toEqual([
      "ann ← ann.zip/hw/gadgets.js",
      "bob ← lab.zip/lab/bob.js",
      "cy ← lab.zip/lab/cy.js",
      "di ← unreadable",
    ]);
    expect(() => found(files, ["di.zip"])).toThrow("cannot unpack di.zip: it is damaged");
  });

  it("writes nothing outside the temporary folder, and fails only the student whose zip is over a limit", () => {
    const outer = folderWith({ "temporary/": "" });
    const nested = (depth) =>
      depth === 0 ? REDUCTION : zipOf({ [depth === 1 ? "a.js" : "a.zip"]: nested(depth - 1) });
    const files = {
      "ann.zip": zipOf({ "../../a.js": "", "..\\..\\b.js": "", [join(outer, "c.js")]: "", "work.js": REDUCTION }),
      "bob.zip": zipOf({ "work.js": " ".repeat(21 * 2 ** 20) }),
      "cy.zip": zipOf(Object.fromEntries(Array.from({ length: 10_001 }, (_, i) => [`${i}.js`, ""]))),
      "di.zip": nested(5),
    };
    const { submissions, ignored } = classOf(files, ["."], join(outer, "temporary"));
    expect(submissions.map(({ work }) => work.ownName ?? work.message)).toEqual([
      "work.js",
      "cannot unpack work.js: it is larger than the limit of 20 MB",
      "cannot unpack cy.zip: it holds more than the limit of 10,000 files",
      "cannot unpack a.zip: zips are nested more than 4 deep",
    ]);
    expect([readdirSync(outer), ignored.length]).toEqual([["temporary"], 3]);
  });
});

it("gives each student a page name of their own that is safe anywhere", () => {
  const students = ["Zoë Ng", "=1+1", "<b>", ">b<", "ANN", "ann", "../up", "con", "-rf", "x".repeat(300)];
  expect(pageNames(students)).toEqual(
    ["Zoë_Ng", "_1_1", "_b_", "_b_-2", "ANN", "ann-2", "_up", "_con", "_-rf", "x".repeat(50)].map(
      (stem) => `${stem}.html`,
    ),
  );
});
