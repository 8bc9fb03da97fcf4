import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licencesOf } from "./licences.js";

/** Every run loads the first two. `entities` is an ES module, which `require` cannot load before Node 22.12. */
const BUNDLED_PACKAGES = ["yargs", "fastest-levenshtein", "entities"];

/** A script has no `import.meta`, so each bundle defines what stands for it. */
const IMPORT_META = `"use strict";
const urlOf = (path) => require("node:url").pathToFileURL(path).href;
const importMeta = { url: urlOf(__filename), resolve: (specifier) => urlOf(require.resolve(specifier)) };`;

/** Writes dist/bin: one script for each thread, since loading hundreds of ES modules takes longer than most runs. */
export async function bundleCommand() {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const shared = {
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    external: Object.keys({ ...dependencies, ...optionalDependencies }).filter(
      (name) => !BUNDLED_PACKAGES.includes(name),
    ),
    define: { "import.meta": "importMeta" },
  };
  await build({
    ...shared,
    entryPoints: ["dist/cli/main.js"],
    outfile: "dist/bin/bsm.js",
    banner: { js: IMPORT_META },
  });
  const { metafile } = await build({
    ...shared,
    entryPoints: ["dist/cli/commands/command-thread.js"],
    outfile: "dist/bin/commands.js",
    // cli/process/load-bundle.cts calls this function. Code that V8 has saved cannot use `import()`.
    banner: { js: `(function (require, __filename, __dirname) {\n${IMPORT_META}` },
    footer: { js: "})" },
    supported: { "dynamic-import": false },
    metafile: true,
  });
  writeFileSync("dist/bin/LICENSES.txt", licencesOf(Object.keys(metafile.inputs)));
  writeFileSync("dist/bin/package.json", '{ "type": "commonjs" }\n');
  chmodSync("dist/bin/bsm.js", 0o755);

  renameSync("dist/cli/process/load-bundle.cjs", "dist/bin/command-thread.js");
  rmSync("dist/cli/process/load-bundle.d.cts");
  execFileSync(process.execPath, ["dist/bin/command-thread.js"]);
}
