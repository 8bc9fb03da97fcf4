(** Facts about lists that the standard library of Coq 8.16 lacks. *)
From Coq Require Import Bool List PeanoNat Lia Permutation.
Import ListNotations.

Section Lists.
  Context {A : Type}.
  Implicit Types (l : list A) (f g : A -> nat) (test : A -> bool).

  Lemma NoDup_append l l' : NoDup l -> NoDup l' -> (forall x, In x l -> In x l' -> False) -> NoDup (l ++ l').
  Proof.
    induction 1 as [|x l Hx _ IH]; simpl; intros Hl' Hapart; [assumption|].
    constructor; [rewrite in_app_iff; intros [?|?]|apply IH]; eauto.
  Qed.

  Lemma NoDup_map_injective {B} (h : A -> B) l :
    (forall x y, In x l -> In y l -> h x = h y -> x = y) -> NoDup l -> NoDup (map h l).
  Proof.
    intros Hinj H. induction H as [|x l Hx _ IH]; simpl in *; constructor; [|auto].
    rewrite in_map_iff. intros (y & E & Hy). apply Hinj in E; subst; auto.
  Qed.

  Lemma injective_of_NoDup_map {B} (h : A -> B) l x y : NoDup (map h l) -> In x l -> In y l -> h x = h y -> x = y.
  Proof.
    induction l as [|z l IH]; simpl; [tauto|]. rewrite NoDup_cons_iff. intros [Hz Hl] [->|Hx] [->|Hy] E; auto.
    - destruct Hz. rewrite E. now apply in_map.
    - destruct Hz. rewrite <- E. now apply in_map.
  Qed.

  Definition count test l := length (filter test l).

  Lemma count_le test l : count test l <= length l.
  Proof. unfold count. induction l as [|x l IH]; simpl; [|destruct (test x); simpl]; lia. Qed.

  Lemma count_none l : count (fun _ => false) l = 0.
  Proof. now induction l. Qed.

  Lemma count_all l : count (fun _ => true) l = length l.
  Proof. unfold count. induction l; simpl; auto. Qed.

  Lemma sum_plus_one f g l : (forall x, In x l -> f x = 1 + g x) -> list_sum (map f l) = length l + list_sum (map g l).
  Proof. induction l as [|x l IH]; simpl; intros H; [|rewrite H, IH by auto]; lia. Qed.

  Lemma sum_ones f l : (forall x, In x l -> f x = 1) -> list_sum (map f l) = length l.
  Proof. induction l as [|x l IH]; simpl; intros H; [|rewrite H, IH by auto]; lia. Qed.

  Lemma sum_two_values test p q f l : (forall x, In x l -> f x = if test x then p else q) ->
    list_sum (map f l) + q * count test l = q * length l + p * count test l.
  Proof.
    unfold count. induction l as [|x l IH]; simpl; intros H; [lia|].
    rewrite H by auto. specialize (IH (fun y Hy => H y (or_intror Hy))). destruct (test x); simpl; lia.
  Qed.

  Lemma sum_permutation f l l' : Permutation l l' -> list_sum (map f l) = list_sum (map f l').
  Proof. induction 1; simpl; lia. Qed.
End Lists.
