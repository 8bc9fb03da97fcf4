/** Messages for flags that are unknown, repeated or given in the wrong form. */
import { InputError } from "../../src/support/errors.js";
import { COMMON_FLAGS, dashed, type Flags } from "./command.js";
import { didYouMean } from "./suggest.js";

/** Throws an InputError for the first misused flag among `args`, which yargs has parsed as `argv`. */
export function requireWellUsed(args: readonly string[], argv: Record<string, unknown>, ownFlags: Flags): void {
  const flags = { ...ownFlags, ...COMMON_FLAGS };
  const spellings = Object.entries(flags).flatMap(([name, { alias = name }]) => [name, alias]);
  const known = new Set(["_", "--", "$0", ...spellings, ...spellings.map(camelCase)]);
  const unknown = Object.keys(argv).find((key) => !known.has(key));
  if (unknown !== undefined) {
    const typed = asTyped(unknown, args, known);
    const switches = Object.keys(flags).filter((name) => flags[name].type === "boolean");
    const negations = typed.startsWith("--no") ? switches.map((name) => `--no-${name}`) : [];
    const advice = didYouMean(typed, [...spellings.map(dashed), ...negations]);
    throw new InputError(`there is no flag ${typed}${advice ?? "; see --help"}`);
  }
  for (const [name, { type, coerce }] of Object.entries(flags)) {
    if (coerce === undefined && Array.isArray(argv[name])) {
      throw new InputError(`${dashed(name)} is given more than once`);
    }
    // yargs would take --dry-run=yes for false.
    if (type === "boolean" && args.some((arg) => /^--([\w-]+)=(?!true$|false$)/.exec(arg)?.[1] === name)) {
      throw new InputError(`--${name} takes no value`);
    }
  }
}

/** The argument that gave yargs an unknown key. It reads --no-x as x, and -time as the four flags -t -i -m -e. */
function asTyped(key: string, args: readonly string[], known: ReadonlySet<string>): string {
  const flags = args.map((arg) => arg.split("=")[0]).filter((arg) => ![...known].map(dashed).includes(arg));
  const gaveKey = (flag: string): boolean =>
    [`--${key}`, `--no-${key}`].includes(flag) || (/^-[^-]/.test(flag) && flag.includes(key));
  return flags.find(gaveKey) ?? dashed(key);
}

function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** An error from yargs or from a flag's parser, of which yargs keeps only the message. */
export function parserError(message: string): InputError {
  return new InputError(
    message.replace(/^Not enough arguments following: (.*)/, (_, name: string) => `${dashed(name)} needs a value`),
  );
}
