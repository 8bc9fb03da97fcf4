/**
 * Calls `work` on each item, at most `limit` at a time, and takes an item only when there is room for it. The results
 * keep the items' order. The first error is thrown at once. After `signal`, only the results so far are given.
 */
export async function mapLimit<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  limit: number,
  work: (item: Item) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result[]> {
  const results: [place: number, result: Result][] = [];
  // One generator is shared, so that each item is taken once.
  const queue = (async function* (): AsyncGenerator<Item> {
    yield* items;
  })();
  let taken = 0;
  const workThrough = async (): Promise<void> => {
    for (let next = await queue.next(); !next.done && !signal?.aborted; next = await queue.next()) {
      const place = taken++;
      const result = await work(next.value);
      if (!signal?.aborted) results.push([place, result]);
    }
  };
  await Promise.all(Array.from({ length: limit }, workThrough)).finally(() => void queue.return(undefined));
  return results.sort(([a], [b]) => a - b).map(([, result]) => result);
}
