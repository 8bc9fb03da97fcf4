import { type JsonVisitor, keywordIn, nameIn, type Token } from "../input/json.js";

/** A node or an edge: an object's values by key, or a list's by position. */
export type Fields = ReadonlyMap<string | number, string>;

const MAX_FIELDS = 100;

/** A list whose items are names, short lists or objects. Cytoscape keeps an item's fields under "data". */
export function recordsVisitor(add: (fields: Fields) => void): JsonVisitor {
  return {
    scalar: (token) => add(new Map([[0, nameIn(token, () => "a node")]])),
    open(): JsonVisitor {
      const fields = new Map<string | number, string>();
      return { ...fieldsVisitor(fields), close: () => add(fields) };
    },
  };
}

function fieldsVisitor(fields: Map<string | number, string>): JsonVisitor {
  let key: string | undefined;
  let index = 0;
  const set = (value: string): void => {
    if (fields.size < MAX_FIELDS || /^(id|key|source|target)$/.test(key ?? "")) fields.set(key ?? index++, value);
  };
  return {
    key(token: Token): void {
      key = keywordIn(token);
    },
    scalar(token: Token): void {
      if (token.value() !== null)
        set(typeof token.value() === "boolean" ? token.text() : nameIn(token, () => "a field"));
    },
    open(isList: boolean): JsonVisitor {
      if (key === "data" && !isList) return fieldsVisitor(fields);
      const parts = new Map<string | number, string>();
      if (key === "attributes")
        return {
          ...fieldsVisitor(parts),
          close: () => void (parts.has("name") && fields.set("name", parts.get("name") ?? "")),
        };
      // networkx writes the tuple (0, 1) as a list, and D3 puts whole nodes at the ends of a link.
      return {
        ...fieldsVisitor(parts),
        close: () => set(isList ? `(${[...parts.values()].join(", ")})` : (parts.get("id") ?? parts.get("name") ?? "")),
      };
    },
  };
}
