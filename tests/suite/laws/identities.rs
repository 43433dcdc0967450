//! Generated identities of the fragments for which `Laws` is complete, and near misses.
//!
//! `CCIC_IDENTITIES` is how many of each, and `CCIC_IDENTITIES_SEED` the first seed.

use super::expression::Expression::{self, *};
use super::expression::{VARIABLES, Valuation, call};
use crate::harness::check_with;
use std::env;

pub const HEADER: &str = "Require Import Arith Bool Laws.
Parameter W : nat -> Set.
Parameter B : bool -> Set.
";

#[derive(Clone, Copy, PartialEq)]
enum Fragment {
    Linear,
    Polynomial,
    Boolean,
}

pub struct Claim {
    fragment: Fragment,
    hypotheses: Vec<Expression>,
    sides: [Expression; 2],
}

struct Generator {
    state: u64,
    fragment: Fragment,
    hypotheses: Vec<Expression>,
}

impl Claim {
    /// The right side is the left after some rewrites, each of which keeps its value.
    pub fn identity(seed: u64) -> Claim {
        let mut generator = Generator::new(seed);
        let left = generator.subject(2);
        let mut right = left.clone();
        for round in 0.. {
            right = generator.somewhere(&right, Generator::rewrite);
            if round >= 2 && right != left {
                break;
            }
        }
        Claim {
            fragment: generator.fragment,
            hypotheses: generator.hypotheses,
            sides: [left, right],
        }
    }

    /// An identity with one small change that small values refute.
    fn near_miss(seed: u64) -> Claim {
        let changed = (0..).map(|attempt| {
            let mut claim = Claim::identity(seed + attempt / 8 * 3_000_000);
            let mut generator = Generator::new(seed + 3 * attempt);
            claim.sides[1] = generator.somewhere(&claim.sides[1], Generator::change);
            claim
        });
        changed.into_iter().find(|claim| valuations().any(|at| claim.is_refuted_by(&at))).unwrap()
    }

    fn is_refuted_by(&self, at: &Valuation) -> bool {
        self.hypotheses.iter().all(|it| it.value(at) == 1)
            && self.sides[0].value(at) != self.sides[1].value(at)
    }

    pub fn declaration(&self, name: &str) -> String {
        let family = if self.fragment == Fragment::Boolean { "B" } else { "W" };
        let hypotheses =
            String::from_iter(self.hypotheses.iter().map(|it| format!("(_ :^r {it}) ")));
        let [left, right] = &self.sides;
        format!(
            "Definition {name} (n0 n1 n2 : nat) (b0 b1 b2 : bool) {hypotheses}\
             (v : {family} {left}) : {family} {right} := v.\n"
        )
    }
}

fn valuations() -> impl Iterator<Item = Valuation> {
    (0..8u64.pow(3)).map(|code| Valuation {
        numbers: [0, 3, 6].map(|shift| code >> shift & 7),
        flags: [0, 3, 6].map(|shift| code >> shift & 1 == 1),
    })
}

/// Whether an expression is a boolean, and no number.
fn is_boolean(expression: &Expression) -> bool {
    match expression {
        Call("if", args) => is_boolean(&args[1]),
        Call(function, _) => function.ends_with(['b', '?']),
        other => matches!(other, Flag(_) | Truth(_)),
    }
}

impl Generator {
    fn new(seed: u64) -> Generator {
        let fragment =
            [Fragment::Linear, Fragment::Polynomial, Fragment::Boolean][seed as usize % 3];
        Generator { state: seed, fragment, hypotheses: Vec::new() }
    }

    fn below(&mut self, bound: usize) -> usize {
        self.state = self.state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.state ^ self.state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        ((mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb) >> 33) as usize % bound
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    fn subject(&mut self, depth: usize) -> Expression {
        if self.fragment == Fragment::Boolean { self.boolean(depth) } else { self.number(depth) }
    }

    fn number(&mut self, depth: usize) -> Expression {
        let Some(depth) = depth.checked_sub(1) else {
            return if self.below(5) == 0 {
                Numeral(self.below(4) as u64)
            } else {
                Number(self.below(VARIABLES))
            };
        };
        let (a, b, k) = (self.number(depth), self.number(depth), Numeral(2 + self.below(3) as u64));
        match (self.fragment, self.below(10)) {
            (Fragment::Polynomial, 0) => call("^", [&a, &Numeral(2)]),
            (Fragment::Polynomial, _) => call(self.pick(&["+", "*"]), [&a, &b]),
            (_, 0) => call("*", [&k, &a]),
            (_, 1) => call(self.pick(&["/", "mod"]), [&a, &k]),
            (_, 2) => call(self.pick(&["S", "pred"]), [&a]),
            (_, 3) => call("if", [&self.comparison(&["<=?", "<?", "=?"]), &a, &b]),
            _ => call(self.pick(&["+", "+", "-", "-", "min", "max"]), [&a, &b]),
        }
    }

    fn comparison(&mut self, relations: &[&'static str]) -> Expression {
        call(self.pick(relations), [&self.number(0), &self.number(0)])
    }

    fn boolean(&mut self, depth: usize) -> Expression {
        let Some(depth) = depth.checked_sub(1) else {
            return if self.below(8) == 0 {
                Truth(self.below(2) == 0)
            } else {
                Flag(self.below(VARIABLES))
            };
        };
        let (a, b) = (self.boolean(depth), self.boolean(depth));
        match self.below(7) {
            0 => call("negb", [&a]),
            1 => call("if", [&self.boolean(0), &a, &b]),
            _ => call(self.pick(&["andb", "andb", "orb", "orb", "xorb", "implb"]), [&a, &b]),
        }
    }

    /// Changes one part, but never the numeral of a multiple, a quotient or a power.
    fn somewhere(
        &mut self,
        whole: &Expression,
        change: fn(&mut Self, &Expression) -> Expression,
    ) -> Expression {
        let Call(function, args) = whole else { return change(self, whole) };
        let place = match (*function, &args[..]) {
            _ if self.below(2) == 0 => return change(self, whole),
            ("/" | "mod" | "^", _) | ("*", [_, Numeral(_)]) => 0,
            ("*", [Numeral(_), _]) => 1,
            _ => self.below(args.len()),
        };
        let mut args = args.clone();
        args[place] = self.somewhere(&args[place], change);
        Call(function, args)
    }

    fn change(&mut self, part: &Expression) -> Expression {
        match part {
            Number(index) => Number((index + 1) % VARIABLES),
            Flag(index) => Flag((index + 1) % VARIABLES),
            Call("min", args) => Call("max", args.clone()),
            Call("<=?", args) => Call("<?", args.clone()),
            Call("orb", args) => Call("xorb", args.clone()),
            Call("-", args) => call("-", [&args[1], &args[0]]),
            _ => call(if is_boolean(part) { "negb" } else { "S" }, [part]),
        }
    }

    fn rewrite(&mut self, part: &Expression) -> Expression {
        let (function, args) =
            if let Call(f, args) = part { (*f, &args[..]) } else { ("", &[][..]) };
        let not = |it: &Expression| call("negb", [it]);
        match (function, args, self.below(3)) {
            ("+" | "*" | "min" | "max" | "andb" | "orb" | "xorb" | "=?", [a, b], 0) => {
                call(function, [b, a])
            }
            ("+" | "min" | "max" | "andb" | "orb" | "xorb", [Call(inner, first), c], 1)
                if *inner == function =>
            {
                call(function, [&first[0], &call(function, [&first[1], c])])
            }
            ("*", [a, Call(inner @ ("+" | "-" | "min" | "max"), terms)], _)
            | ("*", [Call(inner @ "+", terms), a], _) => {
                call(inner, [&call("*", [a, &terms[0]]), &call("*", [&terms[1], a])])
            }
            ("*", [Call("*", first), c], _) if self.fragment == Fragment::Polynomial => {
                call("*", [&first[1], &call("*", [c, &first[0]])])
            }
            ("^", [a, _], _) => call("*", [a, a]),
            ("max", [a, b], 1) => call("+", [a, &call("-", [b, a])]),
            ("max", [a, b], _) => call("if", [&call("<=?", [a, b]), b, a]),
            ("min", [a, b], 1) => call("-", [a, &call("-", [a, b])]),
            ("min", [a, b], _) => call("-", [&call("+", [a, b]), &call("max", [b, a])]),
            ("-", [a, b], 0) => call("-", [&call("max", [a, b]), b]),
            ("-", [a, b], _) => call("-", [a, &call("min", [b, a])]),
            ("pred", [a], _) => call("-", [a, &Numeral(1)]),
            ("mod", [a, k], _) => call("-", [a, &call("*", [k, &call("/", [a, k])])]),
            ("/", [a, k], _) => call("pred", [&call("/", [&call("+", [a, k]), k])]),
            ("<=?", [a, b], _) => call("=?", [&call("-", [a, b]), &Numeral(0)]),
            ("<?", [a, b], _) => not(&call("<=?", [b, a])),
            ("if", [test, a, b], _) => call("if", [&not(test), b, a]),
            ("andb", [a, b], _) => not(&call("orb", [&not(a), &not(b)])),
            ("orb", [a, b], _) => call("implb", [&not(a), b]),
            ("implb", [a, b], _) => call("if", [a, b, &Truth(true)]),
            ("xorb", [a, b], _) => {
                call("andb", [&call("orb", [a, b]), &not(&call("andb", [b, a]))])
            }
            _ => self.padded(part),
        }
    }

    /// The same value by a detour, which may need a new hypothesis.
    fn padded(&mut self, part: &Expression) -> Expression {
        if is_boolean(part) {
            let other = self.boolean(0);
            return match self.below(3) {
                0 => call("xorb", [&call("xorb", [&other, part]), &other]),
                1 => call("orb", [part, &call("andb", [&other, part])]),
                _ => {
                    self.assume(call("=", [&other, &Truth(true)]));
                    call("andb", [&other, part])
                }
            };
        }
        let other = self.number(0);
        match (self.fragment, self.below(4)) {
            (Fragment::Polynomial, _) => call("*", [part, &Numeral(1)]),
            (_, 0) => call("-", [&call("+", [&other, part]), &other]),
            (_, choice) => {
                self.assume(call("<=", [&other, part]));
                match choice {
                    1 => call("max", [&other, part]),
                    _ => call("+", [&call("-", [part, &other]), &other]),
                }
            }
        }
    }

    /// Adds hypotheses of some shape that entail a fact.
    fn assume(&mut self, fact: Expression) {
        let other = self.comparison(&["<=", "<", "=", "<>"]);
        let denied = call("~", [&other]);
        let shapes = [
            vec![fact.clone()],
            vec![call("/\\", [&other, &fact])],
            vec![call("\\/", [&fact, &other]), denied.clone()],
            vec![call("->", [&other, &fact]), call("->", [&denied, &fact])],
            vec![call("~", [&call("~", [&fact])])],
        ];
        let shape = self.pick(&shapes);
        self.hypotheses.extend(shape);
    }
}

fn claims(make: fn(u64) -> Claim) -> (Vec<Claim>, String) {
    let setting = |name, default| env::var(name).map_or(default, |it| it.parse().unwrap());
    let (first, count) = (setting("CCIC_IDENTITIES_SEED", 0), setting("CCIC_IDENTITIES", 150));
    let claims: Vec<_> = (first..first + count).map(make).collect();
    let declarations = (0..).zip(&claims).map(|(n, claim)| claim.declaration(&format!("c{n}")));
    let source = format!("{HEADER}{}", String::from_iter(declarations));
    (claims, source)
}

#[test]
fn generated_identities_are_accepted() {
    let (claims, source) = claims(Claim::identity);
    assert!(claims.iter().all(|claim| valuations().all(|at| !claim.is_refuted_by(&at))));
    let run = check_with(&["--solver", "builtin"], &source);
    assert!(
        run.assert_accepted().json()["certified"].as_u64() > Some(claims.len() as u64 / 2),
        "{run}"
    );
}

#[test]
fn near_misses_are_refused_with_a_real_counterexample() {
    let (claims, source) = claims(Claim::near_miss);
    let errors = check_with(&["--solver", "builtin"], &source).assert_code(1).diagnostics("error");
    assert_eq!(errors.len(), claims.len());
    for (claim, (_, message)) in claims.iter().zip(errors) {
        // Two closed sides need no values, and a variable that is not named may have any.
        let values =
            message.split_once("Counterexample: ").map_or("", |it| it.1.split('.').next().unwrap());
        let mut at = Valuation::default();
        for (name, value) in values.split(',').filter_map(|it| it.trim().split_once(" = ")) {
            match (&name[..1], name[1..].parse::<usize>()) {
                ("n", Ok(index)) => at.numbers[index] = value.parse().unwrap(),
                ("b", Ok(index)) => at.flags[index] = value.parse().unwrap(),
                _ => panic!("{name} is no variable\n{message}"),
            }
        }
        assert!(claim.is_refuted_by(&at), "{}{message}", claim.declaration("claim"));
    }
}
