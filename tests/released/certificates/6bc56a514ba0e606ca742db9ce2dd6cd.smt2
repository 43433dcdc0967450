; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 () Int)
(declare-fun x1 (Int Int) Int)
(declare-fun x2 () Int)
(assert (not (= (+ x0 (x1 x0 x2)) (+ (x1 x0 x2) x0))))
(check-sat)
