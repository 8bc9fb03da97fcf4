import { InputError, SizeLimitError } from "../../support/errors.js";
import { MAX_DEPTH } from "../../support/limits.js";
import { FIT, type Recognition } from "../detect/format.js";
import { isComment } from "../input/comments.js";
import { type Input, MAX_TITLES } from "../input/input.js";
import { trimLine } from "../input/text.js";
import type { GraphRead, GraphReader } from "./edge-list-builder.js";
import { NodeLinkBuilder, withoutEntities } from "./node-link-builder.js";

export const gml: GraphReader<"gml"> = {
  name: "gml",
  what: "GML",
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
  const open = (name = ""): void => {
    if (path.push(name) > MAX_DEPTH) throw new SizeLimitError(`the GML is nested more than ${MAX_DEPTH} deep`);
    if (path.length === 1 && /^graph$/i.test(name) && graphs++ > 0)
      throw new InputError("a second graph; give each its own file");
    if (path.length === 2) fields.clear();
  };
  const close = (): void => {
    if (path.length === 0 || key !== undefined) throw new InputError("a ] is out of place");
    const kind = path.length === 2 ? path.join(" ").toLowerCase() : "";
    const isMeant = (field: string): boolean => path[1] === path[1].toLowerCase() || get(field) !== undefined;
    if (kind === "graph node" && isMeant("id")) builder.node(get("id"), get("label") ?? get("name"));
    if (kind === "graph edge" && isMeant("source")) builder.edge(get("source"), get("target"));
    path.pop();
  };
  const set = (name: string, value: string): void => {
    const field = name === name.toLowerCase() ? name : name.toUpperCase();
    if (path.length === 1) builder.edges.isDirected ||= /^directed$/i.test(name) && value === "1";
    if (path.length === 2 && !fields.has(field)) fields.set(field, value.replace(/^"|"$/g, ""));
  };
  /** Takes a token. If it is a key, it is returned, and the next token is its value. */
  const take = (token: string): string | undefined => {
    if (token === "[") open(key);
    else if (token === "]") close();
    else if (key !== undefined && !(path.length === 0 && /^graph$/i.test(token))) set(key, token);
    else if (path.length === 0 || /^[a-z_]/i.test(token)) return token;
    else throw new InputError("a value has no key in front of it");
    return undefined;
  };
  await input.eachLine((text) => {
    lastLine = input.line;
    // Of a string that runs over several lines, the first line is kept.
    const line = inString ? text.slice(text.indexOf('"') + 1) : trimLine(text);
    if (inString ? !text.includes('"') : isComment(line)) return;
    inString = false;
    for (const [token] of line.matchAll(/"[^"]*"?|[[\]]|[^\s"[\]]+/g)) {
      inString = token.startsWith('"') && (token.length === 1 || !token.endsWith('"'));
      key = take(token);
    }
  });
  if (path.length > 0 || graphs === 0)
    throw input.errorAt(lastLine, "the GML has no whole graph [ … ]; the file may be cut short");
  return withoutEntities(builder.finish());
}
