// A small heuristic, as a model of how a solver talks to bsm compare. It needs nothing but Node:
//   bsm compare suite --solver 'walk=node examples/solvers/random-walk.js {json}'
// It starts from the men's best stable matching, and makes random steps that favour the women, until the men pay more.
import { readFileSync } from "node:fs";

const WALKS = 20;
const FAILED_STEPS_IN_A_ROW = 200;

// Each person has a list of names, best first. The target is absent when the task is to find the least balance.
const { men, women, k: target } = JSON.parse(readFileSync(process.argv[2], "utf8"));
const ranksOf = (side) =>
  new Map(Object.entries(side).map(([name, list]) => [name, new Map(list.map((other, i) => [other, i + 1]))]));
const [hisRank, herRank] = [ranksOf(men), ranksOf(women)];

/** The next woman after `last` on the man's list who is single or prefers him. `husbands` maps a woman to her man. */
function nextWilling(man, last, husbands) {
  const prefersHim = (woman) => herRank.get(woman).get(man) < herRank.get(woman).get(husbands.get(woman));
  return men[man].slice(hisRank.get(man).get(last) ?? 0).find((woman) => !husbands.has(woman) || prefersHim(woman));
}

/** Gale and Shapley's algorithm. */
function menOptimal() {
  const husbands = new Map();
  for (let man of Object.keys(men)) {
    let woman = nextWilling(man, undefined, husbands);
    while (woman !== undefined) {
      const displaced = husbands.get(woman);
      husbands.set(woman, man);
      man = displaced;
      woman = man === undefined ? undefined : nextWilling(man, woman, husbands);
    }
  }
  return husbands;
}

/**
 * A woman leaves her husband, and the men propose onwards until she gets a better one (McVitie and Wilson, 1971).
 * The result is stable. It is undefined if a man runs out of women, or reaches one who was single.
 */
function afterDivorce(before, leaver) {
  const husbands = new Map(before);
  let [man, woman] = [husbands.get(leaver), leaver];
  do {
    woman = nextWilling(man, woman, husbands);
    if (!husbands.has(woman)) return undefined;
    const displaced = husbands.get(woman);
    husbands.set(woman, man);
    man = displaced;
  } while (woman !== leaver);
  return husbands;
}

function costsOf(husbands) {
  const sum = (rankOf) => [...husbands].reduce((total, [woman, man]) => total + rankOf(man, woman), 0);
  return [sum((man, woman) => hisRank.get(man).get(woman)), sum((man, woman) => herRank.get(woman).get(man))];
}

/** The stable matchings along one random walk. */
function* walk(start) {
  const wives = [...start.keys()];
  let husbands = start;
  for (let failures = 0; failures < FAILED_STEPS_IN_A_ROW && wives.length > 0; failures++) {
    const next = afterDivorce(husbands, wives[Math.floor(Math.random() * wives.length)]);
    if (next === undefined) continue;
    yield next;
    const [menCost, womenCost] = costsOf(next);
    if (menCost >= womenCost) return;
    [husbands, failures] = [next, 0];
  }
}

/** The protocol: a verdict on a line of its own, and then a couple on each line. The last verdict counts. */
function answer(verdict, husbands) {
  console.log([verdict, ...Array.from(husbands, ([woman, man]) => `${man} ${woman}`)].join("\n"));
}

const balanceOf = (husbands) => Math.max(...costsOf(husbands));
const isWithinTarget = (husbands) => target !== undefined && balanceOf(husbands) <= target;

const start = menOptimal();
let best = start;
for (let i = 0; i < WALKS && !isWithinTarget(best); i++) {
  const before = best;
  for (const husbands of walk(start)) if (balanceOf(husbands) < balanceOf(best)) best = husbands;
  // Printing each improvement keeps the credit for it, should the time run out.
  if (best !== before) answer("FEASIBLE", best);
}
// A heuristic that finds nothing within the target has not shown that there is nothing, so it never says NO.
answer(isWithinTarget(best) ? "YES" : "FEASIBLE", best);
