import { complete, shuffle } from "../../src/marriage/transform.js";
import { loadInstance } from "../files/input.js";
import { exportFlags, outputFormat, writeInstanceTo } from "../files/instance-output.js";
import { defineCommand } from "../flags/command.js";
import { freshSeed, outputFlag, seedFlag, targetFlag } from "../flags/common.js";
import { instanceFlags } from "../flags/input.js";
import { EXIT } from "../process/exit-codes.js";
import { note } from "../report/terminal.js";

export const command = defineCommand({
  usage: "INSTANCE [WOMEN] [-o FILE]",
  files: [1, 2],
  flags: {
    k: targetFlag,
    output: outputFlag,
    ...exportFlags,
    seed: seedFlag,
    ...instanceFlags,
  },
  examples: [
    ["bsm convert men.csv women.csv -o lists.json", "Two sheets as one JSON file"],
    ["bsm convert lists.json -k 40 --model rotation -o lists.opb", "Is Bal ≤ 40? As a pseudo-Boolean problem"],
    ["bsm convert lists.json -o lists.mzn", "Find Bal, as a MiniZinc model"],
    ["bsm convert lists.json -o lists.bare", "Plain numbers, in lists-men.bare and lists-women.bare"],
  ],

  async run(files, flags): Promise<number> {
    const format = outputFormat(flags, flags.output);
    let { instance, target, source } = await loadInstance(files, flags);
    if (flags.shuffle) {
      const seed = flags.seed ?? freshSeed();
      note(`seed  ${seed}`);
      instance = shuffle(instance, seed).instance;
      source = undefined;
    }
    if (flags.complete) instance = complete(instance, flags["max-pairs"]);
    await writeInstanceTo(
      flags.output,
      instance,
      { format, model: flags.model, target: flags.k ?? target, source },
      files,
    );
    return EXIT.done;
  },
});
