(** Counting the edges among some vertices, and what padding does to cliques. *)
From Coq Require Import Bool List PeanoNat Lia.
From BSM Require Import Definitions ListFacts.
Import ListNotations.

Lemma twice_clique_edges k : 2 * clique_edges k = k * (k - 1).
Proof.
  assert (exists C, k * (k - 1) = C * 2) as [C E].
  { induction k as [|k [C E]]; [now exists 0|]. exists (C + k). destruct k; simpl in *; nia. }
  unfold clique_edges. rewrite E, Nat.div_mul; lia.
Qed.

(** All the edges that the vertices of [U] could have among them. *)
Fixpoint pairs (U : list nat) :=
  match U with
  | [] => []
  | x :: rest => map (fun y => (min x y, max x y)) rest ++ pairs rest
  end.

Lemma pairs_length U : length (pairs U) = clique_edges (length U).
Proof.
  enough (2 * length (pairs U) = length U * (length U - 1)) by (pose proof (twice_clique_edges (length U)); lia).
  induction U as [|x U IH]; [reflexivity|]. cbn [pairs length]. rewrite app_length, map_length.
  destruct (length U); simpl in *; nia.
Qed.

Lemma in_pairs U u v : NoDup U -> In (u, v) (pairs U) <-> In u U /\ In v U /\ u < v.
Proof.
  induction 1 as [|x U Hx _ IH]; simpl; [tauto|]. rewrite in_app_iff, in_map_iff, IH. split.
  - intros [(y & [= <- <-] & Hy)|?]; [|tauto]. assert (x <> y) by congruence.
    destruct (Nat.min_spec x y) as [[? ->]|[? ->]], (Nat.max_spec x y) as [[? ->]|[? ->]]; repeat split; auto; lia.
  - intros ([->|Hu] & [->|Hv] & Hlt); [lia|left; exists v|left; exists u|tauto]; split; auto; f_equal; lia.
Qed.

Lemma pairs_NoDup U : NoDup U -> NoDup (pairs U).
Proof.
  induction 1 as [|x U Hx HU IH]; simpl; [constructor|]. apply NoDup_append; [|assumption|].
  - apply NoDup_map_injective; [|assumption]. intros y z _ _ [= ? ?]. lia.
  - intros [u v]. rewrite in_map_iff, in_pairs by assumption. intros (y & [= ? ?] & _) (? & ? & _).
    assert (x = u \/ x = v) as [->| ->] by lia; auto.
Qed.

(** A choice of vertices and edges is closed when each chosen edge has both ends chosen. *)
Definition closed G (U : nat -> bool) (F : nat * nat -> bool) :=
  forall e v, In e (edges G) -> F e = true -> is_end v e = true -> U v = true.

Lemma is_end_iff x u v : is_end x (u, v) = true <-> x = u \/ x = v.
Proof. unfold is_end. now rewrite orb_true_iff, !Nat.eqb_eq. Qed.

Section Choices.
  Variable G : graph.
  Hypothesis Hsimple : simple G.
  Local Notation vertices := (seq 0 (order G)).

  Lemma chosen_NoDup U : NoDup (filter U vertices).
  Proof. apply NoDup_filter, seq_NoDup. Qed.

  Lemma chosen_edges_are_pairs U F : closed G U F -> incl (filter F (edges G)) (pairs (filter U vertices)).
  Proof.
    intros Hclosed [u v] [He HF]%filter_In. pose proof (proj2 Hsimple u v He).
    rewrite in_pairs, !filter_In, !in_seq by apply chosen_NoDup.
    repeat split; try lia; apply (Hclosed (u, v)); auto; apply is_end_iff; auto.
  Qed.

  Lemma chosen_edges_fit U F : closed G U F -> count F (edges G) <= clique_edges (count U vertices).
  Proof.
    intros H. unfold count. rewrite <- pairs_length.
    apply NoDup_incl_length; [apply NoDup_filter, Hsimple|now apply chosen_edges_are_pairs].
  Qed.

  (** k vertices with k(k-1)/2 different edges among them are a clique. *)
  Lemma clique_of_choice U F k :
    closed G U F -> count U vertices = k -> count F (edges G) = clique_edges k -> has_clique G k.
  Proof.
    unfold count. intros Hclosed HU HF. exists (filter U vertices). repeat split; [apply chosen_NoDup|assumption|..].
    - intros v [?%in_seq _]%filter_In. lia.
    - intros u v Hu Hv Hlt. apply (incl_filter F).
      apply (NoDup_length_incl (l' := pairs (filter U vertices))).
      + apply NoDup_filter, Hsimple.
      + rewrite pairs_length, HU. lia.
      + now apply chosen_edges_are_pairs.
      + apply in_pairs; [apply chosen_NoDup|auto].
  Qed.

  Lemma choice_of_clique k :
    has_clique G k -> exists U F, closed G U F /\ count U vertices = k /\ count F (edges G) = clique_edges k.
  Proof.
    intros (K & HK & <- & Hbelow & Hadjacent).
    set (U v := if in_dec Nat.eq_dec v K then true else false).
    assert (HU : forall v, U v = true <-> In v K) by (intros v; unfold U; destruct in_dec; now split).
    assert (Hsame : forall A (l l' : list A), NoDup l -> NoDup l' -> (forall x, In x l <-> In x l') ->
      length l = length l').
    { intros A l l' ? ? H'. apply Nat.le_antisymm; apply NoDup_incl_length; auto; intros x; apply H'. }
    exists U, (fun e => U (fst e) && U (snd e)). repeat split.
    - intros [u v] x _ [? ?]%andb_true_iff [->| ->]%is_end_iff; assumption.
    - apply Hsame; [apply chosen_NoDup|assumption|]. intros v. rewrite filter_In, in_seq, HU.
      specialize (Hbelow v). intuition lia.
    - rewrite <- pairs_length. apply Hsame; [apply NoDup_filter, Hsimple|now apply pairs_NoDup|].
      intros [u v]. rewrite filter_In, andb_true_iff, !HU, in_pairs by assumption.
      pose proof (proj2 Hsimple u v). simpl. intuition.
  Qed.

  Lemma two_vertices : 1 <= size G -> 2 <= order G.
  Proof.
    unfold size. destruct Hsimple as [_ H]. destruct (edges G) as [|[u v] rest]; simpl; [lia|].
    specialize (H u v (or_introl eq_refl)). lia.
  Qed.

  Lemma pad_size extra : size (pad G extra) = size G + extra.
  Proof. unfold size. simpl. now rewrite app_length, map_length, seq_length. Qed.

  Lemma in_pad extra u v : In (u, v) (edges (pad G extra)) <->
    In (u, v) (edges G) \/ exists j, j < extra /\ u = order G + 2 * j /\ v = u + 1.
  Proof.
    cbn [pad edges]. rewrite in_app_iff, in_map_iff. apply or_iff_compat_l. split.
    - intros (j & [= <- <-] & ?%in_seq). exists j. lia.
    - intros (j & ? & -> & ->). exists j. rewrite in_seq. split; [reflexivity|lia].
  Qed.

  Lemma pad_simple extra : simple (pad G extra).
  Proof.
    destruct Hsimple as [Hdistinct Hends]. split.
    - apply NoDup_append; [assumption| |].
      + apply NoDup_map_injective; [|apply seq_NoDup]. intros x y _ _ [= ? ?]. lia.
      + intros [u v] ?%Hends (j & [= ? ?] & _)%in_map_iff. lia.
    - intros u v [?%Hends|(j & ?)]%in_pad; simpl; lia.
  Qed.

  Lemma is_trivial_iff k : is_trivial G k = true <-> order G < k \/ k = 2 /\ size G = 0.
  Proof. unfold is_trivial. now rewrite orb_true_iff, andb_true_iff, Nat.ltb_lt, !Nat.eqb_eq. Qed.

  Lemma trivial_has_no_clique k : is_trivial G k = true -> ~ has_clique G k.
  Proof.
    intros Htrivial%is_trivial_iff (U & F & _ & HU & HF)%choice_of_clique.
    pose proof (count_le U vertices) as Hn. rewrite seq_length in Hn.
    pose proof (count_le F (edges G)). pose proof (twice_clique_edges k). unfold size in *. nia.
  Qed.

  Lemma small_clique k : is_trivial G k = false -> k <= 2 -> has_clique G k.
  Proof.
    rewrite <- not_true_iff_false, is_trivial_iff. intros Hbig Hk. assert (k <= 1 \/ k = 2) as [?| ->] by lia.
    - exists (seq 0 k). rewrite seq_length. repeat split; [apply seq_NoDup|intros v|intros u v]; rewrite !in_seq; lia.
    - assert (exists u v, In (u, v) (edges G)) as (u & v & He).
      { unfold size in Hbig. destruct (edges G) as [|[u v] rest]; simpl in *; [lia|eauto]. }
      pose proof (proj2 Hsimple u v He). exists [u; v]. repeat split.
      + repeat constructor; simpl; lia.
      + simpl. lia.
      + intros x y [<-|[<-|[]]] [<-|[<-|[]]] ?; auto; lia.
  Qed.

  (** A new vertex has one neighbour, so it is in no clique of three or more. *)
  Lemma pad_keeps_answer k extra : is_trivial G k = false -> has_clique (pad G extra) k <-> has_clique G k.
  Proof.
    intros Hbig. split; intros (K & HK & Hlength & Hbelow & Hadjacent).
    - destruct (Nat.le_gt_cases k 2); [now apply small_clique|].
      assert (Hold : forall v, In v K -> v < order G).
      { intros v Hv. destruct (Nat.le_gt_cases (order G) v); [exfalso|assumption].
        assert (Hnear : forall u, In u K -> u = v \/
          exists j, min u v = order G + 2 * j /\ max u v = order G + 2 * j + 1).
        { intros u Hu. destruct (Nat.lt_trichotomy u v) as [Hlt|[?|Hlt]]; [right|now left|right];
            (apply Hadjacent, in_pad in Hlt as [?%Hsimple|(j & ?)]; [lia|exists j; lia|assumption..]). }
        destruct K as [|x [|y [|z K]]]; simpl in Hlength; try lia.
        rewrite !NoDup_cons_iff in HK. assert (x <> y /\ x <> z /\ y <> z) by (simpl in HK; intuition).
        destruct (Hnear x) as [?|[? ?]], (Hnear y) as [?|[? ?]], (Hnear z) as [?|[? ?]]; simpl; auto; lia. }
      exists K. repeat split; auto. intros u v Hu Hv Hlt.
      apply Hadjacent, in_pad in Hlt as [?|(j & ?)]; auto. apply Hold in Hu. lia.
    - exists K. repeat split; auto.
      + intros v ?%Hbelow. simpl. lia.
      + intros. apply in_pad. auto.
  Qed.
End Choices.
