// Checks the Coq proof in this folder, or in the folder given, and fails if anything in it is assumed without proof.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

/** What `Print Assumptions` says of a theorem that rests on no axiom. */
const NO_ASSUMPTIONS = "Closed under the global context";

/** coqchk lists the fields of this sealed module of the standard library as axioms when it does not open the library. */
const SEALED_MODULE = "Coq.ssr.ssrunder.Under_rel.";

const source = process.argv[2] ?? fileURLToPath(new URL(".", import.meta.url));
const buildFolder = mkdtempSync(join(tmpdir(), "bsm-coq-"));

function run(program, ...args) {
  const { error, status, stdout, stderr } = spawnSync(program, ["-Q", ".", "BSM", ...args], {
    cwd: buildFolder,
    encoding: "utf8",
  });
  if (error?.code === "ENOENT") throw new Error(`${program} is not installed; on Debian, it is in the package coq`);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${error?.message ?? stdout + stderr}`);
  return { stdout, stderr };
}

/** The files of _CoqProject, in the order in which they are compiled. */
function projectFiles() {
  const files = readFileSync(join(source, "_CoqProject"), "utf8").match(/^\w+\.v$/gm);
  const unlisted = readdirSync(source).find((name) => name.endsWith(".v") && !files.includes(name));
  if (unlisted !== undefined) throw new Error(`${unlisted} is not in _CoqProject, so it would not be checked`);
  return files;
}

function compile(file) {
  copyFileSync(join(source, file), join(buildFolder, file));
  const { stdout } = run("coqc", file);
  console.log(`compiled ${file}`);
  return stdout;
}

/** `printed` is the output of compiling Theorems.v, where each theorem is followed by its `Print Assumptions`. */
function requireClosedTheorems(printed) {
  const text = readFileSync(join(source, "Theorems.v"), "utf8");
  const theorems = Array.from(text.matchAll(/^Theorem (\w+)/gm), ([, name]) => name);
  const unprinted = theorems.find((name) => !text.includes(`\nPrint Assumptions ${name}.`));
  if (unprinted !== undefined) throw new Error(`Theorems.v lacks Print Assumptions ${unprinted}`);
  if (printed !== `${NO_ASSUMPTIONS}\n`.repeat(theorems.length))
    throw new Error(`a theorem rests on an axiom or an admitted proof:\n${printed}`);
  for (const name of theorems) console.log(`Print Assumptions ${name}: ${NO_ASSUMPTIONS}`);
}

/** Coq's separate checker reads the compiled files again. It also finds assumptions that no theorem uses. */
function requireNothingAssumed(files) {
  const modules = files.flatMap((file) => ["-norec", `BSM.${basename(file, ".v")}`]);
  const { stdout, stderr } = run("coqchk", "-silent", "--output-context", ...modules);
  const summary = stdout + stderr;
  if (!summary.includes("* Axioms:")) throw new Error(`coqchk gave no list of axioms:\n${summary}`);
  const assumed = (summary.match(/\w+(\.[\w']+)+/g) ?? []).filter((name) => !name.startsWith(SEALED_MODULE));
  if (assumed.length > 0) throw new Error(`these are assumed without proof: ${assumed.join(", ")}`);
  console.log("coqchk: no axiom, no admitted proof, and no check switched off");
}

try {
  const files = projectFiles();
  const printed = new Map(files.map((file) => [file, compile(file)]));
  requireClosedTheorems(printed.get("Theorems.v"));
  requireNothingAssumed(files);
} catch (error) {
  console.error(`The Coq proof is not accepted: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(buildFolder, { recursive: true, force: true });
}
