import { basename } from "node:path";
import { oneOf } from "../../src/support/one-of.js";
import { COMMON_FLAGS, defineCommand } from "../flags/command.js";
import { COMPLETION_SCRIPTS, type Completable, SHELLS } from "../flags/completion-scripts.js";
import { EXIT } from "../process/exit-codes.js";
import { print } from "../report/print.js";
import { COMMANDS, loadCommand } from "./command-list.js";

export const command = defineCommand({
  usage: `[${SHELLS.join("|")}]`,
  about: "The shell is by default the one that $SHELL names, or else bash.",
  files: [0, 1],
  flags: {},
  examples: [
    ["source <(bsm completion bash)", "In ~/.bashrc; likewise in ~/.zshrc, after compinit"],
    ["bsm completion fish > ~/.config/fish/completions/bsm.fish", "Once, for fish"],
  ],

  async run([named]): Promise<number> {
    const usual = SHELLS.find((shell) => shell === basename(process.env.SHELL ?? "")) ?? "bash";
    const commands: Completable[] = [];
    for (const [name, summary] of COMMANDS) {
      commands.push({ name, summary, flags: { ...(await loadCommand(name)).flags, ...COMMON_FLAGS } });
    }
    await print(COMPLETION_SCRIPTS[oneOf("the shell", named ?? usual, SHELLS)](commands));
    return EXIT.done;
  },
});
