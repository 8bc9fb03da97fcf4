import { quoted } from "../input/text.js";
import type { Value } from "../input/tree.js";
import type { MatchingBuilder } from "./couples.js";

const SHAPE = 'a matching in JSON is a list of [man, woman] pairs, or an object such as {"Al": "Bea"}';

/** Reads the output of `bsm solve --json`, a list of pairs, or an object from men to women. */
export function readTreePairs(root: Value, couples: MatchingBuilder): void {
  const isPerson = ({ text }: Value): boolean => couples.has(0, text) || couples.has(1, text);
  const [firstKey] = root.entries().next().value ?? [];
  const status = root.get("status");
  // An object is a result when its first key, or the value of its "status", is nobody's name.
  const isResult =
    firstKey !== undefined && (!isPerson(firstKey) || (status?.isScalar && !status.isNull && !isPerson(status)));
  const matching = isResult ? (root.get("matching") ?? root.get("pairs") ?? root.get("matches")) : root;
  if (matching?.isScalar !== false) {
    if (["men", "nodes"].some((key) => root.get(key)?.isScalar === false))
      throw root.error(`this is an instance or a graph; ${SHAPE}`);
    if (status !== undefined)
      throw root.error(`this result has no matching to check: its status is ${quoted(status.text)}`);
  }
  // With neither a matching nor a status, it was men and women after all, and the first name is misspelt.
  addPairs(matching?.isScalar === false ? matching : root, couples);
}

function addPairs(matching: Value, couples: MatchingBuilder): void {
  const add = (pair: Value, ...people: Value[]): void => {
    const [first, second] = people.filter(
      ({ isNull, text }) => !isNull || couples.has(0, text) || couples.has(1, text),
    );
    if (people.length !== 2 || first === undefined || people.some(({ isScalar }) => !isScalar)) throw pair.error(SHAPE);
    pair.tree.input.line = pair.line;
    couples.add(first.text, second?.text);
  };
  for (const [man, held] of matching.entries()) {
    for (const woman of held.isList ? held.items() : [held]) add(held, man, woman);
  }
  for (const pair of matching.isList ? matching.items() : []) {
    const people = pair.isMap ? Array.from(pair.entries(), ([, person]) => person) : [...pair.items()];
    add(pair, ...(/^woman$/i.test(pair.entries().next().value?.[0].text ?? "") ? people.reverse() : people));
  }
  matching.tree.input.line = 0;
}
