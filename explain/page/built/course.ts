import { pairCount } from "../../../src/marriage/instance.js";
import { checkMatching } from "../../../src/marriage/matching.js";
import { type Content, markup } from "../../../src/support/html.js";
import { counted, grouped } from "../../../src/support/text.js";
import { drawSketch } from "../../drawings/graph.js";
import type { Lattice } from "../../lattice.js";
import type { Sketch } from "../../lesson.js";
import { MAX_ROTATIONS } from "../../limits.js";
import type { BuiltData } from "../../page-data.js";
import { rotationsIn, withToggled } from "../../rotation-sets.js";
import { rotationsOf, type TradeOffs } from "../../trade-offs.js";
import { MARKET_TERMS, word } from "../glossary.js";
import type { Course } from "../shell/course.js";
import { graphPicture, layoutOf } from "../widgets/graph-picture.js";
import { oM, oW, task } from "../widgets/parts.js";
import { bench } from "./bench.js";
import { Exhibit, FIELDS, type State } from "./exhibit.js";

export function builtCourse(data: BuiltData): Course<State> {
  const exhibit = new Exhibit(data);
  const source = data.matching ? "given" : "rotations";
  const title = data.messages.length > 0 ? "What was found" : "What was built";
  return {
    start: { step: "built", source, taken: [], latest: null, view: "lists", zoomed: false, sought: "" },
    fields: FIELDS,
    isSound: (state) => exhibit.isSound(state),
    steps: [
      { id: "built", chapter: "", title, text: () => findings(exhibit), stage: (state) => bench(exhibit, state) },
    ],
    actions: {
      source: (_, value) => ({ source: value as State["source"], taken: [], latest: null }),
      witness: () => ({ source: "solver", taken: [], latest: null }),
      rotation: (state, value) => {
        const lattice = exhibit.lattice as Lattice;
        const matching = exhibit.matchingIn(state);
        const made = checkMatching(lattice.instance, matching, 0).stable
          ? rotationsIn(lattice, matching, MAX_ROTATIONS)
          : [];
        return { source: "rotations", taken: withToggled(lattice.poset, made, Number(value)), latest: Number(value) };
      },
      point: (_, value) => {
        const taken = rotationsOf((exhibit.tradeOffs() as TradeOffs).points[Number(value)]);
        return { source: "rotations", taken, latest: null };
      },
      view: (_, value) => ({ view: value as State["view"] }),
      zoom: ({ zoomed }) => ({ zoomed: !zoomed }),
      sought: (_, __, typed) => ({ sought: typed }),
    },
    glossary: MARKET_TERMS,
  };
}

function findings({ data, lattice, clique }: Exhibit): Content {
  const { messages, notes, sketch, k, target } = data;
  return [
    messages.map((message) => markup`<p class="question">${message}</p>`),
    notes.map((note) => markup`<p>⚠ ${note}</p>`),
    sketch !== undefined && graph(sketch, k, clique),
    lattice !== undefined && market(lattice, target),
  ];
}

function graph(sketch: Sketch, k: number | undefined, clique: Exhibit["clique"]): Content {
  const size = `${counted(sketch.names.length, "vertex", "vertices")} and ${counted(sketch.edges.length, "edge")}`;
  const answer = clique !== undefined && markup`, and ${clique ? "a" : "no"} ${word("clique", `${k}-clique`)}`;
  return graphPicture(drawSketch(sketch, layoutOf(sketch), []), sketch.names, markup`${size}${answer}.`);
}

function market({ instance, extremes, poset }: Lattice, target?: number): Content {
  const above = (floor: number): string => grouped((target as number) - floor).replace("-", "−");
  const parameters =
    target !== undefined &&
    markup` The ${word("target")} is ${grouped(target)}, so the ${word("parameter")} t is
      ${above(Math.max(extremes.oM, extremes.oW))} above the maximum and ${above(Math.min(extremes.oM, extremes.oW))} above
      the minimum.`;
  return markup`<p>The ${word("market")} has ${counted(instance.men.count, "man", "men")},
    ${counted(instance.women.count, "woman", "women")} and ${counted(pairCount(instance), "pair")}. Its
    ${word("floors")} are ${oM} = ${grouped(extremes.oM)} and ${oW} = ${grouped(extremes.oW)}.${parameters}</p>
    <p>It has ${word("rotation", counted(poset.count, "rotation"))}, found from the lists alone. Every ${word("stable")}
    matching is a set of them. The market says YES if one has its ${word("balance")} within the target.</p>
    ${poset.count > 0 && task("Click a rotation. Those that it must wait for are made with it.")}`;
}
