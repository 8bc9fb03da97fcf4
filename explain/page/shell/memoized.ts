/** Wraps `work` so that its `most` latest results are reused. Arguments count as equal if their JSON is. */
export function memoized<Args extends unknown[], Result>(
  most: number,
  work: (...args: Args) => Result,
): (...args: Args) => Result {
  const known = new Map<string, Result>();
  return (...args: Args): Result => {
    const key = JSON.stringify(args);
    const result = known.has(key) ? (known.get(key) as Result) : work(...args);
    known.delete(key);
    known.set(key, result);
    if (known.size > most) known.delete(known.keys().next().value as string);
    return result;
  };
}
