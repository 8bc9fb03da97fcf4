import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { toGraph6 } from "../../src/formats/graph6.js";
import { Random } from "../../src/support/random.js";
import { ROOT, scratch, start } from "../support/cli.js";
import { seededGraph } from "../support/graphs.js";

const ROUNDS = Number(process.env.BSM_TEST_SIGNALS ?? 4);
const DIAMOND = join(ROOT, "examples/diamond.clq");

// Each would run for hours, so a lost signal is a test that times out.
describe.each([
  "generate -o suite --preset easy --count 1000000",
  "generate -o suite --vertices 300 -k 40 --count 1000",
  "verify --random 100000000 --jobs 1",
  "reduce - -k 3 -o out.json",
  "solve -",
])("bsm %s", (args) => {
  const random = new Random(Number(process.env.BSM_TEST_SEED ?? 1) + args.length);
  const moments = Array.from({ length: ROUNDS }, (_, i) => [["SIGINT", "SIGTERM"][i % 2], random.integer(0, 700)]);

  test.each(moments)("ends on %s after %i ms, and leaves nothing", async (signal, delay) => {
    const cwd = scratch();
    const { child, ended } = start(args, { cwd });
    await pause(delay);
    child.kill(signal);
    // A SIGTERM that comes before Node has loaded the program ends it as it ends any other.
    expect(signal === "SIGINT" ? [130] : [130, 143]).toContain((await ended).status);
    expect(readdirSync(cwd)).toEqual([]);
  });
});

test.each(["solve", "inspect"])("Ctrl-C stops %s on a small gzip file of a large instance", async (command) => {
  const cwd = scratch();
  const size = 3000;
  const everyone = Array.from({ length: size }, (_, i) => i + 1).join(" ");
  const side = Array.from({ length: size }, (_, i) => `${i + 1}: ${everyone}\n`).join("");
  writeFileSync(join(cwd, "lists.gz"), gzipSync(`${size} ${size}\n${side}${side}`, { level: 1 }));
  const { child, ended } = start([command, "lists.gz"], { cwd });
  await pause(400);
  child.kill("SIGINT");
  expect((await ended).status).toBe(130);
});

test.each(["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"])(
  "%s during a write leaves the old file, and nothing else",
  async (signal) => {
    const cwd = scratch();
    writeFileSync(join(cwd, "out.json"), "old");
    const { child, ended } = start("reduce - -k 5 -o out.json", { cwd });
    child.stdin.end(toGraph6(seededGraph(1, 30, 0.5)));
    while (readdirSync(cwd).length === 1) await pause(5);
    child.kill(signal);
    await ended;
    expect([readdirSync(cwd), readFileSync(join(cwd, "out.json"), "utf8")]).toEqual([["out.json"], "old"]);
  },
);

test("a signal ends a command whose reader has stopped reading", async () => {
  const { child, output } = start("reduce examples/karate.clq -k 5");
  while (output.stdout === "") await pause(5);
  child.stdout.pause();
  await pause(100);
  child.kill("SIGINT");
  expect(await new Promise((resolve) => child.on("exit", (code, signal) => resolve(code ?? signal)))).toBeOneOf([
    130,
    "SIGINT",
  ]);
});

test("a signal ends a module that never returns", async () => {
  const cwd = scratch();
  writeFileSync(
    join(cwd, "loop.mjs"),
    `import { writeFileSync } from "node:fs";
    export default { name: "loop", build() { writeFileSync("looping", ""); for (;;); } };`,
  );
  const { child, ended } = start(["verify", DIAMOND, "-k", "3", "--reduction", "./loop.mjs"], { cwd });
  while (!readdirSync(cwd).includes("looping")) await pause(5);
  child.kill("SIGINT");
  expect((await ended).status).toBe(130);
});
