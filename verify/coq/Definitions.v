(** Every definition that the statements in Theorems.v use. These two files are all that a reader has to check.
    Section numbers are those of Gupta, Roy, Saurabh and Zehavi, "Balanced Stable Marriage: How Close is Close
    Enough?", and errata are numbered as in docs/construction.md. *)
From Coq Require Import Bool List PeanoNat ZArith.
Import ListNotations.

(** * People *)

(** A label names a man on the men's side and a woman on the women's: [Vertex one v] is both m_v^1 and w_v^1.
    To the definitions of section 1, labels are only an endless supply of names. *)
Inductive copy := one | two.
Inductive label := Vertex (i : copy) (v : nat) | Edge (i : copy) (e : nat * nat) | Dummy (j : nat) | Star (s : nat).

Definition same_label (a b : label) : {a = b} + {a <> b}.
Proof. repeat decide equality. Defined.

(** * Section 1: Balanced Stable Marriage *)

(** Preference lists have the best partner first. *)
Record instance := {
  men : list label; women : list label;
  his_list : label -> list label; her_list : label -> list label;
  target : nat }.

(** The position of [x] in a list, counted from 1. *)
Fixpoint rank (l : list label) (x : label) : nat :=
  match l with
  | [] => 1
  | y :: rest => if same_label x y then 1 else 1 + rank rest x
  end.

Section Marriage.
  Variable I : instance.

  (** Nobody appears twice, and a man lists a woman exactly when she lists him. *)
  Definition well_formed :=
    NoDup (men I) /\ NoDup (women I) /\
    (forall m, In m (men I) -> NoDup (his_list I m)) /\ (forall w, In w (women I) -> NoDup (her_list I w)) /\
    forall m w, In m (men I) /\ In w (his_list I m) <-> In w (women I) /\ In m (her_list I w).

  Definition acceptable m w := In m (men I) /\ In w (women I) /\ In w (his_list I m) /\ In m (her_list I w).

  (** A matching is a list of (man, woman) pairs. It may leave people single. *)
  Definition matching mu :=
    NoDup (map fst mu) /\ NoDup (map snd mu) /\ forall m w, In (m, w) mu -> acceptable m w.

  (** Each of the two is single, or prefers the other to their partner. *)
  Definition blocking (mu : list (label * label)) m w :=
    acceptable m w /\
    (forall wife, In (m, wife) mu -> rank (his_list I m) w < rank (his_list I m) wife) /\
    (forall husband, In (husband, w) mu -> rank (her_list I w) m < rank (her_list I w) husband).

  Definition stable mu := matching mu /\ forall m w, ~ blocking mu m w.

  Definition men_cost mu := list_sum (map (fun '(m, w) => rank (his_list I m) w) mu).
  Definition women_cost mu := list_sum (map (fun '(m, w) => rank (her_list I w) m) mu).
  Definition balance mu := max (men_cost mu) (women_cost mu).

  Definition yes_instance := exists mu, stable mu /\ balance mu <= target I.

  Definition is_least (cost : list (label * label) -> nat) value :=
    (exists mu, stable mu /\ cost mu = value) /\ forall mu, stable mu -> value <= cost mu.

  (** The parameter of ABOVE-MAX BSM is t = target - max(O_M, O_W). *)
  Definition has_parameter (t : Z) :=
    exists O_M O_W, is_least men_cost O_M /\ is_least women_cost O_W /\
      t = (Z.of_nat (target I) - Z.of_nat (max O_M O_W))%Z.
End Marriage.

(** * Section 5: Clique *)

(** The vertices are 0 to [order] - 1. An edge has its smaller end first, and the edges may come in any order. *)
Record graph := { order : nat; edges : list (nat * nat) }.

Definition size G := length (edges G).
Definition simple G := NoDup (edges G) /\ forall u v, In (u, v) (edges G) -> u < v < order G.

Definition has_clique G k :=
  exists K, NoDup K /\ length K = k /\ (forall v, In v K -> v < order G) /\
    forall u v, In u K -> In v K -> u < v -> In (u, v) (edges G).

Definition clique_edges k := k * (k - 1) / 2.

(** * Section 5.1: the construction. [seq a count] is the list a, a + 1, ... of [count] numbers. *)

Definition other i := match i with one => two | two => one end.
Definition is_end v (e : nat * nat) := (v =? fst e) || (v =? snd e).
Definition is_listed x l := if in_dec same_label x l then true else false.
Definition dummies count := map Dummy (seq 1 count).

Section Construction.
  Variables (G : graph) (k : nat).
  Local Notation n := (order G).
  Local Notation m := (size G).

  (** M_V or W_V; M_E or W_E; and M or W. *)
  Definition vertex_people := map (Vertex one) (seq 0 n) ++ map (Vertex two) (seq 0 n).
  Definition edge_people := map (Edge one) (edges G) ++ map (Edge two) (edges G).
  Definition people dummy_count star_count :=
    vertex_people ++ edge_people ++ dummies dummy_count ++ map Star (seq 1 star_count).

  Definition paper_delta : Z :=
    let n := Z.of_nat n in let m := Z.of_nat m in let k := Z.of_nat k in
    2 * (n + m + n * m + n * m * m) - k * (4 + 4 * k + 2 * m + (k - 1) * n * m).

  (** Errata 1 and 2: the construction needs an edge, and the nm dummies whom the lists name. *)
  Definition paper_applies := (1 <=? m) && (Z.of_nat (n * m) <=? paper_delta)%Z.

  (** Erratum 3: w_v^i has a place for each edge. The next dummy takes it if the edge is not at v. *)
  Fixpoint places i v remaining_edges next_dummy :=
    match remaining_edges with
    | [] => []
    | e :: rest =>
      if is_end v e then Edge i e :: places i v rest next_dummy else Dummy next_dummy :: places i v rest (S next_dummy)
    end.

  Definition paper_her_list woman :=
    match woman with
    | Vertex i v => Vertex (other i) v :: places i v (edges G) 1 ++ [Vertex i v]
    | Edge i e => Edge (other i) e :: dummies (n * m) ++ [Edge i e]
    | Dummy j => Dummy j :: Star 1 :: if j <=? 2 then vertex_people else []
    | Star s => [Star s]
    end.

  Definition paper_his_list man :=
    match man with
    | Vertex i v => [Vertex i v; Dummy 1; Dummy 2; Vertex (other i) v]
    | Edge i e => [Edge i e; Vertex i (fst e); Vertex i (snd e); Edge (other i) e]
    | Dummy j => Dummy j ::
      if j <=? n * m then edge_people ++ filter (fun w => is_listed man (paper_her_list w)) vertex_people else []
    | Star s => dummies (Z.to_nat paper_delta) ++ [Star s]
    end.

  Definition paper_instance :=
    let delta := Z.to_nat paper_delta in
    {| men := people delta 1; women := people delta 1; his_list := paper_his_list; her_list := paper_her_list;
       target := length (people delta 1) + delta + 6 * (k + clique_edges k) |}.

  (** ** The compact variant of docs/compact.md. A reader who wants only the paper's theorem can skip it. *)

  Definition edges_at v := filter (is_end v) (edges G).
  Definition degree v := length (edges_at v).
  Definition max_degree := list_max (map degree (seq 0 n)).

  Definition compact_delta : Z :=
    let n := Z.of_nat n in let m := Z.of_nat m in let d := Z.of_nat max_degree in
    let C := Z.of_nat (clique_edges k) in let k := Z.of_nat k in
    2 * (n - k) * (d + 1) + 2 * (m - C) * (d + 2) - 6 * (k + C).

  Definition compact_applies := (1 <=? m) && (0 <=? compact_delta)%Z.

  Definition compact_instance :=
    let delta := Z.to_nat compact_delta in
    let D := max (max_degree + 1) (Nat.sqrt delta + 1) in
    let stars := (delta + D - 1) / D in
    let share s := min D (delta - (s - 1) * D) in
    let hers woman :=
      match woman with
      | Vertex i v =>
        Vertex (other i) v :: (map (Edge i) (edges_at v) ++ dummies (max_degree - degree v)) ++ [Vertex i v]
      | Edge i e => Edge (other i) e :: dummies (max_degree + 1) ++ [Edge i e]
      | Dummy j =>
        Dummy j :: map Star (filter (fun s => j <=? share s) (seq 1 stars)) ++ if j <=? 2 then vertex_people else []
      | Star s => [Star s]
      end in
    let his man :=
      match man with
      | Vertex _ _ | Edge _ _ => paper_his_list man
      | Dummy j => Dummy j ::
        if j <=? max_degree + 1 then edge_people ++ filter (fun w => is_listed man (hers w)) vertex_people else []
      | Star s => dummies (share s) ++ [Star s]
      end in
    {| men := people D stars; women := people D stars; his_list := his; her_list := hers;
       target := length (people D stars) + delta + 6 * (k + clique_edges k) |}.
End Construction.

(** * The reduction, for every graph and every k *)

Inductive variant := paper | compact.
Definition applies c := match c with paper => paper_applies | compact => compact_applies end.
Definition build c := match c with paper => paper_instance | compact => compact_instance end.

(** Section 2: one couple, and a target of 0. *)
Definition trivial_no :=
  {| men := [Star 1]; women := [Star 1]; his_list := fun _ => [Star 1]; her_list := fun _ => [Star 1]; target := 0 |}.

Definition is_trivial G k := (order G <? k) || ((k =? 2) && (size G =? 0)).

(** Erratum 4: the graph with [count] more edges, each on two new vertices. *)
Definition pad G count :=
  {| order := order G + 2 * count;
     edges := edges G ++ map (fun j => (order G + 2 * j, order G + 2 * j + 1)) (seq 0 count) |}.

(** The graph gets the fewest new edges that make the construction apply. The proofs show that k^2 + 2 are enough. *)
Definition reduce c G k :=
  if is_trivial G k then trivial_no else
  match find (fun count => applies c (pad G count) k) (seq 0 (k * k + 3)) with
  | Some count => build c (pad G count) k
  | None => trivial_no
  end.
