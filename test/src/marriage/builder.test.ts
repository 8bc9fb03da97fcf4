import { expect, test } from "vitest";
import { InstanceBuilder } from "../../../src/marriage/builder.js";
import { isFunctional } from "../../../src/marriage/instance.js";
import { fromLists, fromNames, plain } from "../../support/instances.js";

test("lists may be given in any order, with groups among the choices", () => {
  const builder = new InstanceBuilder(1);
  const { men, women } = builder;
  const a = men.add("a");
  const boys = men.addGroup(2, (i) => `b${i}`);
  men.add("lonely");
  const girls = women.addGroup(2, (i) => `g${i}`);
  men.pairOff(boys, girls);
  men.rank(a, [girls.range(2), girls.member(1)]);
  women.pairOff(girls, boys, [a]);
  const expected = {
    men: { a: ["g2", "g1"], b1: ["g1"], b2: ["g2"], lonely: [] },
    women: { g1: ["b1", "a"], g2: ["b2", "a"] },
  };
  expect(plain(builder.finish())).toEqual(plain(fromNames(expected)));
});

test("the builder names the mistake", () => {
  const builder = new InstanceBuilder();
  const { men, women } = builder;
  const a = men.add("a");
  const dummies = women.addGroup(4, (i) => `d${i}`);
  expect(() => dummies.range(1, 24)).toThrow("names d24, but there are only 4");
  expect(() => men.rank(7, [])).toThrow("never added");
  expect(() => men.rank(men.add("b"), [undefined])).toThrow("b lists undefined");
  men.rank(a, [dummies]);
  men.rank(a, [dummies]);
  expect(() => builder.finish()).toThrow("a is given two lists");
});

test.each([
  [[[0, 0]], [[0, 0]], "m1 lists w1 twice"],
  [[[0], []], [[1]], "m1 lists w1, who does not list m1"],
  [[[]], [[0]], "w1 lists m1, who does not list w1"],
  [[[3]], [[0]], "m1 lists someone who does not exist"],
])("malformed lists %j, %j are refused", (men, women, message) => {
  expect(() => fromLists(men, women)).toThrow(message);
});

test("ranks must rise, and are dropped when they only repeat the order", () => {
  expect(() => fromLists([[0, 1]], [[0], [0]], [[2, 2]])).toThrow("ranks given by m1");
  expect(() => fromLists([[0]], [[0]], [[2 ** 51]])).toThrow("2^50");
  expect(isFunctional(fromLists([[0, 1]], [[0], [0]], [[1, 2]]))).toBe(false);
  expect(isFunctional(fromLists([[0, 1]], [[0], [0]], [[1, 3]]))).toBe(true);
});
