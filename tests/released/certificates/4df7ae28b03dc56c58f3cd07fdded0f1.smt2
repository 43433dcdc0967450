; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(declare-fun x1 () Int)
(assert (= 0 (+ 1 x0 x1)))
(assert (not (= 0 1)))
(assert (>= x0 0))
(assert (>= x1 0))
(check-sat)
