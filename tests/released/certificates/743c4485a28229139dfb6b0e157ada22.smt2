; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(assert (not (= (+ 1 (* 2 x0)) (+ (* 2 x0) 1))))
(check-sat)
