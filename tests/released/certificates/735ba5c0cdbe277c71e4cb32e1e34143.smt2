; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(declare-fun x1 () Int)
(assert (= x0 (+ x1 x1)))
(assert (not (= x0 (* 2 x1))))
(check-sat)
