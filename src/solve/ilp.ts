import type { CallbackEvent, Highs, ModelData } from "highs";
import { checkMatching } from "../marriage/matching.js";
import { InputError, messageOf } from "../support/errors.js";
import { grouped } from "../support/text.js";
import { atMost, type Constraint, type Model } from "./models/model.js";
import { pairModel } from "./models/pair-model.js";
import type { Algorithm, SearchState } from "./search-state.js";

/** HiGHS works in floating point: past this rank, its tolerances could hide a whole unit of cost. */
const MAX_RANK = 1_000_000;
/** The most terms that fit in the 32-bit memory of HiGHS and leave it room to search. */
const MAX_NONZEROS = 20_000_000;

/** The name is a variable so that bundlers skip the package, which imports from Node. A browser needs an import map. */
const HIGHS_PACKAGE: string = "highs";

/** The pair model on HiGHS: a second opinion that uses no rotations. It cannot yield, but keeps to the time limit. */
export async function loadIlpSearch(): Promise<Algorithm> {
  const loaded: { default: () => Promise<Highs> } = await import(
    /* @vite-ignore */ /* webpackIgnore: true */ HIGHS_PACKAGE
  ).catch((error: unknown) => {
    throw new InputError(
      `ilp cannot load the package "highs", which in a browser needs an import map: ${messageOf(error)}`,
    );
  });
  const highs = await loaded.default();
  return (search: SearchState): Iterable<void> => {
    run(highs, search);
    return [];
  };
}

function run(highs: Highs, search: SearchState): void {
  const { instance, target, nodes: earlierNodes } = search;
  search.checkpoint();
  const model = pairModel(instance, search.extremes);
  const k = target ?? search.upperBound - 1;
  const { modelStatus, callbackType } = highs.constants;

  const keep = (values: ArrayLike<number>): void => {
    const matching = model.matchingOf(model.menCost.variables.filter((variable) => values[variable] > 0.5));
    search.found(checkMatching(instance, matching, 0).balance, () => matching);
  };
  const note = (nodes: unknown, leastExcess: unknown): void => {
    search.nodes = earlierNodes + Math.max(0, Number(nodes ?? 0));
    if (target !== undefined || !Number.isFinite(leastExcess)) return;
    search.ruledOut(Math.min(k + Math.ceil(Number(leastExcess) - 0.01), search.upperBound) - 1);
  };
  const watch = ({ data }: CallbackEvent): undefined => {
    if (data.mip_solution !== undefined) keep(data.mip_solution);
    note(data.mip_node_count, data.mip_dual_bound);
    search.checkpoint();
  };

  highs.withModel(program(model, k, target === undefined), (solver) => {
    solver.options.set({ output_flag: false, mip_rel_gap: 0, mip_feasibility_tolerance: 1e-8 });
    const secondsLeft = (search.deadline - performance.now()) / 1000;
    if (secondsLeft < Infinity) solver.options.set("time_limit", Math.max(secondsLeft, 0.001));
    solver.run({ [callbackType.mipImprovingSolution]: watch, [callbackType.mipInterrupt]: watch });
    const status = solver.getModelStatus();
    const FEASIBLE = 2;
    if (solver.info.get("primal_solution_status") === FEASIBLE) keep(solver.getSolution().colValue);
    note(solver.info.get("mip_node_count"), solver.info.get("mip_dual_bound"));
    if (status === modelStatus.infeasible) search.ruledOut(k);
    else if (status === modelStatus.optimal && target === undefined) search.ruledOut(search.upperBound - 1);
    else if (status !== modelStatus.optimal && status !== modelStatus.timeLimit) {
      throw new InputError(`HiGHS gave up with status ${status}; use --algorithm rotations`);
    }
  });
}

/** The model in the form that HiGHS takes. It gains one more variable, z ≤ 0, which is the balance less k. */
function program(model: Model, k: number, minimize: boolean): ModelData {
  const z = model.size;
  const costs = [model.menCost, model.womenCost];
  if (costs.some(({ coefficients }) => coefficients.some((rank) => rank > MAX_RANK))) {
    throw new InputError(
      `ranks above ${grouped(MAX_RANK)} are too large for HiGHS to be exact; use --algorithm rotations`,
    );
  }
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  const rowLower: number[] = [];
  const rowUpper: number[] = [];
  const add = ({ variables, coefficients, relation, bound }: Constraint): void => {
    for (const variable of variables) indices.push(variable);
    for (const coefficient of coefficients) values.push(coefficient);
    if (indices.length > MAX_NONZEROS) {
      throw new InputError(
        `the model has over ${grouped(MAX_NONZEROS)} terms, too many for HiGHS; use --algorithm rotations`,
      );
    }
    starts.push(indices.length);
    rowLower.push(bound);
    rowUpper.push(relation === "=" ? bound : Infinity);
  };
  for (const constraint of model.constraints()) add(constraint);
  for (const { variables, coefficients, constant } of costs) {
    add(atMost({ variables: [...variables, z], coefficients: [...coefficients, -1], constant }, k));
  }

  const columns = (ordinary: number, forZ: number): Float64Array =>
    new Float64Array(z + 1).fill(ordinary).fill(forZ, z);
  const shape = { numCols: z + 1, numRows: rowLower.length };
  return {
    ...shape,
    colCost: columns(0, minimize ? 1 : 0),
    colLower: columns(0, minimize ? -k : 0),
    colUpper: columns(1, 0),
    integrality: new Int32Array(z + 1).fill(1),
    rowLower,
    rowUpper,
    matrix: { format: "csr", ...shape, starts, indices, values },
  };
}
