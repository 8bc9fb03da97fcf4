// npm run bench -- [SECTION…] prints the tables of docs/performance.md.
import { cpus, totalmem } from "node:os";

const USUAL = ["cliques", "classic", "building", "sweeps", "fixed-parameter", "reading"];
const SLOW = ["ladder", "presets"];

const sections = process.argv.length > 2 ? process.argv.slice(2) : USUAL;
const unknown = sections.find((name) => !USUAL.includes(name) && !SLOW.includes(name));
if (unknown !== undefined) {
  console.error(`there is no section "${unknown}"; choose from ${[...USUAL, ...SLOW].join(", ")}`);
  process.exit(2);
}

const line = (cells) => `| ${cells.join(" | ")} |`;
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
for (const name of sections) {
  const { run } = await import(`./${name}.js`);
  for (const { title, columns, rows } of [await run()].flat()) {
    console.log(["", `### ${title}`, "", line(columns), line(columns.map(() => "---")), ...rows.map(line)].join("\n"));
  }
}
