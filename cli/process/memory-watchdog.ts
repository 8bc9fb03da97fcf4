/** A thread of each worker. It ends the process when that takes too much memory, or when bsm itself has been killed. */
import { workerData } from "node:worker_threads";

const { megabytes, parent }: { megabytes: number; parent: number } = workerData;

setInterval(
  () => {
    // V8's own limit would miss typed arrays, which lie outside its heap.
    if (process.memoryUsage.rss() > megabytes * 2 ** 20 || process.ppid !== parent)
      process.kill(process.pid, "SIGKILL");
  },
  megabytes === Infinity ? 500 : 25,
);
