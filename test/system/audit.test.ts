import { beforeAll, describe, expect, test } from "vitest";
import { auditSteps } from "../../dist/verify/audit/audit.js";
import { prepareSubject } from "../../dist/verify/prepare.js";
import { bsm } from "../support/cli.js";
import { asReduction, RIGHT, WRONG } from "../verify/zoo.js";

// As in the command's workers, a busy machine must not make a build look slow.
beforeAll(() => {
  const clock = performance.now;
  performance.now = () => process.cpuUsage().user / 1000;
  return () => Object.assign(performance, { now: clock });
});

/** The false claims, until the expected one is among them. Each name gives its own seed. */
function falseClaims(name, entry, expected?) {
  let claims = [];
  for (const { failures } of auditSteps(prepareSubject(asReduction(name, entry)), { seed: name.length })) {
    claims = failures.map(({ claim }) => claim);
    if (claims.includes(expected)) break;
  }
  return claims;
}

describe.each(Object.entries(WRONG))("%s is false", (claim, entries) => {
  test.each(Object.entries(entries))("%s", (name, entry) => {
    expect(falseClaims(name, entry, claim)).toContain(claim);
  });
});

test.each(Object.entries(RIGHT))("no false alarm: %s", (name, entry) => {
  expect(falseClaims(name, entry)).toEqual([]);
});

test.each(["paper", "compact", "compact --span 4", "examples/reductions/starter.js"])(
  "%s passes the audit",
  (reduction) => {
    const { status, json } = bsm(`verify --audit --json --reduction ${reduction}`);
    expect([status, json.failures, json.claims.includes("Poset shape")]).toEqual([0, [], !reduction.endsWith(".js")]);
  },
);

test("above the minimum, the paper's t grows with n", () => {
  const { status, json } = bsm("verify examples/diamond.clq -k 3 --parameter above-min --json");
  const [{ claim, measurements }] = json.failures;
  const t = measurements.filter(({ vertices }) => vertices >= 8).map((row) => row.t);
  expect([status, claim, t.length > 3, t]).toEqual([1, "Parameter", true, t.toSorted((a, b) => a - b)]);
});
