/** Escaping for HTML and SVG, and the document that every page is wrapped in. */

/** HTML or SVG whose text has been escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What may stand in a `markup` template. False gives nothing, so that `condition && part` reads well. */
export type Content = Markup | string | number | false | readonly Content[];

/**
 * A template tag that escapes every string put into it, whether between tags or in a double-quoted attribute.
 * A line break in such a string becomes a space. To keep it, split the string and use `joined`.
 */
export function markup(parts: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(parts.reduce((source, part, i) => source + sourceOf(contents[i - 1]) + part));
}

/** Like `Array.join`, with every string escaped. */
export function joined(contents: readonly Content[], separator: Content): Markup {
  return new Markup(contents.map(sourceOf).join(sourceOf(separator)));
}

/** The HTML source of the content. This is the one place where text is escaped. */
export function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false) return "";
  if (typeof content === "object") return content.map(sourceOf).join("");
  return printable(String(content)).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** The text on one line, without the control characters that XML, Graphviz or TeX would refuse or obey. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r\u2028\u2029]/g, " ").replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

export interface HtmlPage {
  readonly title: string;
  /** CSS. It is not escaped, so it must hold no text of a user's. */
  readonly style: string;
  readonly body: Content;
  /** Left out for a static page. */
  readonly script?: PageScript;
}

export interface PageScript {
  /** JavaScript. It is not escaped, so it must hold no text of a user's. */
  readonly source: string;
  /** The SHA-256 of the source, in base64. The browser runs no other script. */
  readonly sha256: string;
  /** Written as JSON into the element with the id "data", for the script to read. */
  readonly data: unknown;
}

/** A whole page in one file. Its security policy lets it load nothing and send nothing. */
export function htmlDocument({ title, style, body, script }: HtmlPage): string {
  const policy = [
    "default-src 'none'",
    ...(script ? [`script-src 'sha256-${script.sha256}'`] : []),
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${new Markup(style)}</style>
</head>
<body>
${body}
${script !== undefined && scriptElements(script)}</body>
</html>
`.source;
}

function scriptElements({ source, data }: PageScript): Markup {
  // With every "<" escaped, no string in the data can end the element or open a comment in it.
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  return new Markup(`<script type="application/json" id="data">${json}</script>\n<script>${source}</script>\n`);
}
