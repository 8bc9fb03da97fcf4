import { expect, test } from "vitest";
import { htmlDocument, joined, markup } from "../../../src/support/html.js";

const ODD_TEXT = `</script><b a="1">&`;
const ESCAPED = "&lt;/script&gt;&lt;b a=&quot;1&quot;&gt;&amp;";

test("a template escapes strings, and leaves markup as it is", () => {
  const items = joined([ODD_TEXT, markup`<i>${3}</i>`, false], markup`<br>`);
  expect(markup`<p title="${ODD_TEXT}">${items}</p>`.source).toBe(
    `<p title="${ESCAPED}">${ESCAPED}<br><i>3</i><br></p>`,
  );
});

test("a static page holds no script, and its policy allows none", () => {
  const page = htmlDocument({ title: ODD_TEXT, style: "a > b { color: red }", body: ODD_TEXT });
  expect(page).toContain(`<title>${ESCAPED}</title>`);
  expect(page).toContain("<style>a > b { color: red }</style>");
  expect(page).toContain("default-src 'none'");
  expect(page).not.toMatch(/<script|script-src/);
});

test("a script's data comes back whole, whatever text it holds", () => {
  const script = { source: "run()", sha256: "abc=", data: { name: ODD_TEXT } };
  const page = htmlDocument({ title: "", style: "", body: "", script });
  expect(JSON.parse(page.match(/id="data">(.*?)<\/script>/)?.[1] ?? "")).toEqual(script.data);
  expect(page).toContain("script-src 'sha256-abc='");
});
