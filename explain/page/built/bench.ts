/** A built instance from its lists alone: rotations to click, the costs against the target, and the lists. */
import { checkMatching, type Matching, type MatchingCheck, type Pair } from "../../../src/marriage/matching.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import type { Shape } from "../../drawings/drawing.js";
import { drawPoset, rotationNodes } from "../../drawings/poset.js";
import { type Lattice, menMovedBy } from "../../lattice.js";
import { MAX_ROTATIONS } from "../../limits.js";
import { shortNames } from "../../notation.js";
import { rotationLabels, rotationsIn } from "../../rotation-sets.js";
import { requireSound } from "../shell/link.js";
import { bars } from "../widgets/bars.js";
import { button, muM, muW } from "../widgets/parts.js";
import { picture } from "../widgets/picture.js";
import { costsPlot } from "../widgets/plot.js";
import { bothAnswers } from "../widgets/solver.js";
import { resultPanel, verdictOn, whyItBlocks } from "../widgets/verdict.js";
import { scrolling, viewsPanel } from "../widgets/views.js";
import type { Exhibit, State } from "./exhibit.js";
import { listsOf } from "./lists.js";

const MOST_PAIRS_MARKED = 50;

export function bench(exhibit: Exhibit, state: State): Content {
  const { lattice, data } = exhibit;
  if (lattice === undefined) return false;
  const { instance, extremes } = lattice;
  const matching = exhibit.matchingIn(state);
  const check = checkMatching(instance, matching);
  const target = data.target === undefined ? undefined : { name: "target", value: data.target };
  const isPointedOut = ([man, woman]: Pair): boolean =>
    man === data.blockingPair?.[0] && woman === data.blockingPair[1];
  const blockingPairs = [...check.blockingPairs.filter(isPointedOut), ...check.blockingPairs].slice(
    0,
    MOST_PAIRS_MARKED,
  );

  const views: (readonly [State["view"], string, () => Content])[] = [
    ["lists", "Lists", () => listsView(lattice, state, matching, blockingPairs)],
  ];
  if (target !== undefined) {
    const { k, sketch } = data;
    const members = exhibit.clique?.map((v) => shortNames(sketch?.names ?? [])[v]) ?? null;
    const clique = exhibit.clique === undefined ? undefined : { k: k as number, members };
    views.push(
      ["costs", "Costs", () => costsPlot(exhibit.tradeOffs(), ["target", target.value], check, state.zoomed)],
      ["solve", "Solve", () => bothAnswers(clique, instance, target)],
    );
  }
  const open = views.find(([id]) => id === state.view);
  requireSound(open !== undefined);

  const costs = bars(check, Math.max(extremes.manOptimal.balance, extremes.womanOptimal.balance), target);
  const reason = check.stable ? latestMove(lattice, state) : whyItBlocks(instance, matching, blockingPairs[0]);
  return markup`<div class="bench even"><div class="controls">${sources(exhibit, state)}</div>
    <section class="panel left" aria-label="Rotations">${posetView(lattice, matching, check)}</section>
    ${resultPanel(costs, verdictOn(check, target), reason)}
    ${viewsPanel(
      views.map(([id, label]) => [id, label]),
      state.view,
      open?.[2]() ?? false,
    )}
  </div>`;
}

function sources({ data }: Exhibit, { source, taken }: State): Markup {
  const choice = (value: State["source"], label: Content, pressed = source === value): Markup =>
    button("source", label, { value, pressed });
  return markup`<span class="row">Show ${data.matching !== undefined && choice("given", "the matching at fault")}
    ${choice("rotations", markup`the men’s best, ${muM}`, source === "rotations" && taken.length === 0)}
    ${choice("women", markup`the women’s best, ${muW}`)}</span>`;
}

function posetView(lattice: Lattice, matching: Matching, { stable }: MatchingCheck): Markup {
  const { poset } = lattice;
  const made = stable ? rotationsIn(lattice, matching, MAX_ROTATIONS) : [];
  const labels = rotationLabels(lattice, MAX_ROTATIONS);
  // Rotations are numbered after all that they wait for, so the first ones are a poset by themselves.
  const nodes = rotationNodes({ ...lattice, poset: { ...poset, count: labels.length } }).map((node, value) => {
    const pressed = made.includes(value);
    const control = { action: "rotation", value, name: `rotation ${labels[value]}: ${node.weights}`, pressed };
    const wrap = (shapes: Shape[]): Shape => ({ kind: "group", shapes, control });
    return { ...node, label: labels[value], look: pressed ? ("chosen" as const) : node.look, wrap };
  });
  const cut = poset.count > labels.length ? ` These are the first ${labels.length} of ${grouped(poset.count)}.` : "";
  return picture(
    "poset",
    drawPoset(nodes),
    poset.count > 0 && `The rotations. An arrow leads to one that must wait.${cut}`,
  );
}

function latestMove(lattice: Lattice, { latest }: State): Content {
  if (latest === null) return false;
  const { cost, saving } = lattice.poset;
  return `Rotation ${rotationLabels(lattice, MAX_ROTATIONS)[latest]} costs the men ${grouped(cost[latest])} and saves the
    women ${grouped(saving[latest])}.`;
}

function listsView(
  lattice: Lattice,
  { latest, sought }: State,
  matching: Matching,
  blockingPairs: readonly Pair[],
): Markup {
  const view = { matching, blockingPairs, sought, latest: latest === null ? [] : menMovedBy(lattice, latest) };
  return markup`${scrolling("lists", listsOf(lattice, view))}
    <div class="row spread hint"><span>The <span class="partner">partner</span> is boxed, with the rank on the right; a
      <span class="blocks">blocking</span> choice is dashed. Shaded people have left ${muM}.</span>
      <label>Find <input id="sought" data-action="sought" value="${sought}" autocomplete="off"></label></div>`;
}
