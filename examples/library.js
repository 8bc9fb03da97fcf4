// The main job through the library: node examples/library.js
import { createGraph, solve } from "bsm";
import { paper } from "bsm/reductions";
import { randomGraphs, verify } from "bsm/verify";

const diamond = createGraph(4, [
  [0, 1],
  [0, 2],
  [1, 2],
  [1, 3],
  [2, 3],
]);
const { instance, target, matchingToClique } = paper.build(diamond, 3);
const { status, witness } = solve(instance, { target });
console.log(`${status}: balance ${witness.balance} of ${target}, clique ${matchingToClique(witness.matching)}`);

const { checked, failures } = verify(randomGraphs({ count: 20, seed: 1 }));
console.log(`${failures.length} false claims in ${checked} cases`);
