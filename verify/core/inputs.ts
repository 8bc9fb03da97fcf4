/** The inputs of a source problem: all the small ones, random ones, and the cases that each gives. */
import { concatSeries, type InputSeries, seriesOf } from "../../src/problems/inputs/graph-series.js";
import { range } from "../../src/problems/inputs/graph-tools.js";
import type {
  AnsweredInput,
  Series,
  SolveLimits,
  Source,
  SourceInput,
  SourceProblem,
} from "../../src/problems/problem.js";
import { InputError, requireInteger } from "../../src/support/errors.js";
import { Random, seedAt } from "../../src/support/random.js";

export interface RandomSeriesOptions {
  readonly count: number;
  readonly seed: number;
  /** The least and the largest n, by default 4 and 12. For a set system, n is the number of elements. */
  readonly vertices?: readonly [number, number];
}

/** A series, as plain data. */
export type SeriesName = { readonly random: RandomSeriesOptions } | { readonly exhaustive: number };

/** There are two million labelled graphs on up to 7 vertices, and 268 million on 8. */
const MOST_EXHAUSTIVE_INPUTS = 3_000_000;
const LARGEST_RANDOM_N = 500;

export function randomSeries<Input extends SourceInput>(
  source: Source<Input>,
  { count, seed, vertices: [least, most] = [4, 12] }: RandomSeriesOptions,
): InputSeries<Input> {
  requireInteger("the count", count, 0);
  requireInteger("the least number of vertices", least, 0);
  requireInteger("the largest number of vertices", most, least);
  if (most > LARGEST_RANDOM_N) {
    throw new InputError(`random graphs may have at most ${LARGEST_RANDOM_N} vertices, since some are complete`);
  }
  return seriesOf(count, (index) => {
    const random = new Random(seedAt(seed, index));
    return source.random(random.integer(least, most), random, index);
  });
}

/** The inputs of each size from 1 to `largest`, as far as they are no more than `most` in all. */
export function smallInputsBySize<Input extends SourceInput>(
  source: Source<Input>,
  most: number,
  largest = 16,
): Series<Input>[] {
  const bySize: Series<Input>[] = [];
  for (let [n, total] = [1, 0]; n <= largest; n++) {
    const inputs = source.small(n);
    total += inputs.length;
    if (total > most) break;
    bySize.push(inputs);
  }
  return bySize;
}

export function exhaustiveSeries<Input extends SourceInput>(
  { name, source }: SourceProblem<Input>,
  largest: number,
): InputSeries<Input> {
  requireInteger("the number of vertices", largest, 1);
  const bySize = smallInputsBySize(source, MOST_EXHAUSTIVE_INPUTS, largest);
  if (bySize.length === largest) return concatSeries(bySize);
  throw new InputError(
    source.fromGraph === undefined
      ? `there are too many inputs of ${name} past size ${bySize.length}; use --random for larger ones`
      : `there are too many labelled graphs past ${bySize.length} vertices; use nauty-geng ${largest} | bsm verify -`,
  );
}

export function namedSeries(problem: SourceProblem, name: SeriesName): InputSeries<SourceInput> {
  return "random" in name ? randomSeries(problem.source, name.random) : exhaustiveSeries(problem, name.exhaustive);
}

export function withK(source: Source, input: SourceInput, k: number): SourceInput {
  return source.withK?.(input, k) ?? { ...input, k };
}

/** The cases to check for one input, with their answers: the one with this k, or else every k that is worth asking. */
export function casesOf(
  problem: SourceProblem,
  given: SourceInput,
  k: number | undefined,
  seconds = Infinity,
): AnsweredInput<SourceInput>[] {
  const { source } = problem;
  const limits = (): SolveLimits => limitsFor(seconds);
  if (k === undefined && source.cases !== undefined) return source.cases(given, limits);
  return (k === undefined ? range(1, source.counts(given)[0] + 1) : [k]).map((size) => {
    const input = withK(source, given, size);
    return { input, answer: problem.solve(input, limits()) };
  });
}

export function limitsFor(seconds: number): SolveLimits {
  return { deadline: seconds === Infinity ? Infinity : performance.now() + 1000 * seconds };
}
