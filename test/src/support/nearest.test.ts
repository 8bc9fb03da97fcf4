import { expect, test } from "vitest";
import { nearest } from "../../../src/support/nearest.js";

const KNOWN = ["--json", "--reduction", "--timeout", "-k", "Inès", "Al"];

test.each([
  ["--jsno", "--json"],
  ["--red", "--reduction"],
  ["--tmeuot", undefined],
  ["--timout", "--timeout"],
  ["--K", "-k"],
  ["ines", "Inès"],
  ["All", "Al"],
  ["-x", undefined],
  ["--banana", undefined],
])("the nearest word to %s is %s", (word, expected) => {
  expect(nearest(word, KNOWN)).toBe(expected);
});

test("nothing is near when nothing is known", () => {
  expect(nearest("word", [])).toBeUndefined();
});
