/** HTML or SVG whose text has been escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What may stand in a `markup` template. False stands for nothing, so that `condition && part` reads well. */
export type Content = Markup | string | number | false | readonly Content[];

/** A template in which every string stays text, whether between tags or in a double-quoted attribute. */
export function markup(parts: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(parts.reduce((source, part, i) => source + sourceOf(contents[i - 1]) + part));
}

export function joined(contents: readonly Content[], separator: Content): Markup {
  return new Markup(contents.map(sourceOf).join(sourceOf(separator)));
}

export function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false) return "";
  if (typeof content === "object") return content.map(sourceOf).join("");
  return printable(String(content)).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Without the characters that XML, Graphviz or TeX would refuse or obey. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r\u2028\u2029]/g, " ").replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}
