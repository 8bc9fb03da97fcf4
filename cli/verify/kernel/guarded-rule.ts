import { InputError } from "../../../src/support/errors.js";
import type { Limits } from "../../../verify/core/merge.js";
import type { KernelSubject } from "../../../verify/kernel/claims.js";
import { type RuleInput, type RuleReply, userRule } from "../../../verify/kernel/user-rule.js";
import { WorkerProcess } from "../../process/worker-process.js";
import type { RuleSettings, RuleTasks } from "./rule-worker.js";

/** The limit is short because a rule's instances are tiny, and a hang costs this long at each step of shrinking. */
const DEFAULT_SECONDS = 3;

/** The rule in a module, run in a process that is replaced whenever the rule ends it. `restart` ends it. */
export async function guardedRule(path: string, limits: Limits): Promise<KernelSubject> {
  let worker: WorkerProcess<RuleTasks> | undefined;
  const running = (): WorkerProcess<RuleTasks> => {
    worker ??= new WorkerProcess<RuleTasks>({
      script: "#cli/verify/kernel/rule-worker.js",
      settings: { path, timeLimit: limits.timeLimit } satisfies RuleSettings,
      module: path,
      megabytes: limits.memoryLimit,
    });
    return worker;
  };
  const restart = (): void => {
    worker?.close();
    worker = undefined;
  };
  const apply = async (input: RuleInput): Promise<RuleReply> => {
    try {
      return await running().run("apply", input, limits.timeLimit ?? DEFAULT_SECONDS);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      restart();
      return { fault: error.message, endedWorker: true };
    }
  };
  try {
    return userRule({ ...(await running().run("describe")), apply, restart });
  } catch (error) {
    restart();
    throw error;
  }
}
