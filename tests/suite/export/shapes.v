(* Shapes that a cast can take: under binders, in constructors, at computed types, in proofs. *)
Require Import List Arith Lia. Import ListNotations.
Inductive vec (A : Type) : nat -> Type := vnil : vec A 0 | vcons {n} : A -> vec A n -> vec A (S n).
Arguments vnil {A}. Arguments vcons {A n}.
Fixpoint app {A n m} (u : vec A n) (v : vec A m) : vec A (n + m) := match u with vnil => v | vcons x r => vcons x (app r v) end.
Fixpoint rev {A n} (v : vec A n) : vec A n := match v with vnil => vnil | vcons x r => app (rev r) (vcons x vnil) end.
Fixpoint map {A B n} (f : A -> B) (v : vec A n) : vec B n := match v with vnil => vnil | vcons x r => vcons (f x) (map f r) end.
Fixpoint to_list {A n} (v : vec A n) : list A := match v with vnil => [] | vcons x r => x :: to_list r end.
Lemma map_app A B (f : A -> B) n m (u : vec A n) (v : vec A m) : map f (app u v) = app (map f u) (map f v).
Proof. induction u; simpl; congruence. Qed.
Lemma map_rev A B (f : A -> B) n (u : vec A n) : map f (rev u) = rev (map f u).
Proof. induction u; simpl; auto. rewrite map_app, IHu. reflexivity. Qed.
Lemma to_list_app A n m (u : vec A n) (v : vec A m) : to_list (app u v) = to_list u ++ to_list v.
Proof. induction u; simpl; congruence. Qed.
Lemma to_list_rev A n (u : vec A n) : to_list (rev u) = List.rev (to_list u).
Proof. induction u; simpl; auto. rewrite to_list_app, IHu. reflexivity. Qed.
Definition sg n m (p : {k | k + n = m}) : {k | n + k = m} := p.
Definition ex1 n m (p : exists k, k + n = m) : exists k, n + k = m := p.
Definition sT A n (p : {k & vec A (k + n)}) : {k & vec A (n + k)} := p.
Definition pr A n (p : option (vec A (n + 0) * list (vec (vec A (1 + n)) (n + n)))) : option (vec A n * list (vec (vec A (n + 1)) (2 * n))) := p.
Example pr_runs : pr nat 0 (Some (vnil, [])) = Some (vnil, []). Proof. reflexivity. Qed.
Example sT_runs : projT1 (sT nat 0 (existT _ 0 vnil)) = 0. Proof. reflexivity. Qed.
Definition fn A n (f : list (vec A (n + 0) -> nat)) : list (vec A n -> nat) := f.
Fixpoint sum {n} (v : vec nat (n + 1)) {struct v} : nat := match v with vcons x _ => x end.
Fixpoint len {A n} (v : vec A n) : nat := match v with vnil => 0 | @vcons _ k _ r => S (@len A (k + 0) r) end.
Lemma len_ok A n (v : vec A n) : len v = n. Proof. induction v; simpl; auto. Qed.
Inductive pal {A} : forall n, vec A n -> Prop := p0 : pal 0 vnil | p1 x : pal 1 (vcons x vnil)
 | p2 n x (v : vec A n) : pal n v -> pal (n + 2) (vcons x (app v (vcons x vnil))).
Lemma pal3 : pal 3 (vcons 1 (vcons 2 (vcons 1 vnil))). Proof. apply (p2 1 1 (vcons 2 vnil)), p1. Qed.
Lemma pal_len A n (v : vec A n) : pal n v -> len v = n. Proof. destruct 1; apply len_ok. Qed.
Record buf := { used : nat; free : nat; data : vec bool (used + free); same : data = app data vnil }.
Definition get (b : buf) : vec bool (free b + used b) := data b.
Definition viaLet A n m (e : n = m) (v : vec A n) : vec A m := let h :^r n = m := e in v.
Lemma viaLet_id A n e (v : vec A n) : viaLet A n n e v = v. Proof. reflexivity. Qed.
Lemma viaLet_len A n m e (v : vec A n) : to_list (viaLet A n m e v) = to_list v. Proof. assert (h :^r n = m) by exact e. reflexivity. Qed.
Fixpoint tuple n : Set := match n with 0 => unit | S k => nat * tuple k end.
Fixpoint snoc n (t : tuple n) (x : nat) : tuple (n + 1) := match n return tuple n -> tuple (n + 1) with 0 => fun _ => (x, tt) | S k => fun t => (fst t, snoc k (snd t) x) end t.
Definition tl1 n (t : tuple (n + 1)) : tuple n := snd t.
Definition mk n (t : tuple n) : tuple (n + 1) := (0, t).
Lemma tl_mk n t : tl1 n (mk n t) = t. Proof. reflexivity. Qed.
Fixpoint nary n : Set := match n with 0 => nat | S k => nat -> nary k end.
Definition ap1 n (f : nary (n + 1)) : nary n := f 0.
Definition k1 n (f : nary n) : nary (n + 1) := fun _ => f.
Lemma ap_k n f : ap1 n (k1 n f) = f. Proof. reflexivity. Qed.
Lemma pred1 n : pred (n + 1) = n. Proof. reflexivity. Qed.
Lemma eqb1 n : (n + 2 =? 1) = false. Proof. reflexivity. Qed.
Lemma mul1 n m : (n + 1) * m = n * m + m. Proof. reflexivity. Qed.
Lemma rep n (x : nat) : repeat x (n + 1) = x :: repeat x n. Proof. reflexivity. Qed.
Inductive tr : nat -> Set := node {n} : fo n -> tr (n + 1) with fo : nat -> Set := fnil : fo 0 | fcons {a b} : tr a -> fo b -> fo (a + b).
Fixpoint flat {n} (t : tr n) : vec unit n := match t with node f => vcons tt (flatf f) end
with flatf {n} (f : fo n) : vec unit n := match f with fnil => vnil | fcons t r => app (flatf r) (flat t) end.
Lemma flat1 n (f : fo n) : to_list (flat (node f)) = tt :: to_list (flatf f). Proof. reflexivity. Qed.
Lemma flat2 a b (t : tr a) (f : fo b) : flatf (fcons t f) = app (flatf f) (flat t). Proof. reflexivity. Qed.
Definition α (β : nat) (x' : vec nat (β + 0)) : vec nat β := x'.
Lemma hd_inv A n (v : vec A (n + 1)) : exists x r, v = vcons x r.
Proof. refine (match v with vcons x r => _ end). eauto. Qed.
Lemma le1 n m (H : n + m <= 3) : m + n < 4. Proof. apply le_n_S. exact H. Qed.
Inductive rose : nat -> Set := R n : list (rose (n + 0)) -> rose (S n).
Definition kids n (r : rose (n + 1)) : list (rose n) := match r with R _ l => l end.
