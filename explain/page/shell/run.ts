import { InputError } from "../../../src/support/errors.js";
import { markup } from "../../../src/support/html.js";
import { button, sentence } from "../widgets/parts.js";
import { room, savePicture } from "../widgets/picture.js";
import { solver } from "../widgets/solver.js";
import type { Course, Place, Step } from "./course.js";
import { closeDialog, showGlossary, showLink } from "./dialogs.js";
import { element, fill, listen, reveal } from "./dom.js";
import { frame, stepOf, toolbar } from "./frame.js";
import { fromFragment, requireSound, toFragment } from "./link.js";

const DAMAGED = "That link is damaged, or was made for another page, so this is the starting page.";

/** Shows a course, and keeps the address in step with it. `page` tells this file's links from another's. */
export function run<State extends Place>(course: Course<State>, page: string): void {
  let state = course.start;

  const stepAt = (id: string): Step<State> => {
    const step = stepOf(course, id);
    requireSound(step !== undefined);
    return step as Step<State>;
  };
  const arrival = (from: State, id: string): State => ({ ...from, ...stepAt(id).entry, step: id });
  const fragment = (): string => {
    const base = { ...arrival(course.start, state.step), step: course.start.step };
    return toFragment(course.fields, state, base, page);
  };
  const address = (): string => location.href.replace(/#.*/, "") + fragment();

  /** Takes the new state only once it has been drawn. */
  const show = (next: State): void => {
    const step = stepAt(next.step);
    fill(element("page"), frame(course, step, next));
    fill(element("toolbar"), toolbar(course, step));
    // Pictures are drawn for the room that they have, which is known only now.
    const { clientWidth = room.width, clientHeight = room.height } = document.querySelector(".below") ?? {};
    if (clientWidth !== room.width || clientHeight !== room.height) {
      Object.assign(room, { width: clientWidth, height: clientHeight });
      fill(element("page"), frame(course, step, next));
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
      const given = fromFragment(course.fields, link, page);
      const linked = { ...arrival(course.start, given.step ?? course.start.step), ...given };
      requireSound(course.isSound(linked));
      show(linked);
      notify();
    } catch {
      show(course.start);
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
    define: (key) => showGlossary(course.glossary, key),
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
    else change(() => ({ ...state, ...course.actions[action](state, value, typed) }));
  });
  solver.addEventListener("answer", () => show(state));
  window.addEventListener("resize", () => show(state));
  window.addEventListener("hashchange", () => open(location.hash));
  open(location.hash);
}
