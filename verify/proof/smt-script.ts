/** The lemmas as SMT-LIB. Z3 is given these very assertions, and `--smt` writes them for any other solver. */
import { lemmaTexts } from "./lemma-text.js";
import { lemmasOf, type ReductionFormulas, UNKNOWN_NAMES, unknownsFrom } from "./lemmas.js";
import { SMT } from "./smt.js";

/** Each lemma's negation, in the order of `lemmasOf`. No integers satisfy it exactly when the lemma is true. */
export function negatedLemmas(reduction: ReductionFormulas): { name: string; assertions: string }[] {
  const declarations = UNKNOWN_NAMES.map((name) => `(declare-const ${name} Int)`);
  const unknowns = unknownsFrom((name): string => name);
  const { domain, lemmas } = lemmasOf(SMT, reduction, unknowns, (name, term) => {
    declarations.push(`(define-fun ${name} () Int ${term})`);
    return name;
  });
  const asserted = (comment: string, truths: readonly string[]): string[] =>
    truths.length === 0 ? [] : [`; ${comment}`, ...truths.map((truth) => `(assert ${truth})`)];
  return lemmas.map(({ name, premises, hints, conclusion }) => {
    const lines = [
      ...declarations,
      // A lemma without premises is about all integers, which lets the others use it for any terms.
      ...asserted("the numbers are those of a graph and a question", premises.length === 0 ? [] : [domain]),
      ...asserted("the premises hold", premises),
      ...asserted("the rules of Products hold", hints === undefined ? [] : [hints]),
      ...asserted("and yet the conclusion is false", [`(not ${conclusion})`]),
    ];
    return { name, assertions: `${lines.join("\n")}\n` };
  });
}

export function smtScript(reductionName: string, reduction: ReductionFormulas): string {
  const title = `; The arithmetic of the reduction ${reductionName}. A statement is true when its check prints unsat.\n`;
  const { statements } = lemmaTexts(reduction);
  // `push` has Z3 start on the arithmetic at once, where it would first spend seconds on bit vectors.
  const checks = negatedLemmas(reduction).map(
    ({ name, assertions }, i) =>
      `; ${name}: ${statements[i]}\n(set-logic QF_NIA)\n(push 1)\n${assertions}(check-sat)\n(reset)\n`,
  );
  return [title, ...checks].join("\n");
}
