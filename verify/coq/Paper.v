(** The lists of section 5.1 have the gadgets. *)
From Coq Require Import Bool List PeanoNat Lia Permutation ZArith.
From BSM Require Import Definitions ListFacts Cliques Gadgets.
Import ListNotations.

Lemma places_hold i v l : forall next, Permutation (places i v l next)
  (map (Edge i) (filter (is_end v) l) ++ map Dummy (seq next (length l - count (is_end v) l))).
Proof.
  induction l as [|e l IH]; intros next; [constructor|]. pose proof (count_le (is_end v) l).
  unfold count in *. cbn [places filter]. destruct (is_end v e); cbn [length].
  - apply perm_skip, IH.
  - rewrite Nat.sub_succ_l by assumption. apply Permutation_cons_app, IH.
Qed.

Lemma paper_applies_iff G k :
  paper_applies G k = true <-> 1 <= size G /\ (Z.of_nat (order G * size G) <= paper_delta G k)%Z.
Proof. unfold paper_applies. now rewrite andb_true_iff, Nat.leb_le, Z.leb_le. Qed.

Lemma twice_clique_edges_Z k : (2 * Z.of_nat (clique_edges k) = Z.of_nat k * (Z.of_nat k - 1))%Z.
Proof. pose proof (twice_clique_edges k). destruct k; [reflexivity|]. rewrite Nat.sub_succ, Nat.sub_0_r in *. lia. Qed.

Theorem paper_correct G k : simple G -> paper_applies G k = true -> is_correct G k (paper_instance G k).
Proof.
  intros Hsimple [Hedge Hdelta]%paper_applies_iff. pose proof (two_vertices G Hsimple Hedge).
  assert (size G < order G * size G) by nia. set (delta := Z.to_nat (paper_delta G k)).
  apply (gadgets_correct G k _ (size G) (order G * size G) delta 1 (fun _ => delta)
    (fun i v => places i v (edges G) 1)); [assumption|].
  split; try reflexivity.
  - intros j Hj%Nat.leb_le. cbn [seq filter]. now rewrite Hj.
  - intros. apply places_hold.
  - intros. apply count_le.
  - assumption.
  - repeat split; lia.
  - cbn [target paper_instance seq map list_sum fold_right]. fold delta. lia.
  - cbn [target paper_instance]. fold delta. assert (E : Z.of_nat delta = paper_delta G k) by lia.
    pose proof (twice_clique_edges_Z k) as HC. pose proof (f_equal (Z.mul (Z.of_nat (order G * size G))) HC).
    clearbody delta. unfold paper_delta in E. lia.
Qed.

Lemma paper_applies_when_large G k : k <= order G -> k * k + 2 <= size G -> 4 <= order G -> paper_applies G k = true.
Proof.
  intros Hk Hm Hn. apply paper_applies_iff. split; [lia|]. unfold paper_delta.
  assert (k * k * (order G * size G) <= size G * (order G * size G)) by (apply Nat.mul_le_mono_r; lia).
  assert (k * size G <= order G * size G) by now apply Nat.mul_le_mono_r.
  assert (4 * size G <= order G * size G) by now apply Nat.mul_le_mono_r.
  assert (2 * (order G * size G) <= size G * (order G * size G)) by (apply Nat.mul_le_mono_r; lia).
  assert (k <= k * k) by nia. nia.
Qed.

Lemma paper_size G k y : 1 <= y -> order G <= y -> size G <= y -> length (men (paper_instance G k)) <= 13 * (y * y * y).
Proof.
  intros ? Hn Hm. cbn [men paper_instance]. rewrite people_length.
  pose proof (Nat.mul_le_mono _ _ _ _ Hn Hm) as Hnm. pose proof (Nat.mul_le_mono _ _ _ _ Hnm Hm).
  assert (y <= y * y <= y * y * y) by nia.
  enough (paper_delta G k <= Z.of_nat (8 * (y * y * y)))%Z by lia. unfold paper_delta.
  destruct k as [|k]; [lia|]. replace (Z.of_nat (S k) - 1)%Z with (Z.of_nat k) by lia.
  match goal with |- (_ - ?taken <= _)%Z => assert (0 <= taken)%Z by (apply Z.mul_nonneg_nonneg; nia) end. lia.
Qed.
