/** The command line, on yargs: it parses the arguments, picks the command and writes the help. */
import type { ArgumentsCamelCase, Argv } from "yargs";
// This entry of yargs wraps the help between words. The main one breaks words in two.
import yargs from "yargs/yargs";
import { InputError } from "../../src/support/errors.js";
import { VERSION } from "../../src/support/version.js";
import { isSameFile } from "../files/file-status.js";
import { COMMON_FLAGS, type Command, type Flags, type FlagValues } from "../flags/command.js";
import { parserError, requireWellUsed } from "../flags/misuse.js";
import { didYouMean } from "../flags/suggest.js";
import { EXIT } from "../process/exit-codes.js";
import { print } from "../report/print.js";
import { lineWidth } from "../report/table.js";
import { openTerminal } from "../report/terminal.js";
import { COMMAND_GROUPS, COMMANDS, loadCommand } from "./command-list.js";

declare module "yargs" {
  /** yargs has had this method since 17.7, and its published types lack it. */
  interface Argv<T> {
    usageConfiguration(settings: { "hide-types": boolean }): this;
  }
}

/** Runs a command line, and resolves to its exit code. */
export async function runCommandLine(args: readonly string[]): Promise<number> {
  try {
    return await dispatch(inStandardOrder(args));
  } catch (error) {
    // Anything but bad input is our fault, and its trace belongs in a bug report.
    if (error instanceof InputError) process.stderr.write(`bsm: ${error.message}\n`);
    else console.error("bsm: internal error:", error);
    return EXIT.badInput;
  }
}

/** `bsm -q solve` is `bsm solve -q`, and `bsm help solve` is `bsm solve --help`. */
function inStandardOrder(args: readonly string[]): readonly string[] {
  const [first, second, ...rest] = args;
  if (["-q", "--quiet"].includes(first)) return second === undefined ? [] : inStandardOrder([second, first, ...rest]);
  if (first !== "help") return args;
  return [
    ...args
      .slice(1)
      .filter((arg) => !arg.startsWith("-") && arg !== "help")
      .slice(0, 1),
    "--help",
  ];
}

async function dispatch(args: readonly string[]): Promise<number> {
  const [name] = args;
  const parser = newParser(args);
  let exitCode: number = EXIT.done;
  // Only the chosen command is loaded and registered, which keeps start-up short.
  if (COMMANDS.has(name)) {
    const command = await loadCommand(name);
    const handler = async (argv: ArgumentsCamelCase): Promise<void> => {
      exitCode = await runCommand(name, command, argv);
    };
    parser.command(name, false, (inner) => describeCommand(inner, name, command, args), handler);
  } else if (name === undefined) {
    process.stderr.write(`${await describeOverview(parser).getHelp()}\n`);
    return EXIT.badInput;
  } else if (["--help", "-h", "--version", "-V"].includes(name)) {
    describeOverview(parser);
  } else {
    const names = [...COMMANDS.keys()];
    const advice = didYouMean(name, [...names, "--help", "--version"]);
    throw new InputError(`"${name}" is not a command${advice ?? `; start with one of ${names.join(", ")}`}`);
  }

  let helpOrVersion = "";
  await parser.parseAsync([...args], {}, (_error, _argv, output) => {
    helpOrVersion = output;
  });
  if (helpOrVersion !== "") await print(`${helpOrVersion}\n`);
  return exitCode;
}

function newParser(args: readonly string[]): Argv {
  const parser = yargs()
    .scriptName("bsm")
    .locale("en")
    .parserConfiguration({ "parse-positional-numbers": false, "dot-notation": false })
    .usageConfiguration({ "hide-types": true })
    .wrap(lineWidth())
    .version(VERSION)
    .options({ quiet: COMMON_FLAGS.quiet })
    .alias({ help: "h", version: "V" })
    .fail((message, error) => {
      throw error === undefined || error.name === "YError" ? parserError(message ?? error.message) : error;
    });
  // yargs takes a last word `help` for --help, but after a command it is the name of a file.
  return args.includes("help") && !args.includes("--help") ? parser.help(false) : parser;
}

/** yargs has no groups of commands, so they are given to it as part of the usage text. */
function describeOverview(parser: Argv): Argv {
  const width = Math.max(...[...COMMANDS.keys()].map(({ length }) => length));
  const groups = Object.entries(COMMAND_GROUPS).map(([use, commands]) => [
    `\n${use}:`,
    ...Object.entries(commands).map(([name, summary]) => `bsm ${name.padEnd(width)}  ${summary}`),
  ]);
  const about = "Balanced stable marriage: check a reduction, make and score benchmarks, teach";
  parser.usage(["bsm COMMAND [flags]\n", about, ...groups.flat()].join("\n"));
  return parser
    .example("bsm verify --random 100", "Check the lemmas on 100 graphs")
    .example("bsm prove", "Prove the arithmetic of the paper's lemmas")
    .epilogue("Each command has its own --help, with examples.");
}

function describeCommand(parser: Argv, name: string, command: Command, args: readonly string[]): Argv {
  const about = [`bsm ${name} ${command.usage}`, COMMANDS.get(name), command.about ?? []].flat();
  parser.usage(about.join("\n\n"));
  // Naming the main group puts it before the others.
  parser.group(
    Object.keys(command.flags).filter((flag) => command.flags[flag].group === undefined),
    "Options:",
  );
  // Before the flags' own parsers, so that a misspelt flag is reported first.
  parser.middleware((argv) => requireWellUsed(args, argv, command.flags), true);
  for (const [flag, { choices: _forCompletion, ...options }] of Object.entries(command.flags)) {
    parser.option(flag, { ...options, requiresArg: options.type === "string" });
  }
  // Each example stands on a line of its own, so that it can be copied.
  for (const [example, meaning] of command.examples) parser.example(`# ${meaning}\n${example}`, "");
  return parser;
}

function runCommand(name: string, command: Command, { _: words, $0, ...flags }: ArgumentsCamelCase): Promise<number> {
  const files = words.slice(1).map(String);
  const { output } = flags;
  if (typeof output === "string" && files.some((file) => isSameFile(file, output))) {
    throw new InputError(`-o would replace ${output}, which is the input; give another name`);
  }
  const [least, most] = command.files;
  const usage = `usage: bsm ${name} ${command.usage}`;
  if (files.length < least) throw new InputError(`a file is missing; ${usage}`);
  if (files.length > most) throw new InputError(`"${files[most]}" is one argument too many; ${usage}`);
  openTerminal(flags.quiet === true);
  return command.run(files, flags as FlagValues<Flags>);
}
