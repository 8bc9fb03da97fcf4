#!/usr/bin/env node
/** Every command runs in a worker thread. This thread stays free to handle signals, write output and clean up. */
import { Supervisor } from "./process/supervisor.js";

new Supervisor(new URL("./command-thread.js", import.meta.url), process.argv.slice(2)).start();
