import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of each package that went into a bundle, from the paths of its inputs. */
export function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => path.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    // A browser hashes a script after turning its line ends into \n.
    const text = readFileSync(join(folder, licence), "utf8").replaceAll("\r", "").trim();
    return `This script includes ${folder.split("node_modules/").at(-1)}:\n\n${text}`;
  });
  return notices.join("\n\n");
}
