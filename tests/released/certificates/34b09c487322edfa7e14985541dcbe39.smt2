; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(assert (= (+ x0 1) 0))
(assert (not (= 0 (+ x0 1))))
(check-sat)
