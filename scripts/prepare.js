// npm runs this when it installs or packs the sources. It builds them, and first installs the build's tools if npm has not.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const isBuilt = existsSync("dist/bin/bsm.js");
// `npx bsm` in a clone runs this script too, and must not rebuild before every command.
if (process.env.npm_command === "exec" && isBuilt) process.exit(0);

// A global install, such as `npm install -g .` in a fresh clone, leaves out the package's own dependencies.
if (!existsSync("node_modules/esbuild")) {
  const flags = ["--ignore-scripts", "--include=dev", "--global=false", "--location=project", "--dry-run=false"];
  const args = [process.env.npm_execpath, "ci", ...flags, "--prefix", process.cwd()];
  if (spawnSync(process.execPath, args, { stdio: ["ignore", 2, 2] }).status !== 0) process.exit(1);
}
await import("./build.js");
