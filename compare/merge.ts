import { InputError } from "../src/support/errors.js";
import { type NamedReport, requireWholeSet, type ShardFile } from "../verify/core/shards.js";
import { COMPARISON_FORMAT, type Comparison, comparisonOf, isModelKind, isScoredRun } from "./comparison.js";

export function isComparison(report: unknown): boolean {
  return String(Object(report).format).startsWith("bsm-comparison/");
}

/** The comparison on the whole suite. Throws an InputError that names every missing, repeated, partial or foreign shard. */
export function mergeComparisons(named: readonly NamedReport[]): Comparison {
  const shards = named.map(([name, report]) => checked(name, report));
  requireWholeSet(shards.map((shard, i) => shardFile(named[i][0], shard)));
  return comparisonOf(
    shards[0],
    shards[0].solvers,
    shards.flatMap(({ runs }) => runs),
  );
}

function shardFile(name: string, comparison: Comparison): ShardFile {
  const { shard, partial, suiteSha256, instances, timeLimit, model, version } = comparison;
  const solvers = comparison.solvers.map((solver) => `${solver.name}=${solver.command}`);
  const settings = {
    suite: suiteSha256,
    "number of instances": instances,
    "list of solvers": solvers,
    "time limit": timeLimit,
    model,
    version,
  };
  return { name, shard, isPartial: partial, settings };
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
