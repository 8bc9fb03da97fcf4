/** The page on what any reduction built. It has one step. */
import { pairCount } from "../../../src/marriage/instance.js";
import { type Content, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import { drawGraph } from "../../drawings/graph.js";
import type { Lattice } from "../../lattice.js";
import type { BuiltData } from "../../page-data.js";
import type { PlainGraph } from "../../plain-graph.js";
import { withToggled } from "../../rotation-sets.js";
import { rotationsOf, type TradeOffs } from "../../trade-offs.js";
import { glossaryLink, MARKET_TERMS } from "../glossary.js";
import type { PageDefinition } from "../shell/page-definition.js";
import { graphPicture, layoutOf } from "../widgets/graph-picture.js";
import { oM, oW, signed, task } from "../widgets/inline.js";
import { builtPanels } from "./panels.js";
import { BuiltAnalysis, type BuiltState, FIELDS } from "./state.js";

export function builtPage(data: BuiltData): PageDefinition<BuiltState> {
  const analysis = new BuiltAnalysis(data);
  const source = data.matching ? "given" : "rotations";
  const title = data.messages.length > 0 ? "What was found" : "What was built";
  return {
    start: { step: "built", source, taken: [], latest: null, view: "lists", zoomed: false, search: "" },
    fields: FIELDS,
    isValid: (state) => analysis.isValid(state),
    steps: [
      {
        id: "built",
        chapter: "",
        title,
        text: () => findings(analysis),
        panels: (state) => builtPanels(analysis, state),
      },
    ],
    actions: {
      source: (_, value) => ({ source: value as BuiltState["source"], taken: [], latest: null }),
      witness: () => ({ source: "solver", taken: [], latest: null }),
      rotation: (state, value) => {
        const taken = withToggled((analysis.lattice as Lattice).poset, analysis.rotationsMade(state), Number(value));
        return { source: "rotations", taken, latest: Number(value) };
      },
      point: (_, value) => {
        const taken = rotationsOf((analysis.tradeOffs() as TradeOffs).points[Number(value)]);
        return { source: "rotations", taken, latest: null };
      },
      view: (_, value) => ({ view: value as BuiltState["view"] }),
      zoom: ({ zoomed }) => ({ zoomed: !zoomed }),
      search: (_, __, typed) => ({ search: typed }),
    },
    glossary: MARKET_TERMS,
  };
}

function findings({ data, lattice, clique }: BuiltAnalysis): Content {
  const { messages, notes, plainGraph, k, target } = data;
  return [
    messages.map((message) => markup`<p class="question">${message}</p>`),
    notes.map((note) => markup`<p>⚠ ${note}</p>`),
    plainGraph !== undefined && graph(plainGraph, k, clique),
    lattice !== undefined && marketSummary(lattice, target),
  ];
}

function graph(plainGraph: PlainGraph, k: number | undefined, clique: BuiltAnalysis["clique"]): Content {
  const size = `${counted(plainGraph.names.length, "vertex", "vertices")} and ${counted(plainGraph.edges.length, "edge")}`;
  const answer = clique !== undefined && markup`, and ${clique ? "a" : "no"} ${glossaryLink("clique", `${k}-clique`)}`;
  return graphPicture(drawGraph(plainGraph, layoutOf(plainGraph)), plainGraph.names, markup`${size}${answer}.`);
}

function marketSummary({ instance, extremes, poset }: Lattice, target?: number): Content {
  const above = (cost: number): string => signed((target as number) - cost);
  const parameters =
    target !== undefined &&
    markup` The ${glossaryLink("target")} is ${grouped(target)}, so the ${glossaryLink("parameter")} t is
      ${above(Math.max(extremes.oM, extremes.oW))} above the maximum and ${above(Math.min(extremes.oM, extremes.oW))} above
      the minimum.`;
  const invitation = markup`Click a ${glossaryLink("rotation")}, and watch both costs. Those that it must wait for are
    made with it.`;
  return markup`${poset.count > 0 && task(invitation)}
    <p>The ${glossaryLink("market")} has ${counted(instance.men.count, "man", "men")},
    ${counted(instance.women.count, "woman", "women")} and ${counted(pairCount(instance), "pair")}. Its
    ${glossaryLink("leastCosts", "least costs")} are ${oM} = ${grouped(extremes.oM)} and ${oW} = ${grouped(extremes.oW)}.${parameters}</p>
    <p>It has ${counted(poset.count, "rotation")}, found from the lists alone. Every ${glossaryLink("stable")}
    matching is a set of them. The market says YES if one has its ${glossaryLink("balance")} within the target.</p>`;
}
