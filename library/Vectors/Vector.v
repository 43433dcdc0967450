(* Lists indexed by their length. Nothing here needs a cast, not even the laws of ++ and rev. *)
Require Fin List.

Inductive t (A : Type) : nat -> Type :=
| nil : t A 0
| cons : forall (h : A) (n : nat), t A n -> t A (S n).

Declare Scope vector_scope.
Delimit Scope vector_scope with vector.
Bind Scope vector_scope with t.

Fixpoint append {A n p} (v : t A n) (w : t A p) : t A (n + p) :=
  match v with nil _ => w | cons _ x _ r => cons _ x _ (append r w) end.

Definition hd {A n} (v : t A (S n)) : A := match v with cons _ x _ _ => x end.
Definition tl {A n} (v : t A (S n)) : t A n := match v with cons _ _ _ r => r end.

Fixpoint nth {A m} (v : t A m) (p : Fin.t m) {struct p} : A :=
  match p in Fin.t k return t A k -> A with
  | Fin.F1 => hd
  | Fin.FS q => fun w => nth (tl w) q
  end v.

Module VectorNotations.
  Notation "[ ]" := (nil _) (format "[ ]") : vector_scope.
  Notation "h :: t" := (cons _ h _ t) (at level 60, right associativity) : vector_scope.
  Notation "[ x ]" := (cons _ x _ (nil _)) : vector_scope.
  Notation "[ x ; y ; .. ; z ]" :=
    (cons _ x _ (cons _ y _ .. (cons _ z _ (nil _)) ..)) : vector_scope.
  Notation "v [@ p ]" := (nth v p) (at level 1) : vector_scope.
  Infix "++" := append : vector_scope.
  Open Scope vector_scope.
End VectorNotations.
Import VectorNotations.

Fixpoint const {A} (a : A) (n : nat) : t A n := match n with 0 => [] | S k => a :: const a k end.

Fixpoint rev {A n} (v : t A n) : t A n := match v with [] => [] | x :: r => rev r ++ [x] end.

Fixpoint rev_append {A n p} (v : t A n) (w : t A p) : t A (n + p) :=
  match v with [] => w | x :: r => rev_append r (x :: w) end.

Definition shiftin {A n} (a : A) (v : t A n) : t A (S n) := v ++ [a].

Fixpoint last {A n} : t A (S n) -> A :=
  match n with 0 => hd | S k => fun v => last (tl v) end.

Fixpoint replace {A n} (v : t A n) (p : Fin.t n) (a : A) {struct p} : t A n :=
  match p in Fin.t k return t A k -> t A k with
  | Fin.F1 => fun w => a :: tl w
  | Fin.FS q => fun w => hd w :: replace (tl w) q a
  end v.

Fixpoint splitat {A} (l : nat) {r} : t A (l + r) -> t A l * t A r :=
  match l with
  | 0 => fun v => ([], v)
  | S k => fun v => let (front, back) := splitat k (tl v) in (hd v :: front, back)
  end.

Definition map {A B} (f : A -> B) : forall {n}, t A n -> t B n :=
  fix map {n} (v : t A n) : t B n := match v with [] => [] | x :: r => f x :: map r end.

Fixpoint map2 {A B C} (g : A -> B -> C) {n} (v : t A n) : t B n -> t C n :=
  match v with [] => fun _ => [] | x :: r => fun w => g x (hd w) :: map2 g r (tl w) end.

Fixpoint fold_left {A B} (f : B -> A -> B) (b : B) {n} (v : t A n) : B :=
  match v with [] => b | x :: r => fold_left f (f b x) r end.

Fixpoint fold_right {A B} (f : A -> B -> B) {n} (v : t A n) (b : B) : B :=
  match v with [] => b | x :: r => f x (fold_right f r b) end.

Fixpoint to_list {A n} (v : t A n) : list A :=
  match v with [] => Datatypes.nil | x :: r => Datatypes.cons x (to_list r) end.

Fixpoint of_list {A} (l : list A) : t A (length l) :=
  match l with Datatypes.nil => [] | Datatypes.cons x r => x :: of_list r end.

Fixpoint shiftout {A n} : t A (S n) -> t A n :=
  match n with 0 => fun _ => [] | S k => fun v => hd v :: shiftout (tl v) end.

Definition uncons {A n} (v : t A (S n)) : A * t A n := (hd v, tl v).

Fixpoint eqb A (A_beq : A -> A -> bool) {m n} (v1 : t A m) (v2 : t A n) : bool :=
  match v1, v2 with
  | [], [] => true
  | x :: r, y :: s => andb (A_beq x y) (eqb A A_beq r s)
  | _, _ => false
  end.

(* For the files that have a cast in them still. *)
Definition cast {A m} (v : t A m) {n} (e : m = n) : t A n := eq_rect m (t A) v n e.

Inductive Exists {A} (P : A -> Prop) : forall {n}, t A n -> Prop :=
| Exists_cons_hd : forall {m} x (v : t A m), P x -> Exists P (x :: v)
| Exists_cons_tl : forall {m} x (v : t A m), Exists P v -> Exists P (x :: v).

Inductive Forall2 {A B} (P : A -> B -> Prop) : forall {n}, t A n -> t B n -> Prop :=
| Forall2_nil : Forall2 P [] []
| Forall2_cons : forall {m} x1 x2 (v1 : t A m) v2,
    P x1 x2 -> Forall2 P v1 v2 -> Forall2 P (x1 :: v1) (x2 :: v2).

Inductive In {A} (a : A) : forall {n}, t A n -> Prop :=
| In_cons_hd : forall {m} (v : t A m), In a (a :: v)
| In_cons_tl : forall {m} x (v : t A m), In a v -> In a (x :: v).

Inductive Forall {A} (P : A -> Prop) : forall {n} (v : t A n), Prop :=
| Forall_nil : Forall P []
| Forall_cons : forall {n} x (v : t A n), P x -> Forall P v -> Forall P (x :: v).

Definition case0 {A} (P : t A 0 -> Type) (H : P []) (v : t A 0) : P v := match v with [] => H end.

Definition caseS' {A n} (v : t A (S n)) (P : t A (S n) -> Type) (H : forall h t, P (h :: t))
  : P v :=
  match v with x :: r => H x r end.

Definition caseS {A} (P : forall n, t A (S n) -> Type) (H : forall h n t, P n (h :: t))
  {n} (v : t A (S n)) : P n v := caseS' v (P n) (fun h r => H h n r).

Definition rect2 {A B} (P : forall n, t A n -> t B n -> Type) (bas : P 0 [] [])
  (rect : forall n v1 v2, P n v1 v2 -> forall a b, P (S n) (a :: v1) (b :: v2)) :=
  fix both {n} (v1 : t A n) : forall v2 : t B n, P n v1 v2 :=
    match v1 with
    | [] => case0 (P 0 []) bas
    | a :: r => fun v2 => caseS' v2 (P _ (a :: r)) (fun b s => rect _ r s (both r s) a b)
    end.

Lemma nil_spec : forall {A} (v : t A 0), v = [].
Proof. exact (fun A => case0 (fun v => v = []) eq_refl). Qed.
Lemma eta : forall {A n} (v : t A (S n)), v = hd v :: tl v.
Proof. exact (fun A n v => caseS' v (fun v => v = hd v :: tl v) (fun x r => eq_refl)). Qed.

Lemma cons_inj : forall {A} {a1 a2 : A} {n} {v1 v2 : t A n},
  a1 :: v1 = a2 :: v2 -> a1 = a2 /\ v1 = v2.
Proof. intros A a1 a2 n v1 v2 H. exact (conj (f_equal hd H) (f_equal tl H)). Qed.

Lemma append_comm_cons : forall {A n m} (v : t A n) (w : t A m) (a : A),
  a :: (v ++ w) = (a :: v) ++ w.
Proof. reflexivity. Qed.
Lemma append_nil_l : forall {A n} (v : t A n), [] ++ v = v.
Proof. reflexivity. Qed.
Lemma append_nil_r : forall {A n} (v : t A n), v ++ [] = v.
Proof. induction v as [| x k r IH]; simpl; [| rewrite IH]; reflexivity. Qed.
Lemma append_assoc : forall {A n m p} (u : t A n) (v : t A m) (w : t A p),
  (u ++ v) ++ w = u ++ v ++ w.
Proof. intros A n m p u v w. induction u as [| x k r IH]; simpl; [| rewrite IH]; reflexivity. Qed.

Lemma rev_append_distr : forall {A n m} (u : t A n) (v : t A m), rev (u ++ v) = rev v ++ rev u.
Proof.
  intros A n m u v. induction u as [| x k r IH]; simpl.
  - rewrite append_nil_r. reflexivity.
  - rewrite IH, append_assoc. reflexivity.
Qed.
Lemma rev_rev : forall A n (v : t A n), rev (rev v) = v.
Proof. induction v as [| x k r IH]; simpl; [| rewrite rev_append_distr, IH]; reflexivity. Qed.
Lemma rev_append_rev : forall {A n p} (v : t A n) (w : t A p), rev_append v w = rev v ++ w.
Proof.
  intros A n p v. revert p. induction v as [| x k r IH]; intros p w; simpl;
    [| rewrite IH, append_assoc]; reflexivity.
Qed.

Lemma map_id : forall A n (v : t A n), map (fun x => x) v = v.
Proof. induction v as [| x k r IH]; simpl; [| rewrite IH]; reflexivity. Qed.
Lemma map_map : forall A B C (f : A -> B) (g : B -> C) n (v : t A n),
  map g (map f v) = map (fun x => g (f x)) v.
Proof. induction v as [| x k r IH]; simpl; [| rewrite IH]; reflexivity. Qed.
Lemma map_append : forall A B (f : A -> B) n m (u : t A n) (v : t A m),
  map f (u ++ v) = map f u ++ map f v.
Proof. intros A B f n m u v. induction u as [| x k r IH]; simpl; [| rewrite IH]; reflexivity. Qed.
Lemma map_rev : forall A B (f : A -> B) n (v : t A n), map f (rev v) = rev (map f v).
Proof. induction v as [| x k r IH]; simpl; [| rewrite map_append, IH]; reflexivity. Qed.

Lemma map_ext : forall A B (f g : A -> B), (forall a, f a = g a) ->
  forall n (v : t A n), map f v = map g v.
Proof. intros A B f g E. induction v as [| x k r IH]; simpl; [| rewrite E, IH]; reflexivity. Qed.
Lemma shiftin_last : forall A a n (v : t A n), last (shiftin a v) = a.
Proof. induction v as [| x k r IH]; [reflexivity | exact IH]. Qed.

Lemma nth_map : forall {A B} (f : A -> B) {n} v (p1 p2 : Fin.t n),
  p1 = p2 -> nth (map f v) p1 = f (nth v p2).
Proof. intros A B f n v p1 p2 <-. induction p1; rewrite (eta v); simpl; auto. Qed.
Lemma nth_replace_eq : forall A n (p : Fin.t n) (v : t A n) a, nth (replace v p a) p = a.
Proof. induction p; simpl; auto. Qed.
Lemma eq_nth_iff : forall A n (v1 v2 : t A n),
  (forall p1 p2, p1 = p2 -> nth v1 p1 = nth v2 p2) <-> v1 = v2.
Proof.
  split; [| intros -> p1 p2 ->; reflexivity].
  induction v1 as [| x k r IH]; intros H; [symmetry; apply nil_spec | rewrite (eta v2); f_equal].
  - exact (H Fin.F1 Fin.F1 eq_refl).
  - apply IH. intros p q E. exact (H (Fin.FS p) (Fin.FS q) (f_equal Fin.FS E)).
Qed.

Lemma splitat_append : forall {A n m} (v : t A n) (w : t A m), splitat n (v ++ w) = (v, w).
Proof. intros A n m v w. induction v as [| x k r IH]; simpl; [| rewrite IH]; reflexivity. Qed.
Lemma const_nth : forall A (a : A) n (p : Fin.t n), nth (const a n) p = a.
Proof. induction p as [k | k q IH]; [reflexivity | exact IH]. Qed.

Lemma to_list_append : forall A n m (v1 : t A n) (v2 : t A m),
  to_list (v1 ++ v2) = (to_list v1 ++ to_list v2)%list.
Proof. intros A n m u v. induction u as [| x k r IH]; simpl; [| rewrite IH]; reflexivity. Qed.
Lemma to_list_rev : forall A n (v : t A n), to_list (rev v) = List.rev (to_list v).
Proof.
  induction v as [| x k r IH]; [reflexivity |]. simpl. rewrite <- IH.
  exact (to_list_append A k 1 (rev r) [x]).
Qed.
Lemma length_to_list : forall A n (v : t A n), length (to_list v) = n.
Proof. induction v as [| x k r IH]; [reflexivity | exact (eq_S _ _ IH)]. Qed.
Lemma to_list_of_list_opp : forall A (l : list A), to_list (of_list l) = l.
Proof. induction l as [| x r IH]; simpl; [| rewrite IH]; reflexivity. Qed.

Lemma to_list_nil : forall A : Type, to_list (nil A) = Datatypes.nil.
Proof. reflexivity. Qed.
Lemma to_list_cons : forall (A : Type) (h : A) (n : nat) (v : t A n),
  to_list (cons A h n v) = (h :: to_list v)%list.
Proof. reflexivity. Qed.
Lemma uncons_cons : forall {A : Type} {n : nat} (a : A) (v : t A n), uncons (cons A a n v) = (a, v).
Proof. reflexivity. Qed.
Lemma to_list_hd : forall (A : Type) (n : nat) (v : t A (S n)) (d : A),
  hd v = List.hd d (to_list v).
Proof. intros. rewrite (eta v). reflexivity. Qed.
Lemma to_list_tl : forall (A : Type) (n : nat) (v : t A (S n)),
  to_list (tl v) = List.tl (to_list v).
Proof. intros. rewrite (eta v). reflexivity. Qed.
Lemma to_list_const : forall (A : Type) (a : A) (n : nat), to_list (const a n) = List.repeat a n.
Proof. intros. induction n; simpl; congruence. Qed.
Lemma to_list_map : forall (A B : Type) (f : A -> B) (n : nat) (v : t A n),
  to_list (map f v) = List.map f (to_list v).
Proof. intros. induction v; simpl; congruence. Qed.
Lemma to_list_fold_right : forall (A B : Type) (f : A -> B -> B) (b : B) (n : nat) (v : t A n),
  fold_right f v b = List.fold_right f b (to_list v).
Proof. intros. induction v; simpl; congruence. Qed.
Lemma to_list_fold_left : forall (A B : Type) (f : B -> A -> B) (b : B) (n : nat) (v : t A n),
  fold_left f b v = List.fold_left f (to_list v) b.
Proof. intros. revert b. induction v; simpl; auto. Qed.
Lemma to_list_last : forall (A : Type) (n : nat) (v : t A (S n)) (d : A),
  last v = List.last (to_list v) d.
Proof.
  induction n as [| k IH]; intros v d; rewrite (eta v); [rewrite (nil_spec (tl v)); reflexivity |].
  generalize (IH (tl v) d). rewrite (eta (tl v)). intros E. exact E.
Qed.
Lemma to_list_rev_append : forall (A : Type) (n m : nat) (v1 : t A n) (v2 : t A m),
  to_list (rev_append v1 v2) = List.rev_append (to_list v1) (to_list v2).
Proof.
  intros A n m v1. revert m. induction v1 as [| x k r IH]; intros m v2;
  [reflexivity | exact (IH _ (x :: v2))].
Qed.
Lemma to_list_In : forall (A : Type) (a : A) (n : nat) (v : t A n),
  In a v <-> List.In a (to_list v).
Proof.
  split; [induction 1; simpl; auto | induction v as [| x k r IH];
  [intros [] | intros [-> | H]; constructor; auto]].
Qed.
Lemma to_list_Exists : forall (A : Type) (P : A -> Prop) (n : nat) (v : t A n),
  Exists P v <-> List.Exists P (to_list v).
Proof. split; [induction 1; simpl; auto | induction v; inversion 1; [left | right]; auto]. Qed.
Lemma to_list_Forall : forall (A : Type) (P : A -> Prop) (n : nat) (v : t A n),
  Forall P v <-> List.Forall P (to_list v).
Proof. split; [induction 1; simpl; auto | induction v; inversion 1; constructor; auto]. Qed.
Lemma to_list_Forall2 : forall (A B : Type) (P : A -> B -> Prop) (n : nat) (v1 : t A n)
  (v2 : t B n), Forall2 P v1 v2 <-> List.Forall2 P (to_list v1) (to_list v2).
Proof.
  split; [induction 1; simpl; auto |]. induction v1; [rewrite (nil_spec v2) | rewrite (eta v2)];
  inversion 1; constructor; auto.
Qed.
Lemma Forall_impl : forall (A : Type) (P Q : A -> Prop), (forall a : A, P a -> Q a) ->
  forall (n : nat) (v : t A n), Forall P v -> Forall Q v.
Proof. intros A P Q F n v H. induction H; constructor; auto. Qed.
Lemma Forall_forall : forall (A : Type) (P : A -> Prop) (n : nat) (v : t A n),
  Forall P v <-> (forall a : A, In a v -> P a).
Proof.
  intros. rewrite to_list_Forall, List.Forall_forall. split; intros H a K; apply H, to_list_In, K.
Qed.
Lemma map_ext_in : forall (A B : Type) (f g : A -> B) (n : nat) (v : t A n),
  (forall a : A, In a v -> f a = g a) -> map f v = map g v.
Proof.
  induction v as [| x k r IH]; intros H; simpl; [| rewrite H, IH]; auto using In_cons_hd,
  In_cons_tl.
Qed.
Lemma append_splitat : forall {A : Type} {n m : nat} (v : t A n) (w : t A m) (vw : t A (n + m)),
  splitat n vw = (v, w) -> vw = append v w.
Proof.
  induction v as [| x k r IH]; intros w vw; simpl; [congruence |]. generalize (IH w (tl vw)).
  destruct (splitat k (tl vw)) as [front back]. intros E H.
  rewrite (eta vw), E; injection H; congruence.
Qed.
Lemma fold_left_right_assoc_eq : forall {A B : Type} {f : A -> B -> A},
  (forall (a : A) (b c : B), f (f a b) c = f (f a c) b) -> forall {n : nat} (v : t B n) (a : A),
  fold_left f a v = fold_right (fun (x : B) (y : A) => f y x) v a.
Proof.
  intros A B f swap. induction v as [| x k r IH]; intros a; simpl; [reflexivity |]. rewrite IH.
  clear IH. induction r as [| y j s IH]; simpl; [| rewrite IH, swap]; reflexivity.
Qed.

Lemma eqb_nat_eq : forall (A : Type) (A_beq : A -> A -> bool) (m n : nat) (v1 : t A m) (v2 : t A n),
  eqb A A_beq v1 v2 = true -> m = n.
Proof.
  intros A A_beq m n v1. revert n. induction v1 as [| x k r IH]; intros n [| y j s]; simpl;
  try congruence. intros H. apply andb_prop in H as [_ H]. exact (eq_S _ _ (IH j s H)).
Qed.
Lemma eqb_eq : forall (A : Type) (A_beq : A -> A -> bool),
  (forall x y : A, A_beq x y = true <-> x = y) -> forall (n : nat) (v1 v2 : t A n),
  eqb A A_beq v1 v2 = true <-> v1 = v2.
Proof.
  intros A A_beq exact_on. induction v1 as [| x k r IH]; intros v2;
  [rewrite (nil_spec v2); simpl; tauto |]. rewrite (eta v2). simpl eqb.
  rewrite Bool.andb_true_iff, exact_on, IH. split; [intros [-> ->]; reflexivity | apply cons_inj].
Qed.
Definition eq_dec : forall (A : Type) (A_beq : A -> A -> bool),
  (forall x y : A, A_beq x y = true <-> x = y) -> forall (n : nat) (v1 v2 : t A n),
  {v1 = v2} + {v1 <> v2}.
Proof.
  intros A A_beq H n v1 v2.
  exact (Bool.reflect_dec _ _ (Bool.iff_reflect _ _ (iff_sym (eqb_eq A A_beq H n v1 v2)))).
Defined.

Lemma nth_map2 : forall {A B C : Type} (f : A -> B -> C) {n : nat} (v : t A n) (w : t B n)
  (p1 p2 p3 : Fin.t n), p1 = p2 -> p2 = p3 -> nth (map2 f v w) p1 = f (nth v p2) (nth w p3).
Proof. intros A B C f n v w p1 p2 p3 <- <-. induction p1; rewrite (eta v); simpl; auto. Qed.
Lemma replace_id : forall (A : Type) (n : nat) (p : Fin.t n) (v : t A n), replace v p (nth v p) = v.
Proof. induction p as [k | k q IH]; intros v; simpl; rewrite ?IH; symmetry; apply eta. Qed.
Lemma replace_replace_eq : forall (A : Type) (n : nat) (p : Fin.t n) (v : t A n) (a b : A),
  replace (replace v p a) p b = replace v p b.
Proof. induction p as [k | k q IH]; intros v a b; simpl; rewrite ?IH; reflexivity. Qed.

Definition nth_order {A n} (v : t A n) {p} (H : p < n) : A := nth v (Fin.of_nat_lt H).
Definition replace_order {A n} (v : t A n) {p} (H : p < n) : A -> t A n :=
  replace v (Fin.of_nat_lt H).
Lemma nth_order_hd : forall (A : Type) (n : nat) (v : t A (S n)) (H : 0 < S n),
  nth_order v H = hd v.
Proof. reflexivity. Qed.
Lemma nth_order_ext : forall (A : Type) (n k : nat) (v : t A n) (H1 H2 : k < n),
  nth_order v H1 = nth_order v H2.
Proof. intros. exact (f_equal (nth v) (Fin.of_nat_ext H1 H2)). Qed.
Lemma nth_order_tl : forall (A : Type) (n k : nat) (v : t A (S n)) (H : k < n) (HS : S k < S n),
  nth_order (tl v) H = nth_order v HS.
Proof. intros. exact (nth_order_ext A n k (tl v) H _). Qed.
Lemma nth_order_replace_eq : forall (A : Type) (n k : nat) (v : t A n) (a : A) (H1 H2 : k < n),
  nth_order (replace v (Fin.of_nat_lt H2) a) H1 = a.
Proof. intros. rewrite (nth_order_ext _ _ _ _ H1 H2). apply nth_replace_eq. Qed.
Lemma to_list_nth_order : forall (A : Type) (n : nat) (v : t A n) (p : nat) (H : p < n) (d : A),
  nth_order v H = List.nth p (to_list v) d.
Proof.
  induction v as [| x k r IH]; intros p H d; [inversion H |].
  destruct p; [reflexivity | apply (IH p)].
Qed.

Definition rectS : forall {A : Type} (P : forall n : nat, t A (S n) -> Type),
  (forall a : A, P 0 (cons A a 0 (nil A))) ->
  (forall (a : A) (n : nat) (v : t A (S n)), P n v -> P (S n) (cons A a (S n) v)) ->
  forall {n : nat} (v : t A (S n)), P n v := fun A P bas rect => fix down n : forall v : t A (S n),
  P n v := match n with 0 => fun v => caseS' v (P 0)
  (fun a => case0 (fun r => P 0 (a :: r)) (bas a)) | S k => fun v => caseS' v (P (S k))
  (fun a r => rect a k r (down k r)) end.
Definition shiftrepeat {A n} (v : t A (S n)) : t A (S (S n)) := shiftin (last v) v.
Lemma shiftrepeat_last : forall (A : Type) (n : nat) (v : t A (S n)), last (shiftrepeat v) = last v.
Proof. intros. apply shiftin_last. Qed.

Fixpoint take {A n} (p : nat) (le : p <= n) (v : t A n) {struct p} : t A p :=
  match p return p <= n -> t A p with
  | 0 => fun _ => []
  | S k =>
      match v in t _ m return S k <= m -> t A (S k) with
      | [] => fun H => False_rect _ (PeanoNat.Nat.nle_succ_0 k H)
      | x :: r => fun H => x :: take k (le_S_n _ _ H) r
      end
  end le.
Lemma take_O : forall {A : Type} {n : nat} (le : 0 <= n) (v : t A n), take 0 le v = nil A.
Proof. reflexivity. Qed.
Lemma take_app : forall {A : Type} {n : nat} (v : t A n) {m : nat} (w : t A m) (le : n <= n + m),
  take n le (append v w) = v.
Proof. induction v as [| x k r IH]; intros m w H; simpl; rewrite ?IH; reflexivity. Qed.

Definition fold_left2 {A B C} (f : A -> B -> C -> A) : A -> forall {n}, t B n -> t C n -> A :=
  fix both (a : A) {n} (v : t B n) : t C n -> A :=
    match v with [] => fun _ => a | x :: r => fun w => both (f a x (hd w)) r (tl w) end.
Definition fold_right2 {A B C} (g : A -> B -> C -> C) (c : C) :=
  fix both n (v1 : t A n) : forall v2 : t B n, C :=
    match v1 with [] => fun _ => c | x :: r => fun w => g x (hd w) (both _ r (tl w)) end.

Inductive Exists2 {A B} (P : A -> B -> Prop) : forall {n}, t A n -> t B n -> Prop :=
| Exists2_cons_hd : forall {m} x1 x2 (v1 : t A m) (v2 : t B m),
    P x1 x2 -> Exists2 P (x1 :: v1) (x2 :: v2)
| Exists2_cons_tl : forall {m} x1 x2 (v1 : t A m) (v2 : t B m),
    Exists2 P v1 v2 -> Exists2 P (x1 :: v1) (x2 :: v2).
