import { InputError, SizeLimitError } from "../../../src/support/errors.js";
import { checkKernel } from "../../../verify/kernel/check.js";
import { borderlineTargets, type KernelCase } from "../../../verify/kernel/kernel-case.js";
import { paperKernel } from "../../../verify/kernel/paper-kernel.js";
import { randomCase } from "../../../verify/kernel/random-cases.js";
import { type LoadOptions, loadInstance, nameOf } from "../../files/input.js";
import { dashed } from "../../flags/command.js";
import { freshSeed } from "../../flags/common.js";
import { interruptibly } from "../../process/interrupt.js";
import { progressOf } from "../../report/terminal.js";
import { printKernelReport } from "./print-report.js";

export interface KernelCheckFlags extends LoadOptions {
  readonly kernel?: boolean;
  readonly rule?: string;
  readonly random?: number;
  readonly seed?: number;
  readonly k?: number;
  readonly json?: boolean;
  readonly "time-limit"?: number;
  readonly "memory-limit"?: number;
}

const FOR_ALL = ["kernel", "rule", "random", "seed", "k", "json", "quiet"];
const FOR_FILES = ["from", "base", "encoding"];
const FOR_RULES = ["time-limit", "memory-limit"];

/** Past this, enumeration may take hours to find even a few stable matchings. */
const MOST_PEOPLE = 40;

export async function runKernelCheck(files: readonly string[], flags: KernelCheckFlags): Promise<number> {
  requireFitting(files, flags);
  const { random, rule, "time-limit": timeLimit, "memory-limit": memoryLimit } = flags;
  const seed = random === undefined ? undefined : (flags.seed ?? freshSeed());
  const given = await questionsIn(files, flags);
  const total = random ?? given.length;
  function* questions(): Generator<KernelCase> {
    for (let index = 0; index < total; index++) yield seed === undefined ? given[index] : randomCase(seed, index);
  }

  const limits = { timeLimit, memoryLimit };
  const guarded = rule === undefined ? undefined : await (await import("./guarded-rule.js")).guardedRule(rule, limits);
  const { report, partial } = await interruptibly(async (signal) => {
    signal.addEventListener("abort", () => guarded?.restart?.());
    const onProgress = (checked: number): void => progressOf(checked, total, "cases");
    const report = await checkKernel(guarded ?? paperKernel, questions(), { signal, onProgress });
    return { report, partial: signal.aborted };
  }).finally(() => guarded?.restart?.());
  return printKernelReport({ ...report, seed, partial, module: rule, ...limits }, flags.json);
}

function requireFitting(files: readonly string[], flags: KernelCheckFlags): void {
  if (!flags.kernel) throw new InputError("--rule goes with --kernel");
  if (files.length > 0 === (flags.random !== undefined)) {
    throw new InputError(`--kernel takes ${files.length > 0 ? "only " : ""}one of: --random COUNT, instance files`);
  }
  if (flags.random !== undefined && flags.k !== undefined) {
    throw new InputError("with --kernel, -k is the target for instance files; --random draws its own targets");
  }
  for (const [name, value] of Object.entries(flags)) {
    // A name such as max-pairs is there a second time as maxPairs, and so is quiet as q.
    if (value === undefined || /[A-Z]|^q$/.test(name) || FOR_ALL.includes(name)) continue;
    const reason = whyNotFitting(name, files, flags);
    if (reason !== undefined) throw new InputError(reason);
  }
}

function whyNotFitting(flag: string, files: readonly string[], { rule }: KernelCheckFlags): string | undefined {
  if (FOR_FILES.includes(flag)) return files.length === 0 ? `${dashed(flag)} goes with a file` : undefined;
  if (FOR_RULES.includes(flag))
    return rule === undefined ? `with --kernel, ${dashed(flag)} is for a --rule` : undefined;
  return `${dashed(flag)} does not go with --kernel`;
}

async function questionsIn(files: readonly string[], flags: KernelCheckFlags): Promise<KernelCase[]> {
  const questions: KernelCase[] = [];
  for (const file of files) {
    const { instance, target } = await loadInstance([file], flags);
    if (Math.max(instance.men.count, instance.women.count) > MOST_PEOPLE) {
      throw new SizeLimitError(
        `${nameOf(file)}: --kernel enumerates, so it takes at most ${MOST_PEOPLE} people a side`,
      );
    }
    const asked = flags.k ?? target;
    questions.push(...(asked === undefined ? borderlineTargets(instance) : [asked]).map((k) => ({ instance, k })));
  }
  return questions;
}
