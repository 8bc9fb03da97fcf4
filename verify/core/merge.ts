import type { Parameter } from "../../src/problems/bsm.js";
import { InputError } from "../../src/support/errors.js";
import type { Case } from "./case.js";
import { addReport, type CaseFailure, COUNTS, emptyReport, type VerificationReport } from "./report.js";
import { type NamedReport, requireWholeSet, type Shard, type ShardFile, WHOLE } from "./shards.js";

export const REPORT_FORMAT = "bsm-report/1";

/** What was asked. Shards belong together when theirs are equal. */
export interface Sweep {
  /** A built-in name, or a module's path. */
  readonly reduction: string;
  /** SHA-256 of a module's file. */
  readonly module?: string;
  /** The two problems. Older reports lack them, and are from clique to bsm. */
  readonly from?: string;
  readonly to?: string;
  /** How the inputs were made, or a SHA-256 of those that were read. */
  readonly source: string;
  readonly seed?: number;
  readonly k?: number;
  readonly span?: number;
  /** Absent for the default, above-max. */
  readonly parameter?: Parameter;
  /** Absent when the reduction does not end at BSM. */
  readonly algorithm?: string;
  readonly version: string;
  /** The limits that were given, which a command that shows a failure again may need. Shards may differ in them. */
  readonly limits?: Limits;
}

export interface Limits {
  /** In seconds. */
  readonly timeLimit?: number;
  /** In megabytes. */
  readonly memoryLimit?: number;
  readonly maxPairs?: number;
}

/** What `bsm verify --json` prints. */
export interface CommandReport extends VerificationReport, Sweep {
  readonly format: typeof REPORT_FORMAT;
  /** Absent for a whole sweep. */
  readonly shard?: Shard;
  /** Whether the run was stopped before its end. */
  readonly partial: boolean;
}

export function sweepReport(sweep: Sweep, report: VerificationReport, partial: boolean, shard?: Shard): CommandReport {
  const { reduction, module, from, to, source, seed, k, span, parameter, algorithm, version, limits } = sweep;
  const asked = { version, reduction, module, from, to, source, seed, k, span, parameter, algorithm, limits };
  return { format: REPORT_FORMAT, ...asked, shard, partial, ...report };
}

/** The report of the whole sweep. Throws an InputError that names every missing, repeated, partial or foreign shard. */
export function mergeShards(named: readonly NamedReport[]): CommandReport {
  const reports = named.map(([name, report]) => checked(name, report));
  requireWholeSet(reports.map((report, i) => shardFile(named[i][0], report)));
  const total = emptyReport();
  for (const report of reports) addReport(total, report);
  const first = reports.find(({ partial }) => !partial) ?? reports[0];
  return sweepReport(
    first,
    total,
    reports.some(({ partial }) => partial),
  );
}

function shardFile(name: string, report: CommandReport): ShardFile {
  const { reduction, module, source, seed, k, span, parameter, algorithm, version, shard, partial, failures } = report;
  return {
    name,
    shard,
    // A shard that its module stopped would stop again, and its failure is the result.
    isPartial: partial && !failures.some(({ halted }) => halted),
    // A module goes by its digest, and a shard that stopped early has not read all of its source.
    settings: {
      ...(!module && { reduction }),
      module,
      ...(!partial && { source }),
      seed,
      k,
      span,
      parameter,
      algorithm,
      version,
    },
  };
}

function checked(name: string, value: unknown): CommandReport {
  const report = (value ?? {}) as CommandReport;
  if (report.format !== REPORT_FORMAT) {
    const isLater = String(report.format).startsWith("bsm-report/");
    throw new InputError(
      isLater
        ? `${name} is in ${report.format}; update bsm to read it`
        : `${name} is not a report of bsm verify --json`,
    );
  }
  if (hasSoundCounts(report) && hasSoundLists(report)) return report;
  throw new InputError(`${name} is damaged: some of its fields are missing or do not add up`);
}

function hasSoundCounts(report: CommandReport): boolean {
  const { index, count } = report.shard ?? WHOLE;
  return (
    [index, count, ...COUNTS.map((key) => report[key]), ...Object.values(report.tested ?? {})].every(isCount) &&
    index >= 1 &&
    index <= count &&
    report.checked === report.yes + report.no + report.undecided &&
    Object.values(report.largestT ?? {}).every(Number.isFinite)
  );
}

function hasSoundLists(report: CommandReport): boolean {
  const { reduction, source, from = "", to = "", algorithm = report.to, statements, smallestSkipped, audit } = report;
  return (
    [reduction, source, from, to, algorithm, ...Object.values(statements ?? {})].every(isText) &&
    typeof report.partial === "boolean" &&
    isListOf(report.failures, isFailure) &&
    isListOf(report.claims ?? [], isText) &&
    (smallestSkipped === undefined || isCase(smallestSkipped)) &&
    (audit === undefined || isAudit(audit))
  );
}

const isCount = (count: unknown): boolean => Number.isSafeInteger(count) && Number(count) >= 0;
const isText = (text: unknown): boolean => typeof text === "string";

function isListOf<Item>(list: readonly Item[] | undefined, isItem: (item?: Item) => boolean): boolean {
  return Array.isArray(list) && list.every(isItem);
}

function isCase(at?: Case): boolean {
  const hasInput = isText(at?.graph6) || (typeof at?.input === "object" && at.input !== null);
  return hasInput && [at?.k, at?.vertices, at?.edges].every(isCount);
}

function isFailure(failure?: CaseFailure): boolean {
  return (
    [failure?.claim, failure?.message].every(isText) &&
    [failure, failure?.found].every(isCase) &&
    isListOf(failure?.measurements ?? [], (row) => [row?.vertices, row?.pairs, row?.t].every(Number.isFinite))
  );
}

function isAudit(audit: VerificationReport["audit"]): boolean {
  return (
    [audit?.seed, audit?.cases].every(isCount) &&
    isListOf(audit?.claims, (result) => [result?.claim, result?.outcome, result?.note].every(isText))
  );
}
