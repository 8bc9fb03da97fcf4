(** The argument that both constructions share, in the five steps of docs/proof.md. *)
From Coq Require Import Bool List PeanoNat Lia Permutation ZArith.
From BSM Require Import Definitions ListFacts Cliques Stability.
Import ListNotations.

(** * Who is in which list *)

Lemma in_dummies x D : In x (dummies D) <-> match x with Dummy j => 1 <= j <= D | _ => False end.
Proof.
  unfold dummies. rewrite in_map_iff. split; [intros (j & <- & ?%in_seq); lia|].
  destruct x as [| |j|]; try tauto. exists j. rewrite in_seq. split; [reflexivity|lia].
Qed.

Lemma in_stars x l : In x (map Star l) <-> match x with Star s => In s l | _ => False end.
Proof. rewrite in_map_iff. split; [now intros (s & <- & ?)|destruct x; try tauto; eauto]. Qed.

Lemma in_edge_copy x i l : In x (map (Edge i) l) <-> match x with Edge j e => j = i /\ In e l | _ => False end.
Proof. rewrite in_map_iff. split; [now intros (e & <- & ?)|destruct x; try tauto; intros [-> ?]; eauto]. Qed.

Lemma in_vertex_copy x i n :
  In x (map (Vertex i) (seq 0 n)) <-> match x with Vertex j v => j = i /\ v < n | _ => False end.
Proof.
  rewrite in_map_iff. split; [now intros (v & <- & ?%in_seq)|].
  destruct x as [j v| | |]; try tauto. intros [-> ?]. exists v. rewrite in_seq. split; [reflexivity|lia].
Qed.

Lemma in_vertex_people G x : In x (vertex_people G) <-> match x with Vertex _ v => v < order G | _ => False end.
Proof. unfold vertex_people. rewrite in_app_iff, !in_vertex_copy. destruct x as [[]| | |]; tauto. Qed.

Lemma in_edge_people G x : In x (edge_people G) <-> match x with Edge _ e => In e (edges G) | _ => False end.
Proof. unfold edge_people. rewrite in_app_iff, !in_edge_copy. destruct x as [|[]| |]; tauto. Qed.

Lemma in_people G D stars x : In x (people G D stars) <->
  match x with
  | Vertex _ v => v < order G
  | Edge _ e => In e (edges G)
  | Dummy j => 1 <= j <= D
  | Star s => 1 <= s <= stars
  end.
Proof.
  unfold people. rewrite !in_app_iff, in_vertex_people, in_edge_people, in_dummies, in_stars.
  destruct x; rewrite ?in_seq; intuition lia.
Qed.

Lemma in_edges_at G v e : In e (edges_at G v) <-> In e (edges G) /\ is_end v e = true.
Proof. apply filter_In. Qed.

Lemma in_if_within (x : label) j most l : In x (if j <=? most then l else []) <-> j <= most /\ In x l.
Proof. destruct (Nat.leb_spec j most); simpl; intuition lia. Qed.

Lemma is_listed_iff x l : is_listed x l = true <-> In x l.
Proof. unfold is_listed. now destruct in_dec. Qed.

Lemma in_cons_iff (x y : label) l : In x (y :: l) <-> y = x \/ In x l.
Proof. reflexivity. Qed.

Lemma people_length G D stars : length (people G D stars) = 2 * order G + 2 * size G + D + stars.
Proof.
  unfold people, vertex_people, edge_people, dummies, size. rewrite !app_length, !map_length, !seq_length. lia.
Qed.

Lemma dummies_length D : length (dummies D) = D.
Proof. unfold dummies. now rewrite map_length, seq_length. Qed.

(** Rewrites each "x is in this list" in the goal as a condition on x. *)
Ltac membership :=
  repeat progress rewrite ?in_people, ?in_cons_iff, ?in_if_within, ?in_vertex_people, ?in_edge_people, ?in_app_iff,
    ?in_dummies, ?in_stars, ?in_edge_copy, ?in_vertex_copy, ?in_edges_at, ?filter_In, ?is_listed_iff, ?in_seq,
    ?Nat.leb_le.

(** Proves that a list has no repeats, when it is joined from the groups of people above. *)
Ltac no_repeats :=
  lazymatch goal with
  | |- NoDup [] => constructor
  | |- NoDup (_ :: _) => constructor; [membership; simpl; intuition (congruence || lia)|no_repeats]
  | |- NoDup (_ ++ _) =>
    apply NoDup_append; [no_repeats|no_repeats|intros []; membership; simpl; intuition congruence]
  | |- NoDup (map _ _) => apply NoDup_map_injective; [congruence|no_repeats]
  | |- NoDup (filter _ _) => apply NoDup_filter; no_repeats
  | |- NoDup (seq _ _) => apply seq_NoDup
  | |- NoDup (if ?test then _ else _) => destruct test; no_repeats
  | |- NoDup ?group => assumption || (let unfolded := eval red in group in change (NoDup unfolded); no_repeats)
  end.

(** * What the argument needs of a construction *)

(** A woman of a vertex has [a] men between her first and last choices, in the order [between]. A woman of an edge
    has [b]. There are [D] dummy couples and [stars] starred couples, and starred man s lists [share s] dummies. *)
Set Implicit Arguments.
Record has_gadgets G k I (a b D stars : nat) (share : nat -> nat) (between : copy -> nat -> list label) : Prop := {
  men_are : men I = people G D stars;
  women_are : women I = people G D stars;
  his_vertex : forall i v, his_list I (Vertex i v) = [Vertex i v; Dummy 1; Dummy 2; Vertex (other i) v];
  his_edge : forall i e, his_list I (Edge i e) = [Edge i e; Vertex i (fst e); Vertex i (snd e); Edge (other i) e];
  his_dummy : forall j, his_list I (Dummy j) = Dummy j ::
    if j <=? b then edge_people G ++ filter (fun w => is_listed (Dummy j) (her_list I w)) (vertex_people G) else [];
  his_star : forall s, his_list I (Star s) = dummies (share s) ++ [Star s];
  her_vertex : forall i v, her_list I (Vertex i v) = Vertex (other i) v :: between i v ++ [Vertex i v];
  her_edge : forall i e, her_list I (Edge i e) = Edge (other i) e :: dummies b ++ [Edge i e];
  her_dummy : forall j, j <= D -> her_list I (Dummy j) =
    Dummy j :: map Star (filter (fun s => j <=? share s) (seq 1 stars)) ++ if j <=? 2 then vertex_people G else [];
  her_star : forall s, her_list I (Star s) = [Star s];
  between_holds : forall i v, Permutation (between i v) (map (Edge i) (edges_at G v) ++ dummies (a - degree G v));
  degree_fits : forall v, v < order G -> degree G v <= a;
  edge_saves_more : a < b;
  dummies_exist : 2 <= D /\ b <= D /\ forall s, share s <= D;
  target_is : target I = length (people G D stars) + list_sum (map share (seq 1 stars)) + 6 * (k + clique_edges k);
  (** The women reach the target exactly when they save what k vertices and k(k-1)/2 edges save. *)
  target_for_women : target I + 2 * (a + 1) * k + 2 * (b + 1) * clique_edges k =
    length (people G D stars) + 2 * (a + 1) * order G + 2 * (b + 1) * size G }.
Unset Implicit Arguments.

(** What the argument shows of it. *)
Record is_correct G k I : Prop := {
  correct_form : well_formed I;
  correct_answer : has_clique G k <-> yes_instance I;
  correct_parameter : has_parameter I (Z.of_nat (6 * (k + clique_edges k))) }.

Section Gadgets.
  Variables (G : graph) (k : nat) (I : instance) (a b D stars : nat).
  Variables (share : nat -> nat) (between : copy -> nat -> list label).
  Hypothesis Hsimple : simple G.
  Hypothesis Hgadgets : has_gadgets G k I a b D stars share between.
  Local Notation everyone := (people G D stars).
  Local Notation vertices := (seq 0 (order G)).

  (** Writes out each list in the goal. *)
  Ltac lists :=
    rewrite ?(men_are Hgadgets), ?(women_are Hgadgets),
      ?(his_vertex Hgadgets), ?(his_edge Hgadgets), ?(his_dummy Hgadgets),
      ?(his_star Hgadgets), ?(her_vertex Hgadgets), ?(her_edge Hgadgets),
      ?(her_star Hgadgets);
    try (rewrite (her_dummy Hgadgets) by lia).

  Lemma in_between x i v : In x (between i v) <-> In x (map (Edge i) (edges_at G v) ++ dummies (a - degree G v)).
  Proof. split; apply Permutation_in; [|symmetry]; apply Hgadgets. Qed.

  Lemma between_length i v : v < order G -> length (between i v) = a.
  Proof.
    intros Hv%(degree_fits Hgadgets). rewrite (Permutation_length (between_holds Hgadgets i v)).
    rewrite app_length, map_length, dummies_length. unfold degree in *. lia.
  Qed.

  Ltac read_lists := lists; membership; lists; membership; rewrite ?in_between; membership; cbn [In].

  Lemma ends_of e : In e (edges G) -> fst e < snd e < order G.
  Proof. destruct e. apply Hsimple. Qed.

  Lemma is_end_cases v e : is_end v e = true <-> v = fst e \/ v = snd e.
  Proof. destruct e. apply is_end_iff. Qed.

  (** * The instance is well formed *)

  Lemma lists_agree m w : In m everyone /\ In w (his_list I m) <-> In w everyone /\ In m (her_list I w).
  Proof.
    assert (a < b /\ 2 <= D /\ b <= D /\ forall s, share s <= D) as (? & ? & ? & Hshare) by (split; apply Hgadgets).
    rewrite !in_people. destruct w as [i' v'|i' e'|j'|s'].
    3: destruct (Nat.le_gt_cases j' D).
    all: destruct m as [i v|i e|j|s]; read_lists; rewrite ?is_end_cases.
    all: try pose proof (ends_of e); try pose proof (Hshare s); clear Hshare Hgadgets Hsimple.
    all: try destruct i; try destruct i'; cbn [other].
    all: split; intros Hyes; decompose [and or] Hyes; clear Hyes; try discriminate; try contradiction; try lia.
    all: repeat match goal with E : @eq label _ _ |- _ => injection E; clear E; intros end; subst.
    all: try solve [intuition (congruence || lia)].
    all: assert (j' = 1 \/ j' = 2) as [->| ->] by lia; tauto.
  Qed.

  Lemma everyone_NoDup : NoDup everyone.
  Proof. destruct Hsimple. no_repeats. Qed.

  Lemma his_list_NoDup m : In m everyone -> NoDup (his_list I m).
  Proof.
    destruct Hsimple as [? _]. rewrite in_people. destruct m as [[] v|[] e|j|s]; intros Hm; lists; cbn [other].
    3-4: assert (fst e <> snd e) by (apply ends_of in Hm; lia).
    all: no_repeats.
  Qed.

  Lemma her_list_NoDup w : In w everyone -> NoDup (her_list I w).
  Proof.
    destruct Hsimple as [? _]. rewrite in_people. destruct w as [i v|i e|j|s]; intros Hw; lists.
    1: rewrite (between_holds Hgadgets).
    all: try destruct i; cbn [other]; no_repeats.
  Qed.

  Lemma gadgets_well_formed : well_formed I.
  Proof. unfold well_formed. lists. auto 7 using everyone_NoDup, his_list_NoDup, her_list_NoDup, lists_agree. Qed.

  Lemma acceptable_his m w : In m everyone -> In w (his_list I m) -> acceptable I m w.
  Proof. unfold acceptable. lists. pose proof (lists_agree m w). tauto. Qed.

  Lemma acceptable_people m w : acceptable I m w -> In m everyone /\ In w everyone /\ In m (her_list I w).
  Proof. unfold acceptable. lists. tauto. Qed.

  (** * The matching that swaps the vertices [U] and the edges [F] *)

  Definition partner (U : nat -> bool) (F : nat * nat -> bool) x :=
    match x with
    | Vertex i v => Vertex (if U v then other i else i) v
    | Edge i e => Edge (if F e then other i else i) e
    | _ => x
    end.

  Definition swapping U F := map (fun m => (m, partner U F m)) everyone.

  Lemma partner_twice U F x : partner U F (partner U F x) = x.
  Proof. destruct x as [[] v|[] e| |]; simpl; try destruct (U v); try destruct (F e); reflexivity. Qed.

  Lemma in_swapping U F m w : In (m, w) (swapping U F) <-> In m everyone /\ w = partner U F m.
  Proof. unfold swapping. rewrite in_map_iff. split; [now intros (x & [= <- <-] & ?)|intros [? ->]; eauto]. Qed.

  Lemma swapping_matching U F : matching I (swapping U F).
  Proof.
    split; [|split].
    1-2: unfold swapping; rewrite map_map; apply NoDup_map_injective; [simpl|apply everyone_NoDup].
    - auto.
    - intros x y _ _ E. now rewrite <- (partner_twice U F x), E, partner_twice.
    - intros m w [Hm ->]%in_swapping. apply acceptable_his; [assumption|].
      destruct m as [i v|i e| |]; cbn [partner]; [destruct (U v)|destruct (F e)|..]; read_lists; auto.
  Qed.

  (** Step 3, one way. In each acceptable pair, one of the two has their first choice. *)
  Lemma someone_is_content U F m w : closed G U F -> acceptable I m w ->
    rank (his_list I m) (partner U F m) = 1 \/ rank (her_list I w) (partner U F w) = 1.
  Proof.
    intros Hclosed (_ & Hw%in_people & Hlisted)%acceptable_people. revert Hlisted.
    destruct w as [i v|i e|j|s]; cbn [partner]; [destruct (U v) eqn:Hswapped|destruct (F e) eqn:Hswapped|..].
    1, 3, 5, 6: right; lists; apply rank_first.
    all: intros Hlisted; left; revert Hlisted; read_lists.
    all: destruct m as [i' v'|i' e'|j|s]; cbn [partner]; intros Hlisted; lists; try apply rank_first.
    all: try solve [exfalso; intuition discriminate].
    - replace v' with v by intuition congruence. rewrite Hswapped. apply rank_first.
    - destruct (F e') eqn:?; [|apply rank_first]. rewrite in_edges_at in Hlisted.
      rewrite (Hclosed e' v) in Hswapped; intuition congruence.
    - replace e' with e by intuition congruence. rewrite Hswapped. apply rank_first.
  Qed.

  Lemma swapping_stable U F : closed G U F -> stable I (swapping U F).
  Proof.
    intros Hclosed. split; [apply swapping_matching|]. intros m w (Hacceptable & Hhe & Hshe).
    destruct (acceptable_people m w Hacceptable) as (Hm & Hw & _).
    specialize (Hhe (partner U F m)). specialize (Hshe (partner U F w)). rewrite in_swapping in Hhe, Hshe.
    assert (In (partner U F w) everyone) by (revert Hw; rewrite !in_people; now destruct w).
    rewrite partner_twice in Hshe. specialize (Hhe ltac:(auto)). specialize (Hshe ltac:(auto)).
    pose proof (rank_positive (his_list I m) w). pose proof (rank_positive (her_list I w) m).
    destruct (someone_is_content U F m w); auto; lia.
  Qed.

  (** * Every stable matching is of that form *)

  Section AnyStableMatching.
    Variable mu : list (label * label).
    Hypothesis Hstable : stable I mu.

    (** Step 1. *)
    Lemma dummies_marry j : In (Dummy j) everyone -> In (Dummy j, Dummy j) mu.
    Proof.
      intros Hj. pose proof (proj1 (in_people _ _ _ _) Hj) as Hrange. simpl in Hrange.
      edestruct (her_first_choice I mu Hstable (Dummy j) (Dummy j)) as (wife & Hwife & Hrank).
      - apply acceptable_his; [assumption|]. lists. now left.
      - now lists.
      - destruct (same_label wife (Dummy j)) as [->|?]; [assumption|exfalso]. revert Hrank. lists.
        rewrite rank_first, rank_later by assumption. intros Hrank%le_S_n.
        eapply Nat.nlt_ge; [apply Hrank|apply rank_positive].
    Qed.

    Lemma dummy_wife j w : In (Dummy j, w) mu -> w = Dummy j.
    Proof.
      intros H. apply (one_wife I mu Hstable _ _ _ H), dummies_marry.
      now apply (married_acceptable I mu Hstable), acceptable_people in H.
    Qed.

    Lemma dummy_husband j m : In (m, Dummy j) mu -> m = Dummy j.
    Proof.
      intros H. apply (one_husband I mu Hstable _ _ _ H), dummies_marry.
      now apply (married_acceptable I mu Hstable), acceptable_people in H.
    Qed.

    Lemma stars_marry s : In (Star s) everyone -> In (Star s, Star s) mu.
    Proof.
      intros Hs. edestruct (her_first_choice I mu Hstable (Star s) (Star s)) as (wife & Hwife & _).
      - apply acceptable_his; [assumption|]. read_lists. auto.
      - now lists.
      - destruct (married_acceptable I mu Hstable _ _ Hwife) as (_ & _ & Hlisted & _). revert Hlisted. read_lists.
        intros [?|[<-|[]]]; [|assumption]. destruct wife; try tauto. now apply dummy_husband in Hwife.
    Qed.

    (** Step 2. Each woman of a gadget is some man's first choice, so she has a husband. He is no dummy. *)
    Lemma gadget_woman_married w rest : In w everyone -> his_list I w = w :: rest ->
      exists m, In (m, w) mu /\ In m (her_list I w).
    Proof.
      intros Hw Hfirst. destruct (his_first_choice I mu Hstable w w rest) as [m Hm]; [|assumption|].
      - apply acceptable_his; [assumption|]. rewrite Hfirst. now left.
      - exists m. split; [assumption|]. now apply (married_acceptable I mu Hstable).
    Qed.

    Definition swapped_edge e := if in_dec same_couple (Edge one e, Edge two e) mu then true else false.
    Definition swapped_vertex v := if in_dec same_couple (Vertex one v, Vertex two v) mu then true else false.
    Local Notation spouse := (partner swapped_vertex swapped_edge).

    Lemma edges_marry i e : In e (edges G) -> In (Edge i e, spouse (Edge i e)) mu.
    Proof.
      intros He. enough (Hfour : forall i, exists j, In (Edge j e, Edge i e) mu).
      { pose proof (two_couples I mu Hstable (fun i => Edge i e) ltac:(discriminate) Hfour i) as H.
        simpl in *. unfold swapped_edge. now destruct in_dec. }
      clear i. intros i. edestruct (gadget_woman_married (Edge i e)) as (m & Hm & Hlisted);
        [now apply in_people|now lists|].
      revert Hlisted. read_lists. intros [<-|[?|[<-|[]]]]; eauto.
      destruct m; try tauto. now apply dummy_wife in Hm.
    Qed.

    Lemma vertices_marry i v : v < order G -> In (Vertex i v, spouse (Vertex i v)) mu.
    Proof.
      intros Hv. enough (Hfour : forall i, exists j, In (Vertex j v, Vertex i v) mu).
      { pose proof (two_couples I mu Hstable (fun i => Vertex i v) ltac:(discriminate) Hfour i) as H.
        simpl in *. unfold swapped_vertex. now destruct in_dec. }
      clear i. intros i. edestruct (gadget_woman_married (Vertex i v)) as (m & Hm & Hlisted);
        [now apply in_people|now lists|].
      revert Hlisted. read_lists. intros [<-|[Hmiddle|[<-|[]]]]; eauto.
      destruct m as [|j e| |]; try tauto; [|now apply dummy_wife in Hm].
      rewrite in_edges_at in Hmiddle. discriminate (one_wife I mu Hstable _ _ _ Hm (edges_marry j e ltac:(tauto))).
    Qed.

    Lemma everyone_marries m : In m everyone -> In (m, spouse m) mu.
    Proof.
      intros Hm. destruct m; [apply vertices_marry|apply edges_marry|now apply dummies_marry|now apply stars_marry];
        now apply in_people in Hm.
    Qed.

    Lemma is_swapping : Permutation mu (swapping swapped_vertex swapped_edge).
    Proof.
      apply NoDup_Permutation; [apply (NoDup_map_inv fst), Hstable|apply (NoDup_map_inv fst), swapping_matching|].
      intros [m w]. rewrite in_swapping. split; [|intros [? ->]; now apply everyone_marries].
      intros H. destruct (acceptable_people m w (married_acceptable I mu Hstable m w H)) as [Hm _].
      split; [assumption|]. now apply (one_wife I mu Hstable m), everyone_marries.
    Qed.

    (** Step 3, the other way. A man of a swapped edge would block with a woman of an end that is not swapped. *)
    Lemma swaps_closed : closed G swapped_vertex swapped_edge.
    Proof.
      intros e v He Hswapped Hend. destruct (swapped_vertex v) eqn:Hstays; [reflexivity|exfalso].
      pose proof (ends_of e He). pose proof (proj1 (is_end_cases v e) Hend) as Hcases. assert (Hv : v < order G) by lia.
      pose proof (edges_marry one e He) as Hhim. pose proof (vertices_marry one v Hv) as Hher.
      simpl in Hhim, Hher. rewrite Hswapped in Hhim. rewrite Hstays in Hher.
      apply (proj2 Hstable (Edge one e) (Vertex one v)). split; [|split].
      - apply acceptable_his; [now apply in_people|]. read_lists. destruct Hcases; subst; auto.
      - intros wife <-%(one_wife I mu Hstable _ _ _ Hhim).
        generalize (his_list_NoDup (Edge one e) ltac:(now apply in_people)). lists. intros Hdistinct.
        apply (rank_before_last _ _ [_; _; _] Hdistinct). simpl. destruct Hcases; subst; auto.
      - intros husband <-%(one_husband I mu Hstable _ _ _ Hher).
        generalize (her_list_NoDup (Vertex one v) ltac:(now apply in_people)). lists. intros Hdistinct.
        apply (rank_before_last _ _ (_ :: _) Hdistinct). right. apply in_between. membership. auto.
    Qed.
  End AnyStableMatching.

  (** * Step 4: the costs *)

  Lemma sum_over_everyone f : list_sum (map f everyone) =
    list_sum (map (fun v => f (Vertex one v)) vertices) + list_sum (map (fun v => f (Vertex two v)) vertices) +
    list_sum (map (fun e => f (Edge one e)) (edges G)) + list_sum (map (fun e => f (Edge two e)) (edges G)) +
    list_sum (map (fun j => f (Dummy j)) (seq 1 D)) + list_sum (map (fun s => f (Star s)) (seq 1 stars)).
  Proof. unfold people, vertex_people, edge_people, dummies. rewrite !map_app, !list_sum_app, !map_map. lia. Qed.

  Lemma men_cost_swapping U F : men_cost I (swapping U F) =
    length everyone + list_sum (map share (seq 1 stars)) + 6 * (count U vertices + count F (edges G)).
  Proof.
    unfold men_cost, swapping. rewrite map_map, sum_over_everyone, people_length. cbn [partner].
    assert (Hvertex : forall i v, In v vertices ->
      rank (his_list I (Vertex i v)) (Vertex (if U v then other i else i) v) = if U v then 4 else 1).
    { intros i v _. lists. destruct (U v), i; now rewrite ?rank_later, rank_first by discriminate. }
    assert (Hedge : forall i e, In e (edges G) ->
      rank (his_list I (Edge i e)) (Edge (if F e then other i else i) e) = if F e then 4 else 1).
    { intros i e _. lists. destruct (F e), i; now rewrite ?rank_later, rank_first by discriminate. }
    rewrite (sum_ones _ (seq 1 D)) by (intros; lists; apply rank_first).
    rewrite (sum_plus_one _ share (seq 1 stars))
      by (intros; lists; rewrite rank_last, dummies_length; [|rewrite in_dummies]; tauto).
    pose proof (sum_two_values _ _ _ _ _ (Hvertex one)). pose proof (sum_two_values _ _ _ _ _ (Hvertex two)).
    pose proof (sum_two_values _ _ _ _ _ (Hedge one)). pose proof (sum_two_values _ _ _ _ _ (Hedge two)).
    unfold size. rewrite !seq_length in *. lia.
  Qed.

  Lemma women_cost_swapping U F :
    women_cost I (swapping U F) + 2 * (a + 1) * count U vertices + 2 * (b + 1) * count F (edges G) =
    length everyone + 2 * (a + 1) * order G + 2 * (b + 1) * size G.
  Proof.
    unfold women_cost, swapping. rewrite map_map, sum_over_everyone, people_length. cbn [partner].
    assert (Hvertex : forall i v, In v vertices ->
      rank (her_list I (Vertex (if U v then other i else i) v)) (Vertex i v) = if U v then 1 else 2 + a).
    { intros i v ?%in_seq. lists. destruct (U v); [destruct i; apply rank_first|].
      rewrite rank_later, rank_last, between_length; [lia|lia|rewrite in_between; membership; tauto|now destruct i]. }
    assert (Hedge : forall i e, In e (edges G) ->
      rank (her_list I (Edge (if F e then other i else i) e)) (Edge i e) = if F e then 1 else 2 + b).
    { intros i e _. lists. destruct (F e); [destruct i; apply rank_first|].
      rewrite rank_later, rank_last, dummies_length; [lia|membership; tauto|now destruct i]. }
    rewrite (sum_ones _ (seq 1 D)) by (intros j ?%in_seq; lists; apply rank_first).
    rewrite (sum_ones _ (seq 1 stars)) by (intros; lists; apply rank_first).
    pose proof (sum_two_values _ _ _ _ _ (Hvertex one)). pose proof (sum_two_values _ _ _ _ _ (Hvertex two)).
    pose proof (sum_two_values _ _ _ _ _ (Hedge one)). pose proof (sum_two_values _ _ _ _ _ (Hedge two)).
    unfold size. rewrite !seq_length in *. lia.
  Qed.

  Lemma costs_of_stable mu : stable I mu -> exists U F,
    closed G U F /\ men_cost I mu = men_cost I (swapping U F) /\ women_cost I mu = women_cost I (swapping U F).
  Proof.
    intros H. exists (swapped_vertex mu), (swapped_edge mu).
    split; [now apply swaps_closed|split; now apply sum_permutation, is_swapping].
  Qed.

  (** * Step 5: the arithmetic *)

  Lemma only_a_clique_fits u s : s <= clique_edges u -> u + s <= k + clique_edges k ->
    (a + 1) * k + (b + 1) * clique_edges k <= (a + 1) * u + (b + 1) * s -> u = k /\ s = clique_edges k.
  Proof.
    intros Hfit Hmen Hwomen. assert (a < b) by apply Hgadgets.
    assert (clique_edges k <= s).
    { assert ((a + 1) * (u + s) <= (a + 1) * (k + clique_edges k)) by now apply Nat.mul_le_mono_l.
      apply (Nat.mul_le_mono_pos_l _ _ (b - a)); [lia|]. replace b with (a + (b - a)) in Hwomen; lia. }
    assert (clique_edges u <= clique_edges k) by (apply Nat.div_le_mono; [|apply Nat.mul_le_mono]; lia).
    assert (s = clique_edges k) as -> by lia. nia.
  Qed.

  Lemma gadgets_answer : has_clique G k <-> yes_instance I.
  Proof.
    pose proof (target_is Hgadgets). pose proof (target_for_women Hgadgets).
    unfold yes_instance, balance. split.
    - intros (U & F & Hclosed & HU & HF)%(choice_of_clique G Hsimple). exists (swapping U F).
      split; [now apply swapping_stable|]. pose proof (women_cost_swapping U F).
      rewrite men_cost_swapping. rewrite HU, HF in *. lia.
    - intros (mu & (U & F & Hclosed & -> & ->)%costs_of_stable & [Hmen Hwomen]%Nat.max_lub_iff).
      rewrite men_cost_swapping in Hmen. pose proof (women_cost_swapping U F).
      destruct (only_a_clique_fits _ _ (chosen_edges_fit G Hsimple U F Hclosed)); [lia|lia|].
      now apply (clique_of_choice G Hsimple U F).
  Qed.

  (** Corollary 5.1. The men do best when nothing is swapped, and the women when everything is. *)
  Lemma least_men_cost : is_least I (men_cost I) (length everyone + list_sum (map share (seq 1 stars))).
  Proof.
    split.
    - exists (swapping (fun _ => false) (fun _ => false)). split; [now apply swapping_stable|].
      rewrite men_cost_swapping, !count_none. lia.
    - intros mu (U & F & _ & -> & _)%costs_of_stable. rewrite men_cost_swapping. lia.
  Qed.

  Lemma least_women_cost : is_least I (women_cost I) (length everyone).
  Proof.
    split.
    - exists (swapping (fun _ => true) (fun _ => true)). split; [now apply swapping_stable|].
      generalize (women_cost_swapping (fun _ => true) (fun _ => true)).
      rewrite !count_all, seq_length. unfold size. lia.
    - intros mu (U & F & _ & _ & ->)%costs_of_stable. pose proof (women_cost_swapping U F).
      pose proof (Nat.mul_le_mono_l _ _ (a + 1) (count_le U vertices)).
      pose proof (Nat.mul_le_mono_l _ _ (b + 1) (count_le F (edges G))). rewrite seq_length in *. unfold size in *. lia.
  Qed.

  Theorem gadgets_correct : is_correct G k I.
  Proof.
    split; [apply gadgets_well_formed|apply gadgets_answer|].
    eexists _, _. split; [apply least_men_cost|split; [apply least_women_cost|]].
    rewrite (target_is Hgadgets). lia.
  Qed.
End Gadgets.
