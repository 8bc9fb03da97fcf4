/** The BSM instance of a counterexample as a still picture: its costs, and the lists of the people who matter. */
import type { PersonList, ProblemPanel } from "../../explain/counterexample.js";
import { manOptimalMatching } from "../../src/marriage/gale-shapley.js";
import { choicesOf, NOBODY, type Side } from "../../src/marriage/instance.js";
import { checkMatching } from "../../src/marriage/matching.js";
import { counted, grouped } from "../../src/support/text.js";
import type { RebuiltInstance } from "../verify/explain-failure.js";

const MOST_MEN = 40;
const MOST_CHOICES = 30;

export function marketPanel({ instance, target, matching: given, blockingPair }: RebuiltInstance): ProblemPanel {
  const { men, women } = instance;
  const manOptimal = manOptimalMatching(instance);
  const matching = given ?? manOptimal;
  const [blockingMan = NOBODY, blockingWoman = NOBODY] = blockingPair ?? [];
  const everyMan = Array.from(matching.keys());
  const moved = everyMan.filter((man) => matching[man] !== manOptimal[man]);
  const shownMen = [...new Set([blockingMan, ...moved, ...everyMan])]
    .filter((man) => man !== NOBODY)
    .slice(0, MOST_MEN);

  const hisList = (man: number): PersonList =>
    listOf([men, women], man, matching[man], man === blockingMan ? blockingWoman : NOBODY);
  const herList = (woman: number): PersonList =>
    listOf([women, men], woman, matching.indexOf(woman), woman === blockingWoman ? blockingMan : NOBODY);
  const lists = shownMen.flatMap((man) => {
    const shownWomen = [
      man === blockingMan ? blockingWoman : NOBODY,
      matching[man] === blockingWoman ? NOBODY : matching[man],
    ];
    return [hisList(man), ...shownWomen.filter((woman) => woman !== NOBODY).map(herList)];
  });

  const { menCost, womenCost } = checkMatching(instance, matching, 0);
  const which = given === undefined ? "the men’s best stable matching" : "the matching at fault";
  const facts = [
    `In ${which}, the men pay ${grouped(menCost)} and the women ${grouped(womenCost)}.`,
    ...(blockingPair
      ? [`${men.nameOf(blockingMan)} and ${women.nameOf(blockingWoman)} (in red) would rather have each other.`]
      : []),
    `Each list has the best choice first, and the partner in blue.`,
    ...(men.count > MOST_MEN ? [`Only ${MOST_MEN} couples are shown.`] : []),
  ];
  const summary = `${counted(men.count, "man", "men")}, ${counted(women.count, "woman", "women")}, target k̂ = ${grouped(target)}`;
  return { role: "Output", problem: "bsm", summary, market: { facts, lists } };
}

function listOf(
  [own, opposite]: readonly [Side, Side],
  person: number,
  partner: number,
  blocksWith: number,
): PersonList {
  const nameOf = (other: number): string | undefined => (other === NOBODY ? undefined : opposite.nameOf(other));
  const all = choicesOf(own, person);
  const choices = Array.from(all.slice(0, MOST_CHOICES), (other) => opposite.nameOf(other));
  if (all.length > MOST_CHOICES) choices.push("…");
  return { name: own.nameOf(person), choices, partner: nameOf(partner), blocksWith: nameOf(blocksWith) };
}
