; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(declare-fun x1 () Int)
(assert (= (+ (* 3 x0) (* 5 x1)) 8))
(assert (not (= x0 x1)))
(assert (>= x0 0))
(assert (>= x1 0))
(check-sat)
