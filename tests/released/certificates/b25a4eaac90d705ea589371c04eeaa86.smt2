; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(declare-fun x1 () Int)
(declare-fun x2 () Int)
(assert (= x0 (+ 1 x2)))
(assert (= (* 2 x0) x1))
(assert (not (= (* 2 x0) x1)))
(check-sat)
