import { writeInstance } from "../../dist/src/formats/write-instance.js";
import { BSM, inSeconds, save, script, timed } from "./processes.js";

const OUTSIDE = {
  CBC: { format: "lp", command: (file) => ["cbc", file, "solve"], yes: /Optimal solution found/, no: /infeasible/i },
  HiGHS: { format: "lp", command: (file) => [...script("highs.js"), file], yes: /Optimal/, no: /Infeasible/ },
  clasp: { format: "opb", command: (file) => ["clasp", "-q", file], yes: /^s SATISFIABLE/m, no: /^s UNSATISFIABLE/m },
};

const OURS = { format: "json", command: (file) => [...BSM, "solve", file], yes: /YES, Bal/, no: /NO, Bal/ };

/** Each outside solver on each model, and ours on the lists. */
export const SOLVERS = new Map([
  ...Object.entries(OUTSIDE).flatMap(([name, solver]) =>
    ["pair", "rotation"].map((model) => [`${name} ${model}`, { ...solver, model }]),
  ),
  ["bsm", OURS],
]);

/** Seconds for one solver to decide an instance, as a whole process. A wrong answer stops the benchmark. */
export function timeToDecide(name, { instance, target, isYes }, limit) {
  const { format, model, command, yes, no } = SOLVERS.get(name);
  const file = save(`instance.${format}`, writeInstance(instance, { format, model, target }));
  const { seconds, stdout } = timed(command(file), limit);
  const answer = yes.test(stdout) ? true : no.test(stdout) ? false : undefined;
  if (seconds < Infinity && answer !== isYes) throw new Error(`${name} gave the wrong answer:\n${stdout}`);
  return seconds;
}

/** Times each solver on each rung. One that ran out of time climbs no further, except onto the rung named `always`. */
export function climb(rungs, limit, always) {
  const fallen = new Set();
  return Array.from(rungs, (rung) => {
    const seconds = [...SOLVERS.keys()].map((name) => {
      if (fallen.has(name) && rung.label !== always) return undefined;
      const time = timeToDecide(name, rung, limit);
      if (time === Infinity) fallen.add(name);
      return time;
    });
    return { label: rung.label, men: rung.instance.men.count, isYes: rung.isYes, seconds };
  });
}

export function ladderCells({ label, men, isYes, seconds }, limit) {
  const times = seconds.map((time) => (time === undefined ? "not run" : inSeconds(time, limit)));
  return [label, men.toLocaleString("en"), isYes ? "YES" : "NO", ...times];
}
