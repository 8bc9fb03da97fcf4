import { inspect } from "../../src/marriage/inspect.js";
import { counted, grouped } from "../../src/support/text.js";
import { loadInstance } from "../files/input.js";
import { defineCommand } from "../flags/command.js";
import { jsonFlag, targetFlag } from "../flags/common.js";
import { instanceFlags } from "../flags/input.js";
import { EXIT } from "../process/exit-codes.js";
import { print, printJson } from "../report/print.js";
import { aligned } from "../report/table.js";

export const command = defineCommand({
  usage: "INSTANCE [WOMEN] [-k K]",
  files: [1, 2],
  flags: { k: targetFlag, json: jsonFlag, ...instanceFlags },
  examples: [
    ["bsm inspect lists.json -k 12", "Sizes, and t above the minimum and the maximum"],
    ["bsm reduce graph.clq -k 3 | bsm inspect -", "Measure a reduced instance"],
  ],

  async run(files, flags): Promise<number> {
    const { instance, target } = await loadInstance(files, flags);
    const k = flags.k ?? target;
    const found = inspect(instance, k);
    const people = (all: number, sad: number, unmatched: number): string =>
      `${grouped(all)} (${grouped(sad)} sad, ${grouped(found.happyPairs)} happy, ${grouped(unmatched)} unmatched)`;
    const text = aligned([
      ["men", people(found.men, found.sadMen, found.unmatchedMen)],
      ["women", people(found.women, found.sadWomen, found.unmatchedWomen)],
      ["preferences", `${found.preferences}, ${counted(found.pairs, "pair")}`],
      ["rotations", found.rotations],
      ["O_M", found.oM],
      ["O_W", found.oW],
      ["k", k],
      ["t above min", found.tMin],
      ["t above max", found.tMax],
    ]);
    await (flags.json ? printJson({ ...found, k }) : print(text));
    return EXIT.done;
  },
});
