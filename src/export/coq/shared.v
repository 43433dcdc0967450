(* Support for developments that `ccic export` wrote. *)

Definition decidable (A : Type) : Type := forall x y : A, {x = y} + {x = y -> False}.

Definition trans (A : Type) (x y z : A) (p : x = y) (q : y = z) : x = z :=
  match q in _ = w return x = w with eq_refl => p end.

Definition image (A B : Type) (f : A -> B) (x y : A) (p : x = y) : f x = f y :=
  match p in _ = w return f x = f w with eq_refl => eq_refl end.

Definition apart (A : Type) (P : A -> Prop) (x y : A) (p : P x) (e : x = y) : P y :=
  match e in _ = w return P w with eq_refl => p end.

Fixpoint nat_dec (x y : nat) {struct x} : {x = y} + {x = y -> False} :=
  match x as a return {a = y} + {a = y -> False} with
  | O =>
      match y as b return {O = b} + {O = b -> False} with
      | O => left eq_refl
      | S b => right (apart nat (fun n => match n with O => O = O | S _ => False end) O (S b) eq_refl)
      end
  | S a =>
      match y as b return {S a = b} + {S a = b -> False} with
      | O => right (apart nat (fun n => match n with O => False | S _ => O = O end) (S a) O eq_refl)
      | S b =>
          match nat_dec a b with
          | left p => left (image nat nat S a b p)
          | right n =>
              right (fun e => n (image nat nat (fun n => match n with O => a | S k => k end) (S a) (S b) e))
          end
      end
  end.

Definition list_dec (A : Type) (dec : decidable A) : decidable (list A) :=
  fix list_dec (x y : list A) {struct x} : {x = y} + {x = y -> False} :=
    match x as l return {l = y} + {l = y -> False} with
    | nil =>
        match y as m return {nil = m} + {nil = m -> False} with
        | nil => left eq_refl
        | cons b m =>
            right (apart (list A) (fun k => match k with nil => O = O | cons _ _ => False end)
                     nil (cons b m) eq_refl)
        end
    | cons a l =>
        match y as m return {cons a l = m} + {cons a l = m -> False} with
        | nil =>
            right (apart (list A) (fun k => match k with nil => False | cons _ _ => O = O end)
                     (cons a l) nil eq_refl)
        | cons b m =>
            match dec a b with
            | left p =>
                match list_dec l m with
                | left q =>
                    left (trans (list A) (cons a l) (cons b l) (cons b m)
                            (image A (list A) (fun c => cons c l) a b p)
                            (image (list A) (list A) (cons b) l m q))
                | right n =>
                    right (fun e => n (image (list A) (list A)
                      (fun k => match k with nil => l | cons _ r => r end) (cons a l) (cons b m) e))
                end
            | right n =>
                right (fun e => n (image (list A) A
                  (fun k => match k with nil => a | cons c _ => c end) (cons a l) (cons b m) e))
            end
        end
    end.

(* Two terms of different types are compared together with the indices of those. *)
Inductive packed (U : Type) (P : U -> Type) : Type := pack (u : U) (x : P u).

