/** A counterexample to a reduction between any two problems: the input beside the output, with a solution marked. */
import { range } from "../src/problems/inputs/graph-tools.js";
import { type GraphData, isGraphData, type PlainInput } from "../src/problems/inputs/plain-input.js";
import { htmlDocument, joined, type Markup, markup } from "../src/support/html.js";
import { type Drawing, line, pill, type Shape, textAt } from "./drawings/drawing.js";
import { drawGraph } from "./drawings/graph.js";
import { layOutGraph, VERTEX_RADIUS } from "./drawings/graph-layout.js";
import { svgElement, svgShapes } from "./figures/svg.js";

/** The input or the output of a reduction. */
export interface ProblemPanel {
  /** "Input" or "Output". */
  readonly role: string;
  readonly problem: string;
  /** Its sizes and k, in a line. */
  readonly summary?: string;
  /** Absent when there is none to show. */
  readonly data?: PlainInput;
  /** The set that the counterexample is about. */
  readonly marked?: readonly number[];
  /** The number shown for the first vertex, element or set. By default 0. */
  readonly base?: number;
  /** Shown in place of a drawing, for a BSM instance. */
  readonly market?: MarketView;
}

/** Some of a marriage instance's preference lists, under one matching. */
export interface MarketView {
  /** Sentences about the matching. */
  readonly facts: readonly string[];
  readonly lists: readonly PersonList[];
}

export interface PersonList {
  readonly name: string;
  /** Best first. A long list is cut short, and ends in "…". */
  readonly choices: readonly string[];
  readonly partner?: string;
  /** The other member of the blocking pair, if this person is in it. */
  readonly blocksWith?: string;
}

const MOST_DRAWN = { vertices: 70, edges: 600, rows: 30 };

export const PANEL_STYLE = `
.panels { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 1rem; }
.panels figure { min-width: 0; margin: 0; padding: 0.75rem; border: 1px solid #dfe3e9; border-radius: 0.5rem; }
.panels svg { display: block; margin: 0.5rem auto 0; max-width: 100%; max-height: 17rem; height: auto; }
.panels p { margin: 0.25rem 0 0; color: #566071; overflow-wrap: anywhere; }
.lists { max-height: 11rem; margin-top: 0.5rem; overflow: auto; font-size: 0.85rem; white-space: nowrap; }
.lists th { padding-right: 0.5rem; text-align: left; }
.lists span, .lists b, .lists mark { margin-right: 0.25rem; padding: 0 0.2rem; border-radius: 0.2rem; }
.lists b { color: #fff; background: #1f5fbf; }
.lists mark { color: #b8231b; background: #fdecea; outline: 1px solid; }
`;

export const PAGE_STYLE = `
body { max-width: 70rem; margin: 0 auto; padding: 1rem; color: #1c2330; background: #fff; font: 1rem/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.4rem; overflow-wrap: anywhere; }
.false { color: #b8231b; }
pre { padding: 0.75rem; background: #f6f7f9; white-space: pre-wrap; overflow-wrap: anywhere; }
`;

export interface CounterexamplePage {
  readonly title: string;
  /** What is false, and why. */
  readonly message: string;
  readonly panels: readonly ProblemPanel[];
  readonly command: string;
}

export function counterexamplePage({ title, message, panels, command }: CounterexamplePage): string {
  const body = markup`<main>
<h1>${title}</h1>
<p class="false">${message}</p>
${panelsMarkup(panels)}
<p>To see it again:</p>
<pre><code>${command}</code></pre>
</main>`;
  return htmlDocument({ title, style: PAGE_STYLE + PANEL_STYLE, body });
}

/** The panels side by side. The page needs PANEL_STYLE. */
export function panelsMarkup(panels: readonly ProblemPanel[]): Markup {
  return markup`<div class="panels">${panels.map(panelMarkup)}</div>`;
}

function panelMarkup(panel: ProblemPanel): Markup {
  const { role, problem, summary, data, marked, base = 0 } = panel;
  const caption = markup`<figcaption><strong>${role}: ${problem}</strong>${summary !== undefined && `, with ${summary}`}</figcaption>`;
  if (panel.market !== undefined) return markup`<figure>${caption}${marketMarkup(panel.market)}</figure>`;
  const drawing = data && drawingOf(data, panel);
  const picture =
    drawing && svgElement(drawing, markup`role="img" aria-label="${drawing.title}"`, svgShapes(drawing.shapes));
  const isDrawn = (field: string): boolean => drawing !== undefined && ["colors", "sets"].includes(field);
  const lists = Object.entries(data ?? {}).filter(([field, value]) => Array.isArray(value) && !isDrawn(field));
  const members = marked && `{${marked.map((member) => member + base).join(", ")}}`;
  return markup`<figure>
${caption}
${picture ?? markup`<p>${data === undefined ? "There is none to draw." : "It is too large to draw, or of a kind that has no drawing."}</p>`}
${lists.map(([field, value]) => markup`<p>${field}: ${JSON.stringify(value).slice(0, 1000)}</p>`)}
${members !== undefined && markup`<p>${drawing === undefined || marked?.length === 0 ? "The set in question" : "Marked in blue"}: ${members}</p>`}
</figure>`;
}

function marketMarkup({ facts, lists }: MarketView): Markup {
  const rows = lists.map(({ name, choices, partner, blocksWith }) => {
    const cells = choices.map((choice) => {
      if (choice === partner) return markup`<b>${choice}</b>`;
      return choice === blocksWith ? markup`<mark>${choice}</mark>` : markup`<span>${choice}</span>`;
    });
    return markup`<tr><th scope="row">${name}</th><td>${joined(cells, " ")}</td></tr>`;
  });
  return markup`<p>${facts.join(" ")}</p>
<div class="lists" tabindex="0" role="group" aria-label="Preference lists"><table>${rows}</table></div>`;
}

function drawingOf(data: PlainInput, panel: ProblemPanel): Drawing | undefined {
  const { graph, colors, elements, sets } = data;
  if (isGraphData(graph)) return drawColoredGraph(graph, Array.isArray(colors) ? colors : [], panel);
  if (typeof elements === "number" && Array.isArray(sets) && sets.every(Array.isArray))
    return drawSets(elements, sets, panel);
  return undefined;
}

function drawColoredGraph(
  { vertices, edges }: GraphData,
  colors: readonly unknown[],
  { marked, base = 0 }: ProblemPanel,
): Drawing | undefined {
  const n = typeof vertices === "number" ? vertices : vertices.length;
  if (n > MOST_DRAWN.vertices || edges.length > MOST_DRAWN.edges) return undefined;
  const layout = layOutGraph(n, edges);
  const drawing = drawGraph({ names: range(base, base + n - 1).map(String), edges }, layout, { marked });
  const labels = colors.slice(0, n).map((color, v) => {
    const { x, y } = layout.places[v];
    return textAt(x, y + VERTEX_RADIUS + 10, [`colour ${color}`]);
  });
  return { ...drawing, height: drawing.height + 12, shapes: [...drawing.shapes, ...labels] };
}

const SET_ROWS = { height: 38, top: 44, left: 60, right: 280 };

/** The sets on the left, each joined to its elements on the right. */
function drawSets(
  elements: number,
  sets: readonly number[][],
  { problem, marked = [], base = 0 }: ProblemPanel,
): Drawing | undefined {
  const rows = Math.max(elements, sets.length);
  if (rows > MOST_DRAWN.rows) return undefined;
  const { height, top, left, right } = SET_ROWS;
  // A solution of hitting set is made of elements, and one of set cover is made of sets.
  const [markedSets, markedElements]: (readonly number[])[] = problem === "hitting-set" ? [[], marked] : [marked, []];
  const at = (x: number, row: number): { x: number; y: number } => ({ x, y: top + row * height });
  const column = (x: number, count: number, chosen: readonly number[]): Shape[] =>
    range(0, count - 1).map((row) =>
      pill(at(x, row), 2 * VERTEX_RADIUS, 2 * VERTEX_RADIUS, chosen.includes(row) ? "chosen" : "plain", [
        String(row + base),
      ]),
    );
  const lines = sets.flatMap((set, row) =>
    set.map((element) =>
      line(
        at(left, row),
        at(right, element),
        markedSets.includes(row) || markedElements.includes(element) ? "swapped" : "plain",
      ),
    ),
  );
  return {
    title: `${sets.length} sets, each joined to those of ${elements} elements that it holds`,
    width: left + right,
    height: top + rows * height,
    shapes: [
      textAt(left, 12, ["sets"]),
      textAt(right, 12, ["elements"]),
      ...lines,
      ...column(left, sets.length, markedSets),
      ...column(right, elements, markedElements),
    ],
  };
}
