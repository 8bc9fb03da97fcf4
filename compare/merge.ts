import { InputError } from "../src/support/errors.js";
import { missingShards, type NamedReport } from "../verify/merge.js";
import { COMPARISON_FORMAT, type Comparison, comparisonOf, isModelKind, isScoredRun } from "./comparison.js";

/** What shards must agree on, and what to call it. */
const SHARED: Record<string, (comparison: Comparison) => unknown> = {
  "number of shards": ({ shard }) => shard?.count ?? 1,
  suite: ({ suiteSha256, instances }) => [suiteSha256, instances],
  "list of solvers": ({ solvers }) => solvers.map(({ name, command }) => [name, command]),
  "time limit": ({ timeLimit }) => timeLimit,
  model: ({ model }) => model,
  version: ({ version }) => version,
};

export function isComparison(report: unknown): boolean {
  return String(Object(report).format).startsWith("bsm-comparison/");
}

/** The comparison on the whole suite. Throws an InputError that names every missing, repeated, partial or foreign shard. */
export function mergeComparisons(named: readonly NamedReport[]): Comparison {
  const shards = named.map(([name, report]) => ({ name, shard: checked(name, report) }));
  if (shards.length === 0) throw new InputError("there are no comparisons to merge");
  const [first] = shards;
  const count = first.shard.shard?.count ?? 1;
  const holders = new Map<number, string>();
  const faults: string[] = [];
  for (const { name, shard } of shards) {
    const index = shard.shard?.index ?? 1;
    const [differing] =
      Object.entries(SHARED).find(([, of]) => JSON.stringify(of(shard)) !== JSON.stringify(of(first.shard))) ?? [];
    if (differing !== undefined) faults.push(`${name} is mismatched: its ${differing} is not that of ${first.name}`);
    else if (shard.partial) faults.push(`${name} (shard ${index}/${count}) is partial`);
    else if (holders.has(index))
      faults.push(`shard ${index}/${count} is repeated, in ${holders.get(index)} and ${name}`);
    if ((shard.shard?.count ?? 1) === count) holders.set(index, name);
  }
  faults.push(...missingShards(holders, count));
  if (faults.length > 0) throw new InputError(`cannot merge: ${faults.join("; ")}`);
  const runs = shards.flatMap(({ shard }) => shard.runs);
  return comparisonOf(first.shard, first.shard.solvers, runs);
}

function checked(name: string, report: unknown): Comparison {
  const comparison: Comparison = Object(report);
  const { format, version, suite, suiteSha256, instances, timeLimit, model, partial, solvers, runs } = comparison;
  if (!isComparison(report)) throw new InputError(`${name} is not a report of bsm compare --json, as the others are`);
  if (format !== COMPARISON_FORMAT) throw new InputError(`${name} is in a later format; update bsm to read it`);
  const { index, count } = comparison.shard ?? { index: 1, count: 1 };
  const isText = (text: unknown): boolean => typeof text === "string";
  const isWhole =
    [version, suite, suiteSha256].every(isText) &&
    [instances, index, count].every((value) => Number.isSafeInteger(value) && value >= 1) &&
    index <= count &&
    Number.isFinite(timeLimit) &&
    timeLimit > 0 &&
    isModelKind(model) &&
    Array.isArray(solvers) &&
    solvers.every((solver) => isText(solver?.name) && isText(solver.command)) &&
    Array.isArray(runs) &&
    runs.every((run) => isScoredRun(run) && solvers.some((solver) => solver.name === run.solver)) &&
    (partial === true || runs.length === solvers.length * Math.ceil((instances - index + 1) / count));
  if (!isWhole) throw new InputError(`${name} is damaged: some of its fields are missing or do not add up`);
  return comparison;
}
