(** Facts about ranks and stable matchings that hold in every instance. *)
From Coq Require Import Bool List PeanoNat Lia.
From BSM Require Import Definitions ListFacts.
Import ListNotations.

Lemma rank_positive l x : 1 <= rank l x.
Proof. destruct l; simpl; [|destruct same_label]; lia. Qed.

Lemma rank_first x l : rank (x :: l) x = 1.
Proof. simpl. now destruct same_label. Qed.

Lemma rank_later x y l : x <> y -> rank (y :: l) x = 1 + rank l x.
Proof. simpl. now destruct same_label. Qed.

Lemma rank_last x l : ~ In x l -> rank (l ++ [x]) x = 1 + length l.
Proof.
  induction l as [|y l IH]; intros H; [apply rank_first|].
  rewrite <- app_comm_cons, rank_later, IH; simpl in *; intuition.
Qed.

Lemma rank_early x l l' : In x l -> rank (l ++ l') x <= length l.
Proof. induction l as [|y l IH]; simpl; [tauto|]. destruct same_label; intros [?|?%IH]; (congruence || lia). Qed.

Lemma rank_before_last x z l : NoDup (l ++ [z]) -> In x l -> rank (l ++ [z]) x < rank (l ++ [z]) z.
Proof.
  intros Hz%NoDup_remove_2 Hx. rewrite app_nil_r in Hz. rewrite (rank_last z) by assumption.
  apply (rank_early x l [z]) in Hx. lia.
Qed.

Definition same_couple (p q : label * label) : {p = q} + {p <> q}.
Proof. decide equality; apply same_label. Defined.

Section StableMatching.
  Variables (I : instance) (mu : list (label * label)).
  Hypothesis Hstable : stable I mu.

  Lemma married_acceptable m w : In (m, w) mu -> acceptable I m w.
  Proof. apply Hstable. Qed.

  Lemma one_wife m w w' : In (m, w) mu -> In (m, w') mu -> w = w'.
  Proof.
    intros H H'. enough ((m, w) = (m, w')) by congruence. apply (injective_of_NoDup_map fst mu); auto. apply Hstable.
  Qed.

  Lemma one_husband m m' w : In (m, w) mu -> In (m', w) mu -> m = m'.
  Proof.
    intros H H'. enough ((m, w) = (m', w)) by congruence. apply (injective_of_NoDup_map snd mu); auto. apply Hstable.
  Qed.

  (** A man who is some woman's first choice has a wife whom he likes at least as much. *)
  Lemma her_first_choice m w rest : acceptable I m w -> her_list I w = m :: rest ->
    exists wife, In (m, wife) mu /\ rank (his_list I m) wife <= rank (his_list I m) w.
  Proof.
    intros Hacceptable Hfirst.
    assert (Hblocks : ~ forall wife, In (m, wife) mu -> rank (his_list I m) w < rank (his_list I m) wife).
    { intros Hprefers. apply (proj2 Hstable m w). split; [assumption|split; [assumption|]].
      intros husband H. rewrite Hfirst, rank_first, rank_later; [pose proof (rank_positive rest husband); lia|].
      intros ->. apply Hprefers in H. lia. }
    destruct (in_dec same_label m (map fst mu)) as [([m' wife] & E & H)%in_map_iff|Hsingle].
    - simpl in E. subst m'. exists wife. split; [assumption|]. apply Nat.nlt_ge. intros ?. apply Hblocks.
      intros wife' H'. now rewrite (one_wife _ _ _ H' H).
    - destruct Hblocks. intros wife H. destruct Hsingle. exact (in_map fst _ _ H).
  Qed.

  (** A woman who is some man's first choice has a husband. *)
  Lemma his_first_choice m w rest : acceptable I m w -> his_list I m = w :: rest -> exists husband, In (husband, w) mu.
  Proof.
    intros Hacceptable Hfirst.
    destruct (in_dec same_label w (map snd mu)) as [([husband w'] & <- & H)%in_map_iff|Hsingle]; [eauto|].
    assert (Hnobody : forall husband, ~ In (husband, w) mu) by (intros husband H; exact (Hsingle (in_map snd _ _ H))).
    destruct (proj2 Hstable m w). split; [assumption|split]; [|intros husband []%Hnobody].
    intros wife H. rewrite Hfirst, rank_first, rank_later; [pose proof (rank_positive rest wife); lia|].
    intros ->. now apply Hnobody in H.
  Qed.

  (** If two women have husbands among the two men with their labels, the four are married straight or crosswise. *)
  Lemma two_couples (person : copy -> label) : person one <> person two ->
    (forall i, exists j, In (person j, person i) mu) ->
    forall i, In (person i, person (if in_dec same_couple (person one, person two) mu then other i else i)) mu.
  Proof.
    intros Hdiffer H i. destruct (H one) as [[] H1], (H two) as [[] H2];
      try (destruct Hdiffer; exact (one_wife _ _ _ H1 H2)); destruct in_dec as [H3|H3], i; simpl; try tauto;
      destruct Hdiffer; exact (one_wife _ _ _ H1 H3).
  Qed.
End StableMatching.
