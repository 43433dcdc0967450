(* Tactics that tidy the context. *)

Definition fix_proto {A : Type} (a : A) : A := a.

Ltac on_last_hyp tac := lazymatch goal with H : _ |- _ => tac H end.
Ltac revert_last := match goal with H : _ |- _ => revert H end.
Ltac reverse := repeat revert_last.
Ltac clear_dup :=
  match goal with H : ?P, K : ?Q |- _ => constr_eq P Q; (clear H || clear K) end.
Ltac clear_dups := repeat clear_dup.
Ltac clear_except keep :=
  repeat match goal with H : _ |- _ => tryif constr_eq H keep then fail else clear H end.
Ltac subst_no_fail :=
  repeat match goal with H : ?x = ?y |- _ => subst x || subst y end.

Ltac destruct_one_pair :=
  match goal with H : _ /\ _ |- _ => destruct H | H : prod _ _ |- _ => destruct H end.
Ltac destruct_pairs := repeat destruct_one_pair.
Ltac destruct_one_ex :=
  match goal with
  | H : ex _ |- _ => let K := fresh "H" in destruct H as [H K]
  | H : sig _ |- _ => let K := fresh "H" in destruct H as [H K]
  | H : sigT _ |- _ => let K := fresh "X" in destruct H as [H K]
  | H : ex2 _ _ |- _ => let K := fresh "H" in let L := fresh "H" in destruct H as [H K L]
  | H : sig2 _ _ |- _ => let K := fresh "H" in let L := fresh "H" in destruct H as [H K L]
  | H : sigT2 _ _ |- _ => let K := fresh "X" in let L := fresh "X" in destruct H as [H K L]
  end.
Ltac destruct_exists := repeat destruct_one_ex.
Ltac destruct_conjs := repeat (destruct_one_pair || destruct_one_ex).

Ltac discriminates :=
  match goal with H : ?x <> ?x |- _ => destruct (H eq_refl) | _ => discriminate end.
Ltac bang := match goal with |- context [False_rect _ ?p] => destruct p end.

(* Applies a term to as many holes as will do, by the unification of `refine`. *)
Ltac rapply p :=
  first
    [ refine (p _ _ _ _ _ _ _ _ _ _) | refine (p _ _ _ _ _ _ _ _ _) | refine (p _ _ _ _ _ _ _ _)
    | refine (p _ _ _ _ _ _ _) | refine (p _ _ _ _ _ _) | refine (p _ _ _ _ _) | refine (p _ _ _ _)
    | refine (p _ _ _) | refine (p _ _) | refine (p _) | refine p ].

Ltac on_application f tac T :=
  match T with
  | context [f ?a ?b ?c ?d ?e ?g] => tac (f a b c d e g)
  | context [f ?a ?b ?c ?d ?e] => tac (f a b c d e)
  | context [f ?a ?b ?c ?d] => tac (f a b c d)
  | context [f ?a ?b ?c] => tac (f a b c)
  | context [f ?a ?b] => tac (f a b)
  | context [f ?a] => tac (f a)
  end.
Ltac on_call f tac :=
  match goal with |- ?T => on_application f tac T | _ : ?T |- _ => on_application f tac T end.
Ltac destruct_call f := on_call f ltac:(fun call => destruct call).
Ltac destruct_calls f := repeat destruct_call f.
