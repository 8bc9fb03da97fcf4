import { InputError } from "../../../src/support/errors.js";
import { markup } from "../../../src/support/html.js";
import { button, sentence } from "../widgets/parts.js";
import { savePicture, widePanelSize } from "../widgets/picture.js";
import { solver } from "../widgets/solver.js";
import { closeDialog, showGlossary, showLink } from "./dialogs.js";
import { element, fill, listen, reveal } from "./dom.js";
import { frame, stepOf, toolbar } from "./frame.js";
import { fromFragment, requireValidState, toFragment } from "./link.js";
import type { PageDefinition, Step, StepState } from "./page-definition.js";

const DAMAGED = "That link is damaged, or was made for another page, so this is the starting page.";

/** Shows a course, and keeps the address in step with it. `page` tells this file's links from another's. */
export function run<State extends StepState>(definition: PageDefinition<State>, page: string): void {
  let state = definition.start;

  const stepAt = (id: string): Step<State> => {
    const step = stepOf(definition, id);
    requireValidState(step !== undefined);
    return step as Step<State>;
  };
  const arrival = (from: State, id: string): State => ({ ...from, ...stepAt(id).onArrival, step: id });
  const fragment = (): string => {
    const base = { ...arrival(definition.start, state.step), step: definition.start.step };
    return toFragment(definition.fields, state, base, page);
  };
  const address = (): string => location.href.replace(/#.*/, "") + fragment();

  /** Takes the new state only once it has been drawn. */
  const show = (next: State): void => {
    const step = stepAt(next.step);
    fill(element("page"), frame(definition, step, next));
    fill(element("toolbar"), toolbar(definition, step));
    // Pictures are drawn for the room that they have, which is known only now.
    const { clientWidth = widePanelSize.width, clientHeight = widePanelSize.height } =
      document.querySelector(".below") ?? {};
    if (clientWidth !== widePanelSize.width || clientHeight !== widePanelSize.height) {
      Object.assign(widePanelSize, { width: clientWidth, height: clientHeight });
      fill(element("page"), frame(definition, step, next));
    }
    state = next;
    for (const part of document.querySelectorAll("[data-reveal]")) reveal(part);
  };
  const notify = (text?: string): void =>
    fill(element("notice"), text !== undefined && markup`<p>⚠ ${text}</p>${button("dismiss", "Dismiss")}`);
  const record = (how: "pushState" | "replaceState"): void => {
    try {
      history[how](null, "", address());
    } catch {
      // Sandboxed frames forbid it, and Safari rations it. Share still gives the link.
    }
  };

  const open = (link: string): void => {
    try {
      const given = fromFragment(definition.fields, link, page);
      const linked = { ...arrival(definition.start, given.step ?? definition.start.step), ...given };
      requireValidState(definition.isValid(linked));
      show(linked);
      notify();
    } catch {
      show(definition.start);
      notify(DAMAGED);
    }
    record("replaceState");
  };

  const change = (next: () => State): void => {
    const before = state.step;
    try {
      show(next());
      notify();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      show(state);
      notify(`${sentence(error.message)} The page is as it was.`);
    }
    record(state.step === before ? "replaceState" : "pushState");
    if (state.step === before) return;
    element("title").focus({ preventScroll: true });
    window.scrollTo(0, 0);
  };

  const tools: Record<string, (value: string, typed: string) => void> = {
    go: (id) => change(() => arrival(state, id)),
    define: (key) => showGlossary(definition.glossary, key),
    share: () => showLink(address()),
    "open-link": (_, typed) => {
      closeDialog();
      open(typed.trim().replace(/^[^#]*#/, ""));
    },
    close: closeDialog,
    dismiss: () => notify(),
    save: savePicture,
  };
  listen((action, value, typed) => {
    if (action in tools) tools[action](value, typed);
    else change(() => ({ ...state, ...definition.actions[action](state, value, typed) }));
  });
  solver.addEventListener("answer", () => show(state));
  window.addEventListener("resize", () => show(state));
  window.addEventListener("hashchange", () => open(location.hash));
  open(location.hash);
}
