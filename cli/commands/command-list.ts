import type { Command } from "../flags/command.js";

/** The commands, by what people use them for. Each is the file of that name in this folder. */
export const COMMAND_GROUPS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "Checking a reduction": {
    reduce: "Build the BSM instance of a graph",
    verify: "Solve both sides of a reduction, and check each claim",
    prove: "Prove the lemmas for every graph, or one instance without solving it",
    merge: "Add up the shards of verify or compare",
  },
  "Benchmarks and solving": {
    generate: "Write a suite of benchmarks with known answers",
    compare: "Run solvers on a suite, check their answers, and score them",
    solve: "Find the fairest stable matching, or decide Bal ≤ k",
    check: "Find a matching's blocking pairs and costs",
    inspect: "Show an instance's sizes and parameters",
    convert: "Write an instance in another format",
  },
  Teaching: {
    explain: "Write a teaching page or a figure",
    enumerate: "List or count the stable matchings",
    kernel: "Shrink an instance to its ABOVE-MIN kernel",
    grade: "Mark students' reductions",
  },
  "Your shell": {
    completion: "Print a script that completes bsm's commands and flags",
  },
};

/** Each command's summary. */
export const COMMANDS: ReadonlyMap<string, string> = new Map(Object.values(COMMAND_GROUPS).flatMap(Object.entries));

/** Only the command that is run is loaded, which keeps start-up short. */
export async function loadCommand(name: string): Promise<Command> {
  return (await import(`../commands/${name}.js`)).command;
}
