import { rmSync } from "node:fs";
import { endTrees, type ProcessTree } from "./process-tree.js";

/** Something that must not outlive bsm: a temporary folder, or a program with its descendants. */
export type Resource = { readonly folder: string } | ProcessTree;

export function keyOf(resource: Resource): string {
  return "folder" in resource ? resource.folder : resource.marker;
}

export function treesAmong(resources: Iterable<Resource>): ProcessTree[] {
  return [...resources].filter((resource) => "marker" in resource);
}

/** Ends the programs first, since they may be writing to the folders. What is gone already is no error. */
export function cleanUp(resources: readonly Resource[]): void {
  endTrees(treesAmong(resources));
  for (const resource of resources) {
    if (!("folder" in resource)) continue;
    try {
      rmSync(resource.folder, { recursive: true, force: true, maxRetries: 3, retryDelay: 10 });
    } catch (error) {
      // A program may have left something that we may not remove. That is no reason to lose the command's result.
      process.stderr.write(`warning: cannot remove ${resource.folder} (${(error as NodeJS.ErrnoException).code})\n`);
    }
  }
}
