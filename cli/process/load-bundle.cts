/**
 * Becomes dist/bin/command-thread.js. It runs the bundled commands, with the code that V8 compiled for them at build
 * time, which saves a quarter of the start-up.
 */
import fs = require("node:fs");
import modules = require("node:module");
import path = require("node:path");
import vm = require("node:vm");
import threads = require("node:worker_threads");

const filename = path.join(__dirname, "commands.js");
// Node 20 accepts code that another release of it saved, and then crashes. So the name says who may use the file.
const cache = path.join(__dirname, `commands-${process.version}-${process.platform}-${process.arch}.cache`);
const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
const script = new vm.Script(fs.readFileSync(filename, "utf8"), { filename, cachedData });

if (threads.isMainThread) {
  // Only the build runs this file in the main thread.
  fs.writeFileSync(cache, script.createCachedData());
} else {
  script.runInThisContext()(modules.createRequire(path.join(__dirname, "../../package.json")), filename, __dirname);
}
