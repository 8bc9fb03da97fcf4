const PANEL = { width: 290, height: 250, left: 50, right: 16, top: 30, bottom: 44 };
const COLUMNS = 3;
const MEN_TICKS = [100, 300, 1000, 3000];
const MEN_RANGE = [90, 7000];
const FASTEST = 0.002;

const LOOKS = {
  CBC: { colour: "#d55e00", marker: "M-4 -4h8v8h-8z" },
  HiGHS: { colour: "#0072b2", marker: "M0 -5l5 9h-10z" },
  clasp: { colour: "#009e73", marker: "M0 -5l5 5l-5 5l-5 -5z" },
  bsm: { colour: "#000000", marker: "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0" },
};

const text = (x, y, words, anchor = "middle") => `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;
const logScale =
  ([low, high], from, to) =>
  (value) =>
    Math.round(from + ((to - from) * Math.log(value / low)) / Math.log(high / low));

/** A solver has its own colour and marker; the pair model is dashed and hollow. */
function series(solver, points) {
  const [name, model] = solver.split(" ");
  const { colour, marker } = LOOKS[name];
  const isPair = model === "pair";
  const line = `<polyline points="${points.join(" ")}" fill="none"${isPair ? ' stroke-dasharray="4 3"' : ""}/>`;
  const markers = points.map((point) => `<path d="${marker}" transform="translate(${point})"/>`);
  return `<g stroke="${colour}" stroke-width="1.4" fill="${isPair ? "#ffffff" : colour}">${line}${markers.join("")}</g>`;
}

function panel({ family, steps }, solvers, limit) {
  const { width, height, left, right, top, bottom } = PANEL;
  const x = logScale(MEN_RANGE, left, width - right);
  const y = logScale([FASTEST, limit], height - bottom, top);
  const rule = (path) => `<path d="${path}" stroke="#dddddd"/>`;
  const pointsOf = (i) =>
    steps
      .filter(({ seconds }) => seconds[i] !== undefined)
      .map(({ men, seconds }) => [x(men), y(Math.max(FASTEST, Math.min(seconds[i], limit)))]);
  return [
    `<g font-weight="bold">${text((left + width - right) / 2, 16, family)}</g>`,
    ...MEN_TICKS.flatMap((men) => [
      rule(`M${x(men)} ${top}V${height - bottom}`),
      text(x(men), height - bottom + 14, men),
    ]),
    ...[0.01, 0.1, 1, limit].flatMap((seconds) => [
      rule(`M${left} ${y(seconds)}H${width - right}`),
      text(left - 6, y(seconds) + 4, `${seconds === limit ? "≥ " : ""}${seconds} s`, "end"),
    ]),
    text((left + width - right) / 2, height - bottom + 28, "men"),
    ...solvers.map((solver, i) => series(solver, pointsOf(i))),
  ].join("\n");
}

function legend(solvers) {
  return solvers
    .map(
      (solver, i) =>
        series(solver, [
          [60, 44 + 24 * i],
          [96, 44 + 24 * i],
        ]) + text(108, 48 + 24 * i, solver, "start"),
    )
    .join("\n");
}

/** One log–log panel for each family, as SVG. */
export function ladderPlot(ladders, solvers, limit) {
  const cells = [...ladders.map((ladder) => panel(ladder, solvers, limit)), legend(solvers)];
  const placed = cells.map(
    (cell, i) =>
      `<g transform="translate(${(i % COLUMNS) * PANEL.width} ${Math.floor(i / COLUMNS) * PANEL.height})">\n${cell}\n</g>`,
  );
  const size = `width="${COLUMNS * PANEL.width}" height="${Math.ceil(cells.length / COLUMNS) * PANEL.height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12">
<title>Time to decide an instance against its number of men</title>
<rect ${size} fill="#ffffff"/>
${placed.join("\n")}
</svg>
`;
}
