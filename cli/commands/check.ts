import { checkMatching, unmatchedNames } from "../../src/marriage/matching.js";
import { InputError } from "../../src/support/errors.js";
import { counted, grouped } from "../../src/support/text.js";
import { loadInstance, loadMatching } from "../files/input.js";
import { defineCommand } from "../flags/command.js";
import { jsonFlag, targetFlag } from "../flags/common.js";
import { instanceFlags } from "../flags/input.js";
import { EXIT } from "../process/exit-codes.js";
import { print, printJson, someOf } from "../report/print.js";
import { aligned } from "../report/table.js";
import { bad, good } from "../report/terminal.js";

const BLOCKING_PAIRS_IN_JSON = 1_000_000;

export const command = defineCommand({
  usage: "INSTANCE [WOMEN] MATCHING [-k K]",
  about:
    "The matching is couples by name, or a solver's solution of a model that bsm wrote: CBC, GLPK, HiGHS, SCIP, " +
    "Gurobi, CPLEX, MiniZinc, MiniSat, Glucose, or another SAT or pseudo-Boolean solver.",
  files: [2, 3],
  flags: { k: targetFlag, json: jsonFlag, ...instanceFlags },
  examples: [
    ["bsm solve lists.json --json | bsm check lists.json -", "Check our own solver"],
    ["cbc 001.lp solve solution 001.sol && bsm check 001.json 001.sol", "Check CBC's solution of our model"],
    ["cadical 001.cnf | bsm check 001.json -", "Check CaDiCaL's"],
  ],

  async run(files, flags): Promise<number> {
    if (files.filter((file) => file === "-").length > 1) throw new InputError("only one file can be standard input");
    const { instance, target } = await loadInstance(files.slice(0, -1), flags);
    const { matching } = await loadMatching(files[files.length - 1], instance, flags);
    const k = flags.k ?? target;
    const check = checkMatching(instance, matching, flags.json ? BLOCKING_PAIRS_IN_JSON : 10);
    const { stable, blockingPairCount, menCost, womenCost, balance } = check;
    const blockingPairs = check.blockingPairs.map(([m, w]) => [instance.men.nameOf(m), instance.women.nameOf(w)]);
    const unmatched = unmatchedNames(instance, matching);
    const withinTarget = k === undefined ? undefined : balance <= k;

    const stability = stable
      ? good("STABLE")
      : `${bad("UNSTABLE")}, with ${counted(blockingPairCount, "blocking pair")}`;
    const fit = k === undefined ? "" : `, ${withinTarget ? "within" : bad("OVER")} the target of ${grouped(k)}`;
    const text = aligned([
      [
        "blocking pairs",
        someOf(
          blockingPairs.map((pair) => `(${pair.join(", ")})`),
          blockingPairCount,
        ) || "none",
      ],
      ["unmatched men", someOf(unmatched.men) || undefined],
      ["unmatched women", someOf(unmatched.women) || undefined],
      ["men's cost", menCost],
      ["women's cost", womenCost],
      ["balance", balance],
      ["answer", stability + fit],
    ]);
    const json = { stable, blockingPairs, blockingPairCount, menCost, womenCost, balance, k, withinTarget, unmatched };
    await (flags.json ? printJson(json) : print(text));
    return stable && withinTarget !== false ? EXIT.done : EXIT.falseClaim;
  },
});
