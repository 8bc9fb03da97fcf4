(** From the two constructions to the reduction on every graph: the trivial case, padding and size. *)
From Coq Require Import Bool List PeanoNat Lia ZArith.
From BSM Require Import Definitions ListFacts Cliques Stability Gadgets Paper Compact.
Import ListNotations.

Lemma trivial_no_well_formed : well_formed trivial_no.
Proof. assert (NoDup [Star 1]) by (repeat constructor; auto). unfold well_formed. simpl. tauto. Qed.

Lemma trivial_no_costs mu : stable trivial_no mu -> 1 <= men_cost trivial_no mu /\ 1 <= women_cost trivial_no mu.
Proof.
  intros [_ Hunblocked]. destruct mu as [|[m w] rest].
  - destruct (Hunblocked (Star 1) (Star 1)). repeat split; simpl; tauto.
  - unfold men_cost, women_cost. simpl. do 2 destruct same_label; lia.
Qed.

Lemma trivial_no_is_no : ~ yes_instance trivial_no.
Proof. intros (mu & ?%trivial_no_costs & ?%Nat.max_lub_l). cbn [target trivial_no] in *. lia. Qed.

Lemma trivial_no_parameter : has_parameter trivial_no (-1).
Proof.
  assert (stable trivial_no [(Star 1, Star 1)]).
  { split; [split; [|split]|]; try (repeat constructor; auto; fail).
    - intros m w [[= <- <-]|[]]. repeat split; now left.
    - intros m w (([<-|[]] & [<-|[]] & _) & H & _). specialize (H _ (or_introl eq_refl)). lia. }
  exists 1, 1. repeat split; try (now exists [(Star 1, Star 1)]); now intros mu ?%trivial_no_costs.
Qed.

Lemma build_correct c G k : simple G -> applies c G k = true -> is_correct G k (build c G k).
Proof. destruct c; [apply paper_correct|apply compact_correct]. Qed.

(** The search for padding never fails. *)
Lemma reduce_pads c G k : is_trivial G k = false ->
  exists extra, extra <= k * k + 2 /\ applies c (pad G extra) k = true /\ reduce c G k = build c (pad G extra) k.
Proof.
  intros Hbig. unfold reduce. rewrite Hbig. destruct find as [extra|] eqn:Hfound.
  - apply find_some in Hfound as [?%in_seq ?]. exists extra. repeat split; [lia|assumption].
  - rewrite <- not_true_iff_false, is_trivial_iff in Hbig.
    apply find_none with (x := k * k + 2) in Hfound; [|apply in_seq; lia]. apply not_true_iff_false in Hfound as [].
    destruct c; [apply paper_applies_when_large|apply compact_applies_when_large];
      rewrite ?pad_size; cbn [order pad]; lia.
Qed.

Lemma reduce_trivial c G k : is_trivial G k = true -> reduce c G k = trivial_no.
Proof. unfold reduce. now intros ->. Qed.

Lemma reduce_correct c G k : simple G -> is_trivial G k = false -> is_correct G k (reduce c G k).
Proof.
  intros Hsimple Hbig. destruct (reduce_pads c G k Hbig) as (extra & _ & Happlies & ->).
  destruct (build_correct c _ k (pad_simple G Hsimple extra) Happlies) as [? Hanswer ?].
  rewrite pad_keeps_answer in Hanswer by assumption. now split.
Qed.

Lemma reduce_well_formed c G k : simple G -> well_formed (reduce c G k).
Proof.
  intros. destruct (is_trivial G k) eqn:?; [rewrite reduce_trivial; auto using trivial_no_well_formed|].
  now apply (reduce_correct c G k).
Qed.

Lemma reduce_answer c G k : simple G -> has_clique G k <-> yes_instance (reduce c G k).
Proof.
  intros Hsimple. destruct (is_trivial G k) eqn:Hcase; [|now apply reduce_correct].
  rewrite reduce_trivial by assumption. pose proof trivial_no_is_no.
  pose proof (trivial_has_no_clique G Hsimple k Hcase). tauto.
Qed.

Lemma reduce_parameter c G k : simple G ->
  has_parameter (reduce c G k) (if is_trivial G k then -1 else Z.of_nat (6 * (k + clique_edges k))).
Proof.
  intros. destruct (is_trivial G k) eqn:?; [rewrite reduce_trivial; auto using trivial_no_parameter|].
  now apply (reduce_correct c G k).
Qed.

Lemma reduce_size c G k :
  length (women (reduce c G k)) = length (men (reduce c G k)) /\
  length (men (reduce c G k)) <= 104 * (order G + size G + 2) ^ 6.
Proof.
  set (x := order G + size G + 2). destruct (is_trivial G k) eqn:Hcase.
  - rewrite reduce_trivial by assumption. split; [reflexivity|].
    pose proof (Nat.pow_nonzero x 6). cbn [men trivial_no length]. lia.
  - destruct (reduce_pads c G k Hcase) as (extra & Hextra & _ & ->). split; [now destruct c|].
    rewrite <- not_true_iff_false, is_trivial_iff in Hcase.
    assert (k * k <= order G * order G) by (apply Nat.mul_le_mono; lia).
    set (y := 2 * (x * x)). replace (104 * x ^ 6) with (13 * (y * y * y)) by (unfold y; cbn [Nat.pow]; lia).
    assert (order G * order G + order G + size G + 4 <= x * x) by (unfold x; nia).
    destruct c; [apply paper_size|apply compact_size]; rewrite ?pad_size; cbn [order pad]; lia.
Qed.

Lemma triangle_and_path c :
  let triangle := {| order := 3; edges := [(0, 1); (0, 2); (1, 2)] |} in
  let path := {| order := 3; edges := [(0, 1); (1, 2)] |} in
  simple triangle /\ yes_instance (reduce c triangle 3) /\
  simple path /\ is_trivial path 3 = false /\ ~ yes_instance (reduce c path 3).
Proof.
  intros triangle path. assert (simple triangle /\ simple path) as [Htriangle Hpath].
  { split; split; simpl; try (intros u v; rewrite !pair_equal_spec; lia).
    all: repeat (constructor; [simpl; intuition discriminate|]); constructor. }
  rewrite <- !reduce_answer by assumption. split; [assumption|split; [|split; [assumption|split; [reflexivity|]]]].
  - apply (clique_of_choice triangle Htriangle (fun _ => true) (fun _ => true)); easy.
  - intros (U & F & _ & _ & HF)%(choice_of_clique path Hpath). pose proof (count_le F (edges path)) as H.
    rewrite HF in H. compute in H. lia.
Qed.
