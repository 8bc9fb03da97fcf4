import { type ManifestEntry, writeBenchmark } from "../../generate/manifest.js";
import { PRESETS } from "../../generate/presets.js";
import { generateSuite } from "../../generate/suite.js";
import { GADGET_REDUCTIONS } from "../../reductions/clique/variants.js";
import { OUTPUT_FORMATS } from "../../src/formats/write-instance.js";
import { productOrder } from "../../src/graph/products.js";
import { InputError } from "../../src/support/errors.js";
import { grouped } from "../../src/support/text.js";
import { VERSION } from "../../src/support/version.js";
import { exportFlags, outputFormat } from "../files/instance-output.js";
import { MANIFEST, SUITE_FORMAT, writeSuiteFolder } from "../files/suite-folder.js";
import { defineCommand } from "../flags/command.js";
import {
  choiceFlag,
  freshSeed,
  integerFlag,
  maxPairsFlag,
  required,
  seedFlag,
  switchFlag,
  valueFlag,
} from "../flags/common.js";
import { type FamilySettings, familyFlags, familySettings } from "../flags/family.js";
import { EXIT } from "../process/exit-codes.js";
import { print, printable, printJson } from "../report/print.js";
import { aligned, type Row } from "../report/table.js";
import { progressOf, warn } from "../report/terminal.js";

const DEFAULT_COUNT = 10;

export const command = defineCommand({
  usage: "-o DIR",
  files: [0, 0],
  flags: {
    output: { ...valueFlag("-o", "The folder to write", String), alias: "o" },
    ...familyFlags,
    count: integerFlag("--count", `How many instances (default: ${DEFAULT_COUNT})`, 1, 1_000_000),
    seed: seedFlag,
    optimize: switchFlag("Write no target, and put the best balance in the manifest"),
    ...exportFlags,
    to: choiceFlag("--to", "The format (default: json)", OUTPUT_FORMATS),
    force: switchFlag("Replace the suite that is in the folder"),
    json: switchFlag("Print the manifest"),
    "max-pairs": maxPairsFlag,
  },
  examples: [
    ["bsm generate -o suite --preset ladder --to lp", "20 steps, from trivial to out of reach"],
    [
      "bsm generate -o suite --preset twins",
      "YES instances that are hard to find, among NO instances that look the same",
    ],
    ["bsm generate -o no --family partite --vertices 60 -k 8 --seed 1", "NO instances, certain at any size"],
    ["bsm generate -o markets --family mallows --men 200 --optimize", "Markets, each with its best balance"],
  ],

  async run(_, flags): Promise<number> {
    const folder = required(flags.output, "-o, the folder to write,");
    if (folder === "-") throw new InputError("a suite is many files, so -o must name a folder");
    const format = outputFormat(flags);
    const maxPairs = flags["max-pairs"];
    const preset = flags.preset && PRESETS[flags.preset];
    const family = familySettings(flags, maxPairs);
    const settings = {
      ...family,
      count: flags.count ?? preset?.count ?? DEFAULT_COUNT,
      seed: flags.seed ?? freshSeed(),
      reduction: "men" in family ? undefined : (flags.reduction ?? "compact"),
      shuffle: flags.shuffle ?? preset?.shuffle ?? false,
      complete: flags.complete ?? false,
      optimize: flags.optimize || undefined,
    };
    const instances: ManifestEntry[] = [];
    const manifest = {
      format: SUITE_FORMAT,
      version: VERSION,
      ...settings,
      ...("cliques" in family && { vertices: productOrder(family.cliques) }),
      to: format,
      model: flags.model,
      instances,
    };

    // Every instance would give the same warning, so only the first is shown.
    let warning: string | undefined;
    const onWarning = (message: string): void => {
      warning ??= message;
    };
    await writeSuiteFolder(folder, flags.force ?? false, async (add) => {
      const { count } = settings;
      const reduction = settings.reduction && GADGET_REDUCTIONS[settings.reduction];
      const options = { ...settings, reduction, maxPairs };
      progressOf(0, count, "instances");
      for (const benchmark of generateSuite(options)) {
        const stem = String(instances.length + 1).padStart(Math.max(3, String(count).length), "0");
        instances.push(await writeBenchmark(stem, benchmark, { format, model: flags.model, onWarning }, add));
        progressOf(instances.length, count, "instances");
      }
      await add(MANIFEST, [`${JSON.stringify(manifest, null, 2)}\n`]);
    });
    if (warning !== undefined) warn(warning);

    const yes = instances.filter(({ answer }) => answer === "yes").length;
    const written = settings.optimize
      ? `${grouped(instances.length)} without a target`
      : `${grouped(yes)} YES and ${grouped(instances.length - yes)} NO`;
    const text = aligned([
      familyRow(family),
      ["men", `at most ${grouped(instances.reduce((most, { men }) => Math.max(most, men), 0))}`],
      ["seed", String(settings.seed)],
      ["written", `${written}, in ${printable(folder)}`],
    ]);
    await (flags.json ? printJson(manifest) : print(text));
    return EXIT.done;
  },
});

function familyRow(settings: FamilySettings): Row {
  if ("men" in settings) {
    const { family, men: _, ...parameters } = settings;
    const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
    return ["markets", [family, ...given.map(([name, value]) => `${name} = ${value}`)].join(", ")];
  }
  if (settings.family === "hypergraph") {
    const { vertices, layers, edgeSize, k } = settings;
    return [
      "hypergraphs",
      `${grouped(vertices)} vertices, ${layers} layers of edges of ${edgeSize}, k = ${grouped(k)}`,
    ];
  }
  if ("steps" in settings) return ["graphs", `product, in ${settings.steps.length} steps`];
  const size = "cliques" in settings ? settings.cliques.join("x") : `${grouped(settings.vertices)} vertices`;
  return ["graphs", `${settings.family}, ${size}, k = ${settings.k}`];
}
