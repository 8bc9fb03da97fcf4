import { switchFlag, valueFlag } from "../../flags/common.js";
import type { KernelCheckFlags } from "./run.js";

export const kernelFlags = {
  kernel: switchFlag("Check the ABOVE-MIN kernel and Branch instead, on --random instances or on instance files"),
  rule: valueFlag("--rule", "With --kernel: check your own rule, a ./module.js or .ts", String),
};

/** `bsm verify --kernel`. Resolves to the exit code. */
export async function verifyKernel(files: readonly string[], flags: KernelCheckFlags): Promise<number> {
  return (await import("./run.js")).runKernelCheck(files, flags);
}
