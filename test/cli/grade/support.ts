import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { scratch } from "../../support/cli.js";

/** A scratch folder with these files. A name that ends in a slash is an empty folder. */
export function folderWith(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(name.endsWith("/") ? join(folder, name) : dirname(join(folder, name)), { recursive: true });
    if (!name.endsWith("/")) writeFileSync(join(folder, name), text);
  }
  return folder;
}

export const building = (body, before = "") => `${before}\nexport default { name: "x", build(graph, k) { ${body} } };`;

/** The bytes of a zip with these files, each of which is text or bytes. */
export function zipOf(files) {
  const entries = Object.entries(files).map(([name, data]) => [name, typeof data === "string" ? strToU8(data) : data]);
  return zipSync(Object.fromEntries(entries), { level: 1 });
}
