// Looks for instances on which CBC, HiGHS or SCIP is faster. BSM_SEED, BSM_DRAWS and BSM_LIMIT widen the search, and
// BSM_KINDS, a regular expression, keeps only the kinds whose names match it.
import { spawnSync } from "node:child_process";
import { writeInstance } from "../src/formats/write-instance.js";
import { solve } from "../src/solve/solve.js";
import { Random, seedAt } from "../src/support/random.js";
import { KINDS } from "./support/kinds.js";
import { instanceOf, upTo } from "./support/markets.js";
import { BSM, save, secondsOf, timed } from "./support/processes.js";
import { answerOf, type BenchQuestion, type Peer, peerRun } from "./support/solvers.js";
import { type BenchRow, inSeconds, type Table, times } from "./support/table.js";

const CHOSEN = Object.entries(KINDS).filter(([kind]) => new RegExp(process.env.BSM_KINDS ?? "", "i").test(kind));
const SEED = Number(process.env.BSM_SEED ?? 1);
const DRAWS = Number(process.env.BSM_DRAWS ?? 6 * CHOSEN.length);
const LIMIT = Number(process.env.BSM_LIMIT ?? 3);
/** Below this many seconds, our process is mostly Node's start-up. */
const SLOW = 1;
const WORST_SHOWN = 5;

/** One drawn instance, with the seconds that each solver took. A solver that passed the limit has Infinity. */
interface Trial {
  readonly draw: number;
  readonly kind: string;
  readonly label: string;
  readonly asked: string;
  readonly process: number;
  readonly call: number;
  readonly best: BestPeer;
}

interface BestPeer {
  readonly name?: Peer;
  readonly seconds: number;
  /** How many of the peers gave a wrong answer. Their times do not count. */
  readonly wrong: number;
}

function installedPeers(): Peer[] {
  if (spawnSync("scip", ["--version"]).error === undefined) return ["CBC", "HiGHS", "SCIP"];
  console.error("skipping SCIP: scip is not on the PATH");
  return ["CBC", "HiGHS"];
}

/** Only the best time counts, so each peer has no longer than the best before it took. */
function bestPeer(peers: readonly Peer[], question: BenchQuestion): BestPeer {
  let best: BestPeer = { seconds: Infinity, wrong: 0 };
  for (const name of peers) {
    const { seconds, isWrong } = peerRun(name, question, Math.min(LIMIT, best.seconds));
    if (isWrong) best = { ...best, wrong: best.wrong + 1 };
    else if (seconds < best.seconds) best = { ...best, name, seconds };
  }
  return best;
}

/** Asks for the optimum, or whether Bal is within Bal or one less. Each answer is checked against the peers'. */
function trial(draw: number, peers: readonly Peer[]): Trial {
  const [kind, make] = CHOSEN[draw % CHOSEN.length];
  const question = Math.floor(draw / CHOSEN.length) % 3;
  const { label, value } = make(new Random(seedAt(SEED, draw)));
  const instance = instanceOf(value);
  const optimum = question === 0 ? undefined : solve(instance, { timeLimit: LIMIT });
  const target = optimum?.status === "optimal" ? optimum.lowerBound + 1 - question : undefined;
  const run = timed([...BSM, "solve", save("drawn.json", writeInstance(instance, { target }))], LIMIT);
  const answer = run.seconds === Infinity ? undefined : answerOf(run);
  const call = answer === undefined ? Infinity : secondsOf(() => solve(instance, { target }));
  const asked = target === undefined ? "Bal" : question === 1 ? "YES" : "NO";
  return { draw, kind, label, asked, process: run.seconds, call, best: bestPeer(peers, { instance, target, answer }) };
}

/**
 * How many times as fast as the best peer a time of ours is. A run that passed the limit counts as taking the limit.
 */
function speedUp(ours: number, { seconds }: BestPeer): number {
  return Math.min(seconds, LIMIT) / Math.min(ours, LIMIT);
}

function speedUpText(ours: number, best: BestPeer): string {
  return (best.seconds === Infinity ? "> " : ours === Infinity ? "< " : "") + times(speedUp(ours, best));
}

function kindRow(kind: string, trials: readonly Trial[]): BenchRow {
  const slow = trials.filter(({ best }) => best.seconds > SLOW);
  const [least] = slow
    .filter(({ call, best }) => call !== best.seconds)
    .sort((a, b) => speedUp(a.call, a.best) - speedUp(b.call, b.best));
  return [
    kind,
    trials.length,
    slow.length,
    slow.filter(({ process, best }) => process < best.seconds).length,
    slow.filter(({ process, best }) => process > best.seconds).length,
    slow.filter(({ process, best }) => process === best.seconds).length,
    least === undefined ? "" : speedUpText(least.call, least.best),
    trials.filter(({ process, best }) => best.seconds <= SLOW && process > SLOW).length,
    trials.reduce((sum, { best }) => sum + best.wrong, 0),
  ];
}

export function run(): Table[] {
  const peers = installedPeers();
  const trials = upTo(DRAWS).map((draw) => trial(draw, peers));
  const worst = trials
    .filter(({ process, best }) => Math.max(process, best.seconds) > SLOW && process !== best.seconds)
    .sort((a, b) => speedUp(a.process, a.best) - speedUp(b.process, b.best))
    .slice(0, WORST_SHOWN);
  return [
    {
      title: `Instances drawn at random, against the best of ${peers.join(", ")} on the rotation model`,
      columns: [
        "Kind",
        "Drawn",
        `Best peer over ${SLOW} s`,
        "Won",
        "Lost",
        `All over ${LIMIT} s`,
        "Call is faster by at least",
        `Only bsm over ${SLOW} s`,
        "Wrong answers of peers",
      ],
      rows: CHOSEN.map(([kind]) =>
        kindRow(
          kind,
          trials.filter((trial) => trial.kind === kind),
        ),
      ),
    },
    {
      title: `The worst ratios, where either takes over ${SLOW} s`,
      columns: ["Draw", "Instance", "Answer", "Best peer", "`bsm solve`", "`solve()`", "Process is faster by"],
      rows: worst.map(({ draw, label, asked, process, call, best }) => [
        draw,
        label,
        asked,
        inSeconds(best.seconds, LIMIT) + (best.name === undefined ? "" : `, ${best.name}`),
        inSeconds(process, LIMIT),
        inSeconds(call, LIMIT),
        speedUpText(process, best),
      ]),
    },
  ];
}
