(** The statements. Every name in them is from Definitions.v or from Coq's standard library.
    Each holds for both variants [c], for every simple graph, and for every k. *)
From Coq Require Import List PeanoNat ZArith Lia.
From BSM Require Import Definitions.
From BSM Require Cliques Reduction.
Import ListNotations.

Theorem instance_is_well_formed : forall c G k, simple G -> well_formed (reduce c G k).
Proof. exact Reduction.reduce_well_formed. Qed.
Print Assumptions instance_is_well_formed.

(** t = 6(k + k(k-1)/2), except in the trivial case. *)
Theorem lemma_5_4 : forall c G k, simple G ->
  has_parameter (reduce c G k) (if is_trivial G k then -1 else Z.of_nat (6 * (k + k * (k - 1) / 2))).
Proof. exact Reduction.reduce_parameter. Qed.
Print Assumptions lemma_5_4.

Theorem lemma_5_5 : forall c G k, simple G -> has_clique G k -> yes_instance (reduce c G k).
Proof. intros c G k H. apply (Reduction.reduce_answer c G k H). Qed.
Print Assumptions lemma_5_5.

Theorem lemma_5_6 : forall c G k, simple G -> yes_instance (reduce c G k) -> has_clique G k.
Proof. intros c G k H. apply (Reduction.reduce_answer c G k H). Qed.
Print Assumptions lemma_5_6.

(** The bound does not depend on k. It is loose, and allows for the most padding. *)
Theorem size_is_polynomial : forall c G k,
  length (women (reduce c G k)) = length (men (reduce c G k)) /\
  length (men (reduce c G k)) <= 104 * (order G + size G + 2) ^ 6.
Proof. exact Reduction.reduce_size. Qed.
Print Assumptions size_is_polynomial.

Theorem trivial_case_keeps_the_answer : forall c G k, simple G -> is_trivial G k = true ->
  ~ has_clique G k /\ ~ yes_instance (reduce c G k).
Proof.
  intros c G k H E. rewrite <- (Reduction.reduce_answer c G k H). split; now apply Cliques.trivial_has_no_clique.
Qed.
Print Assumptions trivial_case_keeps_the_answer.

Theorem padding_keeps_the_answer : forall G k count, simple G -> is_trivial G k = false ->
  simple (pad G count) /\ (has_clique (pad G count) k <-> has_clique G k).
Proof. split; [now apply Cliques.pad_simple|now apply Cliques.pad_keeps_answer]. Qed.
Print Assumptions padding_keeps_the_answer.

(** [reduce] is a parameterized reduction from CLIQUE to ABOVE-MAX BSM. Theorem 5.1 follows from this and from two
    facts that are not stated here: CLIQUE is W[1]-hard, and the lists can be written down in polynomial time. *)
Theorem theorem_5_1_reduction : forall c G k, simple G ->
  let I := reduce c G k in
  well_formed I /\
  (has_clique G k <-> yes_instance I) /\
  (exists t, has_parameter I t /\ (t <= Z.of_nat (6 * (k + k * (k - 1) / 2)))%Z) /\
  length (men I) + length (women I) <= 208 * (order G + size G + 2) ^ 6.
Proof.
  intros c G k H I. split; [now apply instance_is_well_formed|]. split; [now apply Reduction.reduce_answer|]. split.
  - eexists. split; [now apply lemma_5_4|]. destruct (is_trivial G k); lia.
  - destruct (size_is_polynomial c G k) as [Hwomen Hmen]. fold I in Hwomen, Hmen.
    revert Hmen. generalize ((order G + size G + 2) ^ 6). lia.
Qed.
Print Assumptions theorem_5_1_reduction.

(** The statements are not empty: outside the trivial case, both answers occur. *)
Theorem both_answers_occur : forall c,
  let triangle := {| order := 3; edges := [(0, 1); (0, 2); (1, 2)] |} in
  let path := {| order := 3; edges := [(0, 1); (1, 2)] |} in
  simple triangle /\ yes_instance (reduce c triangle 3) /\
  simple path /\ is_trivial path 3 = false /\ ~ yes_instance (reduce c path 3).
Proof. exact Reduction.triangle_and_path. Qed.
Print Assumptions both_answers_occur.
