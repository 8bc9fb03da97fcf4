import type { Instance } from "../../src/marriage/instance.js";
import { namedPairs } from "../../src/marriage/matching.js";
import { type Listed, listMatchings } from "../../src/solve/list-matchings.js";
import { counted, grouped } from "../../src/support/text.js";
import { loadInstance } from "../files/input.js";
import { writeOutput } from "../files/output.js";
import { defineCommand } from "../flags/command.js";
import { integerFlag, jsonFlag, switchFlag } from "../flags/common.js";
import { instanceFlags } from "../flags/input.js";
import { EXIT } from "../process/exit-codes.js";
import { interruptibly } from "../process/interrupt.js";
import { printable } from "../report/print.js";
import { note, progress } from "../report/terminal.js";

/** What is found is written once there is this much of it, or it has waited this long. */
const BATCH = { length: 1 << 16, milliseconds: 50 };

export const command = defineCommand({
  usage: "INSTANCE [WOMEN] [-k K]",
  about: "Lists each stable matching as it is found, with both sides' costs. A target in the file is not used.",
  files: [1, 2],
  flags: {
    k: integerFlag("-k", "Only the matchings with a balance of K or less", 0),
    limit: integerFlag("--limit", "Stop after so many matchings", 1),
    count: switchFlag("Give only their number"),
    json: jsonFlag,
    ...instanceFlags,
  },
  examples: [
    ["bsm enumerate lists.json", "Every stable matching"],
    ["bsm enumerate lists.json -k 12 --limit 5 --json", "Five with a balance of 12 or less"],
    ["bsm enumerate lists.json --count", "How many there are"],
  ],

  async run(files, { k, limit = Infinity, count, json, ...flags }): Promise<number> {
    const { instance } = await loadInstance(files, flags);
    const layout = (json ? jsonLayout : textLayout)(instance, !count, k);
    const tally: Tally = { count: 0, end: "complete" };
    await interruptibly((signal) =>
      writeOutput(undefined, batches(listMatchings(instance, k), layout, tally, limit, signal)),
    );
    const found = counted(tally.count, "stable matching") + (k === undefined ? "" : ` within ${grouped(k)}`);
    if (tally.end !== "complete") note(`stopped after ${found}${tally.end === "limit" ? ", at --limit" : ""}`);
    else if (tally.isWritten && !count && !json) note(found);
    return tally.end === "interrupted" ? EXIT.interrupted : EXIT.done;
  },
});

interface Tally {
  count: number;
  end: "complete" | "limit" | "interrupted";
  /** Whether all was written. It was not if the reader closed the pipe. */
  isWritten?: boolean;
}

interface ListingFormat {
  readonly opening: string;
  row?(listed: Listed, isFirst: boolean): string;
  closing(tally: Tally): string;
}

/** A batch may be empty. It is still written, because Ctrl-C can arrive only while the command waits for a write. */
function* batches(
  listing: Iterable<Listed | undefined>,
  layout: ListingFormat,
  tally: Tally,
  limit: number,
  signal: AbortSignal,
): Generator<string> {
  let batch = layout.opening;
  let due = 0;
  const counting = (listed: Listed): string => {
    if (++tally.count === limit) tally.end = "limit";
    return layout.row?.(listed, tally.count === 1) ?? "";
  };
  for (const listed of listing) {
    if (listed !== undefined) batch += counting(listed);
    if (tally.end !== "complete") break;
    const isDue = listed === undefined && performance.now() >= due;
    if (batch.length < BATCH.length && !isDue) continue;
    progress(`${counted(tally.count, "stable matching")} so far`);
    yield batch;
    batch = "";
    due = performance.now() + BATCH.milliseconds;
    if (signal.aborted) tally.end = "interrupted";
  }
  yield batch + layout.closing(tally);
  tally.isWritten = true;
}

function jsonLayout(instance: Instance, isListed: boolean, k?: number): ListingFormat {
  const figures = ({ count, end }: Tally): string =>
    `${JSON.stringify({ k, count, complete: end === "complete" }).slice(1)}\n`;
  if (!isListed) return { opening: "", closing: (tally: Tally): string => `{${figures(tally)}` };
  return {
    opening: '{"matchings":[',
    row: ({ matching, ...costs }: Listed, isFirst: boolean): string =>
      (isFirst ? "" : ",") + JSON.stringify({ ...costs, matching: [...namedPairs(instance, matching())] }),
    closing: (tally: Tally): string => `],${figures(tally)}`,
  };
}

function textLayout(instance: Instance, isListed: boolean): ListingFormat {
  if (!isListed) return { opening: "", closing: ({ count }: Tally): string => `${count}\n` };
  const headings = ["men's cost", "women's cost", "balance"];
  return {
    opening: `${headings.join("  ")}  matching\n`,
    row({ menCost, womenCost, balance, matching }: Listed): string {
      const costs = [menCost, womenCost, balance].map((cost, i) => String(cost).padStart(headings[i].length));
      const couples = Array.from(namedPairs(instance, matching()), ([man, woman]) => `${man} – ${woman}`);
      return `${costs.join("  ")}  ${printable(couples.join(", "))}\n`;
    },
    closing: (): string => "",
  };
}
