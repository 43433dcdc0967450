(* Ways to make well-founded relations. *)
Require Export Disjoint_Union Inclusion Inverse_Image Lexicographic_Product Transitive_Closure.
Require Export Union Well_Ordering.
