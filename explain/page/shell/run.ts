import { InputError } from "../../../src/support/errors.js";
import { markup } from "../../../src/support/html.js";
import { button, sentence } from "../widgets/inline.js";
import { savePicture, widePanelSize } from "../widgets/picture.js";
import { solverEvents } from "../widgets/solver.js";
import { closeDialog, showGlossary, showLink } from "./dialogs.js";
import { element, fill, listen } from "./dom.js";
import { frame, toolbar } from "./frame.js";
import { fromFragment, requireValidState, toFragment } from "./link.js";
import type { LessonStep, PageDefinition, StepState } from "./page-definition.js";
import { scrollPaneTo, scrollToEffectOf } from "./scrolling.js";

const DAMAGED = "That link is damaged, or was made for another page, so this is the starting page.";

/** Shows the page, and keeps its state in the address. `pageId` tells the links of this file from those of another. */
export function runPage<State extends StepState>(definition: PageDefinition<State>, pageId: string): void {
  const { start, steps, fields } = definition;
  let state = start;

  const stepAt = (id: string): LessonStep<State> => {
    const step = steps.find((candidate) => candidate.id === id);
    requireValidState(step !== undefined);
    return step;
  };
  const arriving = (from: State, id: string): State => ({ ...from, ...stepAt(id).onArrival, step: id });
  const address = (): string => {
    const base = { ...arriving(start, state.step), step: start.step };
    return location.href.replace(/#.*/, "") + toFragment(fields, state, base, pageId);
  };

  /** Draws a state, and adopts it only if the drawing did not throw. */
  const show = (next: State): void => {
    const step = stepAt(next.step);
    fill(element("page"), frame(steps, step, next));
    fill(element("toolbar"), toolbar(steps, step));
    // Pictures are drawn to fit the wide panel, whose size is known only after the page has been drawn once.
    const { clientWidth = widePanelSize.width, clientHeight = widePanelSize.height } =
      document.querySelector(".panel.wide") ?? {};
    if (clientWidth !== widePanelSize.width || clientHeight !== widePanelSize.height) {
      Object.assign(widePanelSize, { width: clientWidth, height: clientHeight });
      fill(element("page"), frame(steps, step, next));
    }
    state = next;
    for (const part of document.querySelectorAll("[data-reveal]")) scrollPaneTo(part);
  };
  const notify = (text?: string): void =>
    fill(element("notice"), text !== undefined && markup`<p>⚠ ${text}</p>${button("dismiss", "Dismiss")}`);
  const updateAddress = (how: "pushState" | "replaceState"): void => {
    try {
      history[how](null, "", address());
    } catch {
      // A sandboxed frame may not change its address, and Safari limits how often a page may. Share still works.
    }
  };

  const openLink = (fragment: string): void => {
    try {
      const given = fromFragment(fields, fragment, pageId);
      const linked = { ...arriving(start, given.step ?? start.step), ...given };
      requireValidState(definition.isValid(linked));
      show(linked);
      notify();
    } catch {
      show(start);
      notify(DAMAGED);
    }
    updateAddress("replaceState");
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
    updateAddress(state.step === before ? "replaceState" : "pushState");
    if (state.step === before) return;
    element("title").focus({ preventScroll: true });
    window.scrollTo(0, 0);
  };

  const commonActions: Record<string, (value: string, typed: string) => void> = {
    go: (id) => change(() => arriving(state, id)),
    define: (key) => showGlossary(definition.glossary, key),
    share: () => showLink(address()),
    "open-link": (_, typed) => {
      closeDialog();
      openLink(typed.trim().replace(/^[^#]*#/, ""));
    },
    close: closeDialog,
    dismiss: () => notify(),
    save: savePicture,
  };
  listen((action, value, typed, control) => {
    if (action in commonActions) return commonActions[action](value, typed);
    change(() => ({ ...state, ...definition.actions[action](state, value, typed) }));
    scrollToEffectOf(control);
  });
  solverEvents.addEventListener("answer", () => show(state));
  window.addEventListener("resize", () => show(state));
  window.addEventListener("hashchange", () => openLink(location.hash));
  openLink(location.hash);
}
