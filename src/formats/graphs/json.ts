import { InputError } from "../../errors.js";
import { requireVerticesWithin } from "../../limits.js";
import type { Input } from "../input/input.js";
import { type JsonVisitor, keywordIn, nameIn, SKIP, scanJson, type Token } from "../input/json.js";
import { DeclaredDraft } from "./declared.js";
import { type Choices, EdgeDraft, type GraphRead, notAGraph } from "./draft.js";

const NODE_KEYS = ["nodes", "vertices"];
const EDGE_KEYS = ["edges", "links"];
const MAX_FIELDS = 100;

type Fields = ReadonlyMap<string | number, string>;

/** Nodes and edges, as networkx, graphology, D3 and Cytoscape write them; a list of edges; or a matrix. */
export async function readJsonGraph(input: Input, { base }: Choices): Promise<GraphRead> {
  const draft = new DeclaredDraft(input);
  const found = new Set<string>();
  const table = new JsonTable(input);
  let declaredOrder: number | undefined;
  const addNode = (fields: Fields): void => {
    const name = fields.get("label") ?? fields.get("name");
    draft.node(fields.get("id") ?? fields.get("key") ?? fields.get(0) ?? name ?? String(draft.order), name);
  };
  const addEdge = (fields: Fields): void =>
    draft.edge(
      fields.get("source") ?? fields.get("from") ?? fields.get(0),
      fields.get("target") ?? fields.get("to") ?? fields.get(1),
    );
  const graphVisitor = (): JsonVisitor => {
    let key = "";
    return {
      key(token: Token): void {
        key = keywordIn(token);
        if (["men", "women", "instance"].includes(key) && found.size === 0) throw notAGraph();
        if (![...NODE_KEYS, ...EDGE_KEYS, "adjacency"].includes(key)) return;
        if (found.has(key)) throw new InputError(`the key "${key}" is given twice; keep one`);
        found.add(key);
      },
      scalar(token: Token): void {
        const value = token.value();
        draft.edges.isDirected ||= (key === "directed" && value === true) || (key === "type" && value === "directed");
        if ([...NODE_KEYS, "n"].includes(key) && Number.isInteger(value) && Number(value) >= 0) {
          declaredOrder = Number(value);
          requireVerticesWithin(declaredOrder);
        } else if (found.has(key)) throw new InputError(`"${key}" must be a list`);
      },
      open(isList: boolean): JsonVisitor {
        if (!isList && ["graph", "elements", "options"].includes(key)) return graphVisitor();
        if (!isList && NODE_KEYS.includes(key)) return { ...SKIP, key: (token) => draft.node(token.text()) };
        if (!isList && found.has(key)) throw new InputError(`"${key}" must be a list`);
        if (NODE_KEYS.includes(key)) return recordsVisitor(addNode);
        if (EDGE_KEYS.includes(key)) return recordsVisitor(addEdge);
        return key === "adjacency" ? adjacencyVisitor(draft) : SKIP;
      },
    };
  };
  let isTable = false;
  await scanJson(input, {
    scalar: () => undefined,
    open(isList: boolean): JsonVisitor {
      isTable = isList;
      return isList ? table.visitor(addEdge) : graphVisitor();
    },
  });
  const matrix = isTable ? table.matrix(base ?? 1) : undefined;
  if (matrix !== undefined) return matrix;
  if (!isTable && ![...EDGE_KEYS, "adjacency"].some((key) => found.has(key))) {
    throw input.errorAt(1, 'the JSON has no "edges" or "links"; a graph is {"nodes": […], "edges": […]}');
  }
  if (declaredOrder !== undefined && draft.order === 0) {
    const first = base ?? (draft.mentions("0") || !draft.mentions(String(declaredOrder)) ? 0 : 1);
    for (let v = 0; v < declaredOrder; v++) draft.node(String(v + first));
  }
  return draft.finish("json", true);
}

/** A list whose items are names, short lists or objects. Cytoscape keeps an item's fields under "data". */
function recordsVisitor(add: (fields: Fields) => void): JsonVisitor {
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

/** networkx's adjacency form: the i-th list holds the neighbours of the i-th node. */
function adjacencyVisitor(draft: DeclaredDraft): JsonVisitor {
  let place = 0;
  draft.edges.isTwoWay = true;
  const refuse = (): never => {
    throw new InputError('"adjacency" must follow "nodes", and hold a list of {"id": …} for each');
  };
  return {
    scalar: refuse,
    open(): JsonVisitor {
      const id = draft.idAt(place++) ?? refuse();
      return recordsVisitor((fields) => draft.edge(id, fields.get("id") ?? refuse()));
    },
  };
}

/** A bare list, which is a matrix when its rows are all 0 and 1, and otherwise holds edges. */
class JsonTable {
  private readonly ones: EdgeDraft;
  private readonly widths = new Set<number>();
  private rows = 0;
  private isBinary = true;

  constructor(private readonly input: Input) {
    this.ones = new EdgeDraft(input);
    this.ones.isTwoWay = true;
  }

  visitor(addEdge: (fields: Fields) => void): JsonVisitor {
    const records = recordsVisitor((fields) => (fields.size === 1 && this.isBinary ? undefined : addEdge(fields)));
    return {
      scalar(): void {
        throw new InputError("a JSON list must hold edges, such as [[1, 2], [2, 3]], or the rows of a 0/1 matrix");
      },
      open: (isList) => {
        const record = records.open(isList);
        let column = 0;
        this.isBinary &&= isList;
        return {
          ...record,
          scalar: (token) => {
            const value = token.value();
            this.isBinary &&= value === 0 || value === 1;
            if (this.isBinary && value === 1) this.ones.add(this.rows, column);
            if (isList && column++ >= 3 && !this.isBinary) {
              throw new InputError("an edge has two ends and at most a weight, and a matrix holds only 0 and 1");
            }
            record.scalar(token);
          },
          close: () => {
            this.widths.add(column);
            this.rows++;
            record.close?.();
          },
        };
      },
    };
  }

  matrix(base: 0 | 1): GraphRead | undefined {
    const [width] = this.widths;
    if (!this.isBinary || this.rows === 0 || (width === 2 && this.widths.size === 1 && this.rows !== 2))
      return undefined;
    if (this.widths.size > 1 || width !== this.rows) throw this.input.errorAt(1, "the matrix is not square");
    return { graph: this.ones.graph(Array.from({ length: width }, (_, v) => String(v + base))), format: "json", base };
  }
}
