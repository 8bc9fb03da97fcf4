/** Bad input or usage. The message gives the cause and is fit to show to the user as it stands. */
export class InputError extends Error {
  override name = "InputError";
}

/** The input, or what would be built from it, is past a size limit. */
export class SizeLimitError extends InputError {
  override name = "SizeLimitError";
}

/** Preference lists that do not make an instance: one-sided, repeated, or naming someone who does not exist. */
export class MalformedInstanceError extends InputError {
  override name = "MalformedInstanceError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function requireInteger(name: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least) {
    throw new InputError(`${name} must be a whole number of at least ${least}, not ${value}`);
  }
}

/** " at mine.js:3": the file and line of a throw. The folder is left out, so that reports from two machines agree. */
export function placeOf(error: unknown): string {
  const place = error instanceof Error ? /^ +at .*[/\\]([^/\\]+:\d+):\d+\)?$/m.exec(error.stack ?? "") : null;
  return place === null ? "" : ` at ${place[1]}`;
}
