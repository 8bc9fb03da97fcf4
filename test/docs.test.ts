import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { bsm, ROOT } from "./support/cli.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const node = (args, input?) => execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8", input });

const transcripts = PAGES.flatMap((page) =>
  Array.from(textOf(page).matchAll(/```console\n\$ bsm ([^|\n]*)\n(.*?)```/gs), (match) => match.slice(1)),
);

test.each(transcripts)("bsm %s prints what the docs show", (args, shown) => {
  let { stdout } = bsm(args);
  for (const part of shown.split("…\n")) {
    expect(stdout).toContain(part);
    stdout = stdout.slice(stdout.indexOf(part) + part.length);
  }
});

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
  expect(snippets).toEqual(["4 [ [ 'a', 'x' ], [ 'b', 'y' ] ]\n", "2001\n"]);
  expect(node(["examples/library.js"])).toMatch(
    /^yes: balance 175 of 175, clique \d,\d,\d\n0 false claims in \d+ cases\n$/,
  );
});
