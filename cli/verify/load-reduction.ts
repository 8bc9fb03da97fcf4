import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { BUILT_IN_REDUCTIONS } from "../../reductions/clique/variants.js";
import { withSpan } from "../../reductions/densest.js";
import type { Reduction } from "../../reductions/reduction.js";
import { loadAlgorithm } from "../../src/solve/algorithms.js";
import { InputError } from "../../src/support/errors.js";
import { namedSeries } from "../../verify/core/inputs.js";
import type { Subject } from "../../verify/core/subject.js";
import { type AnyReduction, isGeneral, prepareSubject } from "../../verify/prepare.js";
import { loadModule, requireReadable } from "./load-module.js";
import type { ReductionInfo, VerifySettings } from "./tasks.js";

export function builtInReduction(name: string): Reduction | undefined {
  return BUILT_IN_REDUCTIONS.find((reduction) => reduction.name === name.toLowerCase());
}

/** The SHA-256 of a module's file; undefined for a built-in name. */
export function moduleDigest(nameOrPath: string): string | undefined {
  if (builtInReduction(nameOrPath) !== undefined) return undefined;
  const names = BUILT_IN_REDUCTIONS.map(({ name }) => name).join(", ");
  requireReadable(nameOrPath, `--reduction must be ${names} or a module, but there is no file "${nameOrPath}"`);
  return createHash("sha256").update(readFileSync(nameOrPath)).digest("hex");
}

/** A built-in reduction, or a module's. Nothing guards a module here, so only a worker process may load one. */
export async function loadSubject(settings: VerifySettings): Promise<Subject> {
  const { reduction: name, span, parameter, algorithm } = settings;
  const reduction = builtInReduction(name) ?? ((await loadModule(name)) as AnyReduction | undefined);
  if (typeof reduction?.build !== "function") {
    throw new InputError(`${name} must export by default an object with a name and a function build`);
  }
  if (isGeneral(reduction)) requireFittingFlags(prepareSubject(reduction), settings);
  const options = { parameter, algorithm: algorithm && (await loadAlgorithm(algorithm)) };
  return prepareSubject(isGeneral(reduction) ? reduction : withSpan(reduction, span), options);
}

function requireFittingFlags(
  { to }: Subject,
  { reduction, span, parameter, algorithm, maxPairs }: VerifySettings,
): void {
  if (span !== undefined) throw new InputError(`--span is for the compact reduction to bsm, not for ${reduction}`);
  const [flag] =
    Object.entries({ parameter, algorithm, "max-pairs": maxPairs }).find(([, value]) => value !== undefined) ?? [];
  if (flag !== undefined && to.name !== "bsm") {
    throw new InputError(`--${flag} needs a reduction to bsm, but ${reduction} is to ${to.name}`);
  }
}

export function infoOf({ from, to }: Subject, { series }: VerifySettings): ReductionInfo {
  const seriesLength = series && namedSeries(from, series).length;
  return { from: from.name, to: to.name, takesGraphs: from.source.fromGraph !== undefined, seriesLength };
}
