import { GENERAL_WORDING } from "../core/defaults.js";
import type { Wording } from "../core/subject.js";

/** For a reduction from CLIQUE to BSM, the claims go by the paper's names. */
export const PAPER_WORDING: Wording = {
  ...GENERAL_WORDING,
  builds: { name: "Builds", statement: "the reduction returns an instance, a target and two maps" },
  wellFormed: { name: "Well-formed", statement: "lists are mutual, without repeats or gaps" },
  sameAnswer: { name: "Lemma 5.1", statement: "both sides have the same answer" },
  forward: { name: "Lemma 5.5", statement: "a clique gives a stable matching of balance ≤ k̂" },
  backward: { name: "Lemma 5.6", statement: "a stable matching of balance ≤ k̂ gives a clique" },
  parameter: { name: "Parameter", statement: "t is bounded by a function of k" },
  leavesTheWork: { name: "Leaves the work to BSM", statement: "build does not search for a clique itself" },
  everyBackward: { name: "Every matching", statement: "every stable matching of balance ≤ k̂ maps back" },
  everyForward: { name: "Every clique", statement: "every clique maps forward" },
  largeInputs: { name: "Large graphs", statement: "it is right on large graphs, sparse and dense" },
};
