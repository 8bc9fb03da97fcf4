import { frame } from "../../../explain/page/shell/frame.js";
import { sourceOf } from "../../../src/support/html.js";

export const plainText = (content) =>
  sourceOf(content)
    .replace(/<\/(p|li|h\d|text|button|caption|td|th)>/g, " ")
    .replace(/<.*?>/gs, "")
    .replaceAll("&gt;", ">")
    .replace(/\s+/g, " ");

/** Takes a course without a browser. Each move draws the whole page, and so fails where the page would. */
export function simulatedPage(definition) {
  const stepAt = (id) => definition.steps.find((step) => step.id === id);
  return {
    state: definition.start,
    get html() {
      return frame(definition, stepAt(this.state.step), this.state).source;
    },
    get text() {
      const step = stepAt(this.state.step);
      return plainText([step.text(this.state), step.panels(this.state)]);
    },
    take(change) {
      const state = { ...this.state, ...change };
      frame(definition, stepAt(state.step), state);
      this.state = state;
      return this;
    },
    go(id) {
      return this.take({ ...stepAt(id).onArrival, step: id });
    },
    act(action, value = "", typed = "") {
      return this.take(definition.actions[action](this.state, String(value), String(typed)));
    },
    /** Whether each answer is marked right. */
    answer(...answers) {
      for (const [i, typed] of answers.entries()) this.act("answer", i, typed);
      return Array.from(this.act("check").text.matchAll(/✓ Right|✗ Not yet/g), ([mark]) => mark === "✓ Right");
    },
  };
}
