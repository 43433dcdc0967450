(* Lists: everyday functions and their laws. The laws of ++ alone hold by conversion. *)
Require Import PeanoNat.
Set Implicit Arguments.
Open Scope list_scope.

Module ListNotations.
  Notation "[ ]" := nil (format "[ ]") : list_scope.
  Notation "[ x ]" := (cons x nil) : list_scope.
  Notation "[ x ; y ; .. ; z ]" := (cons x (cons y .. (cons z nil) ..)) : list_scope.
End ListNotations.
Import ListNotations.

Notation list := list (only parsing).
Notation nil := nil (only parsing).
Notation cons := cons (only parsing).
Notation app := app (only parsing).
Notation length := length (only parsing).

Section OneList.
  Variable A : Type.

  Definition hd (default : A) (l : list A) : A := match l with [] => default | x :: _ => x end.
  Definition hd_error (l : list A) : option A := match l with [] => None | x :: _ => Some x end.
  Definition tl (l : list A) : list A := match l with [] => [] | _ :: r => r end.

  Fixpoint In (a : A) (l : list A) : Prop :=
    match l with [] => False | x :: r => x = a \/ In a r end.
  Definition incl (l m : list A) : Prop := forall a : A, In a l -> In a m.

  Fixpoint nth (n : nat) (l : list A) (default : A) {struct l} : A :=
    match n, l with
    | _, [] => default
    | 0, x :: _ => x
    | S k, _ :: r => nth k r default
    end.
  Fixpoint nth_error (l : list A) (n : nat) {struct n} : option A :=
    match n, l with
    | _, [] => None
    | 0, x :: _ => Some x
    | S k, _ :: r => nth_error r k
    end.
  Fixpoint last (l : list A) (d : A) : A :=
    match l with [] => d | [x] => x | _ :: r => last r d end.
  Fixpoint removelast (l : list A) : list A :=
    match l with [] | [_] => [] | x :: r => x :: removelast r end.
  Fixpoint rev (l : list A) : list A := match l with [] => [] | x :: r => rev r ++ [x] end.
  Fixpoint rev_append (l l' : list A) : list A :=
    match l with [] => l' | x :: r => rev_append r (x :: l') end.
  Fixpoint concat (l : list (list A)) : list A :=
    match l with [] => [] | x :: r => x ++ concat r end.
  Fixpoint firstn (n : nat) (l : list A) : list A :=
    match n, l with S k, x :: r => x :: firstn k r | _, _ => [] end.
  Fixpoint skipn (n : nat) (l : list A) : list A :=
    match n with 0 => l | S k => match l with [] => [] | _ :: r => skipn k r end end.
  Fixpoint repeat (x : A) (n : nat) : list A := match n with 0 => [] | S k => x :: repeat x k end.

  Inductive NoDup : list A -> Prop :=
  | NoDup_nil : NoDup []
  | NoDup_cons : forall x l, ~ In x l -> NoDup l -> NoDup (x :: l).

  Lemma nil_cons : forall (x : A) (l : list A), [] <> x :: l.
  Proof. discriminate. Qed.
  Lemma app_nil_l : forall l : list A, [] ++ l = l.
  Proof. reflexivity. Qed.
  Lemma app_nil_r : forall l : list A, l ++ [] = l.
  Proof. reflexivity. Qed.
  Lemma app_assoc : forall l m n : list A, l ++ m ++ n = (l ++ m) ++ n.
  Proof. reflexivity. Qed.
  Lemma app_assoc_reverse : forall l m n : list A, (l ++ m) ++ n = l ++ m ++ n.
  Proof. reflexivity. Qed.
  Lemma app_comm_cons : forall (x y : list A) (a : A), a :: x ++ y = (a :: x) ++ y.
  Proof. reflexivity. Qed.
  Lemma app_eq_nil : forall l l' : list A, l ++ l' = [] -> l = [] /\ l' = [].
  Proof. intros [| x r] l' H; [exact (conj eq_refl H) | discriminate H]. Qed.
  Lemma app_cons_not_nil : forall (x y : list A) (a : A), [] <> x ++ a :: y.
  Proof. intros [| b r]; discriminate. Qed.
  Lemma app_inv_head : forall l l1 l2 : list A, l ++ l1 = l ++ l2 -> l1 = l2.
  Proof.
    intros l l1 l2. induction l as [| x r IH]; intros H; [exact H | exact (IH (f_equal tl H))].
  Qed.
  Lemma app_length : forall l l' : list A, length (l ++ l') = length l + length l'.
  Proof. intros l l'. induction l as [| x r IH]; [reflexivity | exact (eq_S _ _ IH)]. Qed.
  Lemma length_zero_iff_nil : forall l : list A, length l = 0 <-> l = [].
  Proof. intros [| x r]; split; intros H; reflexivity || discriminate H. Qed.

  Lemma in_eq : forall (a : A) (l : list A), In a (a :: l).
  Proof. left. reflexivity. Qed.
  Lemma in_cons : forall (a b : A) (l : list A), In b l -> In b (a :: l).
  Proof. right. assumption. Qed.
  Lemma in_nil : forall a : A, ~ In a [].
  Proof. exact (fun a H => H). Qed.
  Lemma in_inv : forall (a b : A) (l : list A), In b (a :: l) -> a = b \/ In b l.
  Proof. exact (fun a b l H => H). Qed.
  Lemma in_app_or : forall (l m : list A) (a : A), In a (l ++ m) -> In a l \/ In a m.
  Proof.
    intros l m a. induction l as [| x r IH]; [right; assumption |].
    intros [E | H]; [left; left; exact E |]. destruct (IH H); [left; right | right]; assumption.
  Qed.
  Lemma in_or_app : forall (l m : list A) (a : A), In a l \/ In a m -> In a (l ++ m).
  Proof.
    intros l m a. induction l as [| x r IH]; [intros [[] | H]; exact H |].
    intros [[E | H] | H]; [left; exact E | right; apply IH; left | right; apply IH; right]; exact H.
  Qed.
  Lemma in_app_iff : forall (l l' : list A) (a : A), In a (l ++ l') <-> In a l \/ In a l'.
  Proof. split; [apply in_app_or | apply in_or_app]. Qed.
  Lemma in_split : forall (x : A) (l : list A), In x l -> exists l1 l2, l = l1 ++ x :: l2.
  Proof.
    intros x l. induction l as [| y r IH]; [intros [] | intros [-> | H]].
    - exists [], r. reflexivity.
    - destruct (IH H) as [front [back ->]]. exists (y :: front), back. reflexivity.
  Qed.
  Lemma incl_refl : forall l : list A, incl l l.
  Proof. exact (fun l a H => H). Qed.
  Lemma incl_tran : forall l m n : list A, incl l m -> incl m n -> incl l n.
  Proof. exact (fun l m n F G a H => G a (F a H)). Qed.

  Lemma rev_app_distr : forall x y : list A, rev (x ++ y) = rev y ++ rev x.
  Proof. intros x y. induction x as [| a r IH]; simpl; [| rewrite IH]; reflexivity. Qed.
  Lemma rev_unit : forall (l : list A) (a : A), rev (l ++ [a]) = a :: rev l.
  Proof. exact (fun l a => rev_app_distr l [a]). Qed.
  Lemma rev_involutive : forall l : list A, rev (rev l) = l.
  Proof. induction l as [| x r IH]; simpl; [| rewrite rev_unit, IH]; reflexivity. Qed.
  Lemma rev_length : forall l : list A, length (rev l) = length l.
  Proof. induction l as [| x r IH]; simpl; [| rewrite app_length, IH]; reflexivity. Qed.
  Lemma rev_append_rev : forall l l' : list A, rev_append l l' = rev l ++ l'.
  Proof. induction l as [| x r IH]; intros l'; [reflexivity | exact (IH (x :: l'))]. Qed.
  Lemma in_rev : forall (l : list A) (x : A), In x l <-> In x (rev l).
  Proof.
    assert (into : forall (l : list A) x, In x l -> In x (rev l)).
    { induction l as [| y r IH]; intros x H; [exact H | apply in_or_app].
      destruct H as [E | H]; [right; left; exact E | left; exact (IH x H)]. }
    split; [apply into |]. intros H. rewrite <- (rev_involutive l). exact (into _ _ H).
  Qed.
  Lemma rev_ind : forall P : list A -> Prop,
    P [] -> (forall (x : A) (l : list A), P l -> P (l ++ [x])) -> forall l : list A, P l.
  Proof.
    intros P base step l. rewrite <- (rev_involutive l).
    induction (rev l) as [| x r IH]; [exact base | exact (step x _ IH)].
  Qed.
  Lemma concat_app : forall l1 l2 : list (list A), concat (l1 ++ l2) = concat l1 ++ concat l2.
  Proof. intros l1 l2. induction l1 as [| x r IH]; simpl; [| rewrite IH]; reflexivity. Qed.

  Lemma firstn_nil : forall n : nat, firstn n [] = [].
  Proof. intros [| k]; reflexivity. Qed.
  Lemma skipn_nil : forall n : nat, skipn n [] = [].
  Proof. intros [| k]; reflexivity. Qed.
  Lemma firstn_all : forall l : list A, firstn (length l) l = l.
  Proof. induction l as [| x r IH]; [reflexivity | exact (f_equal (cons x) IH)]. Qed.
  Lemma firstn_skipn : forall (n : nat) (l : list A), firstn n l ++ skipn n l = l.
  Proof.
    induction n as [| k IH]; intros [| x r]; try reflexivity. exact (f_equal (cons x) (IH r)).
  Qed.
  Lemma firstn_length : forall (n : nat) (l : list A), length (firstn n l) = min n (length l).
  Proof. induction n as [| k IH]; intros [| x r]; try reflexivity. exact (eq_S _ _ (IH r)). Qed.
  Lemma skipn_length : forall (n : nat) (l : list A), length (skipn n l) = length l - n.
  Proof. induction n as [| k IH]; intros [| x r]; try reflexivity. exact (IH r). Qed.
  Lemma repeat_length : forall (x : A) (n : nat), length (repeat x n) = n.
  Proof. intros x n. induction n as [| k IH]; [reflexivity | exact (eq_S _ _ IH)]. Qed.

  Lemma nth_In : forall (n : nat) (l : list A) (d : A), n < length l -> In (nth n l d) l.
  Proof.
    intros n l d. revert n. induction l as [| x r IH]; intros n H; [inversion H |].
    destruct n as [| k]; [left; reflexivity | right; exact (IH k (le_S_n _ _ H))].
  Qed.
  Lemma app_nth1 : forall (l l' : list A) (d : A) (n : nat),
    n < length l -> nth n (l ++ l') d = nth n l d.
  Proof.
    intros l l' d. induction l as [| x r IH]; intros n H; [inversion H |].
    destruct n as [| k]; [reflexivity | exact (IH k (le_S_n _ _ H))].
  Qed.
  Lemma app_nth2 : forall (l l' : list A) (d : A) (n : nat),
    n >= length l -> nth n (l ++ l') d = nth (n - length l) l' d.
  Proof.
    intros l l' d. induction l as [| x r IH]; intros [| k] H; try reflexivity.
    - inversion H.
    - exact (IH k (le_S_n _ _ H)).
  Qed.
  Lemma nth_overflow : forall (l : list A) (n : nat) (d : A), length l <= n -> nth n l d = d.
  Proof.
    induction l as [| x r IH]; intros [| k] d H; try reflexivity.
    - inversion H.
    - exact (IH k d (le_S_n _ _ H)).
  Qed.
  Lemma nth_error_In : forall (l : list A) (n : nat) (x : A), nth_error l n = Some x -> In x l.
  Proof.
    induction l as [| y r IH]; intros [| k] x H; try discriminate H.
    - left. injection H as E. exact E.
    - right. exact (IH k x H).
  Qed.

  Section Decidable.
    Hypothesis eq_dec : forall x y : A, {x = y} + {x <> y}.

    Fixpoint remove (x : A) (l : list A) : list A :=
      match l with [] => [] | y :: r => if eq_dec x y then remove x r else y :: remove x r end.
    Fixpoint count_occ (l : list A) (x : A) : nat :=
      match l with [] => 0 | y :: r => if eq_dec y x then S (count_occ r x) else count_occ r x end.

    Fixpoint in_dec (a : A) (l : list A) : {In a l} + {~ In a l} :=
      match l with
      | [] => right (fun no : False => no)
      | x :: r =>
          match eq_dec x a, in_dec a r with
          | left here, _ => left (or_introl here)
          | right _, left later => left (or_intror later)
          | right not_here, right not_later => right (or_ind not_here not_later)
          end
      end.

    Definition list_eq_dec : forall l l' : list A, {l = l'} + {l <> l'}.
    Proof.
      induction l as [| x r IH]; intros [| y s]; try (right; discriminate); [left; reflexivity |].
      destruct (eq_dec x y) as [E | N]; [| right; exact (fun H => N (f_equal (hd x) H))].
      destruct (IH s) as [F | N]; [left; exact (f_equal2 cons E F) |
        right; exact (fun H => N (f_equal tl H))].
    Defined.
  End Decidable.

  Section Tests.
    Variable f : A -> bool.

    Fixpoint existsb (l : list A) : bool :=
      match l with [] => false | x :: r => f x || existsb r end.
    Fixpoint forallb (l : list A) : bool :=
      match l with [] => true | x :: r => f x && forallb r end.
    Fixpoint filter (l : list A) : list A :=
      match l with [] => [] | x :: r => if f x then x :: filter r else filter r end.
    Fixpoint find (l : list A) : option A :=
      match l with [] => None | x :: r => if f x then Some x else find r end.
    Fixpoint partition (l : list A) : list A * list A :=
      match l with
      | [] => ([], [])
      | x :: r => let (yes, no) := partition r in if f x then (x :: yes, no) else (yes, x :: no)
      end.

    Lemma filter_app : forall l l' : list A, filter (l ++ l') = filter l ++ filter l'.
    Proof.
      intros l l'. induction l as [| x r IH]; simpl; [| rewrite IH; destruct (f x)]; reflexivity.
    Qed.
    Lemma filter_In : forall (x : A) (l : list A), In x (filter l) <-> In x l /\ f x = true.
    Proof.
      intros x l. induction l as [| y r [into back]]; simpl; [split; [intros [] | intros [[] _]] |].
      split.
      - assert (later : In x (filter r) -> (y = x \/ In x r) /\ f x = true).
        { intros H. destruct (into H). split; [right |]; assumption. }
        destruct (f y) eqn:passes; [intros [<- | H] | exact later]; [| exact (later H)].
        exact (conj (or_introl eq_refl) passes).
      - intros [[-> | H] passes]; [rewrite passes; left; reflexivity |].
        destruct (f y); [right |]; exact (back (conj H passes)).
    Qed.
    Lemma forallb_forall : forall l : list A, forallb l = true <-> (forall x, In x l -> f x = true).
    Proof.
      induction l as [| y r [into back]]; simpl; [split; [intros _ x [] | reflexivity] |].
      split.
      - intros H. destruct (andb_prop _ _ H) as [first others].
        intros x [<- | later]; [exact first | exact (into others x later)].
      - intros H. rewrite (H y (or_introl eq_refl)).
        exact (back (fun x later => H x (or_intror later))).
    Qed.
    Lemma existsb_exists : forall l : list A, existsb l = true <-> (exists x, In x l /\ f x = true).
    Proof.
      induction l as [| y r [into back]]; simpl; [split; [discriminate | intros [x [[] _]]] |].
      split.
      - destruct (f y) eqn:passes; intros H; [exists y; exact (conj (or_introl eq_refl) passes) |].
        destruct (into H) as [x [later yes]]. exists x. exact (conj (or_intror later) yes).
      - intros [x [[-> | later] yes]]; [rewrite yes; reflexivity |].
        destruct (f y); [reflexivity | exact (back (ex_intro _ x (conj later yes)))].
    Qed.
  End Tests.

  Section Predicates.
    Variable P : A -> Prop.

    Inductive Forall : list A -> Prop :=
    | Forall_nil : Forall []
    | Forall_cons : forall x l, P x -> Forall l -> Forall (x :: l).

    Inductive Exists : list A -> Prop :=
    | Exists_cons_hd : forall x l, P x -> Exists (x :: l)
    | Exists_cons_tl : forall x l, Exists l -> Exists (x :: l).

    Lemma Forall_inv : forall (a : A) (l : list A), Forall (a :: l) -> P a.
    Proof. exact (fun a l H => match H with @Forall_cons _ _ first _ => first end). Qed.
    Lemma Forall_inv_tail : forall (a : A) (l : list A), Forall (a :: l) -> Forall l.
    Proof. exact (fun a l H => match H with @Forall_cons _ _ _ others => others end). Qed.
    Lemma Forall_forall : forall l : list A, Forall l <-> (forall x, In x l -> P x).
    Proof.
      split.
      - induction 1 as [| y r first _ IH]; intros x; [intros [] | intros [<- | H]]; auto.
      - induction l as [| y r IH]; intros H; constructor; [apply H, in_eq | apply IH].
        exact (fun x later => H x (or_intror later)).
    Qed.
    Lemma Forall_app : forall l1 l2 : list A, Forall (l1 ++ l2) <-> Forall l1 /\ Forall l2.
    Proof.
      split.
      - induction l1 as [| x r IH]; intros H; [exact (conj Forall_nil H) |].
        destruct (IH (Forall_inv_tail H)) as [front back].
        exact (conj (Forall_cons (Forall_inv H) front) back).
      - intros [front back]. induction front; [exact back | constructor; assumption].
    Qed.
    Lemma Exists_exists : forall l : list A, Exists l <-> (exists x, In x l /\ P x).
    Proof.
      split.
      - induction 1 as [y r yes | y r _ [x [later yes]]]; [exists y | exists x]; simpl; auto.
      - intros [x [H yes]]. induction l as [| y r IH]; destruct H as [-> | later] || destruct H.
        + exact (Exists_cons_hd _ yes).
        + exact (Exists_cons_tl _ (IH later)).
    Qed.
  End Predicates.

  Lemma Forall_impl : forall P Q : A -> Prop,
    (forall a, P a -> Q a) -> forall l : list A, Forall P l -> Forall Q l.
  Proof. intros P Q F l H. induction H; constructor; auto. Qed.
End OneList.

Section Map.
  Variables (A B : Type) (f : A -> B).

  Fixpoint map (l : list A) : list B := match l with [] => [] | x :: r => f x :: map r end.

  Lemma map_cons : forall (x : A) (l : list A), map (x :: l) = f x :: map l.
  Proof. reflexivity. Qed.
  Lemma map_app : forall l l' : list A, map (l ++ l') = map l ++ map l'.
  Proof. intros l l'. induction l as [| x r IH]; simpl; [| rewrite IH]; reflexivity. Qed.
  Lemma map_length : forall l : list A, length (map l) = length l.
  Proof. induction l as [| x r IH]; [reflexivity | exact (eq_S _ _ IH)]. Qed.
  Lemma map_rev : forall l : list A, map (rev l) = rev (map l).
  Proof. induction l as [| x r IH]; simpl; [| rewrite map_app, IH]; reflexivity. Qed.
  Lemma in_map : forall (l : list A) (x : A), In x l -> In (f x) (map l).
  Proof.
    intros l x. induction l as [| y r IH]; [intros [] | intros [-> | H]];
      [left; reflexivity | right; exact (IH H)].
  Qed.
  Lemma in_map_iff : forall (l : list A) (y : B), In y (map l) <-> (exists x, f x = y /\ In x l).
  Proof.
    split; [| intros [x [<- H]]; exact (in_map _ _ H)].
    induction l as [| z r IH]; [intros [] | intros [E | H]].
    - exists z. exact (conj E (or_introl eq_refl)).
    - destruct (IH H) as [x [E later]]. exists x. exact (conj E (or_intror later)).
  Qed.
End Map.

Lemma map_id : forall (A : Type) (l : list A), map (fun x => x) l = l.
Proof. induction l as [| x r IH]; [reflexivity | exact (f_equal (cons x) IH)]. Qed.
Lemma map_map : forall (A B C : Type) (f : A -> B) (g : B -> C) (l : list A),
  map g (map f l) = map (fun x => g (f x)) l.
Proof. induction l as [| x r IH]; [reflexivity | exact (f_equal (cons _) IH)]. Qed.
Lemma map_ext : forall (A B : Type) (f g : A -> B),
  (forall a, f a = g a) -> forall l : list A, map f l = map g l.
Proof.
  intros A B f g E. induction l as [| x r IH]; [reflexivity | exact (f_equal2 cons (E x) IH)].
Qed.

Section TwoTypes.
  Variables A B : Type.

  Definition flat_map (f : A -> list B) : list A -> list B :=
    fix flat_map (l : list A) := match l with [] => [] | x :: r => f x ++ flat_map r end.
  Definition fold_left (f : A -> B -> A) : list B -> A -> A :=
    fix fold_left (l : list B) (a0 : A) :=
      match l with [] => a0 | x :: r => fold_left r (f a0 x) end.
  Definition fold_right (f : B -> A -> A) (a0 : A) : list B -> A :=
    fix fold_right (l : list B) := match l with [] => a0 | x :: r => f x (fold_right r) end.
  Fixpoint split (l : list (A * B)) : list A * list B :=
    match l with
    | [] => ([], [])
    | (x, y) :: r => let (xs, ys) := split r in (x :: xs, y :: ys)
    end.
  Fixpoint combine (l : list A) (l' : list B) : list (A * B) :=
    match l, l' with x :: r, y :: s => (x, y) :: combine r s | _, _ => [] end.

  Inductive Forall2 (R : A -> B -> Prop) : list A -> list B -> Prop :=
  | Forall2_nil : Forall2 R [] []
  | Forall2_cons : forall x y l l', R x y -> Forall2 R l l' -> Forall2 R (x :: l) (y :: l').

  Lemma flat_map_app : forall (f : A -> list B) (l1 l2 : list A),
    flat_map f (l1 ++ l2) = flat_map f l1 ++ flat_map f l2.
  Proof. intros f l1 l2. induction l1 as [| x r IH]; simpl; [| rewrite IH]; reflexivity. Qed.
  Lemma fold_left_app : forall (f : A -> B -> A) (l l' : list B) (i : A),
    fold_left f (l ++ l') i = fold_left f l' (fold_left f l i).
  Proof. intros f l l'. induction l as [| x r IH]; intros i; [reflexivity | apply IH]. Qed.
  Lemma combine_length : forall (l : list A) (l' : list B),
    length (combine l l') = min (length l) (length l').
  Proof. induction l as [| x r IH]; intros [| y s]; try reflexivity. exact (eq_S _ _ (IH s)). Qed.
End TwoTypes.

Lemma fold_right_app : forall (A B : Type) (f : A -> B -> B) (l l' : list A) (i : B),
  fold_right f i (l ++ l') = fold_right f (fold_right f i l') l.
Proof.
  intros A B f l l' i. induction l as [| x r IH]; [reflexivity | exact (f_equal (f x) IH)].
Qed.

Fixpoint seq (start len : nat) : list nat :=
  match len with 0 => [] | S k => start :: seq (S start) k end.
Definition list_sum (l : list nat) : nat := fold_right plus 0 l.

Lemma seq_length : forall len start : nat, length (seq start len) = len.
Proof. induction len as [| k IH]; intros start; [reflexivity | exact (eq_S _ _ (IH _))]. Qed.

Fixpoint list_prod (A B : Type) (l : list A) (l' : list B) : list (A * B) :=
  match l with [] => [] | x :: r => map (fun y => (x, y)) l' ++ list_prod r l' end.
Definition list_max (l : list nat) : nat := fold_right max 0 l.
Definition rev' (A : Type) (l : list A) : list A := rev_append l [].
Definition nth_default (A : Type) (default : A) (l : list A) (n : nat) : A :=
  match nth_error l n with Some x => x | None => default end.

(* Appending *)

Lemma app_nil_end : forall (A : Type) (l : list A), l = l ++ [].
Proof. reflexivity. Qed.
Lemma app_inv_tail : forall (A : Type) (l l1 l2 : list A), l1 ++ l = l2 ++ l -> l1 = l2.
Proof.
  intros A l l1 l2 H. apply (f_equal (@rev A)) in H. rewrite !rev_app_distr in H. apply
  app_inv_head, (f_equal (@rev A)) in H. rewrite !rev_involutive in H. exact H.
Qed.
Lemma app_inj_tail : forall (A : Type) (x y : list A) (a b : A),
  x ++ [a] = y ++ [b] -> x = y /\ a = b.
Proof.
  intros A x y a b H. apply (f_equal (@rev A)) in H. rewrite !rev_unit in H. injection H as -> H.
  apply (f_equal (@rev A)) in H. rewrite !rev_involutive in H. auto.
Qed.
Lemma app_inv_head_iff : forall (A : Type) (l l1 l2 : list A), l ++ l1 = l ++ l2 <-> l1 = l2.
Proof. split; [apply app_inv_head | intros ->; reflexivity]. Qed.
Lemma app_inv_tail_iff : forall (A : Type) (l l1 l2 : list A), l1 ++ l = l2 ++ l <-> l1 = l2.
Proof. split; [apply app_inv_tail | intros ->; reflexivity]. Qed.
Lemma app_eq_unit : forall (A : Type) (x y : list A) (a : A),
  x ++ y = [a] -> x = [] /\ y = [a] \/ x = [a] /\ y = [].
Proof.
  intros A [| b r] y a H; [auto | right]. injection H as -> H. apply app_eq_nil in H as [-> ->].
  auto.
Qed.
Lemma last_length : forall (A : Type) (l : list A) (a : A), length (l ++ [a]) = S (length l).
Proof. intros. rewrite app_length. reflexivity. Qed.
Definition destruct_list : forall (A : Type) (l : list A),
  {x : A & {tl : list A | l = x :: tl}} + {l = []}.
Proof. intros A [| x r]; [right | left; exists x, r]; reflexivity. Defined.
Lemma last_last : forall (A : Type) (l : list A) (a d : A), last (l ++ [a]) d = a.
Proof. intros A l a d. induction l as [| x [| y r] IH]; auto. Qed.
Lemma app_removelast_last : forall (A : Type) (l : list A) (d : A),
  l <> [] -> l = removelast l ++ [last l d].
Proof.
  intros A l d. induction l as [| x [| y r] IH]; intros H; [destruct H; reflexivity | reflexivity
  |]. apply (f_equal (cons x)), IH. discriminate.
Qed.
Lemma removelast_last : forall (A : Type) (l : list A) (a : A), removelast (l ++ [a]) = l.
Proof.
  intros A l a. induction l as [| x [| y r] IH]; try reflexivity. exact (f_equal (cons x) IH).
Qed.
Lemma rev_alt : forall (A : Type) (l : list A), rev l = rev_append l [].
Proof. intros. rewrite rev_append_rev. reflexivity. Qed.
Lemma concat_nil : forall A : Type, @concat A [] = [].
Proof. reflexivity. Qed.
Lemma concat_cons : forall (A : Type) (x : list A) (l : list (list A)),
  concat (x :: l) = x ++ concat l.
Proof. reflexivity. Qed.
Lemma repeat_app : forall (A : Type) (x : A) (n m : nat),
  repeat x (n + m) = repeat x n ++ repeat x m.
Proof. intros A x n m. induction n; simpl; congruence. Qed.
Lemma repeat_spec : forall (A : Type) (n : nat) (x y : A), In y (repeat x n) -> y = x.
Proof. intros A n x y. induction n; simpl; intuition. Qed.

(* Membership *)

Lemma not_in_cons : forall (A : Type) (x a : A) (l : list A),
  ~ In x (a :: l) <-> x <> a /\ ~ In x l.
Proof. simpl. intuition. Qed.
Lemma in_elt : forall (A : Type) (x : A) (l1 l2 : list A), In x (l1 ++ x :: l2).
Proof. intros. apply in_or_app. right. apply in_eq. Qed.
Lemma incl_nil_l : forall (A : Type) (l : list A), incl [] l.
Proof. intros A l a []. Qed.
Lemma incl_tl : forall (A : Type) (a : A) (l m : list A), incl l m -> incl l (a :: m).
Proof. unfold incl. intros. rewrite ?in_app_iff in *. simpl in *. intuition (subst; auto). Qed.
Lemma incl_appl : forall (A : Type) (l m n : list A), incl l n -> incl l (n ++ m).
Proof. unfold incl. intros. rewrite ?in_app_iff in *. simpl in *. intuition (subst; auto). Qed.
Lemma incl_appr : forall (A : Type) (l m n : list A), incl l n -> incl l (m ++ n).
Proof. unfold incl. intros. rewrite ?in_app_iff in *. simpl in *. intuition (subst; auto). Qed.
Lemma incl_cons : forall (A : Type) (a : A) (l m : list A), In a m -> incl l m -> incl (a :: l) m.
Proof. unfold incl. intros. rewrite ?in_app_iff in *. simpl in *. intuition (subst; auto). Qed.
Lemma incl_app : forall (A : Type) (l m n : list A), incl l n -> incl m n -> incl (l ++ m) n.
Proof. unfold incl. intros. rewrite ?in_app_iff in *. simpl in *. intuition (subst; auto). Qed.
Lemma incl_map : forall (A B : Type) (f : A -> B) (l1 l2 : list A),
  incl l1 l2 -> incl (map f l1) (map f l2).
Proof. intros A B f l1 l2 H y K. apply in_map_iff in K as [x [<- K]]. apply in_map, H, K. Qed.
Lemma in_flat_map : forall (A B : Type) (f : A -> list B) (l : list A) (y : B),
  In y (flat_map f l) <-> (exists x : A, In x l /\ In y (f x)).
Proof.
  intros A B f l y. induction l as [| x r IH]; simpl; [firstorder |]. rewrite in_app_iff, IH. split;
  [intros [H | [z [H K]]]; eauto | intros [z [[-> | H] K]]; eauto].
Qed.
Lemma in_concat : forall (A : Type) (l : list (list A)) (y : A),
  In y (concat l) <-> (exists x : list A, In x l /\ In y x).
Proof.
  intros A l y. induction l as [| x r IH]; simpl; [firstorder |]. rewrite in_app_iff, IH. split;
  [intros [H | [z [H K]]]; eauto | intros [z [[-> | H] K]]; eauto].
Qed.
Lemma in_seq : forall len start n : nat, In n (seq start len) <-> start <= n < start + len.
Proof. induction len as [| k IH]; intros start n; simpl; [| rewrite IH]; lia. Qed.
Lemma in_combine_l : forall (A B : Type) (l : list A) (l' : list B) (x : A) (y : B),
  In (x, y) (combine l l') -> In x l.
Proof.
  intros A B. induction l as [| a r IH]; intros [| b s] x y; simpl; try tauto. intros [[= -> ->] |
  H]; eauto.
Qed.
Lemma in_combine_r : forall (A B : Type) (l : list A) (l' : list B) (x : A) (y : B),
  In (x, y) (combine l l') -> In y l'.
Proof.
  intros A B. induction l as [| a r IH]; intros [| b s] x y; simpl; try tauto. intros [[= -> ->] |
  H]; eauto.
Qed.
Lemma remove_In : forall (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x :
    A),
  ~ In x (remove eq_dec x l).
Proof.
  intros A eq_dec l x. induction l as [| y r IH]; simpl; [tauto |]. destruct (eq_dec x y); simpl;
  intuition.
Qed.
Lemma count_occ_In : forall (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x
    : A),
  In x l <-> count_occ eq_dec l x > 0.
Proof.
  intros A eq_dec l x. induction l as [| y r IH]; simpl; [lia |]. destruct (eq_dec y x); intuition
  lia.
Qed.
Lemma count_occ_app : forall (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list
    A) (x : A),
  count_occ eq_dec (l1 ++ l2) x = count_occ eq_dec l1 x + count_occ eq_dec l2 x.
Proof.
  intros A eq_dec l1 l2 x. induction l1 as [| y r IH]; simpl; [| destruct (eq_dec y x)]; lia.
Qed.
Lemma find_some : forall (A : Type) (f : A -> bool) (l : list A) (x : A),
  find f l = Some x -> In x l /\ f x = true.
Proof.
  intros A f l x. induction l as [| y r IH]; simpl; [discriminate |]. destruct (f y) eqn:E; [intros
  [= <-]; auto | tauto].
Qed.
Lemma find_none : forall (A : Type) (f : A -> bool) (l : list A),
  find f l = None -> forall x : A, In x l -> f x = false.
Proof.
  intros A f l. induction l as [| y r IH]; simpl; [tauto |]. destruct (f y) eqn:E; [discriminate |
  intros H x [<- | K]; auto].
Qed.
Lemma NoDup_cons_iff : forall (A : Type) (a : A) (l : list A),
  NoDup (a :: l) <-> ~ In a l /\ NoDup l.
Proof. split; [inversion 1 | intros []; constructor]; auto. Qed.
Lemma NoDup_remove : forall (A : Type) (l l' : list A) (a : A),
  NoDup (l ++ a :: l') -> NoDup (l ++ l') /\ ~ In a (l ++ l').
Proof.
  intros A l l' a. induction l as [| x r IH]; simpl; rewrite !NoDup_cons_iff, ?in_app_iff in *;
  simpl; intuition.
Qed.
Lemma NoDup_remove_1 : forall (A : Type) (l l' : list A) (a : A),
  NoDup (l ++ a :: l') -> NoDup (l ++ l').
Proof. intros A l l' a H. apply NoDup_remove in H. tauto. Qed.
Lemma NoDup_remove_2 : forall (A : Type) (l l' : list A) (a : A),
  NoDup (l ++ a :: l') -> ~ In a (l ++ l').
Proof. intros A l l' a H. apply NoDup_remove in H. tauto. Qed.
Lemma NoDup_filter : forall (A : Type) (f : A -> bool) (l : list A), NoDup l -> NoDup (filter f l).
Proof.
  intros A f l H. induction H as [| x r K _ IH]; simpl; [constructor |]. destruct (f x);
  [constructor; [rewrite filter_In; tauto |] |]; exact IH.
Qed.
Lemma NoDup_rev : forall [A : Type] [l : list A], NoDup l -> NoDup (rev l).
Proof.
  intros A l H. induction H as [| x r K _ IH]; simpl; [constructor |]. rewrite in_rev in K.
  induction IH as [| y s N _ IH]; simpl in *; constructor;
  [tauto | constructor | rewrite in_app_iff; simpl; intuition congruence | tauto].
Qed.
Lemma seq_NoDup : forall len start : nat, NoDup (seq start len).
Proof. induction len as [| k IH]; intros start; constructor; [rewrite in_seq; lia | apply IH]. Qed.

(* Positions *)

Lemma nth_indep : forall (A : Type) (l : list A) (n : nat) (d d' : A),
  n < length l -> nth n l d = nth n l d'.
Proof.
  intros A. induction l as [| x r IH]; intros [| k] d d' H; simpl in *; try apply IH; reflexivity ||
  lia.
Qed.
Lemma nth_middle : forall (A : Type) (l l' : list A) (a d : A), nth (length l) (l ++ a :: l') d = a.
Proof. intros. induction l; auto. Qed.
Lemma In_nth : forall (A : Type) (l : list A) (x d : A),
  In x l -> exists n : nat, n < length l /\ nth n l d = x.
Proof.
  intros A l x d. induction l as [| y r IH]; [intros [] | intros [-> | H]]; [exists 0 | destruct (IH
  H) as [n [K E]]; exists (S n)]; split; simpl; auto; lia.
Qed.
Lemma In_nth_error : forall (A : Type) (l : list A) (x : A),
  In x l -> exists n : nat, nth_error l n = Some x.
Proof.
  intros A l x. induction l as [| y r IH]; [intros [] | intros [-> | H]]; [exists 0 | destruct (IH
  H) as [n E]; exists (S n)]; auto.
Qed.
Lemma nth_error_None : forall (A : Type) (l : list A) (n : nat),
  nth_error l n = None <-> length l <= n.
Proof.
  intros A. induction l as [| x r IH]; intros [| k]; simpl; try rewrite IH; split; reflexivity ||
  discriminate || lia.
Qed.
Lemma nth_error_Some : forall (A : Type) (l : list A) (n : nat),
  nth_error l n <> None <-> n < length l.
Proof. intros A l n. rewrite nth_error_None. lia. Qed.
Lemma nth_error_app1 : forall (A : Type) (l l' : list A) (n : nat),
  n < length l -> nth_error (l ++ l') n = nth_error l n.
Proof.
  intros A. induction l as [| x r IH]; intros l' [| k] H; simpl in *; try apply IH; reflexivity ||
  lia.
Qed.
Lemma nth_error_app2 : forall (A : Type) (l l' : list A) (n : nat),
  length l <= n -> nth_error (l ++ l') n = nth_error l' (n - length l).
Proof.
  intros A. induction l as [| x r IH]; intros l' [| k] H; simpl in *; try apply IH; reflexivity ||
  lia.
Qed.
Lemma nth_error_nth : forall (A : Type) (l : list A) (n : nat) (x d : A),
  nth_error l n = Some x -> nth n l d = x.
Proof. intros A. induction l as [| y r IH]; intros [| k] x d; simpl; try congruence. apply IH. Qed.
Lemma nth_ext : forall (A : Type) (l l' : list A) (d d' : A),
  length l = length l' -> (forall n : nat, n < length l -> nth n l d = nth n l' d') -> l = l'.
Proof.
  intros A. induction l as [| x r IH]; intros [| y s] d d' E H; try discriminate E; [reflexivity |].
  f_equal; [apply (H 0) | apply (IH s d d'); [| intros n K; apply (H (S n))]]; simpl in *; lia.
Qed.
Lemma map_nth : forall (A B : Type) (f : A -> B) (l : list A) (d : A) (n : nat),
  nth n (map f l) (f d) = f (nth n l d).
Proof. intros A B f. induction l as [| x r IH]; intros d [| k]; simpl; auto. Qed.
Lemma map_nth_error : forall (A B : Type) (f : A -> B) (n : nat) (l : list A) (d : A),
  nth_error l n = Some d -> nth_error (map f l) n = Some (f d).
Proof.
  intros A B f. induction n as [| k IH]; intros [| x r] d; simpl; try congruence. apply IH.
Qed.
Lemma rev_nth : forall (A : Type) (l : list A) (d : A) (n : nat),
  n < length l -> nth n (rev l) d = nth (length l - S n) l d.
Proof.
  intros A l d. induction l as [| x r IH]; intros n H; simpl in H; [lia |]. simpl rev. simpl length.
  destruct (Nat.eq_dec n (length r)) as [-> | N]; [rewrite Nat.sub_diag, <- rev_length; apply
  nth_middle |]. rewrite app_nth1, IH by (rewrite ?rev_length; lia). replace (S (length r) - S n)
  with (S (length r - S n)) by lia. reflexivity.
Qed.
Lemma seq_nth : forall len start n d : nat, n < len -> nth n (seq start len) d = start + n.
Proof. induction len as [| k IH]; intros start [| n] d H; simpl; try rewrite IH; lia. Qed.
Lemma seq_shift : forall len start : nat, map S (seq start len) = seq (S start) len.
Proof. induction len; simpl; congruence. Qed.
Lemma seq_app : forall len1 len2 start : nat,
  seq start (len1 + len2) = seq start len1 ++ seq (start + len1) len2.
Proof. induction len1 as [| k IH]; intros len2 start; simpl; [| rewrite IH]; reflexivity. Qed.
Lemma seq_S : forall len start : nat, seq start (S len) = seq start len ++ [start + len].
Proof. intros len start. rewrite <- Nat.add_1_r. apply seq_app. Qed.
Lemma firstn_O : forall (A : Type) (l : list A), firstn 0 l = [].
Proof. reflexivity. Qed.
Lemma firstn_cons : forall (A : Type) (n : nat) (a : A) (l : list A),
  firstn (S n) (a :: l) = a :: firstn n l.
Proof. reflexivity. Qed.
Lemma skipn_O : forall (A : Type) (l : list A), skipn 0 l = l.
Proof. reflexivity. Qed.
Lemma skipn_cons : forall (A : Type) (n : nat) (a : A) (l : list A),
  skipn (S n) (a :: l) = skipn n l.
Proof. reflexivity. Qed.
Lemma firstn_le_length : forall (A : Type) (n : nat) (l : list A), length (firstn n l) <= n.
Proof. intros. rewrite firstn_length. lia. Qed.
Lemma firstn_length_le : forall (A : Type) (l : list A) (n : nat),
  n <= length l -> length (firstn n l) = n.
Proof. intros. rewrite firstn_length. lia. Qed.
Lemma firstn_all2 : forall (A : Type) (n : nat) (l : list A), length l <= n -> firstn n l = l.
Proof.
  intros A. induction n as [| k IH]; intros [| x r] H; simpl in *; try rewrite IH; reflexivity ||
  lia.
Qed.
Lemma skipn_all2 : forall (A : Type) (n : nat) (l : list A), length l <= n -> skipn n l = [].
Proof.
  intros A. induction n as [| k IH]; intros [| x r] H; simpl in *; try rewrite IH; reflexivity ||
  lia.
Qed.
Lemma skipn_all : forall (A : Type) (l : list A), skipn (length l) l = [].
Proof. intros. apply skipn_all2, le_n. Qed.
Lemma firstn_app : forall (A : Type) (n : nat) (l1 l2 : list A),
  firstn n (l1 ++ l2) = firstn n l1 ++ firstn (n - length l1) l2.
Proof.
  intros A. induction n as [| k IH]; intros [| x r] l2; simpl; try rewrite IH; reflexivity.
Qed.
Lemma skipn_app : forall (A : Type) (n : nat) (l1 l2 : list A),
  skipn n (l1 ++ l2) = skipn n l1 ++ skipn (n - length l1) l2.
Proof.
  intros A. induction n as [| k IH]; intros [| x r] l2; simpl; try rewrite IH; reflexivity.
Qed.
Lemma firstn_map : forall (A B : Type) (f : A -> B) (n : nat) (l : list A),
  firstn n (map f l) = map f (firstn n l).
Proof. intros A B f. induction n as [| k IH]; intros [| x r]; simpl; congruence. Qed.
Lemma skipn_map : forall (A B : Type) (f : A -> B) (n : nat) (l : list A),
  skipn n (map f l) = map f (skipn n l).
Proof. intros A B f. induction n as [| k IH]; intros [| x r]; simpl; congruence. Qed.

(* Mapping, filtering and folding *)

Lemma map_eq_nil : forall (A B : Type) (f : A -> B) (l : list A), map f l = [] -> l = [].
Proof. intros A B f [| x r] H; [reflexivity | discriminate H]. Qed.
Lemma map_last : forall (A B : Type) (f : A -> B) (l : list A) (a : A),
  map f (l ++ [a]) = map f l ++ [f a].
Proof. intros. apply map_app. Qed.
Lemma map_ext_in : forall (A B : Type) (f g : A -> B) (l : list A),
  (forall a : A, In a l -> f a = g a) -> map f l = map g l.
Proof. intros A B f g l H. induction l as [| x r IH]; simpl in *; f_equal; auto. Qed.
Lemma flat_map_concat_map : forall (A B : Type) (f : A -> list B) (l : list A),
  flat_map f l = concat (map f l).
Proof. intros A B f l. induction l; simpl; congruence. Qed.
Lemma concat_map : forall (A B : Type) (f : A -> B) (l : list (list A)),
  map f (concat l) = concat (map (map f) l).
Proof. intros. induction l as [| x r IH]; simpl; [| rewrite map_app, IH]; reflexivity. Qed.
Lemma filter_ext : forall (A : Type) (f g : A -> bool),
  (forall a : A, f a = g a) -> forall l : list A, filter f l = filter g l.
Proof. intros A f g H l. induction l as [| x r IH]; simpl; [| rewrite H, IH]; reflexivity. Qed.
Lemma existsb_app : forall (A : Type) (f : A -> bool) (l1 l2 : list A),
  existsb f (l1 ++ l2) = existsb f l1 || existsb f l2.
Proof. intros A f l1 l2. induction l1 as [| x r IH]; simpl; [| destruct (f x)]; auto. Qed.
Lemma forallb_app : forall (A : Type) (f : A -> bool) (l1 l2 : list A),
  forallb f (l1 ++ l2) = forallb f l1 && forallb f l2.
Proof. intros A f l1 l2. induction l1 as [| x r IH]; simpl; [| destruct (f x)]; auto. Qed.
Lemma fold_left_rev_right : forall (A B : Type) (f : A -> B -> B) (l : list A) (i : B),
  fold_right f i (rev l) = fold_left (fun (x : B) (y : A) => f y x) l i.
Proof.
  intros A B f. induction l as [| x r IH]; intros i; simpl; [| rewrite fold_right_app, IH];
  reflexivity.
Qed.
Lemma list_sum_app : forall l1 l2 : list nat, list_sum (l1 ++ l2) = list_sum l1 + list_sum l2.
Proof. intros l1 l2. unfold list_sum. induction l1; simpl; lia. Qed.
Lemma split_combine : forall (A B : Type) (l : list (A * B)) (l1 : list A) (l2 : list B),
  split l = (l1, l2) -> combine l1 l2 = l.
Proof.
  induction l as [| [x y] r IH]; simpl; [| destruct (split r)]; intros l1 l2 [= <- <-];
    simpl; f_equal; auto.
Qed.
Lemma combine_split : forall (A B : Type) (l : list A) (l' : list B),
  length l = length l' -> split (combine l l') = (l, l').
Proof.
  intros A B. induction l as [| x r IH]; intros [| y s] H; try discriminate H; simpl; [| rewrite IH;
  auto]; reflexivity.
Qed.
Lemma combine_nil : forall (A B : Type) (l : list A), combine l (@nil B) = [].
Proof. intros A B [| x r]; reflexivity. Qed.
Lemma split_length_l : forall (A B : Type) (l : list (A * B)), length (fst (split l)) = length l.
Proof.
  intros A B l. induction l as [| [x y] r IH]; simpl; [| destruct (split r); simpl in *];
  congruence.
Qed.
Lemma split_length_r : forall (A B : Type) (l : list (A * B)), length (snd (split l)) = length l.
Proof.
  intros A B l. induction l as [| [x y] r IH]; simpl; [| destruct (split r); simpl in *];
  congruence.
Qed.
Lemma prod_length : forall (A B : Type) (l : list A) (l' : list B),
  length (list_prod l l') = length l * length l'.
Proof.
  intros A B l l'. induction l as [| x r IH]; simpl; [| rewrite app_length, map_length, IH];
  reflexivity.
Qed.

(* Predicates *)

Lemma Forall_nil_iff : forall (A : Type) (P : A -> Prop), Forall P [] <-> True.
Proof. split; constructor. Qed.
Lemma Forall_cons_iff : forall (A : Type) (P : A -> Prop) (a : A) (l : list A),
  Forall P (a :: l) <-> P a /\ Forall P l.
Proof. split; [inversion 1 | intros []; constructor]; auto. Qed.
Lemma Forall_rev : forall (A : Type) (P : A -> Prop) (l : list A), Forall P l -> Forall P (rev l).
Proof. intros A P l. rewrite !Forall_forall. intros H x K. apply H, in_rev, K. Qed.
Lemma Forall_map : forall (A B : Type) (f : A -> B) (P : B -> Prop) (l : list A),
  Forall P (map f l) <-> Forall (fun x : A => P (f x)) l.
Proof.
  intros A B f P l. induction l as [| x r IH]; simpl; [split; constructor |]. rewrite
  !Forall_cons_iff. tauto.
Qed.
Lemma Forall_and : forall (A : Type) (P Q : A -> Prop) (l : list A),
  Forall P l -> Forall Q l -> Forall (fun x : A => P x /\ Q x) l.
Proof. intros A P Q l H. induction H; inversion 1; constructor; auto. Qed.
Lemma Exists_nil : forall (A : Type) (P : A -> Prop), Exists P [] <-> False.
Proof. split; inversion 1. Qed.
Lemma Exists_cons : forall (A : Type) (P : A -> Prop) (x : A) (l : list A),
  Exists P (x :: l) <-> P x \/ Exists P l.
Proof. split; [inversion 1; auto | intros [H | H]; [left | right]; exact H]. Qed.
Lemma Exists_app : forall (A : Type) (P : A -> Prop) (l1 l2 : list A),
  Exists P (l1 ++ l2) <-> Exists P l1 \/ Exists P l2.
Proof.
  intros A P l1 l2. induction l1 as [| x r IH]; simpl; rewrite ?Exists_nil, ?Exists_cons; tauto.
Qed.
Lemma Forall2_app : forall (A B : Type) (R : A -> B -> Prop) (l1 l2 : list A) (l1' l2' : list B),
  Forall2 R l1 l1' -> Forall2 R l2 l2' -> Forall2 R (l1 ++ l2) (l1' ++ l2').
Proof. intros A B R l1 l2 l1' l2' H K. induction H; [| constructor]; assumption. Qed.

Inductive Add (A : Type) (a : A) : list A -> list A -> Prop :=
| Add_head : forall l, Add a l (a :: l)
| Add_cons : forall x l l', Add a l l' -> Add a (x :: l) (x :: l').

Inductive ForallOrdPairs (A : Type) (R : A -> A -> Prop) : list A -> Prop :=
| FOP_nil : ForallOrdPairs R []
| FOP_cons : forall a l, Forall (R a) l -> ForallOrdPairs R l -> ForallOrdPairs R (a :: l).

Definition ForallPairs (A : Type) (R : A -> A -> Prop) (l : list A) : Prop :=
  forall a b : A, In a l -> In b l -> R a b.
Definition lel (A : Type) (l m : list A) : Prop := length l <= length m.
Definition nth_ok (A : Type) : nat -> list A -> A -> bool :=
  fix nth_ok (n : nat) (l : list A) (default : A) {struct l} : bool :=
    match n, l with _, [] => false | 0, _ :: _ => true | S k, _ :: r => nth_ok k r default end.
Definition nodup (A : Type) (decA : forall x y : A, {x = y} + {x <> y}) : list A -> list A :=
  fix nodup (l : list A) : list A :=
    match l with [] => [] | x :: r => if in_dec decA x r then nodup r else x :: nodup r end.
Definition remove' (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A)
  : list A -> list A := filter (fun y => if eq_dec x y then false else true).
Definition count_occ' (A : Type) (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A)
  : nat := length (filter (fun y => if eq_dec y x then true else false) l).
Fixpoint list_power (A B : Type) (l : list A) (l' : list B) {struct l} : list (list (A * B)) :=
  match l with
  | [] => [[]]
  | x :: r => flat_map (fun graph => map (fun y => (x, y) :: graph) l') (list_power r l')
  end.

(* From here on, each statement marks its own implicit arguments. *)
Unset Implicit Arguments.

(* Both ends of a list *)

Lemma hd_error_nil : forall A : Type, @hd_error A [] = None.
Proof. reflexivity. Qed.
Lemma hd_error_cons : forall [A : Type] (l : list A) (x : A), hd_error (x :: l) = Some x.
Proof. reflexivity. Qed.
Lemma hd_error_some_nil : forall [A : Type] [l : list A] [a : A], hd_error l = Some a -> l <> [].
Proof. intros A l a H ->. discriminate H. Qed.
Lemma hd_error_tl_repr : forall [A : Type] (l : list A) (a : A) (r : list A),
  hd_error l = Some a /\ tl l = r <-> l = a :: r.
Proof. intros A [| x l] a r; simpl; intuition congruence. Qed.
Lemma app_inj_tail_iff : forall [A : Type] (x y : list A) (a b : A), x ++ [a] = y ++ [b] <->
  x = y /\ a = b.
Proof. split; [apply app_inj_tail | intros [-> ->]; reflexivity]. Qed.
Lemma app_eq_app : forall [X : Type] (x1 x2 y1 y2 : list X), x1 ++ x2 = y1 ++ y2 ->
  exists l : list X, x1 = y1 ++ l /\ y2 = l ++ x2 \/ y1 = x1 ++ l /\ x2 = l ++ y2.
Proof.
  induction x1 as [| a r IH]; intros x2 y1 y2 H; [exists y1; auto |].
  destruct y1 as [| b s]; [exists (a :: r); auto |]. injection H as -> H.
  destruct (IH _ _ _ H) as [l [[-> ->] | [-> ->]]]; exists l; auto.
Qed.
Lemma elt_eq_unit : forall [A : Type] (l1 l2 : list A) (a : A) [b : A], l1 ++ a :: l2 = [b] ->
  a = b /\ l1 = [] /\ l2 = [].
Proof. intros A [| x [| y r]] l2 a b H; inversion H; auto. Qed.
Lemma exists_last : forall [A : Type] [l : list A],
  l <> [] -> {l' : list A & {a : A | l = l' ++ [a]}}.
Proof.
  induction l as [| x [| y r] IH]; intros H;
  [destruct H; reflexivity | exists [], x; reflexivity |].
  destruct IH as [front [a E]]; [discriminate |]. exists (x :: front), a.
  exact (f_equal (cons x) E).
Qed.
Lemma removelast_app : forall [A : Type] (l : list A) [l' : list A],
  l' <> [] -> removelast (l ++ l') = l ++ removelast l'.
Proof.
  intros A l l' H. destruct (exists_last H) as [front [a ->]]. rewrite app_assoc, !removelast_last.
  reflexivity.
Qed.
Lemma rev_eq_app : forall [A : Type] (l l1 l2 : list A), rev l = l1 ++ l2 -> l = rev l2 ++ rev l1.
Proof. intros A l l1 l2 H. rewrite <- rev_app_distr, <- H, rev_involutive. reflexivity. Qed.
Lemma rev_list_ind : forall [A : Type] (P : list A -> Prop),
  P [] -> (forall (a : A) (l : list A), P (rev l) -> P (rev (a :: l))) -> forall l : list A,
  P (rev l).
Proof. intros A P base step l. induction l; auto. Qed.

(* Looking up a position *)

Lemma app_nth2_plus : forall [A : Type] (l l' : list A) (d : A) (n : nat),
  nth (length l + n) (l ++ l') d = nth n l' d.
Proof. intros. induction l; auto. Qed.
Lemma nth_S_cons : forall [A : Type] (n : nat) (l : list A) (d a : A), In (nth n l d) l ->
  In (nth (S n) (a :: l) d) (a :: l).
Proof. intros. right. assumption. Qed.
Lemma nth_default_eq : forall [A : Type] (n : nat) (l : list A) (d : A),
  nth_default d l n = nth n l d.
Proof. unfold nth_default. induction n as [| k IH]; intros [| x r] d; simpl; auto. Qed.
Lemma nth_in_or_default : forall [A : Type] (n : nat) (l : list A) (d : A),
  {In (nth n l d) l} + {nth n l d = d}.
Proof. induction n as [| k IH]; intros [| x r] d; simpl; auto. destruct (IH r d); auto. Qed.
Lemma nth_error_map : forall [A B : Type] (f : A -> B) (n : nat) (l : list A),
  nth_error (map f l) n = option_map f (nth_error l n).
Proof. induction n as [| k IH]; intros [| x r]; simpl; auto. Qed.
Lemma nth_error_nth' : forall [A : Type] (l : list A) [n : nat] (d : A),
  n < length l -> nth_error l n = Some (nth n l d).
Proof.
  induction l as [| x r IH]; intros [| k] d H; simpl in *; try apply IH; reflexivity || lia.
Qed.
Lemma nth_error_split : forall [A : Type] (l : list A) (n : nat) [a : A], nth_error l n = Some a ->
  exists l1 l2 : list A, l = l1 ++ a :: l2 /\ length l1 = n.
Proof.
  induction l as [| x r IH]; intros [| k] a H; try discriminate H.
  - injection H as ->. exists [], r. auto.
  - destruct (IH k a H) as [front [back [-> <-]]]. exists (x :: front), back. auto.
Qed.
Lemma nth_split : forall [A : Type] [n : nat] (l : list A) (d : A),
  n < length l -> exists l1 l2 : list A, l = l1 ++ nth n l d :: l2 /\ length l1 = n.
Proof. intros A n l d H. apply nth_error_split, nth_error_nth', H. Qed.
Lemma nth_nth_nth_map : forall [A : Type] (l : list A) [n : nat] (d : A) (ln : list nat) [dn : nat],
  n < length ln \/ length l <= dn -> nth (nth n ln dn) l d =
  nth n (map (fun x : nat => nth x l d) ln) d.
Proof.
  intros A l n d ln dn H. destruct (Nat.lt_ge_cases n (length ln)) as [K | K].
  - rewrite <- (map_nth (fun x => nth x l d)). apply nth_indep. rewrite map_length. exact K.
  - rewrite (nth_overflow ln dn K), !nth_overflow; rewrite ?map_length; reflexivity || lia.
Qed.
Lemma existsb_nth : forall [A : Type] (f : A -> bool) (l : list A) [n : nat] (d : A),
  n < length l -> existsb f l = false -> f (nth n l d) = false.
Proof.
  intros A f l n d H K. destruct (f (nth n l d)) eqn:E; [| reflexivity]. rewrite <- K. symmetry.
  apply existsb_exists. exists (nth n l d). split; [apply nth_In |]; assumption.
Qed.
Lemma cons_seq : forall len start : nat, start :: seq (S start) len = seq start (S len).
Proof. reflexivity. Qed.

(* Prefixes and suffixes *)

Lemma firstn_app_2 : forall [A : Type] (n : nat) (l1 l2 : list A),
  firstn (length l1 + n) (l1 ++ l2) = l1 ++ firstn n l2.
Proof. intros. induction l1; simpl; congruence. Qed.
Lemma firstn_firstn : forall [A : Type] (l : list A) (i j : nat),
  firstn i (firstn j l) = firstn (Nat.min i j) l.
Proof. induction l as [| x r IH]; intros [| i] [| j]; simpl; congruence. Qed.
Lemma firstn_skipn_comm : forall [A : Type] (m n : nat) (l : list A),
  firstn m (skipn n l) = skipn n (firstn (n + m) l).
Proof. intros A m. induction n as [| k IH]; intros [| x r]; simpl; auto using firstn_nil. Qed.
Lemma skipn_firstn_comm : forall [A : Type] (m n : nat) (l : list A),
  skipn m (firstn n l) = firstn (n - m) (skipn m l).
Proof. induction m as [| k IH]; intros [| n] [| x r]; simpl; rewrite ?firstn_nil; auto. Qed.
Lemma removelast_firstn_len : forall [A : Type] (l : list A),
  removelast l = firstn (Nat.pred (length l)) l.
Proof. induction l as [| x [| y r] IH]; try reflexivity. exact (f_equal (cons x) IH). Qed.
Lemma firstn_removelast : forall [A : Type] [n : nat] (l : list A),
  n < length l -> firstn n (removelast l) = firstn n l.
Proof. intros A n l H. rewrite removelast_firstn_len, firstn_firstn. f_equal. lia. Qed.
Lemma removelast_firstn : forall [A : Type] [n : nat] (l : list A),
  n < length l -> removelast (firstn (S n) l) = firstn n l.
Proof.
  intros A n l H. rewrite removelast_firstn_len, firstn_firstn, firstn_length. f_equal. lia.
Qed.
Lemma firstn_rev : forall [A : Type] (x : nat) (l : list A),
  firstn x (rev l) = rev (skipn (length l - x) l).
Proof.
  intros A x l. induction l as [| a r IH]; [destruct x; reflexivity |].
  destruct (Nat.lt_ge_cases (length r) x) as [H | H].
  - replace (length (a :: r) - x) with 0 by (simpl length; lia). apply firstn_all2.
    rewrite rev_length. exact H.
  - replace (length (a :: r) - x) with (S (length r - x)) by (simpl length; lia). simpl.
    rewrite firstn_app, IH, rev_length. replace (x - length r) with 0 by lia. reflexivity.
Qed.
Lemma firstn_skipn_rev : forall [A : Type] (x : nat) (l : list A),
  firstn x l = rev (skipn (length l - x) (rev l)).
Proof. intros A x l. rewrite <- (rev_length l), <- firstn_rev, rev_involutive. reflexivity. Qed.
Lemma skipn_rev : forall [A : Type] (x : nat) (l : list A),
  skipn x (rev l) = rev (firstn (length l - x) l).
Proof.
  intros A x l. apply (app_inv_head (firstn x (rev l))).
  rewrite firstn_skipn, firstn_rev, <- rev_app_distr, firstn_skipn. reflexivity.
Qed.

(* Inclusion, and comparing lengths *)

Lemma in_elt_inv : forall [A : Type] (x y : A) (l1 l2 : list A), In x (l1 ++ y :: l2) ->
  x = y \/ In x (l1 ++ l2).
Proof. intros A x y l1 l2. rewrite !in_app_iff. simpl. intuition. Qed.
Lemma incl_l_nil : forall [A : Type] [l : list A], incl l [] -> l = [].
Proof. intros A [| x r] H; [reflexivity | destruct (H x (in_eq x r))]. Qed.
Lemma incl_cons_inv : forall [A : Type] [a : A] [l m : list A], incl (a :: l) m ->
  In a m /\ incl l m.
Proof. unfold incl. simpl. auto. Qed.
Lemma incl_app_app : forall [A : Type] [l1 l2 m1 m2 : list A], incl l1 m1 -> incl l2 m2 ->
  incl (l1 ++ l2) (m1 ++ m2).
Proof. auto using incl_app, incl_appl, incl_appr. Qed.
Lemma incl_app_inv : forall [A : Type] (l1 l2 : list A) [m : list A], incl (l1 ++ l2) m ->
  incl l1 m /\ incl l2 m.
Proof. split; intros a K; apply H, in_or_app; auto. Qed.
Lemma incl_filter : forall [A : Type] (f : A -> bool) (l : list A), incl (filter f l) l.
Proof. intros A f l a H. apply filter_In in H. tauto. Qed.
Lemma lel_refl : forall [A : Type] (l : list A), lel l l.
Proof. unfold lel. simpl. lia. Qed.
Lemma lel_trans : forall [A : Type] [l m n : list A], lel l m -> lel m n -> lel l n.
Proof. unfold lel. simpl. lia. Qed.
Lemma lel_cons : forall [A : Type] (b : A) [l m : list A], lel l m -> lel l (b :: m).
Proof. unfold lel. simpl. lia. Qed.
Lemma lel_cons_cons : forall [A : Type] (a b : A) [l m : list A], lel l m -> lel (a :: l) (b :: m).
Proof. unfold lel. simpl. lia. Qed.
Lemma lel_tail : forall [A : Type] [a b : A] [l m : list A], lel (a :: l) (b :: m) -> lel l m.
Proof. unfold lel. simpl. lia. Qed.
Lemma lel_nil : forall [A : Type] [l' : list A], lel l' [] -> [] = l'.
Proof. intros A [| x r] H; [reflexivity | inversion H]. Qed.

(* Removing and counting *)

Lemma remove_cons : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A)
  (l : list A), remove eq_dec x (x :: l) = remove eq_dec x l.
Proof. intros. simpl. destruct (eq_dec x x); congruence. Qed.
Lemma remove_app : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A)
  (l1 l2 : list A), remove eq_dec x (l1 ++ l2) = remove eq_dec x l1 ++ remove eq_dec x l2.
Proof.
  intros. induction l1 as [| y r IH]; simpl; [| rewrite IH; destruct (eq_dec x y)]; reflexivity.
Qed.
Lemma remove_alt : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A)
  (l : list A), remove' eq_dec x l = remove eq_dec x l.
Proof.
  unfold remove'. intros. induction l as [| y r IH]; simpl; [| rewrite IH; destruct (eq_dec x y)];
  reflexivity.
Qed.
Lemma remove_concat : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y})
  (l : list (list A)) (x : A), remove eq_dec x (concat l) = flat_map (remove eq_dec x) l.
Proof. intros. induction l as [| y r IH]; simpl; [| rewrite remove_app, IH]; reflexivity. Qed.
Lemma in_remove : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A)
  (x y : A), In x (remove eq_dec y l) -> In x l /\ x <> y.
Proof.
  intros A eq_dec l x y. induction l as [| z r IH]; simpl; [| destruct (eq_dec y z); simpl];
  intuition congruence.
Qed.
Lemma in_in_remove : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A)
  [x y : A], x <> y -> In x l -> In x (remove eq_dec y l).
Proof.
  intros A eq_dec l x y N. induction l as [| z r IH]; simpl; [| destruct (eq_dec y z); simpl];
  intuition congruence.
Qed.
Lemma notin_remove : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A)
  (x : A), ~ In x l -> remove eq_dec x l = l.
Proof.
  intros A eq_dec l x. induction l as [| y r IH]; simpl; [| destruct (eq_dec x y)];
  intuition congruence.
Qed.
Lemma remove_incl : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) [l1 l2 : list A]
  (x : A), incl l1 l2 -> incl (remove eq_dec x l1) (remove eq_dec x l2).
Proof. intros A eq_dec l1 l2 x H a K. apply in_remove in K as [K N]. apply in_in_remove; auto. Qed.
Lemma remove_remove_eq : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y})
  (l : list A) (x : A), remove eq_dec x (remove eq_dec x l) = remove eq_dec x l.
Proof. intros. apply notin_remove, remove_In. Qed.
Lemma remove_remove_comm : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y})
  (l : list A) (x y : A), remove eq_dec x (remove eq_dec y l) = remove eq_dec y (remove eq_dec x l).
Proof.
  intros. induction l as [| z r IH]; simpl; [reflexivity |].
  destruct (eq_dec y z) eqn:E, (eq_dec x z) eqn:F; simpl; rewrite ?E, ?F; congruence.
Qed.
Lemma remove_length_le : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y})
  (l : list A) (x : A), length (remove eq_dec x l) <= length l.
Proof. intros. induction l as [| y r IH]; simpl; [| destruct (eq_dec x y); simpl]; lia. Qed.
Lemma remove_length_lt : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y})
  (l : list A) (x : A), In x l -> length (remove eq_dec x l) < length l.
Proof.
  intros A eq_dec l x. induction l as [| y r IH]; simpl; [tauto |].
  pose proof (remove_length_le eq_dec r x). destruct (eq_dec x y); simpl; [lia |].
  intros [E | K]; [congruence | apply IH in K; lia].
Qed.
Lemma count_occ_nil : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A),
  count_occ eq_dec [] x = 0.
Proof. reflexivity. Qed.
Lemma count_occ_cons_eq : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y})
  (l : list A) [x y : A], x = y -> count_occ eq_dec (x :: l) y = S (count_occ eq_dec l y).
Proof. intros. simpl. destruct (eq_dec x y); congruence. Qed.
Lemma count_occ_cons_neq : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y})
  (l : list A) [x y : A], x <> y -> count_occ eq_dec (x :: l) y = count_occ eq_dec l y.
Proof. intros. simpl. destruct (eq_dec x y); congruence. Qed.
Lemma count_occ_elt_eq : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y})
  (l1 l2 : list A) [x y : A], x = y -> count_occ eq_dec (l1 ++ x :: l2) y =
  S (count_occ eq_dec (l1 ++ l2) y).
Proof. intros. rewrite !count_occ_app, count_occ_cons_eq by assumption. reflexivity. Qed.
Lemma count_occ_elt_neq : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y})
  (l1 l2 : list A) [x y : A], x <> y -> count_occ eq_dec (l1 ++ x :: l2) y =
  count_occ eq_dec (l1 ++ l2) y.
Proof. intros. rewrite !count_occ_app, count_occ_cons_neq by assumption. reflexivity. Qed.
Lemma count_occ_not_In : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y})
  (l : list A) (x : A), ~ In x l <-> count_occ eq_dec l x = 0.
Proof. intros. rewrite (count_occ_In eq_dec). lia. Qed.
Lemma count_occ_inv_nil : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y})
  (l : list A), (forall x : A, count_occ eq_dec l x = 0) <-> l = [].
Proof.
  split; [| intros ->; reflexivity]. destruct l as [| x r]; intros H; [reflexivity |].
  specialize (H x). rewrite count_occ_cons_eq in H by reflexivity. discriminate H.
Qed.
Lemma count_occ_bound : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (x : A)
  (l : list A), count_occ eq_dec l x <= length l.
Proof. intros. induction l as [| y r IH]; simpl; [| destruct (eq_dec y x)]; lia. Qed.
Lemma count_occ_rev : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A)
  (x : A), count_occ eq_dec (rev l) x = count_occ eq_dec l x.
Proof.
  intros. induction l as [| y r IH]; simpl; [reflexivity |]. rewrite count_occ_app. simpl.
  destruct (eq_dec y x); lia.
Qed.
Lemma count_occ_alt : forall [A : Type] (eq_dec : forall x y : A, {x = y} + {x <> y}) (l : list A)
  (x : A), count_occ' eq_dec l x = count_occ eq_dec l x.
Proof.
  unfold count_occ'. intros. induction l as [| y r IH]; simpl; [| destruct (eq_dec y x); simpl];
  congruence.
Qed.
Lemma count_occ_map : forall [A B : Type] (f : A -> B)
  (decA : forall x1 x2 : A, {x1 = x2} + {x1 <> x2})
  (decB : forall y1 y2 : B, {y1 = y2} + {y1 <> y2}), (forall x1 x2 : A, f x1 = f x2 -> x1 = x2) ->
  forall (x : A) (l : list A), count_occ decA l x = count_occ decB (map f l) (f x).
Proof.
  intros A B f decA decB injective x l. induction l as [| y r IH]; simpl; [reflexivity |].
  destruct (decA y x), (decB (f y) (f x)) as [E | N]; try apply injective in E; congruence.
Qed.

(* Repeating *)

Lemma repeat_cons : forall [A : Type] (n : nat) (a : A), a :: repeat a n = repeat a n ++ [a].
Proof. intros. induction n; simpl; congruence. Qed.
Lemma repeat_to_concat : forall [A : Type] (n : nat) (a : A), repeat a n = concat (repeat [a] n).
Proof. intros. induction n; simpl; congruence. Qed.
Lemma nth_repeat : forall [A : Type] (a : A) (m n : nat), nth n (repeat a m) a = a.
Proof. induction m as [| k IH]; intros [| n]; simpl; auto. Qed.
Lemma nth_error_repeat : forall [A : Type] (a : A) [m n : nat],
  n < m -> nth_error (repeat a m) n = Some a.
Proof. induction m as [| k IH]; intros [| n] H; simpl; try apply IH; reflexivity || lia. Qed.
Lemma Forall_eq_repeat : forall [A : Type] [x : A] [l : list A], Forall (eq x) l ->
  l = repeat x (length l).
Proof. induction 1; simpl; congruence. Qed.
Lemma repeat_eq_cons : forall [A : Type] (x : A) [y : A] (n : nat) [l : list A],
  repeat x n = y :: l -> x = y /\ repeat x (Nat.pred n) = l.
Proof. intros A x y [| k] l H; inversion H; auto. Qed.
Lemma repeat_eq_app : forall [A : Type] (x : A) (n : nat) (l1 l2 : list A), repeat x n = l1 ++ l2 ->
  repeat x (length l1) = l1 /\ repeat x (length l2) = l2.
Proof.
  intros A x n l1 l2 H. split; symmetry; apply Forall_eq_repeat, Forall_forall; intros y K;
  symmetry; apply (repeat_spec n); rewrite H; apply in_or_app; auto.
Qed.
Lemma repeat_eq_elt : forall [A : Type] (x y : A) (n : nat) (l1 l2 : list A),
  repeat x n = l1 ++ y :: l2 -> x = y /\ repeat x (length l1) = l1 /\ repeat x (length l2) = l2.
Proof.
  intros A x y n l1 l2 H. apply repeat_eq_app in H as [H K]. apply repeat_eq_cons in K. tauto.
Qed.
Lemma count_occ_repeat_eq : forall [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) [x y : A]
  (n : nat), x = y -> count_occ decA (repeat y n) x = n.
Proof. intros. induction n; simpl; [| destruct (decA y x)]; congruence. Qed.
Lemma count_occ_repeat_neq : forall [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) [x y : A]
  (n : nat), x <> y -> count_occ decA (repeat y n) x = 0.
Proof. intros. induction n; simpl; [| destruct (decA y x)]; congruence. Qed.
Lemma count_occ_unique : forall [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (x : A)
  (l : list A), count_occ decA l x = length l -> l = repeat x (length l).
Proof.
  intros A decA x l. induction l as [| y r IH]; simpl; [reflexivity |].
  pose proof (count_occ_bound decA x r). destruct (decA y x) as [-> | N]; [| lia]. intros [= E].
  f_equal. exact (IH E).
Qed.
Lemma count_occ_repeat_excl : forall [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) [x : A]
  (l : list A), (forall y : A, y <> x -> count_occ decA l y = 0) -> l = repeat x (length l).
Proof.
  intros A decA x l H. apply Forall_eq_repeat, Forall_forall. intros y K.
  destruct (decA y x) as [E | N]; [auto |]. apply H, count_occ_not_In in N. tauto.
Qed.
Lemma count_occ_sgt : forall [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (l : list A)
  (x : A), l = [x] <-> count_occ decA l x = 1 /\ (forall y : A, y <> x -> count_occ decA l y = 0).
Proof.
  split.
  - intros ->. split; [| intros y N]; [apply count_occ_cons_eq | apply count_occ_cons_neq]; auto.
  - intros [H K]. apply count_occ_repeat_excl in K.
    rewrite K, count_occ_repeat_eq in H by reflexivity. rewrite H in K. exact K.
Qed.

(* Functions that agree on a list *)

Lemma ext_in_map : forall [A B : Type] [f g : A -> B] [l : list A], map f l = map g l ->
  forall a : A, In a l -> f a = g a.
Proof. induction l as [| x r IH]; [intros _ a [] | intros [= E H] a [<- | K]; auto]. Qed.
Lemma map_ext_in_iff : forall {A B : Type} {f g : A -> B} {l : list A}, map f l = map g l <->
  (forall a : A, In a l -> f a = g a).
Proof. split; [apply ext_in_map | apply map_ext_in]. Qed.
Lemma map_ext_Forall : forall [A B : Type] (f g : A -> B) [l : list A],
  Forall (fun x : A => f x = g x) l -> map f l = map g l.
Proof. induction 1; simpl; congruence. Qed.
Lemma flat_map_ext : forall [A B : Type] (f g : A -> list B), (forall a : A, f a = g a) ->
  forall l : list A, flat_map f l = flat_map g l.
Proof. intros A B f g H l. induction l as [| x r IH]; simpl; [| rewrite H, IH]; reflexivity. Qed.
Lemma filter_ext_in : forall [A : Type] (f g : A -> bool) (l : list A),
  (forall a : A, In a l -> f a = g a) -> filter f l = filter g l.
Proof. induction l as [| x r IH]; simpl; intros H; [| rewrite H, IH]; auto. Qed.
Lemma ext_in_filter : forall [A : Type] (f g : A -> bool) (l : list A), filter f l = filter g l ->
  forall a : A, In a l -> f a = g a.
Proof.
  intros A f g l H a K. pose proof (filter_In f a l) as F. rewrite H, filter_In in F.
  destruct (f a), (g a); intuition.
Qed.
Lemma filter_ext_in_iff : forall [A : Type] (f g : A -> bool) (l : list A),
  filter f l = filter g l <-> (forall a : A, In a l -> f a = g a).
Proof. split; [apply ext_in_filter | apply filter_ext_in]. Qed.
Lemma filter_map : forall [A : Type] (f g : A -> bool) (l : list A), filter f l = filter g l <->
  map f l = map g l.
Proof. intros. rewrite filter_ext_in_iff, map_ext_in_iff. tauto. Qed.
Lemma map_eq_cons : forall [A B : Type] (f : A -> B) (l : list A) [l' : list B] [b : B],
  map f l = b :: l' -> exists (a : A) (tl : list A), l = a :: tl /\ f a = b /\ map f tl = l'.
Proof. intros A B f [| x r] l' b H; inversion H. exists x, r. auto. Qed.
Lemma map_eq_app : forall [A B : Type] (f : A -> B) (l : list A) (l1 l2 : list B),
  map f l = l1 ++ l2 -> exists l1' l2' : list A, l = l1' ++ l2' /\ map f l1' = l1 /\ map f l2' = l2.
Proof.
  intros A B f l l1 l2 H. exists (firstn (length l1) l), (skipn (length l1) l).
  rewrite firstn_skipn, <- firstn_map, <- skipn_map, H. clear H. split; [reflexivity |].
  induction l1 as [| x r [F G]]; simpl; split; congruence.
Qed.
Lemma concat_filter_map : forall [A : Type] (f : A -> bool) (l : list (list A)),
  concat (map (filter f) l) = filter f (concat l).
Proof. intros. induction l as [| x r IH]; simpl; [| rewrite filter_app, IH]; reflexivity. Qed.
Lemma fold_left_length : forall [A : Type] (l : list A),
  fold_left (fun (x : nat) (_ : A) => S x) l 0 = length l.
Proof.
  induction l as [| x r IH] using rev_ind; [reflexivity |]. rewrite fold_left_app, last_length, IH.
  reflexivity.
Qed.
Lemma fold_symmetric : forall [A : Type] (f : A -> A -> A),
  (forall x y z : A, f x (f y z) = f (f x y) z) -> forall a0 : A, (forall y : A, f a0 y = f y a0) ->
  forall l : list A, fold_left f l a0 = fold_right f a0 l.
Proof.
  intros A f assoc a0 comm l.
  assert (out : forall r x y, fold_left f r (f x y) = f x (fold_left f r y)).
  { induction r as [| z r IH]; intros x y; simpl; [| rewrite <- assoc, IH]; reflexivity. }
  induction l as [| x r IH]; simpl; [| rewrite comm, out, IH]; reflexivity.
Qed.

(* Partitions and pairs *)

Lemma partition_cons1 : forall [A : Type] (f : A -> bool) (a : A) (l : list A) [l1 l2 : list A],
  partition f l = (l1, l2) -> f a = true -> partition f (a :: l) = (a :: l1, l2).
Proof. intros A f a l l1 l2 H K. simpl. rewrite H, K. reflexivity. Qed.
Lemma partition_cons2 : forall [A : Type] (f : A -> bool) (a : A) (l : list A) [l1 l2 : list A],
  partition f l = (l1, l2) -> f a = false -> partition f (a :: l) = (l1, a :: l2).
Proof. intros A f a l l1 l2 H K. simpl. rewrite H, K. reflexivity. Qed.
Lemma partition_length : forall [A : Type] (f : A -> bool) (l : list A) [l1 l2 : list A],
  partition f l = (l1, l2) -> length l = length l1 + length l2.
Proof.
  induction l as [| x r IH]; simpl; [| destruct (partition f r), (f x)]; intros l1 l2 [= <- <-];
  simpl; try rewrite (IH _ _ eq_refl); reflexivity.
Qed.
Lemma partition_inv_nil : forall [A : Type] (f : A -> bool) (l : list A),
  partition f l = ([], []) <-> l = [].
Proof.
  split; [| intros ->; reflexivity]. intros H. apply length_zero_iff_nil, (partition_length _ _ H).
Qed.
Lemma elements_in_partition : forall [A : Type] (f : A -> bool) (l : list A) [l1 l2 : list A],
  partition f l = (l1, l2) -> forall x : A, In x l <-> In x l1 \/ In x l2.
Proof.
  induction l as [| y r IH]; simpl; [| destruct (partition f r), (f y)]; intros l1 l2 [= <- <-] x;
  simpl; try rewrite (IH _ _ eq_refl); tauto.
Qed.
Lemma in_split_l : forall [A B : Type] (l : list (A * B)) (p : A * B),
  In p l -> In (fst p) (fst (split l)).
Proof.
  intros A B l p. induction l as [| [x y] r IH]; simpl; [tauto |]. destruct (split r).
  intros [<- | H]; simpl in *; auto.
Qed.
Lemma in_split_r : forall [A B : Type] (l : list (A * B)) (p : A * B),
  In p l -> In (snd p) (snd (split l)).
Proof.
  intros A B l p. induction l as [| [x y] r IH]; simpl; [tauto |]. destruct (split r).
  intros [<- | H]; simpl in *; auto.
Qed.
Lemma split_nth : forall [A B : Type] (l : list (A * B)) (n : nat) (d : A * B),
  nth n l d = (nth n (fst (split l)) (fst d), nth n (snd (split l)) (snd d)).
Proof.
  induction l as [| [x y] r IH]; intros [| k] [a b]; simpl; try destruct (split r); try reflexivity.
  apply IH.
Qed.
Lemma combine_nth : forall [A B : Type] (l : list A) (l' : list B) (n : nat) (x : A) (y : B),
  length l = length l' -> nth n (combine l l') (x, y) = (nth n l x, nth n l' y).
Proof. induction l as [| a r IH]; intros [| b s] [| k] x y H; try discriminate H; simpl; auto. Qed.
Lemma combine_firstn : forall [A B : Type] (l : list A) (l' : list B) (n : nat),
  firstn n (combine l l') = combine (firstn n l) (firstn n l').
Proof. induction l as [| a r IH]; intros [| b s] [| k]; simpl; congruence. Qed.
Lemma combine_firstn_l : forall [A B : Type] (l : list A) (l' : list B),
  combine l l' = combine l (firstn (length l) l').
Proof. induction l as [| a r IH]; intros [| b s]; simpl; f_equal; auto. Qed.
Lemma combine_firstn_r : forall [A B : Type] (l : list A) (l' : list B),
  combine l l' = combine (firstn (length l') l) l'.
Proof. induction l as [| a r IH]; intros [| b s]; simpl; f_equal; auto. Qed.
Lemma in_prod_aux : forall [A B : Type] (x : A) (y : B) (l : list B),
  In y l -> In (x, y) (map (fun y0 : B => (x, y0)) l).
Proof. intros A B x y l. apply (in_map (pair x)). Qed.
Lemma in_prod_iff : forall [A B : Type] (l : list A) (l' : list B) (x : A) (y : B),
  In (x, y) (list_prod l l') <-> In x l /\ In y l'.
Proof.
  intros. induction l as [| a r IH]; simpl; [tauto |]. rewrite in_app_iff, in_map_iff, IH.
  split; [intros [[b [[= -> ->] H]] | H]; tauto | intros [[-> | H] K]; eauto].
Qed.
Lemma in_prod : forall [A B : Type] (l : list A) (l' : list B) (x : A) (y : B), In x l -> In y l' ->
  In (x, y) (list_prod l l').
Proof. intros. apply in_prod_iff. auto. Qed.

(* Inserting an element somewhere *)

Lemma Add_app : forall [A : Type] (a : A) (l1 l2 : list A), Add a (l1 ++ l2) (l1 ++ a :: l2).
Proof. intros. induction l1; constructor. assumption. Qed.
Lemma Add_split : forall [A : Type] [a : A] [l l' : list A], Add a l l' -> exists l1 l2 : list A,
  l = l1 ++ l2 /\ l' = l1 ++ a :: l2.
Proof.
  induction 1 as [l | x l l' _ [front [back [-> ->]]]]; [exists [], l | exists (x :: front), back];
  auto.
Qed.
Lemma Add_in : forall [A : Type] [a : A] [l l' : list A], Add a l l' -> forall x : A,
  In x l' <-> In x (a :: l).
Proof. induction 1 as [| y l l' _ IH]; intros x; simpl in *; [| rewrite IH]; tauto. Qed.
Lemma Add_length : forall [A : Type] [a : A] [l l' : list A],
  Add a l l' -> length l' = S (length l).
Proof. induction 1; simpl; congruence. Qed.
Lemma Add_inv : forall [A : Type] (a : A) (l : list A), In a l -> exists l' : list A, Add a l' l.
Proof.
  intros A a l H. apply in_split in H as [front [back ->]]. exists (front ++ back). apply Add_app.
Qed.
Lemma incl_Add_inv : forall [A : Type] [a : A] [l u v : list A], ~ In a l -> incl (a :: l) v ->
  Add a u v -> incl l u.
Proof.
  intros A a l u v N H K x I. destruct (proj1 (Add_in K x) (H x (in_cons a x l I))) as [<- | J];
  tauto.
Qed.

(* Lists without duplicates *)

Lemma NoDup_Add : forall [A : Type] [a : A] [l l' : list A], Add a l l' -> NoDup l' <->
  NoDup l /\ ~ In a l.
Proof.
  induction 1 as [| x l l' H IH]; rewrite !NoDup_cons_iff; [tauto |]. rewrite (Add_in H), IH. simpl.
  intuition.
Qed.
Lemma NoDup_map_inv : forall [A B : Type] (f : A -> B) (l : list A), NoDup (map f l) -> NoDup l.
Proof.
  induction l as [| x r IH]; simpl; [constructor |]. rewrite !NoDup_cons_iff.
  pose proof (in_map f r x). tauto.
Qed.
Lemma NoDup_incl_length : forall [A : Type] [l l' : list A], NoDup l -> incl l l' ->
  length l <= length l'.
Proof.
  intros A l l' H. revert l'. induction H as [| x r N _ IH]; intros l' K; [apply le_0_n |].
  destruct (Add_inv x l' (K x (in_eq x r))) as [rest J]. rewrite (Add_length J).
  apply le_n_S, IH, (incl_Add_inv N K J).
Qed.
#[local] Lemma covered : forall (A : Type) (l : list A), NoDup l ->
  forall l', length l' <= length l -> incl l l' -> NoDup l' /\ incl l' l.
Proof.
  induction 1 as [| x r N _ IH]; intros l' L K.
  - destruct l'; [split; [constructor | exact K] | inversion L].
  - destruct (Add_inv x l' (K x (in_eq x r))) as [rest J]. rewrite (Add_length J) in L.
    destruct (IH rest (le_S_n _ _ L) (incl_Add_inv N K J)) as [D I].
    split; [apply (NoDup_Add J); auto | intros y Y]. apply (Add_in J) in Y as [Y | Y]; simpl; auto.
Qed.
Lemma NoDup_incl_NoDup : forall [A : Type] [l l' : list A], NoDup l -> length l' <= length l ->
  incl l l' -> NoDup l'.
Proof. intros A l l' H L K. apply (covered A l H l' L K). Qed.
Lemma NoDup_length_incl : forall [A : Type] [l l' : list A], NoDup l -> length l' <= length l ->
  incl l l' -> incl l' l.
Proof. intros A l l' H L K. apply (covered A l H l' L K). Qed.
Lemma NoDup_nth_error : forall [A : Type] (l : list A),
  NoDup l <-> (forall i j : nat, i < length l -> nth_error l i = nth_error l j -> i = j).
Proof.
  split.
  - induction 1 as [| x r N _ IH]; intros [| i] [| j] L E; simpl in *; try lia;
    [destruct N; apply (nth_error_In r j); auto | destruct N; apply (nth_error_In r i); auto |
    f_equal; apply IH; [lia | exact E]].
  - induction l as [| x r IH]; intros H; constructor.
    + intros K. apply In_nth_error in K as [j K].
      discriminate (H 0 (S j) (Nat.lt_0_succ _) (eq_sym K)).
    + apply IH. intros i j L E. apply eq_add_S, H; [apply le_n_S, L | exact E].
Qed.
Lemma NoDup_nth : forall [A : Type] (l : list A) (d : A),
  NoDup l <-> (forall i j : nat, i < length l -> j < length l -> nth i l d = nth j l d -> i = j).
Proof.
  intros A l d. rewrite NoDup_nth_error. split.
  - intros H i j I J E. apply (H i j I). rewrite (nth_error_nth' l d I), (nth_error_nth' l d J), E.
    reflexivity.
  - intros H i j I E.
    assert (J : j < length l) by (apply nth_error_Some; rewrite <- E; apply nth_error_Some, I).
    apply (H i j I J). rewrite (nth_error_nth' l d I), (nth_error_nth' l d J) in E. congruence.
Qed.
Lemma NoDup_count_occ : forall [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (l : list A),
  NoDup l <-> (forall x : A, count_occ decA l x <= 1).
Proof.
  split.
  - induction 1 as [| y r N _ IH]; intros x; simpl; [auto |].
    destruct (decA y x) as [<- | _]; [| apply IH]. apply (count_occ_not_In decA) in N. lia.
  - induction l as [| y r IH]; intros H; constructor.
    + specialize (H y). rewrite count_occ_cons_eq in H by reflexivity.
      apply (count_occ_not_In decA). lia.
    + apply IH. intros x. specialize (H x). simpl in H. destruct (decA y x); lia.
Qed.
Lemma NoDup_count_occ' : forall [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (l : list A),
  NoDup l <-> (forall x : A, In x l -> count_occ decA l x = 1).
Proof.
  intros. rewrite (NoDup_count_occ decA). split; intros H x; specialize (H x);
  rewrite (count_occ_In decA) in *; lia.
Qed.
Lemma nodup_In : forall [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (l : list A) (x : A),
  In x (nodup decA l) <-> In x l.
Proof.
  intros. induction l as [| y r IH]; simpl; [tauto |].
  destruct (in_dec decA y r); simpl; rewrite IH; intuition (subst; auto).
Qed.
Lemma NoDup_nodup : forall [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (l : list A),
  NoDup (nodup decA l).
Proof.
  intros. induction l as [| y r IH]; simpl; [constructor |].
  destruct (in_dec decA y r); [| constructor; [rewrite nodup_In |]]; assumption.
Qed.
Lemma nodup_fixed_point : forall [A : Type] (decA : forall x y : A, {x = y} + {x <> y})
  [l : list A], NoDup l -> nodup decA l = l.
Proof. induction 1 as [| y r N _ IH]; simpl; [| destruct (in_dec decA y r)]; congruence. Qed.
Lemma nodup_incl : forall [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (l1 l2 : list A),
  incl l1 (nodup decA l2) <-> incl l1 l2.
Proof. split; intros H a K; apply (nodup_In decA), H, K. Qed.
Lemma nodup_inv : forall [A : Type] (decA : forall x y : A, {x = y} + {x <> y}) (k : list A)
  [l : list A] [a : A], nodup decA k = a :: l -> ~ In a l.
Proof.
  intros A decA k l a H. pose proof (NoDup_nodup decA k) as K. rewrite H, NoDup_cons_iff in K.
  tauto.
Qed.

(* Some element, and every element *)

Lemma Exists_impl : forall [A : Type] [P : A -> Prop] (Q : A -> Prop), (forall a : A, P a -> Q a) ->
  forall [l : list A], Exists P l -> Exists Q l.
Proof. intros A P Q F l H. induction H; [left | right]; auto. Qed.
Lemma incl_Exists : forall [A : Type] [P : A -> Prop] [l1 l2 : list A], incl l1 l2 -> Exists P l1 ->
  Exists P l2.
Proof. intros A P l1 l2 H. rewrite !Exists_exists. intros [x [K yes]]. eauto. Qed.
Lemma incl_Forall : forall [A : Type] [P : A -> Prop] [l1 l2 : list A], incl l2 l1 -> Forall P l1 ->
  Forall P l2.
Proof. intros A P l1 l2 H. rewrite !Forall_forall. auto. Qed.
Lemma incl_Forall_in_iff : forall [A : Type] (l l' : list A),
  incl l l' <-> Forall (fun x : A => In x l') l.
Proof. intros. rewrite Forall_forall. apply iff_refl. Qed.
Lemma Exists_rev : forall [A : Type] [P : A -> Prop] [l : list A], Exists P l -> Exists P (rev l).
Proof. intros A P l. apply incl_Exists. intros x. apply in_rev. Qed.
Lemma Exists_or : forall [A : Type] [P Q : A -> Prop] [l : list A], Exists P l \/ Exists Q l ->
  Exists (fun x : A => P x \/ Q x) l.
Proof. intros A P Q l [H | H]; revert H; apply Exists_impl; auto. Qed.
Lemma Exists_or_inv : forall [A : Type] (P Q : A -> Prop) [l : list A],
  Exists (fun x : A => P x \/ Q x) l -> Exists P l \/ Exists Q l.
Proof. induction 1; rewrite !Exists_cons; tauto. Qed.
Lemma Forall_and_inv : forall [A : Type] (P Q : A -> Prop) [l : list A],
  Forall (fun x : A => P x /\ Q x) l -> Forall P l /\ Forall Q l.
Proof. split; revert H; apply Forall_impl; tauto. Qed.
Lemma Forall_elt : forall [A : Type] [P : A -> Prop] (a : A) (l1 l2 : list A),
  Forall P (l1 ++ a :: l2) -> P a.
Proof. intros A P a l1 l2 H. rewrite Forall_forall in H. apply H, in_elt. Qed.
Lemma Forall_rect : forall [A : Type] [P : A -> Prop] (Q : list A -> Type),
  Q [] -> (forall (b : A) (l : list A), P b -> Q (b :: l)) -> forall [l : list A],
  Forall P l -> Q l.
Proof. intros A P Q base step [| x r] H; [exact base | exact (step x r (Forall_inv H))]. Qed.
Lemma Exists_map : forall [A B : Type] (f : A -> B) (P : B -> Prop) (l : list A),
  Exists P (map f l) <-> Exists (fun x : A => P (f x)) l.
Proof. intros. induction l; simpl; rewrite ?Exists_nil, ?Exists_cons; tauto. Qed.
Lemma Exists_fold_right : forall [A : Type] (P : A -> Prop) (l : list A),
  Exists P l <-> fold_right (fun x : A => or (P x)) False l.
Proof. intros. induction l; simpl; rewrite ?Exists_nil, ?Exists_cons; tauto. Qed.
Lemma Exists_concat : forall [A : Type] (P : A -> Prop) (ls : list (list A)),
  Exists P (concat ls) <-> Exists (Exists P) ls.
Proof. intros. induction ls; simpl; rewrite ?Exists_nil, ?Exists_app, ?Exists_cons; tauto. Qed.
Lemma Exists_flat_map : forall [A B : Type] (P : B -> Prop) (ls : list A) (f : A -> list B),
  Exists P (flat_map f ls) <-> Exists (fun d : A => Exists P (f d)) ls.
Proof. intros. induction ls; simpl; rewrite ?Exists_nil, ?Exists_app, ?Exists_cons; tauto. Qed.
Lemma Forall_fold_right : forall [A : Type] (P : A -> Prop) (l : list A),
  Forall P l <-> fold_right (fun x : A => and (P x)) True l.
Proof. intros. induction l; simpl; rewrite ?Forall_nil_iff, ?Forall_cons_iff; tauto. Qed.
Lemma Forall_concat : forall [A : Type] (P : A -> Prop) (ls : list (list A)),
  Forall P (concat ls) <-> Forall (Forall P) ls.
Proof.
  intros. induction ls; simpl; rewrite ?Forall_nil_iff, ?Forall_app, ?Forall_cons_iff; tauto.
Qed.
Lemma Forall_flat_map : forall [A B : Type] (P : B -> Prop) (ls : list A) (f : A -> list B),
  Forall P (flat_map f ls) <-> Forall (fun d : A => Forall P (f d)) ls.
Proof.
  intros. induction ls; simpl; rewrite ?Forall_nil_iff, ?Forall_app, ?Forall_cons_iff; tauto.
Qed.
Lemma Forall_Exists_neg : forall [A : Type] (P : A -> Prop) (l : list A),
  Forall (fun x : A => ~ P x) l <-> ~ Exists P l.
Proof.
  intros. induction l; rewrite ?Forall_nil_iff, ?Forall_cons_iff, ?Exists_nil, ?Exists_cons; tauto.
Qed.
Lemma Exists_Forall_neg : forall [A : Type] (P : A -> Prop) (l : list A),
  (forall x : A, P x \/ ~ P x) -> Exists (fun x : A => ~ P x) l <-> ~ Forall P l.
Proof.
  intros A P l decide. induction l as [| x r IH]; [rewrite Forall_nil_iff, Exists_nil; tauto |].
  rewrite Forall_cons_iff, Exists_cons. destruct (decide x); tauto.
Qed.
Lemma neg_Forall_Exists_neg : forall [A : Type] [P : A -> Prop] [l : list A],
  (forall x : A, {P x} + {~ P x}) -> ~ Forall P l -> Exists (fun x : A => ~ P x) l.
Proof. intros A P l decide. apply Exists_Forall_neg. intros x. destruct (decide x); auto. Qed.
Lemma Exists_nth : forall [A : Type] (P : A -> Prop) (l : list A),
  Exists P l <-> (exists (i : nat) (d : A), i < length l /\ P (nth i l d)).
Proof.
  intros. rewrite Exists_exists. split.
  - intros [x [H yes]]. destruct (In_nth l x x H) as [i [L E]]. exists i, x. rewrite E. auto.
  - intros [i [d [L yes]]]. exists (nth i l d). auto using nth_In.
Qed.
Lemma Forall_nth : forall [A : Type] (P : A -> Prop) (l : list A),
  Forall P l <-> (forall (i : nat) (d : A), i < length l -> P (nth i l d)).
Proof.
  intros. rewrite Forall_forall. split; [auto using nth_In |]. intros H x K.
  destruct (In_nth l x x K) as [i [L <-]]. auto.
Qed.
Lemma exists_Forall : forall [A B : Type] (P : A -> B -> Prop) [l : list B],
  (exists k : A, Forall (P k) l) -> Forall (fun x : B => exists k : A, P k x) l.
Proof. intros A B P l [k H]. revert H. apply Forall_impl. eauto. Qed.
Lemma Forall_image : forall [A B : Type] (f : A -> B) (l : list B),
  Forall (fun y : B => exists x : A, y = f x) l <-> (exists l' : list A, l = map f l').
Proof.
  split.
  - induction 1 as [| y r [x ->] _ [s ->]]; [exists [] | exists (x :: s)]; reflexivity.
  - intros [s ->]. induction s; constructor; eauto.
Qed.
Lemma in_flat_map_Exists : forall [A B : Type] (f : A -> list B) (x : B) (l : list A),
  In x (flat_map f l) <-> Exists (fun y : A => In x (f y)) l.
Proof. intros. rewrite in_flat_map, Exists_exists. apply iff_refl. Qed.
Lemma notin_flat_map_Forall : forall [A B : Type] (f : A -> list B) (x : B) (l : list A),
  ~ In x (flat_map f l) <-> Forall (fun y : A => ~ In x (f y)) l.
Proof. intros. rewrite Forall_Exists_neg, in_flat_map_Exists. apply iff_refl. Qed.
Lemma concat_nil_Forall : forall [A : Type] (l : list (list A)),
  concat l = [] <-> Forall (fun x : list A => x = []) l.
Proof.
  split; [| induction 1 as [| x r -> _ IH]; auto]. induction l as [| x r IH]; intros H; constructor;
  apply app_eq_nil in H; tauto.
Qed.
Definition Exists_dec : forall [A : Type] (P : A -> Prop) (l : list A),
  (forall x : A, {P x} + {~ P x}) -> {Exists P l} + {~ Exists P l}.
Proof.
  intros A P l decide. induction l as [| x r IH]; [right; inversion 1 |].
  destruct (decide x); [left; left; assumption |].
  destruct IH; [left; right; assumption | right; rewrite Exists_cons; tauto].
Defined.
Definition Forall_dec : forall [A : Type] (P : A -> Prop), (forall x : A, {P x} + {~ P x}) ->
  forall l : list A, {Forall P l} + {~ Forall P l}.
Proof.
  intros A P decide l. induction l as [| x r IH]; [left; constructor |].
  destruct IH; [destruct (decide x); [left; constructor; assumption |] |]; right;
  rewrite Forall_cons_iff; tauto.
Defined.
Definition Forall_Exists_dec : forall [A : Type] (P : A -> Prop), (forall x : A, {P x} + {~ P x}) ->
  forall l : list A, {Forall P l} + {Exists (fun x : A => ~ P x) l}.
Proof.
  intros A P decide l. destruct (Forall_dec P decide l) as [H | H];
  [left; exact H | right; exact (neg_Forall_Exists_neg decide H)].
Defined.
Lemma list_max_app : forall l1 l2 : list nat, list_max (l1 ++ l2) = Nat.max (list_max l1)
  (list_max l2).
Proof. unfold list_max. intros. induction l1; simpl; lia. Qed.
Lemma list_max_le : forall (l : list nat) (n : nat), list_max l <= n <->
  Forall (fun k : nat => k <= n) l.
Proof.
  unfold list_max. intros.
  induction l as [| x r IH]; simpl; [split; [constructor | lia] | rewrite Forall_cons_iff, <- IH;
  lia].
Qed.
Lemma list_max_lt : forall [l : list nat] (n : nat), l <> [] -> list_max l < n <->
  Forall (fun k : nat => k < n) l.
Proof.
  intros l [| n] H;
  [destruct l; [tauto | split; intros K; [| apply Forall_inv in K]; inversion K] |].
  rewrite Nat.lt_succ_r, list_max_le. split; apply Forall_impl; lia.
Qed.

(* Relations between elements *)

Lemma Forall2_refl : forall [A B : Type] (R : A -> B -> Prop), Forall2 R [] [].
Proof. constructor. Qed.
Lemma Forall2_app_inv_l : forall [A B : Type] [R : A -> B -> Prop] (l1 l2 : list A) [l' : list B],
  Forall2 R (l1 ++ l2) l' -> exists l1' l2' : list B, Forall2 R l1 l1' /\ Forall2 R l2 l2' /\ l' =
  l1' ++ l2'.
Proof.
  induction l1 as [| x r IH]; intros l2 l' H; [exists [], l'; repeat constructor; exact H |].
  inversion H as [| ? y ? s first others]. destruct (IH _ _ others) as [front [back [F [G ->]]]].
  exists (y :: front), back. repeat constructor; assumption.
Qed.
Lemma Forall2_app_inv_r : forall [A B : Type] [R : A -> B -> Prop] (l1' l2' : list B) [l : list A],
  Forall2 R l (l1' ++ l2') -> exists l1 l2 : list A, Forall2 R l1 l1' /\ Forall2 R l2 l2' /\ l =
  l1 ++ l2.
Proof.
  induction l1' as [| y r IH]; intros l2' l H; [exists [], l; repeat constructor; exact H |].
  inversion H as [| x ? s ? first others]. destruct (IH _ _ others) as [front [back [F [G ->]]]].
  exists (x :: front), back. repeat constructor; assumption.
Qed.
Lemma ForallOrdPairs_In : forall [A : Type] [R : A -> A -> Prop] [l : list A], ForallOrdPairs R l ->
  forall x y : A, In x l -> In y l -> x = y \/ R x y \/ R y x.
Proof.
  induction 1 as [| a r H _ IH]; intros x y; [intros [] |]. rewrite Forall_forall in H.
  intros [<- | I] [<- | J]; auto.
Qed.
Lemma ForallPairs_ForallOrdPairs : forall [A : Type] [R : A -> A -> Prop] [l : list A],
  ForallPairs R l -> ForallOrdPairs R l.
Proof.
  unfold ForallPairs. induction l as [| x r IH]; simpl; intros H; constructor;
  [apply Forall_forall |]; auto.
Qed.
Lemma ForallOrdPairs_ForallPairs : forall [A : Type] [R : A -> A -> Prop], (forall x : A, R x x) ->
  (forall x y : A, R x y -> R y x) -> forall [l : list A], ForallOrdPairs R l -> ForallPairs R l.
Proof.
  intros A R refl sym l H x y I J. destruct (ForallOrdPairs_In H x y I J) as [<- | [K | K]]; auto.
Qed.

Notation AllS := Forall (only parsing).
Notation In_rev := in_rev (only parsing).
Notation In_split := in_split (only parsing).
Notation distr_rev := rev_app_distr (only parsing).
Notation head_cons := hd_error_cons (only parsing).
Notation head_nil := hd_error_nil (only parsing).
Notation rev_acc := rev_append (only parsing).
Notation rev_acc_rev := rev_append_rev (only parsing).
Notation app_ass := app_assoc_reverse (only parsing).
Notation ass_app := app_assoc (only parsing).
Notation tail := tl (only parsing).
Notation head := hd_error (only parsing).
Notation In_dec := in_dec (only parsing).
Notation length_app := app_length (only parsing).
Notation length_map := map_length (only parsing).
Notation length_rev := rev_length (only parsing).
Notation length_seq := seq_length (only parsing).

#[global] Hint Constructors Forall Exists Forall2 : core.
#[global] Hint Resolve nil_cons in_nil app_cons_not_nil in_eq in_cons in_or_app : datatypes.
#[global] Hint Resolve in_app_or in_inv incl_refl incl_tl incl_tran incl_appl incl_appr : datatypes.
#[global] Hint Resolve incl_cons incl_app incl_map app_nil_end app_comm_cons app_assoc : datatypes.
#[global] Hint Resolve app_assoc_reverse app_inj_tail app_eq_unit : datatypes.
#[global] Hint Resolve lel_refl lel_cons lel_cons_cons lel_nil : datatypes.
#[global] Hint Immediate app_eq_nil : datatypes.
#[global] Hint Rewrite rev_involutive rev_unit map_nth map_length seq_length app_length : list.
#[global] Hint Rewrite rev_length app_nil_r : list.

Ltac simpl_list := autorewrite with list.
Ltac ssimpl_list := autorewrite with list; simpl.
