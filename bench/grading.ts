// How long `bsm grade` takes for a class of thirty, with feedback pages.
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { BSM, medians, scratchPath } from "./support/processes.js";
import { type BenchRow, inSeconds, type Table } from "./support/table.js";

const STUDENTS = 30;
const EXAMPLES = new URL("../../examples/reductions/", import.meta.url);

const copyOf = (example: string): string => `export { default } from "./${example}.js";`;
const building = (body: string): string => `export default { name: "mine", build() { ${body} } };`;

/** What each student hands in. The rest of the class gets it right. */
const WRONG = [1, 2, 3, 4, 5, 6, 7, 1, 2, 4].map((number) => copyOf(`exercise-${number}`));
const BROKEN = [
  building("for (;;);"),
  building("process.exit(0);"),
  building('for (;;) console.log("x".repeat(1000));'),
  building("for (const all = []; ; ) all.push(new Uint8Array(1e7).fill(1));"),
  "export default {",
];

function marked(name: string, failing: readonly string[]): BenchRow {
  const folder = scratchPath(name);
  mkdirSync(folder);
  for (const example of ["starter", ...[1, 2, 3, 4, 5, 6, 7].map((number) => `exercise-${number}`)]) {
    copyFileSync(new URL(`${example}.js`, EXAMPLES), `${folder}/${example}.js`);
  }
  writeFileSync(`${folder}/package.json`, '{"type":"module"}');
  const files = Array.from({ length: STUDENTS }, (_, student) => {
    writeFileSync(`${folder}/student-${student}.js`, failing[student] ?? copyOf("starter"));
    return `${folder}/student-${student}.js`;
  });
  const flags = ["--seed", "1", "--jobs", "2", "--json", "-o", `${folder}/marks`];
  const [{ seconds, stdout }] = medians([[...BSM, "grade", ...files, ...flags]], 1);
  const results: { passed: boolean }[] = JSON.parse(stdout).results;
  if (results.some(({ passed }, student) => passed !== student >= failing.length)) throw new Error("a mark is wrong");
  return [name, STUDENTS - failing.length, inSeconds(seconds), inSeconds(seconds / STUDENTS)];
}

export function run(): Table {
  return {
    title: "Grading thirty submissions, two at a time",
    columns: ["Class", "Passed", "Time", "For each"],
    rows: [marked("All correct", []), marked("Ten wrong, five broken", [...WRONG, ...BROKEN])],
  };
}
