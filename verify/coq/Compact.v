(** The lists of the compact variant have the gadgets. *)
From Coq Require Import Bool List PeanoNat Lia Permutation ZArith.
From BSM Require Import Definitions ListFacts Cliques Gadgets.
Import ListNotations.

Lemma degree_le_max G v : v < order G -> degree G v <= max_degree G.
Proof.
  intros Hv. pose proof (proj1 (list_max_le _ _) (le_n (max_degree G))) as H. rewrite Forall_forall in H.
  apply H, in_map, in_seq. lia.
Qed.

Lemma max_degree_le_size G : max_degree G <= size G.
Proof. apply list_max_le, Forall_forall. intros d (v & <- & _)%in_map_iff. apply count_le. Qed.

Lemma max_degree_positive G : simple G -> 1 <= size G -> 1 <= max_degree G.
Proof.
  intros [_ Hends]. unfold size. destruct (edges G) as [|[u v] rest] eqn:E; simpl; [lia|intros _].
  specialize (Hends u v (or_introl eq_refl)). rewrite <- (degree_le_max G u) by lia.
  unfold degree, edges_at. rewrite E. cbn [filter]. rewrite (proj2 (is_end_iff u u v)); simpl; lia.
Qed.

Lemma shares_sum delta D stars :
  list_sum (map (fun s => min D (delta - (s - 1) * D)) (seq 1 stars)) = min delta (stars * D).
Proof.
  induction stars as [|stars IH]; [simpl; lia|]. rewrite seq_S, map_app, list_sum_app, IH.
  cbn [map list_sum fold_right]. replace (1 + stars - 1) with stars; lia.
Qed.

Lemma all_shares_sum delta D : 1 <= D ->
  list_sum (map (fun s => min D (delta - (s - 1) * D)) (seq 1 ((delta + D - 1) / D))) = delta.
Proof. intros. rewrite shares_sum. pose proof (Nat.mul_succ_div_gt (delta + D - 1) D). lia. Qed.

Lemma compact_applies_iff G k : compact_applies G k = true <-> 1 <= size G /\ (0 <= compact_delta G k)%Z.
Proof. unfold compact_applies. now rewrite andb_true_iff, Nat.leb_le, Z.leb_le. Qed.

Theorem compact_correct G k : simple G -> compact_applies G k = true -> is_correct G k (compact_instance G k).
Proof.
  intros Hsimple [Hedge Hdelta]%compact_applies_iff. pose proof (max_degree_positive G Hsimple Hedge).
  set (delta := Z.to_nat (compact_delta G k)). set (D := max (max_degree G + 1) (Nat.sqrt delta + 1)).
  apply (gadgets_correct G k _ (max_degree G) (max_degree G + 1) D ((delta + D - 1) / D)
    (fun s => min D (delta - (s - 1) * D))
    (fun i v => map (Edge i) (edges_at G v) ++ dummies (max_degree G - degree G v))); [assumption|].
  split; try reflexivity.
  - apply degree_le_max.
  - lia.
  - repeat split; lia.
  - now rewrite all_shares_sum by lia.
  - cbn [target compact_instance]. fold delta. fold D. assert (E : Z.of_nat delta = compact_delta G k) by lia.
    clearbody D delta. unfold compact_delta in E. lia.
Qed.

Lemma compact_applies_when_large G k :
  k + 2 * (k * k) <= order G -> k * k + 2 <= size G -> compact_applies G k = true.
Proof.
  intros Hn Hm. apply compact_applies_iff. split; [lia|]. unfold compact_delta.
  assert (2 * clique_edges k + k = k * k) by (rewrite twice_clique_edges; destruct k; simpl; nia).
  assert (0 <= (Z.of_nat (order G) - Z.of_nat k) * Z.of_nat (max_degree G))%Z by (apply Z.mul_nonneg_nonneg; lia).
  assert (0 <= (Z.of_nat (size G) - Z.of_nat (clique_edges k)) * Z.of_nat (max_degree G))%Z
    by (apply Z.mul_nonneg_nonneg; lia).
  lia.
Qed.

Lemma compact_size G k y :
  3 <= y -> order G <= y -> size G <= y -> length (men (compact_instance G k)) <= 13 * (y * y * y).
Proof.
  intros ? Hn Hm. cbn [men compact_instance]. rewrite people_length.
  set (delta := Z.to_nat (compact_delta G k)). set (D := max (max_degree G + 1) (Nat.sqrt delta + 1)).
  assert (Hd : max_degree G <= y) by (pose proof (max_degree_le_size G); lia).
  assert (3 * y <= y * y /\ 3 * (y * y) <= y * y * y) by nia.
  assert (delta <= 6 * (y * y)).
  { pose proof (Nat.mul_le_mono _ _ _ _ Hn Hd). pose proof (Nat.mul_le_mono _ _ _ _ Hm Hd).
    pose proof (Nat.le_0_l (k * max_degree G)). pose proof (Nat.le_0_l (clique_edges k * max_degree G)).
    unfold delta, compact_delta. lia. }
  pose proof (Nat.sqrt_le_lin delta).
  assert ((delta + D - 1) / D <= delta + D - 1) by (apply Nat.div_le_upper_bound; nia). lia.
Qed.
