Goal 4294967296 <> 4294967297. Proof. discriminate. Qed.
