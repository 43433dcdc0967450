(* One harmless call must not let conversion use the recursive function as the formula True -> False. *)
Require Import Laws.
Lemma absurd (e : 0 = 1) : False. Proof. discriminate e. Qed.
(* rejected below *)
Fixpoint spin (t : True) : False :=
  let h :^r True -> False := spin in
  let call := fun no : False => h (match no with end) in
  absurd (@eq_refl nat 0).
Theorem boom : False. Proof. exact (spin I). Qed.
