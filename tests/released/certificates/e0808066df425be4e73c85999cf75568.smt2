; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(assert (= x0 3))
(assert (not (= 6 (+ x0 x0))))
(check-sat)
