; ccic certificate, format 1
(set-logic QF_UFLIA)
(assert (= 0 1))
(assert (not (= 0 1)))
(check-sat)
