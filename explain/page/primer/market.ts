/** The primer's market, and Gale–Shapley on it one proposal at a time. */
import { createInstance } from "../../../src/formats/instances/create.js";
import { choicesOf, entryOf, type Instance, NOBODY } from "../../../src/marriage/instance.js";
import type { Matching, Pair } from "../../../src/marriage/matching.js";

/** The lists are chosen so that each side meets refusals when it proposes, and neither outcome is the fairest. */
export const MARKET: Instance = createInstance({
  men: { A: [..."XZYW"], B: [..."XYWZ"], C: [..."WYZX"], D: [..."ZXWY"] },
  women: { W: [..."ABDC"], X: [..."CDBA"], Y: [..."CDAB"], Z: [..."BCDA"] },
});

export type Proposers = "men" | "women";

/** The state of the algorithm at its start, or after one proposal. */
export interface ProposalRound {
  readonly text: string;
  readonly matching: Matching;
  /** All the refusals so far. */
  readonly refused: readonly Pair[];
  /** The refusal that this proposal caused, if any. */
  readonly justRefused: readonly Pair[];
}

export function proposals({ men, women }: Instance, side: Proposers): ProposalRound[] {
  const [askers, asked] = side === "men" ? [men, women] : [women, men];
  const pairOf = (asker: number, other: number): Pair => (side === "men" ? [asker, other] : [other, asker]);
  const held = new Array<number>(asked.count).fill(NOBODY);
  const tried = new Array<number>(askers.count).fill(0);
  const rounds: ProposalRound[] = [];
  const record = (text: string, justRefused: readonly Pair[]): void => {
    const matching = new Int32Array(men.count).fill(NOBODY);
    for (const [man, woman] of held.flatMap((asker, other) => (asker === NOBODY ? [] : [pairOf(asker, other)])))
      matching[man] = woman;
    rounds.push({ text, matching, refused: [...(rounds.at(-1)?.refused ?? []), ...justRefused], justRefused });
  };

  record("Everyone is single.", []);
  for (const free = [...tried.keys()]; free.length > 0; ) {
    const asker = free.shift() as number;
    const other = choicesOf(askers, asker)[tried[asker]++];
    if (other === undefined) continue;
    const rival = held[other];
    const [name, rivalName] = [asker, rival].map((person) => (person === NOBODY ? "" : askers.nameOf(person)));
    const start = `${name} proposes to ${asked.nameOf(other)}, who`;
    if (rival === NOBODY) {
      held[other] = asker;
      record(`${start} is single and accepts for now.`, []);
      continue;
    }
    const wins = entryOf(asked, other, asker) < entryOf(asked, other, rival);
    const loser = wins ? rival : asker;
    held[other] = wins ? asker : rival;
    free.unshift(loser);
    const reply = wins ? `prefers ${name} and lets ${rivalName} go` : `prefers ${rivalName} and refuses`;
    record(`${start} ${reply}.`, [pairOf(loser, other)]);
  }
  return rounds;
}
