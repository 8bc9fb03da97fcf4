/** A flag, as yargs takes it. */
export interface Flag {
  /** A boolean flag also answers to `--no-NAME`, and a string flag needs a value. */
  readonly type: "string" | "boolean";
  readonly describe: string;
  /** One letter. */
  readonly alias?: string;
  /** Its heading in the help. */
  readonly group?: string;
  /** For the shell to complete. */
  readonly choices?: readonly string[];
  /** Makes the value from the text, or from the texts of a flag that was repeated. */
  readonly coerce?: (text: string | string[]) => unknown;
}

export type Flags = Record<string, Flag>;

type ValueOf<F> = F extends { coerce: (text: never) => infer Value }
  ? Value
  : F extends { type: "boolean" }
    ? boolean
    : string;

/** A flag that was not given is undefined. A name such as `max-pairs` is also there as `maxPairs`. */
export type FlagValues<F extends Flags> = { [Name in keyof F]: ValueOf<F[Name]> | undefined };

export interface Command<F extends Flags = Flags> {
  /** What follows the command's name. */
  readonly usage: string;
  /** A paragraph for the help, under the summary. */
  readonly about?: string;
  /** The least and the most files that it takes. */
  readonly files: readonly [least: number, most: number];
  readonly flags: F;
  readonly examples: readonly (readonly [command: string, meaning: string])[];
  /** Resolves to the exit code. */
  run(files: string[], flags: FlagValues<F>): Promise<number>;
}

/** Lets the types of `run`'s flags be inferred. */
export function defineCommand<const F extends Flags>(command: Command<F>): Command<F> {
  return command;
}

/** The flags of every command. */
export const COMMON_FLAGS: Flags = {
  quiet: { type: "boolean", alias: "q", describe: "Show no notes or progress, only results, warnings and errors" },
  help: { type: "boolean", alias: "h", describe: "Show help" },
  version: { type: "boolean", alias: "V", describe: "Show version number" },
};

export function dashed(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}
