import { frame } from "../../../explain/page/shell/frame.js";
import { Markup, sourceOf } from "../../../src/support/html.js";

export const plainText = (content) =>
  sourceOf(content)
    .replace(/<\/(p|li|h\d|text|button|caption|td|th)>/g, " ")
    .replace(/<.*?>/gs, "")
    .replaceAll("&gt;", ">")
    .replace(/\s+/g, " ");

/** Uses a page without a browser. Each move draws the whole page, and so fails where the page would. */
export function simulatedPage(definition) {
  const stepAt = (id) => definition.steps.find((step) => step.id === id);
  return {
    state: definition.start,
    get html() {
      return frame(definition.steps, stepAt(this.state.step), this.state).source;
    },
    get text() {
      const step = stepAt(this.state.step);
      return plainText([step.text(this.state), step.panels(this.state)]);
    },
    take(change) {
      const state = { ...this.state, ...change };
      frame(definition.steps, stepAt(state.step), state);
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
      return this.act("check").feedback.map((text) => text.startsWith("✓"));
    },
    /** What the page says of each answer. */
    get feedback() {
      return Array.from(this.html.matchAll(/<p class="mark".*?<\/p>/gs), ([mark]) =>
        plainText(new Markup(mark)).trim(),
      );
    },
  };
}

/** The value of a sum as a page writes it, such as "1,337 − 3·12". */
export function valueOfSum(sum) {
  const terms = sum.replaceAll(",", "").replaceAll("− ", "-").replaceAll("+ ", "").split(" ");
  return terms.reduce(
    (total, term) => total + term.split("·").reduce((product, factor) => product * Number(factor), 1),
    0,
  );
}
