(* Lists with the same elements in any order. *)
Require Import List FinFun.
Import ListNotations.
Set Implicit Arguments.

Inductive Permutation (A : Type) : list A -> list A -> Prop :=
| perm_nil : Permutation [] []
| perm_skip : forall x l l', Permutation l l' -> Permutation (x :: l) (x :: l')
| perm_swap : forall x y l, Permutation (y :: x :: l) (x :: y :: l)
| perm_trans : forall l l' l'', Permutation l l' -> Permutation l' l'' -> Permutation l l''.

Lemma Permutation_refl : forall (A : Type) (l : list A), Permutation l l.
Proof. induction l; constructor. assumption. Qed.
Lemma Permutation_sym : forall (A : Type) (l l' : list A), Permutation l l' -> Permutation l' l.
Proof. induction 1; eauto using Permutation. Qed.
Lemma Permutation_trans : forall (A : Type) (l l' l'' : list A),
  Permutation l l' -> Permutation l' l'' -> Permutation l l''.
Proof. exact perm_trans. Qed.
Lemma Permutation_length : forall (A : Type) (l l' : list A),
  Permutation l l' -> length l = length l'.
Proof. induction 1; simpl; congruence. Qed.
Lemma Permutation_nil : forall (A : Type) (l : list A), Permutation [] l -> l = [].
Proof. intros A l H. apply length_zero_iff_nil, eq_sym, (Permutation_length H). Qed.
Lemma Permutation_nil_cons : forall (A : Type) (l : list A) (x : A), ~ Permutation [] (x :: l).
Proof. intros A l x H. discriminate (Permutation_nil H). Qed.
Lemma Permutation_in : forall (A : Type) (l l' : list A) (x : A),
  Permutation l l' -> In x l -> In x l'.
Proof. induction 1; simpl; tauto. Qed.
Lemma Permutation_app_head : forall (A : Type) (l tl tl' : list A),
  Permutation tl tl' -> Permutation (l ++ tl) (l ++ tl').
Proof. intros A l tl tl' H. induction l; [| apply perm_skip]; assumption. Qed.
Lemma Permutation_app_tail : forall (A : Type) (l l' tl : list A),
  Permutation l l' -> Permutation (l ++ tl) (l' ++ tl).
Proof. induction 1; simpl; eauto using Permutation, Permutation_refl. Qed.
Lemma Permutation_app : forall (A : Type) (l m l' m' : list A),
  Permutation l l' -> Permutation m m' -> Permutation (l ++ m) (l' ++ m').
Proof.
  intros A l m l' m' H K. exact (perm_trans (Permutation_app_tail m H) (Permutation_app_head l' K)).
Qed.
Lemma Permutation_middle : forall (A : Type) (l1 l2 : list A) (a : A),
  Permutation (a :: l1 ++ l2) (l1 ++ a :: l2).
Proof.
  intros A l1 l2 a. induction l1 as [| x r IH]; [apply Permutation_refl |]. exact (perm_trans
  (perm_swap _ _ _) (perm_skip x IH)).
Qed.
Lemma Permutation_cons_app : forall (A : Type) (l l1 l2 : list A) (a : A),
  Permutation l (l1 ++ l2) -> Permutation (a :: l) (l1 ++ a :: l2).
Proof. intros A l l1 l2 a H. exact (perm_trans (perm_skip a H) (Permutation_middle _ _ _)). Qed.
Lemma Permutation_cons_append : forall (A : Type) (l : list A) (x : A),
  Permutation (x :: l) (l ++ [x]).
Proof. intros. apply Permutation_cons_app, Permutation_refl. Qed.
Lemma Permutation_app_comm : forall (A : Type) (l l' : list A), Permutation (l ++ l') (l' ++ l).
Proof.
  intros A l l'. induction l as [| x r IH]; [apply Permutation_refl | apply Permutation_cons_app,
  IH].
Qed.
Lemma Permutation_rev : forall (A : Type) (l : list A), Permutation l (rev l).
Proof. induction l as [| x r IH]; [constructor | apply Permutation_cons_app, IH]. Qed.
Lemma Permutation_map : forall (A B : Type) (f : A -> B) (l l' : list A),
  Permutation l l' -> Permutation (map f l) (map f l').
Proof. induction 1; simpl; eauto using Permutation. Qed.

#[local] Lemma without : forall A (l m : list A), Permutation l m ->
  forall a u v, l = u ++ a :: v ->
  exists u' v', m = u' ++ a :: v' /\ Permutation (u ++ v) (u' ++ v').
Proof.
  induction 1 as [| x l m H IH | x y l | l k m _ first _ second]; intros a u v E.
  - destruct u; discriminate E.
  - destruct u as [| z u]; injection E as -> E; [exists [], m; subst; auto |].
    destruct (IH _ _ _ E) as [p [q [-> K]]]. exists (z :: p), q. simpl. auto using perm_skip.
  - destruct u as [| z [| w u]]; inversion E; [exists [x], l | exists [], (z :: v) |
      exists (w :: z :: u), v]; subst; simpl; auto using Permutation_refl, perm_swap.
  - destruct (first _ _ _ E) as [p [q [F H]]]. destruct (second _ _ _ F) as [r [s [G K]]].
    exists r, s. exact (conj G (perm_trans H K)).
Qed.

#[local] Lemma anywhere : forall A (a : A) u v p q,
  u ++ a :: v = p ++ a :: q -> Permutation (u ++ v) (p ++ q).
Proof.
  induction u as [| x u IH]; intros v [| y p] q E; inversion E; subst; simpl;
    auto using Permutation_refl, Permutation_middle, Permutation_sym, perm_skip.
Qed.

Lemma Permutation_app_inv : forall (A : Type) (l1 l2 l3 l4 : list A) (a : A),
  Permutation (l1 ++ a :: l2) (l3 ++ a :: l4) -> Permutation (l1 ++ l2) (l3 ++ l4).
Proof.
  intros A l1 l2 l3 l4 a H. destruct (without H _ _ _ eq_refl) as [p [q [E K]]]. exact (perm_trans K
  (anywhere _ _ _ _ _ (eq_sym E))).
Qed.
Lemma Permutation_cons_inv : forall (A : Type) (l l' : list A) (a : A),
  Permutation (a :: l) (a :: l') -> Permutation l l'.
Proof. intros A l l' a. exact (@Permutation_app_inv A [] l [] l' a). Qed.
Lemma Permutation_cons_app_inv : forall (A : Type) (l l1 l2 : list A) (a : A),
  Permutation (a :: l) (l1 ++ a :: l2) -> Permutation l (l1 ++ l2).
Proof. intros A l l1 l2 a. exact (@Permutation_app_inv A [] l l1 l2 a). Qed.
Lemma Permutation_app_inv_l : forall (A : Type) (l l1 l2 : list A),
  Permutation (l ++ l1) (l ++ l2) -> Permutation l1 l2.
Proof.
  intros A l l1 l2. induction l as [| x r IH]; intros H; [exact H | exact (IH (Permutation_cons_inv
  H))].
Qed.
Lemma Permutation_length_1_inv : forall (A : Type) (a : A) (l : list A),
  Permutation [a] l -> l = [a].
Proof.
  intros A a l H. pose proof (Permutation_length H) as E. destruct l as [| x [| y r]]; try
  discriminate E. destruct (Permutation_in a H (in_eq a [])) as [-> | []]. reflexivity.
Qed.
Lemma Permutation_length_1 : forall (A : Type) (a b : A), Permutation [a] [b] -> a = b.
Proof. intros A a b H. apply Permutation_length_1_inv in H. congruence. Qed.
Lemma Permutation_NoDup : forall (A : Type) (l l' : list A),
  Permutation l l' -> NoDup l -> NoDup l'.
Proof.
  induction 1 as [| x l m H IH | |]; rewrite ?NoDup_cons_iff; simpl; [tauto | pose proof
  (Permutation_in x (Permutation_sym H)); tauto | intuition | tauto].
Qed.

Inductive Permutation_transp (A : Type) : list A -> list A -> Prop :=
| perm_t_refl : forall l, Permutation_transp l l
| perm_t_swap : forall x y l1 l2, Permutation_transp (l1 ++ y :: x :: l2) (l1 ++ x :: y :: l2)
| perm_t_trans : forall l l' l'',
    Permutation_transp l l' -> Permutation_transp l' l'' -> Permutation_transp l l''.

(* From here on, each statement marks its own implicit arguments. *)
Unset Implicit Arguments.

(* Moving parts about *)

Notation Permutation_app_swap := Permutation_app_comm (only parsing).
Lemma Permutation_app_rot : forall [A : Type] (l1 l2 l3 : list A),
  Permutation (l1 ++ l2 ++ l3) (l2 ++ l3 ++ l1).
Proof. intros. exact (Permutation_app_comm l1 (l2 ++ l3)). Qed.
Lemma Permutation_app_swap_app : forall [A : Type] (l1 l2 l3 : list A),
  Permutation (l1 ++ l2 ++ l3) (l2 ++ l1 ++ l3).
Proof. intros. exact (Permutation_app_tail l3 (Permutation_app_comm l1 l2)). Qed.
Lemma Permutation_app_middle : forall [A : Type] (l l1 l2 l3 l4 : list A),
  Permutation (l1 ++ l2) (l3 ++ l4) -> Permutation (l1 ++ l ++ l2) (l3 ++ l ++ l4).
Proof.
  intros A l l1 l2 l3 l4 H. apply (perm_trans (Permutation_app_swap_app l1 l l2)).
  exact (perm_trans (Permutation_app_head l H) (Permutation_app_swap_app l l3 l4)).
Qed.
Lemma Permutation_elt : forall [A : Type] (l1 l2 l1' l2' : list A) (a : A),
  Permutation (l1 ++ l2) (l1' ++ l2') -> Permutation (l1 ++ a :: l2) (l1' ++ a :: l2').
Proof. intros A l1 l2 l1' l2' a. exact (Permutation_app_middle [a] l1 l2 l1' l2'). Qed.
Lemma Permutation_add_inside : forall [A : Type] (a : A) [l l' tl tl' : list A], Permutation l l' ->
  Permutation tl tl' -> Permutation (l ++ a :: tl) (l' ++ a :: tl').
Proof. auto using Permutation_app, perm_skip. Qed.
Lemma Permutation_middle2 : forall [A : Type] (l1 l2 l3 : list A) (a b : A),
  Permutation (a :: b :: l1 ++ l2 ++ l3) (l1 ++ a :: l2 ++ b :: l3).
Proof. intros. apply Permutation_cons_app. exact (Permutation_middle (l1 ++ l2) l3 b). Qed.
Lemma Permutation_Add : forall [A : Type] [a : A] [l l' : list A],
  Add a l l' -> Permutation (a :: l) l'.
Proof. intros A a l l' H. destruct (Add_split H) as [u [v [-> ->]]]. apply Permutation_middle. Qed.

(* Cancelling, and finding an element again *)

Lemma Permutation_app_inv_m : forall [A : Type] (l l1 l2 l3 l4 : list A),
  Permutation (l1 ++ l ++ l2) (l3 ++ l ++ l4) -> Permutation (l1 ++ l2) (l3 ++ l4).
Proof.
  intros A l l1 l2 l3 l4. induction l as [| x r IH]; intros H;
  [exact H | exact (IH (Permutation_app_inv _ _ _ _ _ H))].
Qed.
Lemma Permutation_app_inv_r : forall [A : Type] (l l1 l2 : list A),
  Permutation (l1 ++ l) (l2 ++ l) -> Permutation l1 l2.
Proof. intros A l l1 l2. exact (Permutation_app_inv_m l l1 [] l2 []). Qed.
Lemma Permutation_Add_inv : forall [A : Type] [a : A] [l1 l2 : list A], Permutation l1 l2 ->
  forall [l1' l2' : list A], Add a l1' l1 -> Add a l2' l2 -> Permutation l1' l2'.
Proof.
  intros A a l1 l2 H l1' l2' F G. apply (@Permutation_cons_inv A _ _ a).
  exact (perm_trans (Permutation_Add F) (perm_trans H (Permutation_sym (Permutation_Add G)))).
Qed.
Lemma Permutation_nil_app_cons : forall [A : Type] (l l' : list A) (x : A),
  ~ Permutation [] (l ++ x :: l').
Proof. intros A l l' x H. exact (app_cons_not_nil _ _ _ (eq_sym (Permutation_nil H))). Qed.
Lemma Permutation_vs_elt_inv : forall [A : Type] [l : list A] (l1 l2 : list A) (a : A),
  Permutation l (l1 ++ a :: l2) -> exists l' l'' : list A, l = l' ++ a :: l''.
Proof. intros A l l1 l2 a H. apply in_split, (Permutation_in a (Permutation_sym H)), in_elt. Qed.
Lemma Permutation_vs_cons_inv : forall [A : Type] [l l1 : list A] [a : A],
  Permutation l (a :: l1) -> exists l' l'' : list A, l = l' ++ a :: l''.
Proof. intros A l l1 a. exact (Permutation_vs_elt_inv [] l1 a). Qed.
Lemma Permutation_vs_cons_cons_inv : forall [A : Type] [l l' : list A] [a b : A],
  Permutation l (a :: b :: l') -> exists l1 l2 l3 : list A,
  l = l1 ++ a :: l2 ++ b :: l3 \/ l = l1 ++ b :: l2 ++ a :: l3.
Proof.
  intros A l l' a b H. destruct (Permutation_vs_cons_inv H) as [u [v ->]].
  apply Permutation_sym, Permutation_cons_app_inv, (Permutation_in b) in H; [| apply in_eq].
  apply in_app_or in H as [H | H]; apply in_split in H as [p [q ->]];
  [exists p, q, v; right | exists u, p, q; left]; reflexivity.
Qed.
Lemma Permutation_length_2_inv : forall [A : Type] [a1 a2 : A] [l : list A],
  Permutation [a1; a2] l -> l = [a1; a2] \/ l = [a2; a1].
Proof.
  intros A a1 a2 l H. destruct (Permutation_vs_cons_inv (Permutation_sym H)) as [u [v ->]].
  apply Permutation_cons_app_inv, Permutation_length_1_inv, app_eq_unit in H as [[-> ->] | [-> ->]];
  auto.
Qed.
Lemma Permutation_length_2 : forall [A : Type] [a1 a2 b1 b2 : A], Permutation [a1; a2] [b1; b2] ->
  a1 = b1 /\ a2 = b2 \/ a1 = b2 /\ a2 = b1.
Proof.
  intros A a1 a2 b1 b2 H. apply Permutation_length_2_inv in H as [H | H]; inversion H; auto.
Qed.
Lemma Permutation_repeat : forall [A : Type] (x : A) (n : nat) [l : list A],
  Permutation l (repeat x n) -> l = repeat x n.
Proof.
  intros A x n l H. rewrite <- (repeat_length x n), <- (Permutation_length H).
  apply Forall_eq_repeat, Forall_forall. intros y K. symmetry.
  exact (repeat_spec _ _ _ (Permutation_in y H K)).
Qed.

(* Images *)

Lemma Permutation_Forall2 : forall [A B : Type] [P : A -> B -> Prop] [l1 l1' : list A]
  [l2 : list B], Permutation l1 l1' -> Forall2 P l1 l2 -> exists l2' : list B,
  Permutation l2 l2' /\ Forall2 P l1' l2'.
Proof.
  intros A B P l1 l1' l2 H. revert l2.
  induction H as [| x l m _ IH | x y l | l k m _ first _ second]; intros l2 F.
  - exists l2. auto using Permutation_refl.
  - inversion F as [| ? b ? s yes G]. destruct (IH s G) as [t [K J]]. exists (b :: t).
    auto using perm_skip.
  - inversion F as [| ? b ? s yes G]. inversion G as [| ? c ? t also J]. exists (c :: b :: t).
    auto using perm_swap.
  - destruct (first _ F) as [s [K G]]. destruct (second _ G) as [t [L J]]. exists t.
    exact (conj (perm_trans K L) J).
Qed.
Lemma Permutation_map_inv : forall [A B : Type] (f : A -> B) [l1 : list B] (l2 : list A),
  Permutation l1 (map f l2) -> exists l3 : list A, l1 = map f l3 /\ Permutation l2 l3.
Proof.
  intros A B f l1 l2 H.
  assert (graph : Forall2 (fun y x => y = f x) (map f l2) l2) by (clear H; induction l2;
  constructor; auto). destruct (Permutation_Forall2 (Permutation_sym H) graph) as [l3 [K F]].
  exists l3. split; [| exact K]. clear H K. induction F; simpl; congruence.
Qed.
Lemma Permutation_image : forall [A B : Type] (f : A -> B) [a : B] [l : list B] (l' : list A),
  Permutation (a :: l) (map f l') -> exists a' : A, a = f a'.
Proof.
  intros A B f a l l' H.
  destruct (proj1 (in_map_iff f l' a) (Permutation_in a H (in_eq a l))) as [x [<- _]]. exists x.
  reflexivity.
Qed.
Lemma Permutation_elt_map_inv : forall [A B : Type] (f : A -> B) (l1 l2 l3 : list B) (l4 : list A)
  [a : B], Permutation (l1 ++ a :: l2) (l3 ++ map f l4) -> (forall b : A, a <> f b) ->
  exists l1' l2' : list B, l3 = l1' ++ a :: l2'.
Proof.
  intros A B f l1 l2 l3 l4 a H N. apply in_split.
  destruct (in_app_or _ _ _ (Permutation_in a H (in_elt a l1 l2))) as [K | K]; [exact K |].
  apply in_map_iff in K as [x [E _]]. destruct (N x (eq_sym E)).
Qed.

(* Other ways to say it *)

Lemma NoDup_Permutation_bis : forall [A : Type] [l l' : list A], NoDup l -> length l' <= length l ->
  incl l l' -> Permutation l l'.
Proof.
  intros A l l' H. revert l'. induction H as [| x r N _ IH]; intros l' L K;
  [destruct l'; [constructor | inversion L] |].
  destruct (Add_inv x l' (K x (in_eq x r))) as [rest J]. rewrite (Add_length J) in L.
  exact (perm_trans (perm_skip x (IH rest (le_S_n _ _ L) (incl_Add_inv N K J)))
  (Permutation_Add J)).
Qed.
Lemma NoDup_Permutation : forall [A : Type] [l l' : list A], NoDup l -> NoDup l' ->
  (forall x : A, In x l <-> In x l') -> Permutation l l'.
Proof.
  intros A l l' H K same. apply (NoDup_Permutation_bis H); [apply (NoDup_incl_length K) |];
  intros x; apply same.
Qed.
Lemma Permutation_count_occ : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y})
  (l1 l2 : list A), Permutation l1 l2 <->
  (forall x : A, count_occ eq_dec l1 x = count_occ eq_dec l2 x).
Proof.
  split.
  - induction 1 as [| y l m _ IH | y z l | l k m _ first _ second]; intros x; simpl;
    [| rewrite IH | destruct (eq_dec z x), (eq_dec y x) | rewrite first, second]; reflexivity.
  - revert l2. induction l1 as [| y r IH]; intros l2 H.
    + rewrite (proj1 (count_occ_inv_nil eq_dec l2) (fun x => eq_sym (H x))). constructor.
    + destruct (in_split y l2) as [u [v ->]];
      [apply (count_occ_In eq_dec); rewrite <- H; apply count_occ_In, in_eq |].
      apply Permutation_cons_app, IH. intros x. specialize (H x). rewrite count_occ_app in *.
      simpl in H. destruct (eq_dec y x); lia.
Qed.
Lemma Permutation_ind_bis : forall [A : Type] (P : list A -> list A -> Prop),
  P [] [] -> (forall (x : A) (l l' : list A), Permutation l l' -> P l l' -> P (x :: l) (x :: l')) ->
  (forall (x y : A) (l l' : list A), Permutation l l' -> P l l' -> P (y :: x :: l) (x :: y :: l'))
  -> (forall l l' l'' : list A, Permutation l l' -> P l l' -> Permutation l' l'' -> P l' l'' ->
  P l l'') -> forall [l l' : list A], Permutation l l' -> P l l'.
Proof.
  intros A P base skip swap trans.
  assert (same : forall l, P l l) by (induction l; auto using Permutation_refl).
  induction 1; [exact base | auto | auto using Permutation_refl | apply (trans l l' l'');
  assumption].
Qed.
Lemma Permutation_transp_cons : forall [A : Type] (x : A) [l1 l2 : list A],
  Permutation_transp l1 l2 -> Permutation_transp (x :: l1) (x :: l2).
Proof.
  induction 1 as [l | y z u v | l k m _ first _ second];
  [apply perm_t_refl | exact (perm_t_swap y z (x :: u) v) | exact (perm_t_trans first second)].
Qed.
Lemma Permutation_Permutation_transp : forall [A : Type] (l1 l2 : list A), Permutation l1 l2 <->
  Permutation_transp l1 l2.
Proof.
  split.
  - induction 1 as [| x l m _ IH | x y l | l k m _ first _ second];
    [apply perm_t_refl | apply Permutation_transp_cons, IH | exact (perm_t_swap x y [] l) |
    exact (perm_t_trans first second)].
  - induction 1 as [l | x y u v | l k m _ first _ second];
    [apply Permutation_refl | apply Permutation_app_head, perm_swap |
    exact (perm_trans first second)].
Qed.
Lemma Permutation_ind_transp : forall [A : Type] (P : list A -> list A -> Prop),
  (forall l : list A, P l l) ->
  (forall (x y : A) (l1 l2 : list A), P (l1 ++ y :: x :: l2) (l1 ++ x :: y :: l2)) ->
  (forall l l' l'' : list A, Permutation l l' -> P l l' -> Permutation l' l'' -> P l' l'' ->
  P l l'') -> forall [l1 l2 : list A], Permutation l1 l2 -> P l1 l2.
Proof.
  intros A P same swap trans l1 l2 H. apply Permutation_Permutation_transp in H.
  induction H;
  [apply same | apply swap | apply (trans l l' l''); try apply Permutation_Permutation_transp;
  assumption].
Qed.

(* As a one-to-one map between positions *)

#[local] Lemma shuffled : forall n f, bFun n f -> bInjective n f ->
  Permutation (map f (seq 0 n)) (seq 0 n).
Proof.
  intros n f bounded injective. apply NoDup_Permutation_bis; [| rewrite map_length; apply le_n |].
  - apply (NoDup_nth _ (f 0)). rewrite map_length, seq_length. intros i j I J.
    rewrite !map_nth, !seq_nth by assumption. exact (injective i j I J).
  - intros y H. apply in_map_iff in H as [x [<- H]]. rewrite in_seq in *.
    specialize (bounded x). lia.
Qed.
Lemma nat_bijection_Permutation : forall [n : nat] [f : nat -> nat], bFun n f -> Injective f ->
  let l := seq 0 n in Permutation (map f l) l.
Proof.
  intros n f bounded injective. apply (shuffled n f bounded). intros x y _ _. apply injective.
Qed.

#[local] Lemma positions : forall (A : Type) (l l' : list A), Permutation l l' -> exists f,
  Injective f /\ bFun (length l) f /\ forall n, nth_error l' n = nth_error l (f n).
Proof.
  unfold Injective, bFun.
  induction 1 as [| x l m _ [f [I [B E]]] | x y l | l k m H [f [I [B E]]] _ [g [J [C F]]]].
  - exists (fun n => n). auto.
  - exists (fun n => match n with 0 => 0 | S j => S (f j) end).
    split; [intros [| i] [| j] [=]; auto | split; intros [| i]; simpl; auto].
    specialize (B i). lia.
  - exists (fun n => match n with 0 => 1 | 1 => 0 | _ => n end).
    split; [intros [| [| i]] [| [| j]]; congruence | split; intros [| [| i]]; simpl; auto; lia].
  - exists (fun n => f (g n)). rewrite <- (Permutation_length H) in C.
    split; [auto | split; [auto | intros n; rewrite F; apply E]].
Qed.

Lemma Permutation_nth : forall [A : Type] (l l' : list A) (d : A), Permutation l l' <->
  (let n := length l in length l' = n /\
  (exists f : nat -> nat,
  bFun n f /\ bInjective n f /\ (forall x : nat, x < n -> nth x l' d = nth (f x) l d))).
Proof.
  split.
  - intros H. pose proof (Permutation_length H) as L. split; [auto |].
    destruct (positions A l l' H) as [f [I [B E]]]. exists f.
    split; [exact B | split; [intros x y _ _; apply I |]]. intros x _. rewrite <- !nth_default_eq.
    unfold nth_default. rewrite E. reflexivity.
  - intros [L [f [B [I E]]]].
    assert (listed : forall g m, length m = length l -> (forall x, x < length l -> nth x m d = g x)
    -> map g (seq 0 (length l)) = m).
  { intros g m M G. apply (@nth_ext A _ _ (g 0) d); rewrite map_length, seq_length; [auto |].
    intros x X. rewrite map_nth, seq_nth, G by exact X. reflexivity. }
  pose proof (Permutation_map (fun x => nth x l d) (shuffled _ f B I)) as H.
  rewrite map_map, (listed _ l' L E), (listed (fun x => nth x l d) l) in H by reflexivity.
  exact (Permutation_sym H).
Qed.
Lemma Permutation_nth_error : forall [A : Type] (l l' : list A), Permutation l l' <->
  length l = length l' /\
  (exists f : nat -> nat, Injective f /\ (forall n : nat, nth_error l' n = nth_error l (f n))).
Proof.
  split.
  - intros H. destruct (positions A l l' H) as [f [I [_ E]]].
    split; [exact (Permutation_length H) | exists f; auto].
  - intros [L [f [I E]]]. destruct l' as [| d r]; [destruct l; [constructor | discriminate L] |].
    apply (Permutation_nth _ _ d). split; [auto |]. exists f.
    split; [| split; [intros x y _ _; apply I |]]; intros x X.
    + apply nth_error_Some. rewrite <- E. apply nth_error_Some. rewrite <- L. exact X.
    + rewrite <- !nth_default_eq. unfold nth_default. rewrite E. reflexivity.
Qed.
Lemma Permutation_nth_error_bis : forall [A : Type] (l l' : list A), Permutation l l' <->
  (exists f : nat -> nat, Injective f /\ bFun (length l) f /\
  (forall n : nat, nth_error l' n = nth_error l (f n))).
Proof.
  split; [apply positions | intros [f [I [B E]]]]. apply Permutation_nth_error.
  split; [| exists f; auto].
  assert (inside : forall x, x < length l' <-> f x < length l) by (intros x;
  rewrite <- !nth_error_Some, E; tauto).
  assert (fits : length (map f (seq 0 (length l'))) <= length (seq 0 (length l))).
  { apply NoDup_incl_length; [apply (Injective_map_NoDup I), seq_NoDup |]. intros y H.
    apply in_map_iff in H as [x [<- H]]. rewrite in_seq in *. specialize (inside x). lia. }
  rewrite map_length, !seq_length in fits. specialize (inside (length l')).
  specialize (B (length l')). lia.
Qed.

#[global] Hint Resolve Permutation_refl perm_nil perm_skip : core.
