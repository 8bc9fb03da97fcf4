import { type KernelResult, type KernelStep, kernelize } from "../../src/above-min/kernel.js";
import { chunked } from "../../src/formats/chunks.js";
import { writeJson } from "../../src/formats/write-json.js";
import { assemble } from "../../src/marriage/assemble.js";
import { extremesOf } from "../../src/marriage/gale-shapley.js";
import { choicesOf, type Instance, NOBODY, pairCount, type Side } from "../../src/marriage/instance.js";
import { type Costs, checkMatching, type Matching, namedPairs, unmatchedNames } from "../../src/marriage/matching.js";
import { InputError } from "../../src/support/errors.js";
import { counted, grouped } from "../../src/support/text.js";
import { loadInstance } from "../files/input.js";
import { outputFormat, writeInstanceTo } from "../files/instance-output.js";
import { writeOutput } from "../files/output.js";
import { defineCommand } from "../flags/command.js";
import { choiceFlag, jsonFlag, outputFlag, switchFlag, targetFlag } from "../flags/common.js";
import { instanceFlags } from "../flags/input.js";
import { EXIT } from "../process/exit-codes.js";
import { print, printable, printJson, someOf } from "../report/print.js";
import { aligned, type Row, table } from "../report/table.js";
import { bad, good, note } from "../report/terminal.js";

const PAIRS_SHOWN = 60;
const COUPLES_SHOWN = 10;

/** Is the Bal of `instance` at most `target`? */
interface BsmDecision {
  readonly instance: Instance;
  readonly target: number;
}

export const command = defineCommand({
  usage: "INSTANCE [WOMEN] [-k K]",
  files: [1, 2],
  flags: {
    k: targetFlag,
    functional: switchFlag("Stop at Lemma 3.1's kernel: ranks with gaps, and no dummies"),
    trace: switchFlag("List what each rule did"),
    output: { ...outputFlag, describe: "The file to write the kernel to, or - for standard output" },
    to: choiceFlag("--to", "The kernel's format (default: from -o, else json)", ["json", "glasgow"] as const),
    json: jsonFlag,
    ...instanceFlags,
  },
  examples: [
    ["bsm kernel lists.json -k 9 --trace", "Theorem 3.1's kernel, rule by rule"],
    ["bsm kernel lists.json -k 9 --functional -o kernel.json", "Save the smaller kernel, with its own k"],
    ["bsm kernel lists.json -k 9 -o - | bsm solve -", "Decide the kernel"],
  ],

  async run(files, flags): Promise<number> {
    const path = outputPath(flags);
    const { instance, target: fileTarget } = await loadInstance(files, flags);
    const target = flags.k ?? fileTarget;
    if (target === undefined) throw new InputError("a kernel needs a target, and the file has none; give -k");
    const input = { instance, target };

    const { functional, trace } = flags;
    const result = kernelize(instance, target, { functional, trace, maxPairs: flags["max-pairs"] });
    const costs = result.status === "yes" ? checkedCosts(input, result.matching) : undefined;
    if (path !== undefined) {
      const { instance: written, target: k } = decisionToWrite(result);
      await writeInstanceTo(path, written, { format: outputFormat(flags, path), target: k }, files);
    }

    const remark = noteOn(input, result, path !== undefined);
    if (remark !== undefined) note(`note: ${remark}`);
    if (flags.json) await printResult(input, result, costs, trace ? result.trace : undefined);
    else if (path === "-") note(textOf(input, result, costs, false));
    else await print(textOf(input, result, costs, path === undefined));
    return EXIT.done;
  },
});

/** Where the kernel goes, if anywhere. With `--to` alone, that is standard output. */
function outputPath({ output, to, json }: { output?: string; to?: string; json?: boolean }): string | undefined {
  const path = output ?? (to === undefined ? undefined : "-");
  if (json && path === "-")
    throw new InputError("--json and the kernel would both go to standard output; give -o a file");
  return path;
}

function checkedCosts({ instance, target }: BsmDecision, matching: Matching): Costs {
  const { stable, menCost, womenCost, balance } = checkMatching(instance, matching, 0);
  if (!stable || balance > target) throw new Error("the kernel's matching failed its check against the instance");
  return { menCost, womenCost, balance };
}

/** The kernel. Once the rules have the answer, it is one couple with that answer, so that a pipeline always gets a file. */
function decisionToWrite(result: KernelResult): BsmDecision {
  if (result.status === "kernel") return result;
  const lists = { offsets: Int32Array.of(0, 1), partners: Int32Array.of(0) };
  return { instance: assemble(lists, lists), target: result.status === "yes" ? 1 : 0 };
}

function noteOn({ instance }: BsmDecision, result: KernelResult, isWritten: boolean): string | undefined {
  if (result.status !== "kernel") {
    return isWritten ? "the rules found the answer, so what is written is one couple with that answer" : undefined;
  }
  const people = ({ men, women }: Instance): number => men.count + women.count;
  if (people(result.instance) <= people(instance) && pairCount(result.instance) <= pairCount(instance))
    return undefined;
  const dummies = counted(result.t, "dummy couple");
  return `the list kernel is larger than the input, as it has ${dummies}; --functional leaves them out`;
}

async function printResult(
  { instance }: BsmDecision,
  result: KernelResult,
  costs?: Costs,
  trace?: readonly KernelStep[],
): Promise<void> {
  const { status } = result;
  if (status === "no") return printJson({ status, trace });
  if (status === "yes") {
    const unmatched = unmatchedNames(instance, result.matching);
    return printJson({ status, ...costs, matching: namedPairs(instance, result.matching), unmatched, trace });
  }
  // The kernel may be too large for one string.
  await print(`${JSON.stringify({ status, t: result.t, k: result.target, trace }).slice(0, -1)},"instance":`);
  await writeOutput(undefined, chunked(oneLine(writeJson(result.instance, result))));
  await print("}\n");
}

function* oneLine(chunks: Iterable<string>): Generator<string> {
  for (const chunk of chunks) yield chunk.replaceAll("\n", "");
}

function textOf(input: BsmDecision, result: KernelResult, costs: Costs | undefined, showLists: boolean): string {
  const { oM, oW } = extremesOf(input.instance);
  const blocks = result.trace.length > 0 ? [traceTable(result.trace)] : [];
  const rows: Row[] = [["input", sizes(input, input.target - Math.min(oM, oW))]];
  if (result.status === "kernel") {
    const { men, women } = result.instance;
    const isSmall = pairCount(result.instance) <= PAIRS_SHOWN;
    if (showLists && isSmall) blocks.push(aligned(listRows(men, women)), aligned(listRows(women, men)));
    rows.push(
      ["lists", showLists && !isSmall ? "not shown; -o writes them" : undefined],
      ["kernel", sizes(result, result.t)],
    );
  } else if (result.status === "yes") {
    rows.push(
      ["matching", someCouples(input.instance, result.matching)],
      ["men's cost", costs?.menCost],
      ["women's cost", costs?.womenCost],
      ["answer", `${good("YES")}, Bal ≤ ${grouped(input.target)}`],
    );
  } else {
    rows.push(["answer", `${bad("NO")}, Bal > ${grouped(input.target)}`]);
  }
  return [...blocks, aligned(rows)].join("\n");
}

function sizes({ instance, target }: BsmDecision, t: number): string {
  const people = `${counted(instance.men.count, "man", "men")}, ${counted(instance.women.count, "woman", "women")}`;
  return `${people}, ${counted(pairCount(instance), "pair")}, k = ${grouped(target)}, t = ${grouped(t)}`;
}

function traceTable(trace: readonly KernelStep[]): string {
  const rows = trace.map(({ rule, k, t, text }) => [rule, k, t, printable(text)]);
  return table([["rule", "k", "t"], ...rows], { isRight: (column) => column < 3 });
}

/** Each person's choices, best first, with their ranks where the side has gaps. */
function listRows(side: Side, other: Side): Row[] {
  return Array.from({ length: side.count }, (_, person): Row => {
    const choices = Array.from(choicesOf(side, person), (partner, i) => {
      const rank = side.ranks === null ? "" : ` (${grouped(side.ranks[side.offsets[person] + i])})`;
      return other.nameOf(partner) + rank;
    });
    return [`${printable(side.nameOf(person))}:`, printable(choices.join(", "))];
  });
}

function someCouples(instance: Instance, matching: Matching): string {
  const couples: string[] = [];
  for (const [man, woman] of namedPairs(instance, matching)) {
    if (couples.push(`(${man}, ${woman})`) === COUPLES_SHOWN) break;
  }
  const total = matching.reduce((count, woman) => count + Number(woman !== NOBODY), 0);
  if (total === 0) return "empty";
  return someOf(couples, total, COUPLES_SHOWN) + (total > COUPLES_SHOWN ? "; --json lists them all" : "");
}
