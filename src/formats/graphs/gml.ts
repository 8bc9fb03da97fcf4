import { InputError, SizeLimitError } from "../../support/errors.js";
import { MAX_DEPTH } from "../../support/limits.js";
import { FIT, type Recognition } from "../detect/format.js";
import { type Input, MAX_TITLES } from "../input/input.js";
import { isComment, tidy } from "../input/text.js";
import type { GraphRead, GraphReader } from "./edge-list-builder.js";
import { NodeLinkBuilder, withoutEntities } from "./node-link-builder.js";

export const gml: GraphReader<"gml"> = {
  name: "gml",
  what: "GML",
  sample: [
    `graph [
  node [ id 1 label "Ana" ] node [ id 2 ] node [ id 3 ] node [ id 4 ]
  edge [ source 1 target 2 ] edge [ source 1 target 3 ]
  edge [ source 2 target 3 ] edge [ source 3 target 4 ]
]
`,
  ],
  recognise({ head }: Input): Recognition {
    // DOT has graph [size=…] too, but only inside its curly brackets.
    const top = head.slice(0, MAX_TITLES).map((line) => line.slice(0, 200));
    return /^([^{]*\n|Creator "[^"]*" )?graph\s*\[/i.test(top.join("\n")) ? FIT.marked : undefined;
  },
  read,
};

/** GML's keys are in lower case. `ID` or `Source` is an attribute, and stands in only where the key itself is missing. */
async function read(input: Input): Promise<GraphRead> {
  const builder = new NodeLinkBuilder(input);
  const path: string[] = [];
  const fields = new Map<string, string>();
  const get = (field: string): string | undefined => fields.get(field) ?? fields.get(field.toUpperCase());
  let key: string | undefined;
  let graphs = 0;
  let inString = false;
  let lastLine = 0;
  const take = (token: string): void => {
    if (token === "[") {
      if (path.push(key ?? "") > MAX_DEPTH) throw new SizeLimitError(`the GML is nested more than ${MAX_DEPTH} deep`);
      if (path.length === 1 && /^graph$/i.test(key ?? "") && graphs++ > 0)
        throw new InputError("a second graph; give each its own file");
      if (path.length === 2) fields.clear();
    } else if (token === "]") {
      if (path.length === 0 || key !== undefined) throw new InputError("a ] is out of place");
      const kind = path.length === 2 ? path.join(" ").toLowerCase() : "";
      const isMeant = (field: string): boolean => path[1] === path[1].toLowerCase() || get(field) !== undefined;
      if (kind === "graph node" && isMeant("id")) builder.node(get("id"), get("label") ?? get("name"));
      if (kind === "graph edge" && isMeant("source")) builder.edge(get("source"), get("target"));
      path.pop();
    } else if (key === undefined || (path.length === 0 && /^graph$/i.test(token))) {
      if (path.length > 0 && !/^[a-z_]/i.test(token)) throw new InputError("a value has no key in front of it");
      key = token;
      return;
    } else if (path.length === 1) builder.edges.isDirected ||= /^directed$/i.test(key) && token === "1";
    else if (path.length === 2 && /^(id|label|name|source|target)$/i.test(key)) {
      const field = key === key.toLowerCase() ? key : key.toUpperCase();
      if (!fields.has(field)) fields.set(field, token.replace(/^"|"$/g, ""));
    }
    key = undefined;
  };
  await input.eachLine((text) => {
    lastLine = input.line;
    // Of a string that runs over several lines, the first line is kept.
    const line = inString ? text.slice(text.indexOf('"') + 1) : tidy(text);
    if (inString ? !text.includes('"') : isComment(line)) return;
    inString = false;
    for (const [token] of line.matchAll(/"[^"]*"?|[[\]]|[^\s"[\]]+/g)) {
      inString = token.startsWith('"') && (token.length === 1 || !token.endsWith('"'));
      take(token);
    }
  });
  if (path.length > 0 || graphs === 0)
    throw input.errorAt(lastLine, "the GML has no whole graph [ … ]; the file may be cut short");
  return withoutEntities(builder.finish());
}
