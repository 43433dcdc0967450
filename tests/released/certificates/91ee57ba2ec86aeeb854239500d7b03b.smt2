; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(declare-fun x1 () Int)
(assert (not (= (+ 1 x0 x0 x1) (+ x0 (+ 1 x0 x1)))))
(check-sat)
