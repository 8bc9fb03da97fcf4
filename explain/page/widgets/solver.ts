import type { Instance } from "../../../src/marriage/instance.js";
import { type Solution, solveAsync } from "../../../src/solve/solve.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import { TIME_LIMIT_SECONDS } from "../../limits.js";
import type { NamedTarget } from "./cost-bars.js";
import { bad, button, good, setOf } from "./inline.js";

/** Fires the event `answer` when a search ends. */
export const solverEvents = new EventTarget();

let latest: { instance: Instance; target: number; stop: AbortController; solution?: Solution } | undefined;

/** The solver's answer, or undefined until it has one; the page is then drawn again. An earlier search is stopped. */
export function solutionOf(instance: Instance, target: number): Solution | undefined {
  if (latest?.instance === instance && latest.target === target) return latest.solution;
  latest?.stop.abort();
  const search: typeof latest = { instance, target, stop: new AbortController() };
  latest = search;
  solveAsync(instance, { target, timeLimit: TIME_LIMIT_SECONDS, signal: search.stop.signal }).then((solution) => {
    search.solution = solution;
    solverEvents.dispatchEvent(new Event("answer"));
  });
  return undefined;
}

export function answerOf(solution: Solution | undefined): Markup {
  if (solution === undefined) return markup`Solving…`;
  if (solution.status === "unknown") return markup`<b>Undecided</b> after ${TIME_LIMIT_SECONDS} seconds.`;
  return markup`<b>${solution.status.toUpperCase()}</b>.`;
}

export interface CliqueAnswer {
  readonly k: number;
  /** The names of a clique's vertices. */
  readonly members: readonly string[] | null;
}

/** What the clique solver and the marriage solver say. The button's action is `witness`. */
export function bothAnswers(
  clique: CliqueAnswer | undefined,
  instance: Instance,
  { name, value }: NamedTarget,
): Markup {
  const solution = solutionOf(instance, value);
  const card = (title: string, question: Content, answer: Content): Markup =>
    markup`<div class="card"><h3>${title}</h3><p>${question}</p><p>${answer}</p></div>`;
  const graphSide =
    clique !== undefined &&
    card(
      "From the graph alone",
      `Is there a ${clique.k}-clique?`,
      clique.members ? markup`<b>YES</b>, ${setOf(clique.members)}.` : markup`<b>NO</b>.`,
    );
  const marriageSide = card(
    "From the lists alone",
    markup`Is there a stable matching with balance at most ${name} = ${grouped(value)}?`,
    [answerOf(solution), " ", solution?.status === "yes" && button("witness", "Show it")],
  );
  const settled = clique !== undefined && solution !== undefined && solution.status !== "unknown";
  const agree = settled && (clique.members !== null) === (solution.status === "yes");
  const outcome = agree ? good("The two answers agree.") : bad("The two answers differ, so this reduction is wrong.");
  return markup`<div id="answers" class="pane" role="status" tabindex="0">
    <div class="cards sides">${graphSide} ${marriageSide}</div> ${settled && markup`<p>${outcome}</p>`}</div>`;
}
