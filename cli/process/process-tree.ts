/** Finds and signals all that a program has started, even in other process groups and sessions. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

/** A program that bsm started as the leader of a new session, and its descendants. */
export interface ProcessTree {
  readonly pid: number;
  /** The name of an environment variable that only this tree has. It identifies a process whose parent has ended. */
  readonly marker: string;
}

interface ProcessEntry {
  readonly pid: number;
  readonly parent: number;
  /** On Linux the session, and elsewhere the process group. */
  readonly leader: number;
  environment(): string;
}

/** After SIGTERM, a program has this long to remove its own temporary files. */
const TERMINATE_MS = 150;
const KILL_MS = 100;
const POLL_MS = 3;

/** Ends every process of these trees, and returns when they are gone. */
export function endTrees(trees: readonly ProcessTree[]): void {
  if (process.platform === "win32") {
    for (const { pid } of trees) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" });
    return;
  }
  let members = membersOf(trees);
  signalAll(members, "SIGTERM");
  const start = Date.now();
  while (members.length > 0 && Date.now() - start < TERMINATE_MS + KILL_MS) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
    members = membersOf(trees, members);
    if (Date.now() - start >= TERMINATE_MS) signalAll(members, "SIGKILL");
  }
}

export function signalTrees(trees: readonly ProcessTree[], signal: NodeJS.Signals): void {
  signalAll(membersOf(trees), signal);
}

function signalAll(pids: readonly number[], signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch {
      // It has ended already, or it now runs as another user.
    }
  }
}

/** The living processes of the trees. Those that were `known` to belong still do, even if their parents have ended. */
function membersOf(trees: readonly ProcessTree[], known: readonly number[] = []): number[] {
  if (trees.length === 0) return [];
  const all = process.platform === "linux" ? listFromProc() : listFromPs();
  const belongs = ({ pid, leader, environment }: ProcessEntry): boolean => {
    if (known.includes(pid) || trees.some((tree) => tree.pid === leader)) return true;
    const variables = environment();
    return trees.some(({ marker }) => variables.includes(`${marker}=`));
  };
  const members = new Set(all.filter(belongs).map(({ pid }) => pid));
  // The loop also visits what it adds, and so reaches every generation.
  for (const member of members) for (const { pid, parent } of all) if (parent === member) members.add(pid);
  return [...members];
}

/** Lists only processes that are no older than this one, since no other can descend from it. */
function listFromProc(): ProcessEntry[] {
  const fieldsOf = (pid: string): string[] => readProc(pid, "stat").split(") ").at(-1)?.split(" ") ?? [];
  const [STATE, PARENT, SESSION, START_TIME] = [0, 1, 3, 19];
  const ownStart = Number(fieldsOf("self")[START_TIME]);
  return readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid): ProcessEntry[] => {
      const fields = fieldsOf(pid);
      if (fields[STATE] === "Z" || !(Number(fields[START_TIME]) >= ownStart)) return [];
      const environment = (): string => readProc(pid, "environ");
      return [{ pid: Number(pid), parent: Number(fields[PARENT]), leader: Number(fields[SESSION]), environment }];
    });
}

/** Empty for a process that has ended or is another user's. */
function readProc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "latin1");
  } catch {
    return "";
  }
}

function listFromPs(): ProcessEntry[] {
  const withEnvironment = process.platform === "darwin" ? "-E" : "-e";
  const args = ["-Aww", withEnvironment, "-o", "pid=,ppid=,pgid=,stat=,command="];
  const { stdout } = spawnSync("ps", args, { encoding: "latin1", maxBuffer: 2 ** 28 });
  return Array.from((stdout ?? "").matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z ](.*)/gm), ([, pid, parent, group, rest]) => ({
    pid: Number(pid),
    parent: Number(parent),
    leader: Number(group),
    environment: (): string => rest,
  }));
}
