/** The contract for a user's own reduction rule, and its check. People go by name, and lists are plain objects. */
import { applyRules } from "../../src/above-min/rules.js";
import { Stage } from "../../src/above-min/stage.js";
import { createInstance } from "../../src/formats/read-instance.js";
import { choicesOf, type Instance, NOBODY, rankAt, type Side } from "../../src/marriage/instance.js";
import { InputError } from "../../src/support/errors.js";
import {
  type ClaimName,
  faultsOfStep,
  type KernelFindings,
  type KernelSubject,
  type KernelViolation,
} from "./claims.js";
import { enumerationOf, instanceOf, type KernelCase, tableOf } from "./kernel-case.js";

/** For each person, the rank of each acceptable partner, best first: `men.m1.w2` is the rank that m1 gives w2. */
export type Ranks = Record<string, Record<string, number>>;

/** A question in the shape of the JSON format. */
export interface NamedCase {
  men: Ranks;
  women: Ranks;
  k: number;
}

/** What a rule is given. It is the rule's own copy, to change as it likes. */
export interface RuleInput extends NamedCase {
  /** k − min(O_M, O_W) */
  t: number;
  oM: number;
  oW: number;
  /** Each person's best and worst stable partner. Someone who is single has neither. */
  best: Record<string, string>;
  worst: Record<string, string>;
}

/** A verdict; or the new question, where what is left out stays as it was; or nothing, if the rule does not apply. */
export type RuleOutput = "yes" | "no" | Partial<NamedCase> | null | undefined | false;

/** The default export of a module for `bsm verify --kernel --rule`. */
export interface KernelRule {
  readonly name?: string;
  /** The rule may take for granted that none of Rules 1 to `after` applies. From 0, the default, to 8. */
  readonly after?: number;
  apply(input: RuleInput): RuleOutput;
}

/** What a rule gave, or why it gave nothing. */
export type RuleReply = { readonly output: unknown } | { readonly fault: string; readonly endedWorker?: boolean };

/** A user's rule as the check sees it: it may run elsewhere, and may give anything. */
export interface RuleUnderTest {
  readonly name: string;
  readonly after: number;
  apply(input: RuleInput): Promise<RuleReply>;
  restart?(): void;
}

/** Tries the rule on a question and on each that the paper's rules make of it, wherever `after` allows. */
export function userRule(rule: RuleUnderTest): KernelSubject {
  const check = async ({ instance, k }: KernelCase): Promise<KernelFindings> => {
    const tested = new Set<ClaimName>();
    let violations: KernelViolation[] = [];
    for (const stage of stagesAfter(Stage.start(instance, k), rule.after)) {
      // Under the names that it will have when it is reproduced.
      const step = await tryRule(rule, { instance: instanceOf(tableOf(stage.instance)), k: stage.k });
      for (const claim of step.tested) tested.add(claim);
      violations = step.violations;
      if (violations.length > 0) break;
    }
    return { fired: new Set(tested.has("Same answer") ? [rule.name] : []), tested: [...tested], violations };
  };
  return { rules: [rule.name], claims: ["Returns", "Same answer", "Parameter"], check, restart: rule.restart };
}

function* stagesAfter(start: Stage, after: number): Generator<Stage> {
  let stage = start;
  for (const outcome of applyRules(start)) {
    if (outcome.rule > after) yield stage;
    if (outcome.verdict !== undefined) return;
    stage = outcome.stage;
  }
  yield stage;
}

/** A rule that does not fire tests only that it returns, and one that gives a verdict has no t to test. */
async function tryRule(
  rule: RuleUnderTest,
  question: KernelCase,
): Promise<{ tested: ClaimName[]; violations: KernelViolation[] }> {
  const where = { rule: rule.name, question };
  const returned = (...violations: KernelViolation[]): { tested: ClaimName[]; violations: KernelViolation[] } => ({
    tested: ["Returns"],
    violations,
  });
  const reply = await rule.apply(inputOf(question));
  if ("fault" in reply)
    return returned({ ...where, claim: "Returns", message: reply.fault, endedWorker: reply.endedWorker });
  const { output } = reply;
  if (output === undefined || output === null || output === false) return returned();
  if (output === "yes" || output === "no") {
    const faults = faultsOfStep(question.k, enumerationOf(question), output);
    return { tested: ["Returns", "Same answer"], violations: faults.map((fault) => ({ ...where, ...fault })) };
  }
  try {
    const result = resultOf(output, namedCase(question));
    if (JSON.stringify(namedCase(result)) === JSON.stringify(namedCase(question))) return returned();
    const faults = faultsOfStep(question.k, enumerationOf(question), { ...enumerationOf(result), k: result.k });
    return {
      tested: ["Returns", "Same answer", "Parameter"],
      violations: faults.map((fault) => ({ ...where, ...fault, result })),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return returned({ ...where, claim: "Returns", message: `in what the rule gave, ${error.message}` });
  }
}

export function namedCase({ instance: { men, women }, k }: KernelCase): NamedCase {
  const ranksOf = (side: Side, other: Side): Ranks =>
    Object.fromEntries(
      Array.from({ length: side.count }, (_, person) => {
        const list = Array.from(choicesOf(side, person), (partner, place) => [
          other.nameOf(partner),
          rankAt(side, person, side.offsets[person] + place),
        ]);
        return [side.nameOf(person), Object.fromEntries(list)];
      }),
    );
  return { k, men: ranksOf(men, women), women: ranksOf(women, men) };
}

function inputOf(question: KernelCase): RuleInput {
  const { extremes, t } = Stage.start(question.instance, question.k);
  const { manOptimal, womanOptimal, oM, oW } = extremes;
  const best = partnersAt(question.instance, manOptimal.his, womanOptimal.hers);
  const worst = partnersAt(question.instance, womanOptimal.his, manOptimal.hers);
  return { ...namedCase(question), t, oM, oW, best, worst };
}

function partnersAt({ men, women }: Instance, his: Int32Array, hers: Int32Array): Record<string, string> {
  const held = (side: Side, other: Side, entries: Int32Array): string[][] =>
    [...entries].flatMap((entry, person) =>
      entry === NOBODY ? [] : [[side.nameOf(person), other.nameOf(side.partners[entry])]],
    );
  return Object.fromEntries([...held(men, women, his), ...held(women, men, hers)]);
}

function resultOf(output: unknown, given: NamedCase): KernelCase {
  if (!isRecord(output) || !["men", "women", "k"].some((key) => key in output)) {
    const shown =
      typeof output === "object" ? "an object with none of men, women and k" : JSON.stringify(String(output));
    throw new InputError(`there is ${shown}; give "yes", "no", { men, women, k } or nothing`);
  }
  const { men, women, k } = { ...given, ...output } as NamedCase;
  // A negative k is a question too, whose answer is NO.
  if (!Number.isSafeInteger(k)) throw new InputError(`k is ${String(k)}, not a whole number`);
  const sides = { men: withoutGone(men, given.women, women), women: withoutGone(women, given.men, men) };
  return { instance: createInstance(sides), k };
}

/** Whoever was removed goes from the other side's lists too. Anything malformed is left for `createInstance`. */
function withoutGone(side: Ranks, othersBefore: Ranks, othersNow: Ranks): Ranks {
  if (!isRecord(side) || !isRecord(othersNow)) return side;
  const stays = (name: string): boolean => Object.hasOwn(othersNow, name) || !Object.hasOwn(othersBefore, name);
  const kept = (list: Record<string, number>): unknown => {
    if (Array.isArray(list)) return list.filter(stays);
    return isRecord(list) ? Object.fromEntries(Object.entries(list).filter(([name]) => stays(name))) : list;
  };
  return Object.fromEntries(Object.entries(side).map(([name, list]) => [name, kept(list)])) as Ranks;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}
