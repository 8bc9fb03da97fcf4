import { InputError } from "../../src/support/errors.js";
import type { Shard } from "../../verify/core/shards.js";
import { type ValueFlag, valueFlag } from "./common.js";

export function shardFlag(describe: string): ValueFlag<Shard> {
  return valueFlag("--shard", describe, (text) => {
    const [, index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(Number);
    if (index >= 1 && index <= count) return { index, count };
    throw new InputError(`--shard must be I/N with I from 1 to N, such as 2/8, not "${text}"`);
  });
}
