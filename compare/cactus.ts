/** A cactus plot: each solver's solved runs in order of time. Lower and further right is better. */
import { joined, type Markup, markup } from "../src/support/html.js";
import { type Comparison, ranked } from "./comparison.js";

const PLOT = { left: 68, right: 560, top: 16, bottom: 336 };
const LEGEND = { left: PLOT.right + 24, row: 22, width: 230, longestName: 20 };
const MOST_TICKS = 10;
const MOST_MARKERS = 60;
const SHORTEST_TIME = 0.001;
const LINE_BREAK = markup`\n`;

/** Okabe and Ito's colours. There are seven of them and five shapes, so that 35 solvers all differ. */
const COLOURS = ["#000000", "#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const SHAPES = [
  "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0",
  "M-3.5 -3.5h7v7h-7z",
  "M0 -5l4.5 8h-9z",
  "M0 -5l5 5l-5 5l-5 -5z",
  "M0 5l4.5 -8h-9z",
];

type PlotPoint = readonly [x: number, y: number];

export function cactusPlot(comparison: Comparison): Markup {
  const { runs, solvers, timeLimit } = comparison;
  const { left, right, top, bottom } = PLOT;
  const instances = Math.max(1, new Set(runs.map(({ file }) => file)).size);
  const solved = runs.filter(({ outcome }) => outcome === "solved");
  const fastest = solved.reduce(
    (least, { seconds }) => Math.min(least, Math.max(seconds, SHORTEST_TIME)),
    timeLimit / 10,
  );
  const firstPower = Math.floor(Math.log10(fastest));
  const x = (count: number): number => rounded(left + ((right - left) * count) / instances);
  const y = (seconds: number): number => {
    const share = (Math.log10(seconds) - firstPower) / (Math.log10(timeLimit) - firstPower);
    return rounded(bottom - (bottom - top) * Math.min(1, Math.max(0, share)));
  };

  const parts: Markup[] = [];
  for (let count = 0; count <= instances; count += tickStep(instances)) {
    parts.push(gridLine(`M${x(count)} ${top}V${bottom}`), label(x(count), bottom + 18, String(count)));
  }
  // A power of ten whose label would overlap that of the time limit is left out.
  for (let power = firstPower; y(10 ** power) > top + 14; power++) {
    const level = y(10 ** power);
    parts.push(gridLine(`M${left} ${level}H${right}`), label(left - 8, level + 4, `${Number(`1e${power}`)} s`, "end"));
  }
  parts.push(
    markup`<path d="M${left} ${top}H${right}" stroke="#566071" stroke-dasharray="5 4"/>`,
    label(left - 8, top + 4, `${timeLimit} s`, "end"),
    label((left + right) / 2, bottom + 40, "instances solved"),
    markup`<g transform="translate(16 ${(top + bottom) / 2}) rotate(-90)">${label(0, 0, "time for each")}</g>`,
  );

  const scores = ranked(comparison);
  for (const [place, score] of scores.entries()) {
    const times = solved.filter(({ solver }) => solver === score.name).map(({ seconds }) => seconds);
    const points = times.sort((a, b) => a - b).map((seconds, i): PlotPoint => [x(i + 1), y(seconds)]);
    const style = solvers.indexOf(score);
    const level = top + 4 + place * LEGEND.row;
    const letters = [...score.name];
    const name =
      letters.length > LEGEND.longestName ? `${letters.slice(0, LEGEND.longestName - 1).join("")}…` : score.name;
    const tally = `${score.solved}${score.wrong > 0 ? `, ${score.wrong} wrong` : ""}`;
    parts.push(
      curve(style, points),
      curve(style, [[LEGEND.left + 6, level]]),
      label(LEGEND.left + 20, level + 4, `${name} (${tally})`, "start"),
    );
  }

  const [width, height] = [LEGEND.left + LEGEND.width, Math.max(bottom + 52, top + 8 + scores.length * LEGEND.row)];
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="#1c2330">
<title>Cactus plot: how many instances each solver solves within a given time</title>
<rect width="${width}" height="${height}" fill="#ffffff"/>
${joined(parts, LINE_BREAK)}
</svg>
`;
}

function curve(style: number, points: readonly PlotPoint[]): Markup {
  const colour = COLOURS[style % COLOURS.length];
  const every = Math.ceil(points.length / MOST_MARKERS);
  const markers = points
    .filter((_, i) => (points.length - 1 - i) % every === 0)
    .map((point) => markup`<path d="${SHAPES[style % SHAPES.length]}" transform="translate(${point.join(",")})"/>`);
  const line = markup`<polyline points="${points.join(" ")}" fill="none" stroke="${colour}" stroke-width="1.6"/>`;
  return markup`<g fill="${colour}">${points.length > 1 && line}${markers}</g>`;
}

/** 1, 2 or 5 times a power of ten. */
function tickStep(most: number): number {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(most / MOST_TICKS)));
  return power * ([1, 2, 5].find((factor) => most <= factor * power * MOST_TICKS) ?? 10);
}

function gridLine(path: string): Markup {
  return markup`<path d="${path}" stroke="#dfe3e9"/>`;
}

function label(x: number, y: number, text: string, anchor = "middle"): Markup {
  return markup`<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;
}

function rounded(value: number): number {
  return Math.round(10 * value) / 10;
}
