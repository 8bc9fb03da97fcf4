/** Finds which of an instance's models some values are for, and which of its variables they set to 1. */
import type { Instance } from "../../../marriage/instance.js";
import { KIND_VARIABLE, literalOf } from "../../../solve/models/cnf/encode.js";
import { type Constraint, type LinearTerms, MODEL_KINDS, type Model } from "../../../solve/models/model.js";
import { modelOf } from "../../../solve/models/model-of.js";
import { InputError } from "../../../support/errors.js";
import { counted } from "../../../support/text.js";
import { BALANCE, programOf, SPARE_VARIABLE } from "../integer-program.js";
import { balanceBits } from "../write/opb.js";
import { completedOnes } from "./partial-assignment.js";
import {
  BrokenModelError,
  type Literals,
  type NamedValues,
  type OrderedValues,
  type SolutionValues,
} from "./solver-report.js";

export interface Assignment {
  readonly model: Model;
  readonly ones: ReadonlySet<number>;
  /** The value of the variable that was minimised, if there was one. */
  readonly balance?: number;
  /** Whether the solver gave no value to some of the model's variables, so that they were filled in. */
  readonly isCompleted?: boolean;
}

/** How far from a whole number a solver's tolerances may leave a variable. */
const TOLERANCE = 1e-4;

export function assignmentOf(values: SolutionValues, instance: Instance, hasObjective: boolean): Assignment {
  if ("named" in values) return byName(values, instance);
  const models = MODEL_KINDS.map((kind) => modelOf(instance, kind));
  return "columns" in values ? byOrder(values, models) : byLiterals(values, models, hasObjective);
}

export function meetsConstraints({ model, ones }: Assignment): boolean {
  for (const constraint of model.constraints()) if (!isMet(constraint, ones)) return false;
  return true;
}

function isMet(constraint: Constraint, ones: ReadonlySet<number>): boolean {
  const sum = sumOf(constraint, (variable) => Number(ones.has(variable)));
  return constraint.relation === "=" ? sum === constraint.bound : sum >= constraint.bound;
}

function sumOf({ variables, coefficients }: LinearTerms, valueAt: (variable: number) => number): number {
  return variables.reduce((sum, variable, i) => sum + coefficients[i] * valueAt(variable), 0);
}

function variablesOf({ size }: Model): number[] {
  return Array.from({ length: size }, (_, variable) => variable);
}

function isOne(name: string, value: number): boolean {
  if (Math.min(Math.abs(value), Math.abs(value - 1)) <= TOLERANCE) return value > 0.5;
  if (Number.isNaN(value)) throw new InputError(`${name} is no number, so this is no matching`);
  throw new BrokenModelError(`${name} is ${value}, not 0 or 1, so this is no matching`);
}

function sizeMismatch(count: number, models: readonly Model[]): InputError {
  const sizes = models.map(({ kind, size }) => `${size} in the ${kind} model`).join(" and ");
  return new InputError(
    `the solution has ${counted(count, "variable")}, but this instance has ${sizes}; is it cut short, or another's?`,
  );
}

function byName({ named, isFull }: NamedValues, instance: Instance): Assignment {
  const binaries = named.filter(([name]) => name !== BALANCE && name !== SPARE_VARIABLE);
  if (binaries.length > 0 && binaries.every(([name]) => /^x\d+$/.test(name))) {
    throw new InputError(
      "these are the numbered variables of an OPB or CNF file, and in this form they do not say which model " +
        "it held; give this solver the LP or MPS file",
    );
  }
  // A list without any 0/1 variable has left out its zeros. Only the rotation model has a solution that is all zeros.
  const model = modelOf(instance, binaries.some(([name]) => name.startsWith("x")) ? "pair" : "rotation");
  const variableNamed = new Map(variablesOf(model).map((variable) => [model.nameOf(variable), variable]));
  const ones = new Set<number>();
  for (const [name, value] of binaries) {
    const variable = variableNamed.get(name);
    if (variable === undefined) {
      const shown = /^\w{1,30}$/.test(name) ? name : JSON.stringify(name.slice(0, 30));
      throw new InputError(`${shown} is not a variable of this instance's model; is it another's solution?`);
    }
    if (isOne(name, value)) ones.add(variable);
  }
  if (new Map(named).size < named.length) throw new InputError("a variable has two values; give one solution");
  if (isFull && binaries.length !== model.size) throw sizeMismatch(binaries.length, [model]);
  return { model, ones, balance: new Map(named).get(BALANCE) };
}

/** An MPS file has the columns in order, and an LP file as they first appear. The rows' values tell which it was. */
function byOrder({ columns, rows }: OrderedValues, models: readonly Model[]): Assignment {
  for (const model of models) {
    const extra = columns.length - Math.max(1, model.size);
    if (extra !== 0 && extra !== 1) continue;
    const program = programOf(model, extra === 1 ? undefined : 0);
    const constraints = [...program.rows()];
    const asInLp = new Set([program.balance ?? 0, ...constraints.flatMap(({ variables }) => variables)]);
    for (const order of [[...asInLp], [...columns.keys()]]) {
      const values = new Map(order.map((variable, column) => [variable, columns[column]]));
      const sums = constraints.map((row) => sumOf(row, (variable) => values.get(variable) ?? NaN));
      // The objective may be counted as the first row.
      const fits = (first: number): boolean => sums.every((sum, i) => Math.abs(sum - rows[first + i]) < 0.5);
      if (!fits(0) && !fits(1)) continue;
      const ones = variablesOf(model).filter((variable) => isOne(model.nameOf(variable), values.get(variable) ?? NaN));
      return { model, ones: new Set(ones), balance: values.get(program.binaries) };
    }
  }
  throw new InputError("these values fit no model of this instance; is it another's solution?");
}

function byLiterals(values: Literals, models: readonly Model[], hasObjective: boolean): Assignment {
  const { literals, file } = values;
  const asOpb = (isMinimised: boolean): Assignment | undefined =>
    file === "cnf" ? undefined : opbAssignment(literals, models, isMinimised);
  const asCnf = file === "opb" ? undefined : cnfAssignment(values, models);
  const readings = (hasObjective ? [asOpb(true), asOpb(false), asCnf] : [asOpb(false), asCnf, asOpb(true)]).filter(
    (reading) => reading !== undefined,
  );
  if (readings.length === 0) throw sizeMismatch(literals.length, models);
  // When the output does not name the kind of file, the number of variables may fit both kinds by chance.
  return readings.find(meetsConstraints) ?? readings[0];
}

/** Whether variables 1 to n all have values, for some n. No variable is listed twice. */
function hasNoGaps(literals: readonly number[]): boolean {
  return literals.every((literal) => Math.abs(literal) <= literals.length);
}

/** An OPB file only numbers its variables. Their count tells the model, since the two never have equally many. */
function opbAssignment(
  literals: readonly number[],
  models: readonly Model[],
  isMinimised: boolean,
): Assignment | undefined {
  const bits = isMinimised ? balanceBits(models[0].ceiling) : 0;
  const binaries = literals.length - bits;
  const model = models.find(({ size }) => Math.max(1, size) === binaries);
  if (model === undefined || !hasNoGaps(literals)) return undefined;
  const given = new Set(literals);
  const ones = new Set(variablesOf(model).filter((variable) => given.has(variable + 1)));
  const trueBits = literals.filter((literal) => literal > binaries);
  const balance = trueBits.reduce((sum, literal) => sum + 2 ** (literal - binaries - 1), 0);
  return { model, ones, balance: isMinimised ? balance : undefined };
}

/** The variables after the model's own only count costs, and are not read: the costs are taken from the matching. */
function cnfAssignment({ literals, isTerminated }: Literals, models: readonly Model[]): Assignment | undefined {
  const given = new Set(literals);
  const model = models.find(({ kind }) => (kind === "rotation") === given.has(KIND_VARIABLE)) as Model;
  const known = new Map<number, boolean>();
  for (const variable of variablesOf(model)) {
    const literal = literalOf(variable);
    if (given.has(literal) || given.has(-literal)) known.set(variable, given.has(literal));
  }
  const isCompleted = known.size < model.size;
  if (isCompleted && !isTerminated) return undefined;
  return { model, ones: completedOnes(model, known), isCompleted };
}
