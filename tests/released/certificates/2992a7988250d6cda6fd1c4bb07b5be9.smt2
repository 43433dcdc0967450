; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 (Int) Int)
(declare-fun x1 () Int)
(declare-fun x2 () Int)
(assert (= (+ 1 x1) (+ 1 x2)))
(assert (not (= (x0 (+ (x0 x1) 1)) (x0 (+ 1 (x0 x2))))))
(check-sat)
