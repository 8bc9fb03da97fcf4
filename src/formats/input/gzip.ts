import { type FlateError, FlateErrorCode, Gunzip } from "fflate/browser";
import { InputError, messageOf, SizeLimitError } from "../../support/errors.js";
import { asCharacters, joined } from "./bytes.js";

/** A file may unpack to this much, and then to MAX_RATIO times its size. Real data stays far below the ratio. */
const FREE_BYTES = 32 << 20;
const MAX_RATIO = 200;

/** Deflate expands by at most 1,032 times, so this bounds what one step can put out. */
const STEP_BYTES = 1 << 13;

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/**
 * Unpacks gzip no faster than it is read. DecompressionStream refuses a second member in browsers and newer releases
 * of Node; fflate reads any number, but leaves their checksums to us.
 */
export async function* gunzip(
  packed: AsyncIterable<Uint8Array>,
  warn: (message: string) => void,
): AsyncGenerator<Uint8Array> {
  // Output past the ratio waits here, so that no reader spends time on a file that is about to be refused.
  const held: Uint8Array[] = [];
  let [packedBytes, unpackedBytes, memberStart, crc] = [0, 0, 0, -1];
  let recent: Uint8Array = new Uint8Array(0);
  const stream = new Gunzip((output) => {
    crc = crcOf(output, crc);
    unpackedBytes += output.length;
    if (output.length > 0) held.push(output);
  });
  const damaged = (cause: string): InputError =>
    new InputError(`the gzip data is damaged or cut short (${cause}); fetch the file again`);
  /** Where the member ends among the recent bytes: after its checksum and its length. */
  const requireTrailer = (end: number): number => {
    const trailer = new DataView(new ArrayBuffer(8));
    trailer.setInt32(0, ~crc, true);
    trailer.setInt32(4, unpackedBytes - memberStart, true);
    const at = asCharacters(recent).lastIndexOf(asCharacters(new Uint8Array(trailer.buffer)), end - 8);
    if (at < 0) throw damaged("its checksum is wrong or missing");
    return at + 8;
  };
  stream.onmember = (offset) => {
    requireTrailer(recent.length - (packedBytes - offset));
    [memberStart, crc] = [unpackedBytes, -1];
  };

  /** Returns false at the first bytes that are not gzip, which may follow the last member. */
  const push = (step: Uint8Array): boolean => {
    packedBytes += step.length;
    recent = joined([recent.subarray(-STEP_BYTES), step]);
    try {
      stream.push(step);
    } catch (error) {
      if ((error as FlateError).code === FlateErrorCode.InvalidHeader && unpackedBytes > 0) return false;
      throw error instanceof InputError ? error : damaged(messageOf(error));
    }
    if (unpackedBytes <= FREE_BYTES + MAX_RATIO * packedBytes) return true;
    throw new SizeLimitError(
      `the gzip data expands to more than ${MAX_RATIO} times its size; if that is meant, unpack it with gunzip first`,
    );
  };
  unpacking: for await (const chunk of packed) {
    for (let at = 0; at < chunk.length; at += STEP_BYTES) {
      if (!push(chunk.slice(at, at + STEP_BYTES))) break unpacking;
      if (unpackedBytes <= MAX_RATIO * packedBytes) yield* held.splice(0);
    }
  }
  const rest = recent.subarray(requireTrailer(recent.length));
  if (rest[0] === 0x1f || (unpackedBytes === memberStart && rest.length > 0))
    throw damaged("its last member is not whole");
  if (rest.some((byte) => byte !== 0)) warn("ignored the bytes that follow the gzip data");
  yield* held;
}

function crcOf(bytes: Uint8Array, start: number): number {
  let crc = start;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return crc;
}
