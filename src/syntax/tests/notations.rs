use super::{first_error, outline, reader_with, term_in};
use crate::syntax::ast::{ExprKind, Ident, Name, PatternKind};
use crate::syntax::reader::Reader;
use crate::syntax::{ErrorKind, Extension};

/// The term with all its notations expanded, by making it the body of an abbreviation.
fn expanded(reader: &Reader, text: &str) -> String {
    let (name, term) = (Ident::new(Default::default(), "it"), term_in(reader, text));
    let closed = reader.notations.abbreviate(&name, &[], &term, reader);
    outline::term(&closed.unwrap().expand(&[], term.span).unwrap())
}

#[test]
fn recursive_notations_repeat_their_step() {
    let reader = reader_with(
        r#"Notation "'λ' x .. y , b" := (fun x => .. (fun y => b) ..) (at level 200, x binder).
           Notation "<< x | .. | y >>" := (f (g x .. (f (g y z)) ..))."#,
    );
    for (text, expected) in [
        ("[a; b; c]", "(cons a (cons b (cons c nil)))"),
        ("(a, b, c)", "(pair (pair a b) c)"),
        ("exists a b : A, P a b", "(ex (fun (a : A) => (ex (fun (b : A) => (P a b)))))"),
        ("λ a (b : B), a", "(fun a => (fun (b : B) => a))"),
        ("<< a | b >>", "(f (g a (f (g b z))))"),
    ] {
        assert_eq!(expanded(&reader, text), expected);
    }
}

#[test]
fn notations_expand_in_patterns() {
    // This reader knows no constructor, so `nil` counts as a variable.
    assert_eq!(
        expanded(&reader_with(""), "match l with [(a, 0, _); c] => a end"),
        "match l with | (cons (pair (pair (_ as a) 0) _) (cons (_ as c) (_ as nil))) => a end"
    );
}

#[test]
fn a_notation_for_a_function_is_no_pattern() {
    let reader = reader_with("");
    let term = term_in(&reader, "match x with {a | b} => a end");
    let ExprKind::Match(case) = &*term.kind else { panic!() };
    let PatternKind::Notation(used) = &*case.branches[0].alternatives[0][0].kind else { panic!() };
    let meaning = reader.notations.interpretations(&used.key, &[])[0];
    let error = meaning.expand_pattern(&used.args, term.span).unwrap_err();
    assert!(error.message.contains("does not stand for a pattern"));
}

#[test]
fn an_argument_may_be_bound_by_the_body() {
    let reader = reader_with(
        r#"Notation "x <- e ;; k" := (bind e (fun x => k)) (at level 61, e at next level, right associativity)."#,
    );
    assert_eq!(expanded(&reader, "{n : A | P n}"), "(@sig A (fun n => (P n)))");
    assert_eq!(
        expanded(&reader, "(a, b) <- e ;; a"),
        "(bind e (fun '(pair (_ as a) (_ as b)) => a))"
    );
}

#[test]
fn binders_of_the_body_capture_nothing() {
    let reader = reader_with(
        r#"Notation "f 'o' g" := (fun x => f (g x)) (at level 40).
           Notation "! e" := (match e with Some y => e y | _ => let y := e in y end) (at level 30)."#,
    );
    assert_eq!(expanded(&reader, "f o g"), "(fun x => (f (g x)))");
    assert_eq!(expanded(&reader, "x o x0"), "(fun x1 => (x (x0 x1)))");
    assert_eq!(
        expanded(&reader, "! y"),
        "match y with | (Some (_ as y0)) => (y y0) | _ => (let y0 := y in y0) end"
    );
}

#[test]
fn globals_of_the_body_are_fixed_at_the_declaration() {
    let mut reader = reader_with("");
    reader.globals.push(("double".into(), 1));
    reader.read(r#"Notation "x !" := (double (fun double => double) x) (at level 30)."#);
    reader.globals.push(("double".into(), 2));
    assert_eq!(expanded(&reader, "a ! + double"), "(add (#1 (fun double => double) a) #2)");
}

#[test]
fn a_redefinition_may_use_the_old_meaning() {
    let reader = reader_with(r#"Notation "x + y" := (S (x + y)) : nat_scope."#);
    assert_eq!(expanded(&reader, "a + b"), "(S (add a b))");
}

#[test]
fn the_innermost_and_newest_scope_wins() {
    let mut reader = reader_with(r#"Infix "*" := times : ring."#);
    assert_eq!(expanded(&reader, "a * b"), "(mul a b)");
    assert_eq!(expanded(&reader, "(a * b)%type"), "(prod a b)%type");
    assert_eq!(expanded(&reader, "fun p : A * B => p"), "(fun (p : (prod A B)) => p)");
    let before = reader.clone();
    for (change, expected) in [
        ("Open Scope ring.", "(times a b)"),
        (r#"Infix "*" := lonely."#, "(lonely a b)"),
        ("Open Scope nat_scope.", "(mul a b)"),
        ("Close Scope nat_scope.", "(lonely a b)"),
    ] {
        reader.read(change);
        assert_eq!(expanded(&reader, "a * b"), expected, "{change}");
    }
    assert_eq!(expanded(&before, "a * b"), "(mul a b)");
}

#[test]
fn applying_an_extension_twice_adds_nothing() {
    let mut notations = reader_with("").notations;
    let meaning = notations.interpretations("_ + _", &[])[0].clone();
    notations.apply(&Extension::Notation(meaning));
    assert_eq!(notations.hidden_interpretations("_ + _").len(), 1);
    assert_eq!(notations.grammar().infix_rules("+").len(), 1);
}

#[test]
fn a_numeral_with_a_notation_is_still_a_number() {
    let mut reader = reader_with(r#"Notation "0" := zero : ring."#);
    assert_eq!(expanded(&reader, "f 0 10"), "(f 0 10)");
    reader.read("Open Scope ring.");
    assert_eq!(expanded(&reader, "f 0 10"), "(f zero 10)");
}

#[test]
fn a_notation_may_start_like_a_built_in_form() {
    let reader = reader_with(r#"Notation "'_' '!->' v" := (constant v) (at level 100)."#);
    assert_eq!(expanded(&reader, "f _ (_ !-> 1)"), "(f _ (constant 1))");
}

#[test]
fn notations_are_located_by_shape_or_token() {
    let notations = reader_with("").notations;
    let scopes = |text| Vec::from_iter(notations.locate(text).iter().map(|m| m.scope().cloned()));
    let both = [Some(Name::from("type_scope")), Some("nat_scope".into())];
    assert_eq!(scopes("x * y"), both);
    assert_eq!(scopes("*"), both);
    assert_eq!(scopes("**"), []);
}

#[test]
fn faulty_declarations_are_explained() {
    for (text, expected) in [
        (r#"Notation "x ^ y" := (f x y)."#, "needs a level"),
        (r#"Notation "x ^ x" := (f x) (at level 3)."#, "occurs twice"),
        (r#"Notation "x o y" := (f x y) (at level 3)."#, "quote a word"),
        (r#"Notation "" := f."#, "needs a symbol"),
        (r#"Notation "< x ; .. , y >" := f."#, "between two variables"),
        (r#"Notation "< x ; .. ; y >" := (f x .. (g y z) ..)."#, "repeat one pattern"),
        (r#"Notation "< x >" := x%none."#, "`%none`"),
        (r#"Notation "< x >" := f x."#, "goes in parentheses"),
        (r#"Reserved Notation "< x >". Notation "! x !" := < x >."#, "no meaning yet"),
    ] {
        let error = first_error(&mut reader_with(""), text);
        assert!(error.message.contains(expected), "{text}: {error}");
    }
}

#[test]
fn notations_that_double_reach_a_limit() {
    let mut text = r#"Notation "'a0' x" := (f x x) (at level 5)."#.to_string();
    for n in 1..40 {
        text += &format!(r#" Notation "'a{n}' x" := (f (a{0} x) (a{0} x)) (at level 5)."#, n - 1);
    }
    assert_eq!(first_error(&mut Reader::default(), &text).kind, ErrorKind::Limit);
}
