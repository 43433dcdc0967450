; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(declare-fun x1 () Int)
(assert (= x0 (+ 1 x1)))
(assert (= x1 2))
(assert (not (= 3 x0)))
(check-sat)
