/** A built instance from its lists alone: rotations to click, the costs against the target, and the lists. */
import { checkMatching, type Matching, type Pair } from "../../../src/marriage/matching.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import type { Shape } from "../../drawings/drawing.js";
import { drawPoset, rotationNodes } from "../../drawings/poset.js";
import { type Lattice, menMovedBy } from "../../lattice.js";
import { MAX_ROTATIONS } from "../../limits.js";
import { shortNames } from "../../notation.js";
import { rotationLabels } from "../../rotation-sets.js";
import { requireValidState } from "../shell/link.js";
import { costBars } from "../widgets/cost-bars.js";
import { button, muM, muW } from "../widgets/inline.js";
import { arrangePanels, panel, resultPanel, scrolling, tabbedPanel } from "../widgets/panels.js";
import { picture } from "../widgets/picture.js";
import { costsPlot } from "../widgets/plot.js";
import { LISTS_KEY } from "../widgets/preference-lists.js";
import { bothAnswers, type CliqueAnswer } from "../widgets/solver.js";
import { verdictOn, whyItBlocks } from "../widgets/verdict.js";
import { builtLists } from "./lists.js";
import type { BuiltAnalysis, BuiltState } from "./state.js";

const MOST_PAIRS_MARKED = 50;

export function builtPanels(analysis: BuiltAnalysis, state: BuiltState): Content {
  const { lattice, data } = analysis;
  if (lattice === undefined) return false;
  const { instance, extremes } = lattice;
  const matching = analysis.matchingIn(state);
  const check = checkMatching(instance, matching);
  const target = data.target === undefined ? undefined : { name: "target", value: data.target };
  const isPointedOut = ([man, woman]: Pair): boolean =>
    man === data.blockingPair?.[0] && woman === data.blockingPair[1];
  const blockingPairs = [...check.blockingPairs.filter(isPointedOut), ...check.blockingPairs].slice(
    0,
    MOST_PAIRS_MARKED,
  );

  const tabs = [
    { id: "lists", label: "Lists", show: (): Content => listsView(lattice, state, matching, blockingPairs) },
  ];
  if (target !== undefined) {
    tabs.push(
      {
        id: "costs",
        label: "Costs",
        show: () => costsPlot(analysis.tradeOffs(), ["target", target.value], check, state.zoomed),
      },
      { id: "solve", label: "Solve", show: () => bothAnswers(cliqueAnswer(analysis), instance, target) },
    );
  }
  const open = tabs.find(({ id }) => id === state.view);
  requireValidState(open !== undefined);

  const costs = costBars(check, Math.max(extremes.manOptimal.balance, extremes.womanOptimal.balance), target);
  const reason = check.stable ? latestMove(lattice, state) : whyItBlocks(instance, matching, blockingPairs[0]);
  return arrangePanels("even", matchingButtons(analysis, state), [
    panel("main", "Rotations", posetView(lattice, analysis.rotationsMade(state))),
    resultPanel(costs, verdictOn(check, target), reason),
    tabbedPanel(tabs, state.view, open.show()),
  ]);
}

function cliqueAnswer({ data: { k, plainGraph }, clique }: BuiltAnalysis): CliqueAnswer | undefined {
  if (k === undefined || plainGraph === undefined || clique === undefined) return undefined;
  const names = shortNames(plainGraph.names);
  return { k, members: clique?.map((v) => names[v]) ?? null };
}

function matchingButtons({ data }: BuiltAnalysis, { source, taken }: BuiltState): Markup {
  const choice = (value: BuiltState["source"], label: Content, pressed = source === value): Markup =>
    button("source", label, { value, pressed });
  return markup`<span class="row">Show ${data.matching !== undefined && choice("given", "the matching at fault")}
    ${choice("rotations", markup`the men’s best, ${muM}`, source === "rotations" && taken.length === 0)}
    ${choice("women", markup`the women’s best, ${muW}`)}</span>`;
}

function posetView(lattice: Lattice, made: readonly number[]): Markup {
  const { poset } = lattice;
  const labels = rotationLabels(lattice, MAX_ROTATIONS);
  // Rotations are numbered after all that they wait for, so the first ones are a poset by themselves.
  const nodes = rotationNodes({ ...lattice, poset: { ...poset, count: labels.length } }).map((node, value) => {
    const pressed = made.includes(value);
    const control = { action: "rotation", value, name: `rotation ${labels[value]}: ${node.weights}`, pressed };
    const wrap = (shapes: Shape[]): Shape => ({ kind: "group", shapes, control });
    return { ...node, label: labels[value], style: pressed ? ("chosen" as const) : node.style, wrap };
  });
  const cut = poset.count > labels.length ? ` These are the first ${labels.length} of ${grouped(poset.count)}.` : "";
  return picture(
    "poset",
    drawPoset(nodes),
    poset.count > 0 && `The rotations. An arrow leads to one that must wait.${cut}`,
  );
}

function latestMove(lattice: Lattice, { latest }: BuiltState): Content {
  if (latest === null) return false;
  const { cost, saving } = lattice.poset;
  return `Rotation ${rotationLabels(lattice, MAX_ROTATIONS)[latest]} costs the men ${grouped(cost[latest])} and saves the
    women ${grouped(saving[latest])}.`;
}

function listsView(
  lattice: Lattice,
  { latest, search }: BuiltState,
  matching: Matching,
  blockingPairs: readonly Pair[],
): Markup {
  const view = { matching, blockingPairs, search, latest: latest === null ? [] : menMovedBy(lattice, latest) };
  return markup`${scrolling("lists", builtLists(lattice, view))}
    <div class="row spread hint"><span>The partner’s rank is on the right. ${LISTS_KEY}
      Shaded people have left ${muM}.</span>
      <label>Find <input id="search" data-action="search" value="${search}" autocomplete="off"></label></div>`;
}
