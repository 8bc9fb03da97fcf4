import { InputError } from "../../support/errors.js";
import { FIT, type Recognition } from "../detect/format.js";
import type { Input } from "../input/input.js";
import { cellsOf, type GridRow } from "../tables/grid.js";
import { type GraphRead, type GraphReader, NamedGraphBuilder } from "./edge-list-builder.js";

/** Cytoscape's simple interaction format: a vertex, a kind of link, and any number of vertices. */
export const sif: GraphReader<"sif"> = {
  name: "sif",
  what: "SIF, with a kind of link after each line's first vertex",
  extensions: [".sif"],
  recognise,
  read,
};

/** The usual kinds of link are pp, from protein to protein, and pd, from protein to DNA. */
const USUAL_KINDS = /^p[pd]$/;

/** A file with a tab in it is split only at tabs. */
function splitterOf({ head }: Input): (line: string) => GridRow {
  const delimiter = head.some((line) => line.includes("\t")) ? "\t" : " ";
  return (line) => cellsOf(line, delimiter).filter((cell) => cell !== "");
}

/** The kinds of link are a few words that name no vertex, and some vertex stands on both sides of them. */
function recognise(input: Input): Recognition {
  const rows = input.head.map(splitterOf(input));
  const links = rows.filter((row) => row.length > 1);
  if (links.length === 0 || links.some((row) => row.length === 2)) return undefined;
  const kinds = new Set(links.map((row) => row[1]));
  const sources = new Set(links.map((row) => row[0]));
  const targets = links.flatMap((row) => row.slice(2).filter((name) => name !== row[0]));
  const vertices = new Set([...rows.map((row) => row[0]), ...targets]);
  const areKinds = [...kinds].every((kind) => /^\p{L}[\p{L}\d _-]*$/u.test(kind) && !vertices.has(kind));
  if (areKinds && [...kinds].every((kind) => USUAL_KINDS.test(kind))) return FIT.checked;
  if (!areKinds || kinds.size === links.length || [...vertices].some((name) => /[:,;]$/.test(name))) {
    return sif.extensions?.includes(input.extension) ? FIT.possible : undefined;
  }
  // A first row whose words come up nowhere else is a header, which SIF has not.
  const hasHeader = !links.slice(1).some((row) => row.some((cell) => links[0].includes(cell)));
  return !hasHeader && targets.some((name) => sources.has(name)) ? FIT.checked : FIT.possible;
}

async function read(input: Input): Promise<GraphRead> {
  const builder = new NamedGraphBuilder(input);
  const split = splitterOf(input);
  await input.eachContentLine((line) => {
    const [vertex, kind, ...others] = split(line);
    if (kind !== undefined && others.length === 0) throw new InputError("in SIF, a kind of link has a vertex after it");
    if (vertex !== undefined) builder.addNeighbours(vertex, others, line);
  });
  return builder.finish();
}
