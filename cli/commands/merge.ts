import { isComparison, mergeComparisons } from "../../compare/merge.js";
import { InputError } from "../../src/support/errors.js";
import { mergeShards } from "../../verify/core/merge.js";
import type { NamedReport } from "../../verify/core/shards.js";
import { reportComparison, resultsFlag } from "../compare/results.js";
import { loadJson } from "../files/json.js";
import { defineCommand } from "../flags/command.js";
import { jsonFlag } from "../flags/common.js";
import { printReport } from "../verify/print-report.js";

const ADVICE = "give each shard's --json output as its own file, and rerun one that was cut short";

export const command = defineCommand({
  usage: "REPORT…",
  files: [1, Infinity],
  flags: { json: jsonFlag, output: resultsFlag },
  examples: [
    ["bsm verify --exhaustive 7 --shard 1/2 --json > 1.json", "One shard, and likewise 2/2"],
    ["bsm merge 1.json 2.json", "The report of the whole sweep"],
    ["bsm merge scores-*.json -o results.html", "One page from the shards of bsm compare"],
  ],

  async run(files, flags): Promise<number> {
    const reports: NamedReport[] = [];
    for (const file of files) reports.push([file, await loadJson(file, ADVICE)]);
    if (reports.some(([, report]) => isComparison(report))) return reportComparison(mergeComparisons(reports), flags);
    if (flags.output !== undefined) throw new InputError("-o is for the shards of bsm compare; use --json here");
    return printReport(mergeShards(reports), flags.json);
  },
});
