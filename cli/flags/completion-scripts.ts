/** Scripts that hold every command, flag and choice, so that completing never waits for Node to start. */
import { dashed, type Flag, type Flags } from "./command.js";

export interface Completable {
  readonly name: string;
  readonly summary: string;
  readonly flags: Flags;
}

type Script = (commands: readonly Completable[]) => string;

export const SHELLS = ["bash", "zsh", "fish"] as const;

export const COMPLETION_SCRIPTS: Record<(typeof SHELLS)[number], Script> = { bash, zsh, fish };

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function spellings([name, { alias }]: [string, Flag]): string[] {
  return (alias === undefined ? [name] : [name, alias]).map(dashed);
}

function bash(commands: readonly Completable[]): string {
  const cases = commands.flatMap(({ name, flags }) => [
    ...Object.entries(flags).flatMap(([flag, { choices }]) =>
      choices === undefined ? [] : `    "${name} ${dashed(flag)} "*) words=${quoted(choices.join(" "))} ;;`,
    ),
    `    "${name} "*" -"*) words=${quoted(Object.entries(flags).flatMap(spellings).join(" "))} ;;`,
  ]);
  return `_bsm() {
  local word=\${COMP_WORDS[COMP_CWORD]} words=
  case "\${COMP_WORDS[1]} \${COMP_WORDS[COMP_CWORD - 1]} $word" in
${cases.join("\n")}
  esac
  [[ $COMP_CWORD = 1 || \${COMP_WORDS[1]} = help ]] && words=${quoted(commands.map(({ name }) => name).join(" "))}
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}
complete -o default -F _bsm bsm
`;
}

function zsh(commands: readonly Completable[]): string {
  const specs = (entry: [string, Flag]): string[] => {
    const { type, describe, choices } = entry[1];
    const value = type === "boolean" ? "" : `:value:${choices === undefined ? "_files" : `(${choices.join(" ")})`}`;
    return spellings(entry).map((flag) => quoted(`*${flag}[${describe.replace(/[[\]\\]/g, "\\$&")}]${value}`));
  };
  const cases = commands.map(
    ({ name, flags }) => `    ${name}) _arguments ${Object.entries(flags).flatMap(specs).join(" ")} '*:file:_files' ;;`,
  );
  return `#compdef bsm
_bsm() {
  local -a known=(${commands.map(({ name, summary }) => quoted(`${name}:${summary}`)).join(" ")})
  (( CURRENT == 2 )) && { _describe command known; return }
  shift words; (( CURRENT-- ))
  case $words[1] in
${cases.join("\n")}
  esac
}
compdef _bsm bsm
`;
}

function fish(commands: readonly Completable[]): string {
  const lines = commands.flatMap(({ name, summary, flags }) => [
    `complete -c bsm -n __fish_use_subcommand -f -a ${name} -d ${quoted(summary)}`,
    ...Object.entries(flags).map((entry) => {
      const { type, describe, choices } = entry[1];
      const names = spellings(entry).map((flag) => flag.replace(/^--?/, (dashes) => (dashes === "-" ? "-s " : "-l ")));
      const value = type === "boolean" ? "" : choices === undefined ? " -r" : ` -x -a ${quoted(choices.join(" "))}`;
      return `complete -c bsm -n '__fish_seen_subcommand_from ${name}' ${names.join(" ")}${value} -d ${quoted(describe)}`;
    }),
  ]);
  return `${lines.join("\n")}\n`;
}
