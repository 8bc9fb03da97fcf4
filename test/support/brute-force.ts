import { rankAt } from "../../src/marriage/instance.js";

function rankTable(side) {
  return Array.from({ length: side.count }, (_, person) => {
    const ranks = new Map();
    for (let entry = side.offsets[person]; entry < side.offsets[person + 1]; entry++) {
      ranks.set(side.partners[entry], rankAt(side, person, entry));
    }
    return ranks;
  });
}

/** Every stable matching with its costs, straight from the definition. It shares no algorithm with the source. */
export function bruteForce({ men, women }) {
  const his = rankTable(men);
  const hers = rankTable(women);
  const wife = [];
  const husband = new Array(women.count).fill(-1);
  const blocks = (m, w) =>
    his[m].has(w) &&
    his[m].get(w) < (his[m].get(wife[m]) ?? Infinity) &&
    hers[w].get(m) < (hers[w].get(husband[w]) ?? Infinity);
  const found = [];
  const keepIfStable = () => {
    if (wife.some((_, m) => husband.some((_, w) => blocks(m, w)))) return;
    const menCost = wife.reduce((sum, w, m) => sum + (his[m].get(w) ?? 0), 0);
    const womenCost = husband.reduce((sum, m, w) => sum + (hers[w].get(m) ?? 0), 0);
    found.push({ matching: [...wife], menCost, womenCost, balance: Math.max(menCost, womenCost) });
  };
  const extend = () => {
    const man = wife.length;
    if (man === men.count) return keepIfStable();
    for (const woman of [-1, ...his[man].keys()].filter((w) => w < 0 || husband[w] < 0)) {
      wife.push(woman);
      if (woman >= 0) husband[woman] = man;
      if (!wife.some((w, m) => blocks(man, w) || blocks(m, woman))) extend();
      if (woman >= 0) husband[woman] = -1;
      wife.pop();
    }
  };
  extend();
  return found;
}

export function bruteForceBal(instance) {
  return Math.min(...bruteForce(instance).map(({ balance }) => balance));
}
