import fc from "fast-check";
import { expect, test } from "vitest";
import { readSolverAnswer, readSolverOutput } from "../../../../src/formats/models/read-solution.js";
import { checkMatching } from "../../../../src/marriage/matching.js";
import { modelOf } from "../../../../src/solve/models/model-of.js";
import { InputError } from "../../../../src/support/errors.js";
import { fromNames } from "../../../support/instances.js";

/** Its three stable matchings cost (6, 10), (9, 7) and (13, 4), after no rotation, r1, and both. */
const market = fromNames({
  men: { A: [..."GHEF"], B: [..."EFGH"], C: [..."EFHG"], D: [..."GFEH"] },
  women: { E: [..."DACB"], F: [..."ABCD"], G: [..."BDAC"], H: [..."CBAD"] },
});

const CBC = "Optimal - objective value 9.00000000\n";
const GLPK = (status, r1) => `Problem:
Rows:       3
Columns:    3 (3 integer, 2 binary)
Non-zeros:  8
Status:     ${status}
Objective:  objective = 9 (MINimum)

   No.   Row name        Activity     Lower bound   Upper bound
------ ------------    ------------- ------------- -------------
     1 c1                          1             0

   No. Column name       Activity     Lower bound   Upper bound
------ ------------    ------------- ------------- -------------
     1 balance      *              9             0
     2 r1           *              ${r1}             0             1
     3 r2           *              0             0             1

End of output
`;
const HIGHS = "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 9\n";
const highsJson = (Status, ObjectiveValue, r1) =>
  JSON.stringify({ Columns: { r1: { Primal: r1 }, r2: { Primal: 0 } }, Status, ObjectiveValue }, null, 2);
const SCIP_LOG = (status, rest) => `SCIP version 9.0.0\nSCIP Status        : ${status}\n
primal solution (original space):\n=================================\n\n${rest}\n\nStatistics\n==========\n`;
const cplexXml = (status, balance, r1) => `<CPLEXSolution version="1.2">
 <header problemName="m.lp"
   objectiveValue="${balance}" solutionStatusString="${status}"/>
 <linearConstraints><constraint name="c1" index="0" slack="-1"/></linearConstraints>
 <variables>
  <variable name="balance" index="0" value="${balance}"/>
  <variable index="1" value="${r1}" name="r1"/>
  <variable name="r2" index="2" value="-0"/>
 </variables>
</CPLEXSolution>`;

const SOLUTIONS = {
  "CBC, every row": `${CBC} 0 c1 1 0\n 1 men 6 0\n 2 women 12 0\n 0 balance 9 1\n 1 r1 1 0\n 2 r2 0 0\n`,
  "CBC, with a target": "Optimal - objective value 0\n 0 r1 1 0\n",
  "CBC, stopped with slack": "Stopped on time - objective value 11\n 0 balance 11 1\n 1 r1 1 0\n",
  "CBC, as CSV": "name,solution\nbalance,9\nr1,1\nr2,0\n",
  "GLPK's report": GLPK("INTEGER OPTIMAL", 1),
  "GLPK, plain, from LP": "c Problem:\ns mip 3 3 o 9\ni 1 1\ni 2 6\ni 3 12\nj 1 9\nj 2 1\nj 3 0\ne o f\n",
  "GLPK, plain, from MPS": "s mip 3 3 o 9\ni 1 1\ni 2 6\ni 3 12\nj 1 1\nj 2 0\nj 3 9\ne o f\n",
  "GLPK, plain, with the objective's row": "s mip 4 3 o 9\ni 1 9\ni 2 1\ni 3 6\ni 4 12\nj 1 1\nj 2 0\nj 3 9\ne o f\n",
  "HiGHS, raw": `${HIGHS}# Columns 3\nbalance 9\nr1 1\nr2 0\n# Rows 1\nc1 1\n\n# Dual solution values\nNone\n`,
  "HiGHS, sparse": `${HIGHS}# Columns -2\nbalance 9 0\nr1 0.99999999 1\n`,
  "HiGHS, JSON": highsJson("Optimal", 0, 1),
  SCIP: "solution status: optimal solution found\nobjective value:   9\nbalance  9 \t(obj:1)\nr1  1 \t(obj:0)\n",
  "SCIP's log": SCIP_LOG("problem is solved [optimal solution found]", "objective value: 0\nr1 1 \t(obj:0)"),
  Gurobi: "# Solution for model BSM\n# Objective value = 9.0000000000000000e+00\nbalance 9\nr1 1\nr2 -0\n",
  "Gurobi, JSON": `{ "SolutionInfo": { "Status": 2, "ObjVal": "9" },
    "Vars": [ { "VarName": "balance", "X": "9" }, { "VarName": "r1", "X": 1 } ] }`,
  CPLEX: `<?xml version = "1.0"?>\n${cplexXml("integer optimal solution", 9, 1)}`,
  "CPLEX, a pool": `<CPLEXSolutions>${cplexXml("integer feasible", 10, 0)}${cplexXml("integer optimal", 9, 1)}</CPLEXSolutions>`,
  "CPLEX, displayed": `MIP - Integer optimal solution:  Objective =  9.0000000000e+00\nCPLEX> Incumbent solution
Variable Name           Solution Value\nbalance  9.000000\nr1  1.000000\nAll other variables in the range 1-3 are 0.\n`,
  MIPLIB: "=obj= 9\nbalance 9\nr1 1\n",
  "bare values": "r1 1.0\nr2 0.0\n",
  MiniZinc: "r1 = 0;\nr2 = 0;\nbalance = 10;\n----------\nr1 = 1;\nr2 = 0;\nbalance = 9;\n----------\n==========\n",
  "MiniZinc, JSON": '{\n  "r1" : 1,\n  "r2" : 0\n}\n----------\n',
  "MiniZinc, a stream": '{"type": "solution", "output": {"dzn": "r1 = 1;\\nr2 = 0;\\n"}}\n',
  "OPB, with a target": "v x1 -x2\ns SATISFIABLE\n",
  "OPB, two answers": "v -x1 -x2 -x3 x4 -x5 x6\no 10\nv x1 -x2 x3\nv -x4 -x5 x6\no 9\ns OPTIMUM FOUND\n",
  CNF: "s SATISFIABLE\nv 1 2\nv -3 4 0\n",
  "CNF, in colour": "\u001b[1ms SATISFIABLE\u001b[0m\nv 1 2 -3 0\n",
  "CBC, pasted": "Optimal\u00a0– objective value 0\n0\u00a0r1 1 0\n",
  MiniSat: "SAT\n1 2 -3 0\n",
  "MiniSat, in its log": "restarts              : 1\nCPU time              : 0.002 s\n\nSATISFIABLE\nSAT\n1 2 -3 0\n",
  Glucose: "1 2 -3 4 0\n",
  "Glucose, after its log": "c restarts : 1\ns SATISFIABLE\n1 2 -3 4 0\n",
  "CNF, partial": "s SATISFIABLE\nv 1 2 -3 9 -17 0\n",
  "CNF, the true variables alone": "s SATISFIABLE\nv 1 2 9 0\n",
  "CNF, the second of two partial answers": "v 1 3 0\nv 2 1 0\ns SATISFIABLE\n",
  "CNF, as bits": "s SATISFIABLE\nv 11010\n",
  "CNF, as bits with spaces": "s SATISFIABLE\nv 1 1 0 1 0\n",
  "CNF, as bits on two lines": "s SATISFIABLE\nv 1101000011\nv 10\n",
  "OPB, as bits": "o 10\nv 000101\no 9\nv 101001\ns OPTIMUM FOUND\n",
  "Gurobi, with slack": "# Objective value = 11\nbalance 11\nr1 1\nr2 0\n",
};

test.each(Object.entries(SOLUTIONS))("%s", (_, output) => {
  for (const text of [output, output.replaceAll("\n", " \r\n")]) {
    const check = checkMatching(market, readSolverOutput(text, market).matching);
    expect(check).toMatchObject({ stable: true, menCost: 9, womenCost: 7 });
  }
});

test.each([
  [CBC, "has no values"],
  ["Optimal - objective value 0\n", "has no values"],
  [`${CBC} 0 c1 1 0\n 1 men 6 0`, "has no values"],
  [`${CBC} 0 balance 9 1\n`, "the objective is 9, but these values give a balance of 10"],
  ["Optimal - objective value 10\n 0 balance 10 1\n 1 r1 1 0", "the objective is 10, but"],
  ["Stopped on time - objective value 8\n 0 balance 8 1\n 1 r1 1 0", "the objective is 8, but"],
  ["Optimal - objective value 0\n 0 balance 9 1\n 1 r1 1 0", "the objective is 0, but"],
  ["Infeasible - objective value 3\n 0 r1 1 0", "CBC found no solution (Infeasible)"],
  ["Stopped on time (no integer solution - continuous used) - objective value 0\n 0 r1 1 0", "CBC found no solution"],
  ["Optimal - objective value 0\n 0 r1 0.5 0", "r1 is 0.5, not 0 or 1"],
  ["Optimal - objective value 0\n 0 r7 1 0", "r7 is not a variable"],
  ["Optimal - objective value 0\n 0 r2 1 0", "one that it needs is 0"],
  ["Optimal - objective value 0\n 0 x1_4 0 0", "every value is 0"],
  ["Optimal - objective value 0\n,0,r1,1,0", "is not a variable with its value"],
  ["Welcome to the CBC MILP Solver\nResult - Optimal solution found", "solution FILE"],
  [GLPK("INTEGER EMPTY", 0), "GLPK found no solution (INTEGER EMPTY)"],
  [GLPK("INTEGER UNDEFINED", 0), "GLPK found no solution"],
  [GLPK("INTEGER OPTIMAL", 1).replace(/ +3 r2.*/s, ""), "cut short"],
  ["s mip 3 3 u 0\ni 1 0\ni 2 0\ni 3 0\nj 1 0\nj 2 0\nj 3 0\ne o f\n", "GLPK found no solution"],
  ["s mip 3 3 o 9\ni 1 1\ni 2 5\ni 3 12\nj 1 1\nj 2 0\nj 3 9\ne o f\n", "fit no model"],
  [`${HIGHS}# Columns 3\nbalance 9\nr1 1`, "cut short"],
  ["Model status\nTime limit reached\n\n# Primal solution values\nNone\n", "no solution (Time limit reached)"],
  [highsJson("Time limit reached", null, 0), "HiGHS found no solution"],
  [highsJson("Time limit reached", 0, 0), "HiGHS found no solution"],
  [
    "solution status: optimal solution found\nobjective value: 0\nx2 1 \t(obj:0)\n",
    "give this solver the LP or MPS file",
  ],
  ["solution status: infeasible\nno solution available\n", "SCIP found no solution (infeasible)"],
  ["solution status: optimal solution found\nobjective value: 9\n", "has no values"],
  [SCIP_LOG("solving was interrupted [time limit reached]", "no solution available"), "(time limit reached)"],
  ["# Objective value = 9\n", "has no values"],
  ['{"SolutionInfo": {"Status": 3}}', "Gurobi found no solution (infeasible)"],
  [cplexXml("integer infeasible", 9, 1), "CPLEX found no solution"],
  [cplexXml("integer optimal", 9, 1).slice(0, -60), "cut short"],
  ["=====UNKNOWN=====\n", "MiniZinc found no solution (UNKNOWN)"],
  ["r1 = 1;\n", "the solution has 1 variable"],
  ["r1 0\nr2 0\nr1 1\nr2 0\n", "two values"],
  ["c clasp version 3.3.5\ns SATISFIABLE\n", "without -q"],
  ["c UNKNOWN\n", "CaDiCaL found no solution (UNKNOWN)"],
  ["s UNSATISFIABLE", "found no solution (UNSATISFIABLE)"],
  ["c clasp version 3.3.5\ns \u001b[2J", "(?[2J)"],
  ["v x1 -x2 x3\ns SATISFIABLE", "the solution has 3 variables"],
  ["s SATISFIABLE\nv 1 2", "cut short"],
  ["s SATISFIABLE\nv 1 -2 3 0", "one that it needs is 0"],
  ["s SATISFIABLE\nv 1 2 -2 0", "variable 2 is both true and false"],
  ["s SATISFIABLE\nv 1", "cut short"],
  ["restarts : 1\nSATISFIABLE\n", "name a result file"],
  ["v x1 -x2 x3 -x4 -x5 x6\no 8\ns OPTIMUM FOUND", "the objective is 8"],
])("%j is refused", (output, message) => {
  expect(() => readSolverOutput(output, market)).toThrow(message);
});

test.each([
  ["GLPK's report", "optimal"],
  ["CBC, stopped with slack", "stopped"],
  ["MiniZinc", "optimal"],
  ["MiniZinc, JSON", "feasible"],
  ["Gurobi", undefined],
])("%s ends as %s", (name, ending) => {
  expect(readSolverAnswer(SOLUTIONS[name], market).ending).toBe(ending);
});

test.each(["pair", "rotation"])(
  "a partial assignment of the %s model is completed to the matching that it implies",
  (kind) => {
    const model = modelOf(market, kind);
    const variables = Array.from({ length: model.size }, (_, variable) => variable);
    const constraints = [...model.constraints()];
    const holds = ({ variables, coefficients, relation, bound }, ones) => {
      const sum = variables.reduce((total, variable, i) => total + coefficients[i] * ((ones >> variable) & 1), 0);
      return relation === "=" ? sum === bound : sum >= bound;
    };
    const all = Array.from({ length: 2 ** model.size }, (_, ones) => ones);
    const solutions = all.filter((ones) => constraints.every((constraint) => holds(constraint, ones)));
    expect(solutions).toHaveLength(3);
    for (const [ones, left] of solutions.flatMap((ones) => variables.map((left) => [ones, left]))) {
      // A variable may be left out when no other solution differs from this one in that variable alone.
      if (solutions.includes(ones ^ (1 << left))) continue;
      const literals = variables.filter((one) => one !== left).map((one) => ((ones >> one) & 1 ? one + 2 : -one - 2));
      const read = readSolverOutput(`s SATISFIABLE\nv ${kind === "pair" ? -1 : 1} ${literals.join(" ")} 0`, market);
      expect(read.matching).toEqual(model.matchingOf(variables.filter((one) => (ones >> one) & 1)));
      expect(read.format).toContain("partial");
    }
  },
);

test("couples are not taken for a solver's values", () => {
  const residents = fromNames({ men: { r1: ["1"], v: ["x1"] }, women: { 1: ["r1"], x1: ["v"] } });
  for (const text of ["r1 1\nv x1\n", "r1,1\n", "1 0\n", "1 -1\n2 0\n", '{"r1": 1}'])
    expect(readSolverOutput(text, residents)).toBeUndefined();
  for (const text of ["A G\nbalance  9\n", '{"status":"optimal","balance":9}', "men women\n----------\nA G\n"])
    expect(readSolverOutput(text, market)).toBeUndefined();
});

test("damaged output gives a matching or an InputError", () => {
  const patch = fc.constantFrom("", "\n", "null", "-", "[]", "0", "99999999999", '"', " x ");
  fc.assert(
    fc.property(fc.constantFrom(...Object.values(SOLUTIONS)), fc.nat(), fc.nat(30), patch, (text, place, cut, put) => {
      const at = place % text.length;
      try {
        const read = readSolverOutput(text.slice(0, at) + put + text.slice(at + cut), market);
        return read === undefined || read.matching.length === 4;
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 1000 },
  );
});
