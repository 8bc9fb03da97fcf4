import { createHash } from "node:crypto";
import { appendFileSync, closeSync, mkdirSync, openSync, readSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { progressOf } from "../report/terminal.js";
import { writeFile } from "./output.js";

/** So many files can be moved or removed in a moment. 100,000 take seconds, which Ctrl-C should not wait for. */
export const FEW_FILES = 2000;

const PIECE_BYTES = 1 << 20;

/**
 * Files on their way into `folder`. All but the first FEW_FILES are appended to one file, the spool, until `unpack`.
 * So Ctrl-C has few files to remove.
 */
export class StagedFiles {
  readonly names: string[] = [];
  private readonly spooledSizes: number[] = [];

  constructor(
    readonly folder: string,
    private readonly spool: string,
  ) {}

  /** Resolves to the file's SHA-256. */
  async add(name: string, chunks: Iterable<string>): Promise<string> {
    const hash = createHash("sha256");
    let size = 0;
    function* measured(): Generator<string> {
      for (const chunk of chunks) {
        hash.update(chunk);
        size += Buffer.byteLength(chunk);
        yield chunk;
      }
    }
    const isSpooled = this.names.push(name) > FEW_FILES;
    writeFile(isSpooled ? this.spool : this.placeFor(name), measured());
    if (isSpooled) this.spooledSizes.push(size);
    return hash.digest("hex");
  }

  unpack(): void {
    if (this.spooledSizes.length === 0) return;
    const piece = Buffer.allocUnsafe(PIECE_BYTES);
    const spool = openSync(this.spool, "r");
    try {
      for (const [i, size] of this.spooledSizes.entries()) {
        progressOf(FEW_FILES + i, this.names.length, "files");
        const path = this.placeFor(this.names[FEW_FILES + i]);
        let left = size;
        do {
          const read = readSync(spool, piece, 0, Math.min(left, PIECE_BYTES), null);
          if (read === 0 && left > 0) throw new Error(`${this.spool} was cut short`);
          appendFileSync(path, piece.subarray(0, read));
          left -= read;
        } while (left > 0);
      }
    } finally {
      closeSync(spool);
    }
    rmSync(this.spool);
  }

  private placeFor(name: string): string {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    return path;
  }
}
