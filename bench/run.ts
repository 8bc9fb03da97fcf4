// npm run bench -- [SECTION…] prints the tables of docs/performance.md. Each file beside this one is a section.
import { readdirSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import type { BenchCell, Table } from "./support/table.js";

const SECTIONS = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(".js") && file !== "run.js")
  .map((file) => file.replace(/\.js$/, ""));

const chosen = process.argv.length > 2 ? process.argv.slice(2) : SECTIONS;
const unknown = chosen.find((name) => !SECTIONS.includes(name));
if (unknown !== undefined) {
  console.error(`there is no section "${unknown}"; choose from ${SECTIONS.join(", ")}`);
  process.exit(2);
}

const line = (cells: readonly BenchCell[]): string => `| ${cells.join(" | ")} |`;
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
for (const name of chosen) {
  const section: { run(): Table | Table[] | Promise<Table | Table[]> } = await import(`./${name}.js`);
  for (const { title, columns, rows } of [await section.run()].flat()) {
    console.log(["", `### ${title}`, "", line(columns), line(columns.map(() => "---")), ...rows.map(line)].join("\n"));
  }
}
