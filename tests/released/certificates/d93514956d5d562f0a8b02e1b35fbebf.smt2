; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(declare-fun x1 () Int)
(assert (= (+ x0 x1) 0))
(assert (not (= 0 x0)))
(assert (>= x0 0))
(assert (>= x1 0))
(check-sat)
