; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(assert (not (= (+ x0 0) x0)))
(check-sat)
