(* The laws of numbers, booleans and lists. Importing this puts them in force in conversion. *)

Require Coq.Laws.LawFacts Coq.Laws.Formulas.
Import LawFacts.

#[export] Hint Conversion
  subtraction predecessor minimum maximum division half
  at_most equality comparing evenness
  power_bounds power_of_difference power_of_predecessor power_monotone
  small_dividend repeated_division remainder_in_sum remainder_in_product common_factor
  conjunction disjunction negation exclusion implication equivalence
  length_zero length_of_append length_of_rev length_of_map length_of_repeat length_of_firstn
  length_of_skipn length_of_tl length_of_combine length_of_seq
  rev_of_append rev_of_rev rev_of_repeat map_of_append map_of_rev map_of_repeat map_of_map
  repeat_zero repeat_sum repeat_sum_swapped
  firstn_bounds firstn_of_append firstn_of_firstn firstn_of_map firstn_of_repeat
  skipn_bounds skipn_of_append skipn_of_skipn skipn_of_map skipn_of_repeat
  firstn_and_skipn head_and_tail.
