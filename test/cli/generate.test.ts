import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { expect, test } from "vitest";
import { bsm, scratch, start } from "../support/cli.js";

const contents = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.includes("."))
    .sort()
    .map((name) => [name, readFileSync(join(folder, name), "utf8")]);

test.each(["json", "glasgow", "opb"])("a %s suite has checksums, and witnesses that check accepts", (format) => {
  const cwd = scratch();
  const { instances } = bsm(`generate -o . --preset easy --count 2 --seed 1 --to ${format} --json`, { cwd }).json;
  expect(JSON.parse(readFileSync(join(cwd, "manifest.json"), "utf8")).instances).toEqual(instances);
  expect(instances.map(({ answer }) => answer).sort()).toEqual(["no", "yes"]);
  for (const { file, instance = file, witness, sha256, answer, graph6, k, kHat } of instances) {
    expect(
      createHash("sha256")
        .update(readFileSync(join(cwd, file)))
        .digest("hex"),
    ).toBe(sha256);
    expect(bsm(["solve", instance, "--json"], { cwd }).json).toMatchObject({ status: answer, k: kHat });
    if (answer === "yes") expect(bsm(["check", instance, witness], { cwd }).status).toBe(0);
    else expect(bsm(`verify - -k ${k} --reduction compact --json`, { input: graph6 }).json.no).toBe(1);
  }
});

test("a suite is replaced only when asked, and other files stay", () => {
  const cwd = scratch();
  const generate = (flags) => bsm(`generate --preset easy ${flags}`, { cwd });
  generate("-o a --seed 1 --count 4");
  writeFileSync(join(cwd, "a/notes.txt"), "mine");
  const before = contents(join(cwd, "a"));
  expect(generate("-o a --seed 2")).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  expect(generate("-o a --force --density 0.99").status).toBe(2);
  expect(contents(join(cwd, "a"))).toEqual(before);

  generate("-o a --seed 2 --count 2 --force");
  generate("-o b --seed 2 --count 2");
  writeFileSync(join(cwd, "b/notes.txt"), "mine");
  expect(contents(join(cwd, "a"))).toEqual(contents(join(cwd, "b")));
});

test.each(["manifest.json", "001.json", "witnesses"])(
  "someone else's %s is never replaced, even with --force",
  (name) => {
    const cwd = scratch();
    writeFileSync(join(cwd, name), "{}");
    expect(bsm("generate -o . --preset easy --force", { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("in the way"),
    });
    expect([readdirSync(cwd), readFileSync(join(cwd, name), "utf8")]).toEqual([[name], "{}"]);
  },
);

test.each([
  ["writing", "--count 100000"],
  ["drawing a graph", "--vertices 300 -k 40"],
])("a run that is interrupted while %s leaves nothing", async (_, flags) => {
  const cwd = scratch();
  const { child, ended } = start(`generate -o suites/first ${flags}`, { cwd });
  while (readdirSync(cwd).length === 0) await pause(5);
  await pause(300);
  child.kill("SIGINT");
  expect([(await ended).status, readdirSync(join(cwd, "suites"))]).toEqual([130, []]);
});
