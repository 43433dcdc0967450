; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(declare-fun x1 () Int)
(declare-fun x2 (Int) Int)
(assert (= x0 (+ 1 (x2 0))))
(assert (= x1 (+ 1 (x2 0))))
(assert (not (= x0 x1)))
(check-sat)
