; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(assert (= 0 x0))
(assert (not (= 0 x0)))
(check-sat)
