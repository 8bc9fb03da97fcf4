/** The process in which a user's kernel rule is run. */
import { InputError, messageOf, placeOf } from "../../../src/support/errors.js";
import type { KernelRule, RuleInput, RuleReply } from "../../../verify/kernel/user-rule.js";
import { beginCall, endCall } from "../../process/call-journal.js";
import { serveTasks } from "../../process/serve-tasks.js";
import { LEAST_AUDIT_SECONDS } from "../limits.js";
import { loadModule } from "../load-module.js";

export interface RuleTasks {
  describe(): { readonly name: string; readonly after: number };
  apply(input: RuleInput, seconds: number): Promise<RuleReply>;
}

export interface RuleSettings {
  readonly path: string;
  readonly timeLimit?: number;
}

serveTasks(async ({ path, timeLimit = 0 }: RuleSettings): Promise<RuleTasks> => {
  beginCall({ what: "loading it", isLoading: true, seconds: Math.max(timeLimit, LEAST_AUDIT_SECONDS) });
  const rule = ruleIn(await loadModule(path).finally(endCall), path);
  return {
    describe: () => ({ name: String(rule.name ?? "your rule"), after: rule.after ?? 0 }),
    async apply(input: RuleInput, seconds: number): Promise<RuleReply> {
      beginCall({ what: "the rule", seconds });
      try {
        return { output: structuredClone(await rule.apply(input)) };
      } catch (error) {
        const isCode = error instanceof DOMException && error.name === "DataCloneError";
        return {
          fault: `the rule ${isCode ? "gave more than plain data" : `threw${placeOf(error)}`}: ${messageOf(error)}`,
        };
      } finally {
        endCall();
      }
    },
  };
});

function ruleIn(exported: unknown, path: string): KernelRule {
  const rule = (typeof exported === "function" ? { apply: exported } : exported) as KernelRule | undefined;
  if (typeof rule?.apply !== "function") {
    throw new InputError(`${path} must export by default a rule: an object with a function apply({ men, women, k })`);
  }
  const { after = 0 } = rule;
  if (!Number.isInteger(after) || after < 0 || after > 8) {
    throw new InputError(`in ${path}, after must be a whole number from 0 to 8, not ${JSON.stringify(String(after))}`);
  }
  return rule;
}
