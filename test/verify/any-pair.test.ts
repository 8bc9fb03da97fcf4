import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createGraph } from "../../dist/api/index.js";
import { compact } from "../../dist/api/reductions.js";
import { allGraphs, allInputs, checkGraph, randomInputs, verify } from "../../dist/api/verify.js";
import { ROOT } from "../support/cli.js";

const textbook = async (name) => (await import(`../../examples/textbook/${name}.js`)).default;
const RIGHT = readdirSync(join(ROOT, "examples/textbook")).flatMap((file) => file.match(/^(.*-to-.*)\.js$/)?.[1] ?? []);

// test/system/any-pair.test.ts audits them.
test.each(RIGHT)("%s passes a sweep that tests every claim on both answers", async (name) => {
  const reduction = await textbook(name);
  const inputs = [
    ...allInputs(reduction.from, 2),
    ...randomInputs(reduction.from, { count: 25, seed: 1, vertices: [3, 8] }),
  ];
  const { failures, undecided, yes, no, tested } = verify(inputs, { reduction });
  expect([failures, undecided, yes > 5, no > 5]).toEqual([[], 0, true, true]);
  expect(tested).toMatchObject({ "Same answer": yes + no, Forward: yes, Backward: yes, Parameter: yes + no });
});

test("a counterexample is shrunk in its problem's own terms", async () => {
  const right = await textbook("hitting-set-to-set-cover");
  const reduction = {
    ...right,
    build: (input) => right.build({ ...input, sets: input.sets.filter((set) => set.length < 3) }),
  };
  const { failures } = verify(randomInputs("hitting-set", { count: 30, seed: 1 }), { reduction });
  expect(failures.find(({ claim }) => claim === "Backward")).toMatchObject({
    input: { elements: 3, sets: [[0, 1, 2]], k: 1 },
    message: expect.stringContaining("it does not meet set 0"),
  });
});

test.each([
  ["no output", (built) => ({ ...built, output: undefined }), "Builds"],
  ["no backward", (built) => ({ ...built, backward: undefined }), "Builds"],
  ["a k below 0", (built) => ({ ...built, output: { ...built.output, k: -1 } }), "Well-formed"],
  ["keys for numbers", (built) => ({ ...built, forward: (clique) => clique.map(String) }), "Forward"],
  ["a backward that throws", (built) => ({ ...built, backward: () => null.length }), "Backward"],
  [
    "a k that is one too large",
    (built) => ({ ...built, output: { ...built.output, k: built.output.k + 1 } }),
    "Parameter",
  ],
])("%s is caught", async (_, change, claim) => {
  const right = await textbook("clique-to-independent-set");
  const { failures } = verify(allGraphs(2), { reduction: { ...right, build: (input) => change(right.build(input)) } });
  expect(failures.map((failure) => failure.claim)).toContain(claim);
});

test("a reduction that changes its input does not change the question", async () => {
  const right = await textbook("clique-to-independent-set");
  const build = (input) => {
    input.graph.clearEdges();
    return right.build(input);
  };
  const [result] = checkGraph(createGraph(2, [[0, 1]]), { reduction: { ...right, build }, k: 2 });
  expect(result).toMatchObject({ inputAnswer: "yes", outputAnswer: "no" });
});

test("a reduction to bsm may be written in the general form, and gets the paper's names", () => {
  const build = ({ graph, k }) => {
    const { instance, target, cliqueToMatching, matchingToClique } = compact.build(graph, k);
    return { output: { instance, target }, forward: cliqueToMatching, backward: matchingToClique };
  };
  const report = verify(allGraphs(3), { reduction: { from: "clique", to: "bsm", build } });
  expect(report).toMatchObject({ failures: [], tested: { "Lemma 5.5": 20, "Lemma 5.6": 20, "Lemma 5.1": 31 } });
});

test("a solver that runs out of time on an output leaves the case undecided", () => {
  // Disjoint 5-cycles need three vertices each, and no bound of the solver's sees that.
  const cycles = createGraph(
    200,
    Array.from({ length: 200 }, (_, v) => [v, v - (v % 5) + ((v + 1) % 5)]),
  );
  const build = () => ({ output: { graph: cycles, k: 119 }, forward: () => [], backward: () => [] });
  const report = verify([createGraph(1)], {
    reduction: { from: "clique", to: "vertex-cover", build },
    k: 2,
    timeLimit: 0.02,
  });
  expect(report).toMatchObject({ undecided: 1, failures: [], tested: { "Same answer": 0 } });
});

test("a bound that reads the last input is false from the first case on", async () => {
  const right = await textbook("clique-to-independent-set");
  let n = 0;
  const build = (input) => {
    n = input.graph.order;
    return right.build(input);
  };
  const [failure] = verify(allGraphs(3), { reduction: { ...right, build, parameterBound: (k) => n + k } }).failures;
  expect(failure).toMatchObject({
    claim: "Parameter",
    vertices: 1,
    message: expect.stringContaining("depend on k alone"),
  });
});

test.each([
  [{ from: "cliqeu", to: "clique" }, 'did you mean "clique"'],
  [{ from: "bsm", to: "clique" }, "not start from it"],
  [{ from: "clique" }, "to must be a problem"],
  [{ from: "clique", to: { name: "mine" } }, "subsetProblem"],
  [{ from: "set-cover", to: "clique" }, "more than a graph and k"],
  [{ from: "regular-clique", to: "clique" }, "not regular"],
])("%j is refused", (problems, message) => {
  expect(() => verify(allGraphs(3), { reduction: { ...problems, build: () => null } })).toThrow(message);
});
