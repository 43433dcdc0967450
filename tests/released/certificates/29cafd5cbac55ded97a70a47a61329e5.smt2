; ccic certificate, format 1
(set-logic QF_UFLIA)
(declare-fun x0 (Int) Int)
(declare-fun x1 () Int)
(declare-fun x2 () Int)
(assert (not (= (+ 2 (x0 (+ x1 x2))) (+ (x0 (+ x2 x1)) 2))))
(check-sat)
