/**
 * Zeroed typed arrays. A sweep makes dozens for each of a million small instances, and getting each from the system
 * would cost more than all the work done on it. So within `recycling` they are cut from one buffer that stays in cache.
 *
 * Anyone may take arrays from here. Only verify/check-case.ts may call `recycling`, and only for a reduction that says it
 * is `pure`, since any other might keep an array.
 */

const ARENA_BYTES = 1 << 23;

let arena: ArrayBuffer | undefined;
/** The bytes of the arena that are in use. Outside `recycling` it is Infinity, so that no array is cut from it. */
let used = Infinity;

/** Runs `work`, and takes back every array that it got from this file. None may outlive the call. */
export function recycling<Result>(work: () => Result): Result {
  if (used !== Infinity) return work();
  arena ??= new ArrayBuffer(ARENA_BYTES);
  used = 0;
  try {
    return work();
  } finally {
    new Uint8Array(arena).fill(0, 0, used);
    used = Infinity;
  }
}

/** Where in the arena so many bytes start, or −1 when they must come from the system. */
function claim(size: number): number {
  const start = used;
  if (start + size > ARENA_BYTES) return -1;
  used += (size + 7) & ~7;
  return start | 0;
}

export function ints(length: number): Int32Array {
  const start = claim(4 * length);
  return start < 0 ? new Int32Array(length) : new Int32Array(arena as ArrayBuffer, start, length);
}

export function floats(length: number): Float64Array {
  const start = claim(8 * length);
  return start < 0 ? new Float64Array(length) : new Float64Array(arena as ArrayBuffer, start, length);
}

export function bytes(length: number): Uint8Array {
  const start = claim(length);
  return start < 0 ? new Uint8Array(length) : new Uint8Array(arena as ArrayBuffer, start, length);
}

export function intsOf(values: ArrayLike<number>): Int32Array {
  const copy = ints(values.length);
  copy.set(values);
  return copy;
}

export function floatsOf(values: ArrayLike<number>): Float64Array {
  const copy = floats(values.length);
  copy.set(values);
  return copy;
}
