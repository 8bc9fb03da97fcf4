import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.js";
import { PAGES, textOf } from "./support/docs.js";

const node = (args, input?) => execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8", input });

test.each(PAGES)("every link in %s leads somewhere", (page) => {
  const links = Array.from(textOf(page).matchAll(/\]\((?!https?:)([^)#]+)(?:#([^)]+))?\)/g), (match) => match.slice(1));
  const anchorsOf = (path) =>
    Array.from(textOf(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const isBroken = ([file, anchor]) => {
    const path = join(dirname(page), file);
    return !existsSync(join(ROOT, path)) || (anchor !== undefined && !anchorsOf(path).includes(anchor));
  };
  expect(links.filter(isBroken)).toEqual([]);
});

test("the library's examples run", () => {
  const snippets = Array.from(textOf("docs/library.md").matchAll(/```js\n(.*?)```/gs), ([, code]) =>
    node(["--input-type=module"], code),
  );
  expect(snippets).toEqual(["4 [ [ 'a', 'x' ], [ 'b', 'y' ] ]\n", "0 true\n", "2001\n"]);
  expect(node(["examples/library.js"])).toMatch(
    /^yes: balance 175 of 175, clique \d,\d,\d\n0 false claims in \d+ cases\n$/,
  );
});
