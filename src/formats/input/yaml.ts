import type { Scalar, YAMLMap, YAMLSeq } from "yaml";
import { InputError, SizeLimitError } from "../../support/errors.js";
import { MAX_DEPTH } from "../../support/limits.js";
import { FIT, type Fit } from "../detect/format.js";
import type { Input } from "./input.js";
import type { NameTable } from "./name-table.js";
import { quoted, trimLine } from "./text.js";
import { type Syntax, Tree, type Value } from "./tree.js";

/** The library takes about 200 bytes of memory for each byte of YAML. */
const MAX_BYTES = 4 << 20;
/** How many values the aliases may stand for, all together. */
const MAX_REPEATS = 4_000_000;

export const yaml: Syntax<"yaml"> = {
  name: "yaml",
  what: "YAML",
  extensions: [".yaml", ".yml"],
  recognise(input: Input): Fit | undefined {
    const { head } = input;
    const hasKeys = head.slice(0, 20).some((line) => /:(\s|$)/.test(line));
    if (
      /^%YAML |^- (\[|- )/.test(head[Number(head[0] === "---")] ?? "") ||
      (hasKeys && head.slice(0, 20).some((line) => /^- \S|^\w+: +([&*]\w|\[[[{]|\{.*: )/.test(line)))
    )
      return FIT.checked;
    const isFlow = input.headIsWhole && head.some((line) => /: +[[{]/.test(line));
    const isNested = isFlow && (head[0] === "---" || input.top.some((line) => /^ +\S+.*:/.test(line)));
    return isNested || yaml.extensions.includes(input.extension) ? FIT.fits : undefined;
  },
  parse,
};

/** Every scalar stays as it is written, so that No and 007 are names. Tags are never acted on. */
async function parse(input: Input, names: NameTable): Promise<Value> {
  await input.hold(MAX_BYTES);
  if (!input.isHeld) throw new SizeLimitError("the YAML is longer than 4 MiB, which is the limit; save it as JSON");
  const text = (await input.text("")).replace(/\r\n?/g, "\n").replace(/^```\w*$|\cZ/gm, "");
  const { isAlias, isCollection, isMap, isNode, LineCounter, parseDocument } = await import("yaml");
  const lines = new LineCounter();
  const document = parseDocument(text, {
    schema: "failsafe",
    uniqueKeys: false,
    lineCounter: lines,
    prettyErrors: false,
  });
  for (const { code, message, pos } of document.errors) {
    const fault =
      code === "RESOURCE_EXHAUSTION" ? `it is nested more than ${MAX_DEPTH} deep` : trimLine(message.split("\n")[0]);
    throw input.errorAt(lines.linePos(pos[0]).line, `this is not valid YAML: ${fault.slice(0, 100)}`);
  }
  const tree = new Tree(input, names);
  const anchors = new Map<string, unknown>();
  let repeats = 0;
  const add = (node: unknown, isRepeat: boolean): void => {
    if (isRepeat && repeats++ > MAX_REPEATS)
      throw new SizeLimitError("the YAML's aliases stand for more than 4 million values, which is the limit");
    if (isNode(node) && node.anchor !== undefined && !isRepeat) anchors.set(node.anchor, node);
    if (isAlias(node)) add(anchoredBy(node.source), true);
    else if (isCollection(node)) addCollection(node, isRepeat);
    else addScalar((node ?? {}) as Scalar);
  };
  const anchoredBy = (name: string): unknown => {
    if (!anchors.has(name)) throw new InputError(`the alias ${quoted(name)} has no anchor above it`);
    return anchors.get(name);
  };
  const addScalar = ({ type = "PLAIN", value }: Scalar): void =>
    tree[type === "PLAIN" ? "word" : "string"](names.idOf(String(value ?? "")));
  const addCollection = (node: YAMLMap | YAMLSeq, isRepeat: boolean): void => {
    input.line = lines.linePos(node.range?.[0] ?? 0).line;
    tree.open("YAML");
    for (const item of isMap(node) ? node.items.flatMap(({ key, value }) => [key, value]) : node.items)
      add(item, isRepeat);
    tree.close(isMap(node));
  };
  tree.open("YAML");
  add(document.contents, false);
  input.line = 0;
  return tree.close(false).items().next().value as Value;
}
