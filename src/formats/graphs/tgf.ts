import { FIT, type Recognition } from "../detect/format.js";
import { isComment } from "../input/comments.js";
import type { Input } from "../input/input.js";
import { plainText, trimLine } from "../input/text.js";
import { areDistinct } from "../tables/rows.js";
import type { GraphRead, GraphReader } from "./edge-list-builder.js";
import { NodeLinkBuilder } from "./node-link-builder.js";

/** The Trivial Graph Format: a line for each vertex, a line of one #, and a line for each edge. */
export const tgf: GraphReader<"tgf"> = {
  name: "tgf",
  what: "the Trivial Graph Format",
  extensions: [".tgf"],
  recognise(input: Input): Recognition {
    const lines = input.top.map(trimLine).filter((line) => line === "#" || (line !== "" && !isComment(line)));
    const rows = lines.map((line) => line.split(/\s+/, 2));
    const at = lines.indexOf("#");
    if (at < 1) return tgf.extensions?.includes(input.extension) ? FIT.possible : undefined;
    const ids = new Set(rows.slice(0, at).map(([id]) => id));
    const edges = rows.slice(at + 1);
    const fits = edges.length > 0 && edges.every(([u, v]) => ids.has(u) && ids.has(v));
    return fits && areDistinct(rows.slice(0, at).map(([id]) => id)) ? FIT.checked : undefined;
  },
  async read(input: Input): Promise<GraphRead> {
    const builder = new NodeLinkBuilder(input);
    let isEdge = false;
    await input.eachLine((text) => {
      const line = plainText(trimLine(text));
      isEdge ||= line === "#";
      if (line === "" || isComment(line)) return;
      const [id, ...rest] = line.split(/\s+/);
      if (isEdge) builder.edge(id, rest[0]);
      else builder.node(id, rest.join(" "));
    });
    return builder.finish();
  },
};
