import { SizeLimitError } from "../../support/errors.js";
import { IntList } from "./int-list.js";

const MAX_TOTAL_BYTES = 2 ** 31 - 1;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/**
 * Numbers the distinct names of a file. An instance can have tens of millions, more than a Map holds, so this is a
 * hash table over their bytes. Spellings of one name in other encodings or normal forms get the same number.
 */
export class NameTable {
  private pool = new Uint8Array(256);
  /** Spelling i is `pool` from `ends[i]` to `ends[i + 1]`. */
  private readonly ends = new IntList();
  /** For each spelling, the spelling of the same name in composed UTF-8. */
  private readonly canonical = new IntList();
  /** Pairs of a hash and a spelling's number + 1. */
  private slots = new Int32Array(64);
  private readonly scratch = new Uint8Array(64);
  private readonly starts = Array.from({ length: 65 }, (_, length) => this.scratch.subarray(0, length));

  constructor() {
    this.ends.push(0);
  }

  /** More than any name's number. */
  get size(): number {
    return this.canonical.length;
  }

  nameOf(id: number): string {
    return decoder.decode(this.pool.subarray(this.ends.items[id], this.ends.items[id + 1]));
  }

  /** The name's number, or −1 if it has not come up. */
  find(name: string): number {
    const bytes = this.spell(name);
    return this.slots[this.slotOf(hashOf(bytes, 0, bytes.length), bytes, 0, bytes.length) + 1] - 1;
  }

  idOf(name: string): number {
    const bytes = this.spell(name);
    return this.idOfBytes(bytes, 0, bytes.length);
  }

  /** The name in composed UTF-8, until the next call. */
  private spell(name: string): Uint8Array {
    const { scratch } = this;
    let length = 0;
    for (; length < name.length && length < scratch.length && name.charCodeAt(length) < 128; length++) {
      scratch[length] = name.charCodeAt(length);
    }
    return length === name.length ? this.starts[length] : encoder.encode(name.normalize("NFC"));
  }

  /** `file` decodes a new spelling that is not ASCII; without it the bytes must be composed UTF-8. */
  idOfBytes(bytes: Uint8Array, start: number, end: number, file?: { decode(bytes: Uint8Array): string }): number {
    const hash = hashOf(bytes, start, end);
    const slot = this.slotOf(hash, bytes, start, end);
    const { slots } = this;
    if (slots[slot + 1] !== 0) return this.canonical.items[slots[slot + 1] - 1];
    const id = this.append(bytes, start, end);
    slots[slot] = hash;
    slots[slot + 1] = id + 1;
    if (3 * this.size > slots.length) this.grow();
    if (file === undefined || isAscii(bytes, start, end)) return id;
    const canonical = this.idOf(file.decode(bytes.subarray(start, end)));
    this.canonical.items[id] = canonical;
    return canonical;
  }

  /** The slot that holds the spelling, or the empty one where it belongs. */
  private slotOf(hash: number, bytes: Uint8Array, start: number, end: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    while (slots[slot + 1] !== 0 && !(slots[slot] === hash && this.spells(slots[slot + 1] - 1, bytes, start, end))) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private spells(id: number, bytes: Uint8Array, start: number, end: number): boolean {
    const { pool } = this;
    let from = this.ends.items[id];
    if (this.ends.items[id + 1] - from !== end - start) return false;
    for (let at = start; at < end; at++) if (pool[from++] !== bytes[at]) return false;
    return true;
  }

  private append(bytes: Uint8Array, start: number, end: number): number {
    const id = this.size;
    let used = this.ends.items[id];
    const needed = used + end - start;
    if (needed > MAX_TOTAL_BYTES) throw new SizeLimitError("the names take more than 2 GiB; use Glasgow text");
    if (needed > this.pool.length) {
      const grown = new Uint8Array(Math.min(2 * needed, MAX_TOTAL_BYTES));
      grown.set(this.pool);
      this.pool = grown;
    }
    const { pool } = this;
    for (let at = start; at < end; at++) pool[used++] = bytes[at];
    this.ends.push(used);
    this.canonical.push(id);
    return id;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}

/** FNV-1a, but with the last byte only added, so that m10 to m19 are neighbours and share a line of the cache. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end - 1; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return start === end ? 0 : ((hash ^ (hash >>> 15)) + bytes[end - 1]) | 0;
}

function isAscii(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] > 127) return false;
  return true;
}
