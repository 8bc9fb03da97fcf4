/** A letter with the paper's subscript and superscript. */
export interface Term {
  readonly letter: string;
  readonly sub?: string;
  readonly sup?: string;
}

/** A line of text with terms in it. */
export type Label = readonly (string | Term)[];

export const K_HAT: Term = { letter: "k̂" };

/**
 * What stands for each vertex in a disc or a subscript: its name, or its initial, if that tells all the vertices
 * apart in a few letters, and otherwise its number.
 */
export function shortNames(names: readonly string[]): string[] {
  const initials = names.map((name) => name.match(/^\p{L}/u)?.[0] ?? "");
  const fits = (labels: readonly string[]): boolean =>
    new Set(labels).size === labels.length && labels.every((label) => /^[\p{L}\p{N}]{1,3}$/u.test(label));
  return [...([names, initials].find(fits) ?? names.map((_, v) => String(v + 1)))];
}

/** "A = Alice" for each vertex whose short name is not its name. */
export function nameKey(names: readonly string[]): string[] {
  return shortNames(names).flatMap((short, v) => (short === names[v] ? [] : [`${short} = ${names[v]}`]));
}
