//! Rebuilding a tactic from its rewritten parts.

use super::rewrite::Rewriter;
use crate::syntax::ast::*;
use crate::syntax::error::Result;

pub(super) fn rebuild_tactic(r: &mut impl Rewriter, tactic: &Tactic) -> Result<Tactic> {
    let mut kind = TacticKind::clone(&tactic.kind);
    Parts(r).kind(&mut kind)?;
    Ok(Tactic::new(r.span(tactic.span), kind))
}

/// Rewrites each part in place.
struct Parts<'r, R>(&'r mut R);

impl<R: Rewriter> Parts<'_, R> {
    fn tactics<'t>(&mut self, all: impl IntoIterator<Item = &'t mut Tactic>) -> Result<()> {
        all.into_iter().try_for_each(|it| rebuild_tactic(self.0, it).map(|new| *it = new))
    }

    fn terms<'t>(&mut self, all: impl IntoIterator<Item = &'t mut Expr>) -> Result<()> {
        all.into_iter().try_for_each(|it| self.0.expr(it).map(|new| *it = new))
    }

    fn references<'t>(&mut self, all: impl IntoIterator<Item = &'t mut QualifiedName>) {
        all.into_iter().for_each(|it| *it = self.0.reference(it));
    }

    fn introduce<'t>(&mut self, all: impl IntoIterator<Item = &'t Ident>) {
        all.into_iter().for_each(|it| self.0.introduce(&it.name));
    }

    /// A tactic under some variables of `Ltac`.
    fn under<'t>(
        &mut self,
        all: impl IntoIterator<Item = &'t Ident>,
        body: &mut Tactic,
    ) -> Result<()> {
        let mark = self.0.enter();
        all.into_iter().for_each(|it| self.0.ltac_variable(&it.name));
        let result = self.tactics([body]);
        self.0.leave(mark);
        result
    }

    fn hypotheses<'t>(&mut self, all: impl IntoIterator<Item = &'t Ident>) {
        all.into_iter().for_each(|it| self.0.hypothesis(it));
    }

    fn location(&mut self, location: &Location) {
        self.hypotheses(location.hypotheses.iter().flatten());
    }

    fn patterns<'t>(&mut self, all: impl IntoIterator<Item = &'t mut IntroPattern>) -> Result<()> {
        all.into_iter().try_for_each(|it| self.pattern(it))
    }

    fn pattern(&mut self, pattern: &mut IntroPattern) -> Result<()> {
        match &mut pattern.kind {
            IntroPatternKind::Name(name) | IntroPatternKind::Fresh(Some(name)) => {
                self.0.introduce(name);
                Ok(())
            }
            IntroPatternKind::Cases(cases) => self.patterns(cases.iter_mut().flatten()),
            IntroPatternKind::Injection(parts) => self.patterns(parts),
            IntroPatternKind::View(inner, lemma) => self.pattern(inner).and(self.terms([lemma])),
            _ => Ok(()),
        }
    }

    fn bindings(&mut self, bindings: &mut Bindings) -> Result<()> {
        match bindings {
            Bindings::None => Ok(()),
            Bindings::Positional(terms) => self.terms(terms),
            Bindings::Named(pairs) => self.terms(pairs.iter_mut().map(|(_, term)| term)),
        }
    }

    fn lemma(&mut self, lemma: &mut WithBindings) -> Result<()> {
        self.terms([&mut lemma.term])?;
        self.bindings(&mut lemma.bindings)
    }

    fn reduction(&mut self, reduction: &mut Reduction) -> Result<()> {
        match reduction {
            Reduction::Simpl(focus) => self.terms(focus.iter_mut().map(|(term, _)| term))?,
            Reduction::Cbn(flags) | Reduction::Compute(flags) => {
                let (Delta::Only(names) | Delta::Except(names)) = &mut flags.delta;
                self.references(names);
            }
            Reduction::Unfold(names) => {
                let names = names.iter_mut().map(|(name, _)| name);
                self.references(names);
            }
            Reduction::Fold(terms) => self.terms(terms)?,
            Reduction::Pattern(terms) => self.terms(terms.iter_mut().map(|(term, _)| term))?,
            Reduction::Red | Reduction::Hnf => {}
        }
        Ok(())
    }

    fn argument(&mut self, argument: &mut TacticArg) -> Result<()> {
        match argument {
            TacticArg::Term(term) => self.0.tactic_argument(term).map(|new| *term = new),
            TacticArg::Tactic(tactic) => self.tactics([tactic]),
            TacticArg::IntroPattern(pattern) => self.pattern(pattern),
            TacticArg::Fresh(_) => Ok(()),
            TacticArg::List(items) => items.iter_mut().try_for_each(|item| self.argument(item)),
            TacticArg::Untyped(term)
            | TacticArg::TypeOf(term)
            | TacticArg::Constr(term)
            | TacticArg::Fill(_, term) => self.terms([term]),
            TacticArg::Eval(reduction, term) => self.reduction(reduction).and(self.terms([term])),
        }
    }

    fn kind(&mut self, kind: &mut TacticKind) -> Result<()> {
        use TacticKind::*;
        match kind {
            Call(name, args) => {
                // A `Tactic Notation` may take a name in order to introduce it.
                for arg in args.iter().filter(|_| name.text.starts_with('\'')) {
                    if let TacticArg::Term(term) = arg
                        && let ExprKind::Name { name, .. } = &*term.kind
                    {
                        self.0.may_introduce(&name.text);
                    }
                }
                *name = self.0.callee(name);
                args.iter_mut().try_for_each(|arg| self.argument(arg))?;
            }
            Then(first, second) | OrElse(first, second) | Either([first, second]) => {
                self.tactics([first, second])?
            }
            Dispatch { first, branches, .. } => {
                self.tactics([first].into_iter().chain(branches))?
            }
            First(all) | Solve(all) | Spread { branches: all, .. } => self.tactics(all)?,
            Try(inner)
            | Repeat(inner)
            | Progress(inner)
            | Once(inner)
            | Now(inner)
            | Unshelve(inner)
            | Only(_, inner) => self.tactics([inner])?,
            Intuition(leaf) | FirstOrder(leaf) => self.tactics(leaf)?,
            Do(count, inner) => self.terms([count]).and(self.tactics([inner]))?,
            TryIf(test, then, otherwise) => self.tactics([test, then, otherwise])?,
            Idtac(_) | Fail { .. } | IntrosUntil(_) => {}
            Let { name, value, body } => {
                self.argument(value)?;
                self.under([&*name], body)?;
            }
            Value(value) => self.argument(value)?,
            Function { itself, parameters, body } => {
                self.under(itself.iter().chain(&*parameters), body)?;
            }
            MatchGoal { rules, .. } => {
                for GoalRule { hypotheses, conclusion, body } in rules {
                    self.introduce(hypotheses.iter().map(|it| &it.name));
                    let patterns = hypotheses
                        .iter_mut()
                        .flat_map(|it| it.value.iter_mut().chain([&mut it.ty]))
                        .chain([conclusion]);
                    self.terms(patterns.map(|it| &mut it.term)).and(self.tactics([body]))?;
                }
            }
            MatchTerm { value, rules, .. } => {
                self.argument(value)?;
                for (pattern, body) in rules {
                    self.terms([&mut pattern.term]).and(self.tactics([body]))?;
                }
            }
            Intros(patterns) => self.patterns(patterns)?,
            Apply { lemma, target, .. } => {
                self.lemma(lemma)?;
                if let Some((name, pattern)) = target {
                    self.hypotheses([&*name]);
                    self.patterns(pattern)?;
                }
            }
            Constructor { bindings, .. } => self.bindings(bindings)?,
            Rewrite { rules, location, by, .. } => {
                self.location(location);
                rules.iter_mut().try_for_each(|rule| self.lemma(&mut rule.lemma))?;
                self.tactics(by)?;
            }
            AutoRewrite { location, using, .. } => {
                self.location(location);
                self.tactics(using)?;
            }
            ReplaceByHypothesis { term, location, .. } => {
                self.location(location);
                self.terms([term])?;
            }
            RewritePair { lemma, hypothesis, .. } => {
                self.hypotheses(&*hypothesis);
                self.terms([lemma])?;
            }
            AutoUnfold { location, .. } | Symmetry(location) => self.location(location),
            Evar(name, term) => {
                self.introduce([&*name]);
                self.terms([term])?;
            }
            Fix(name, _) => self.introduce([&*name]),
            Instantiate(_, term) | GeneralizeDependent(term) => self.terms([term])?,
            RingSimplify(terms, location) => {
                self.location(location);
                self.terms(terms)?;
            }
            Replace { from, to, location, by } => {
                self.location(location);
                self.terms([from, to]).and(self.tactics(by))?;
            }
            Reduce(reduction, location) => {
                self.location(location);
                self.reduction(reduction)?;
            }
            Change { from, to, location } => {
                self.location(location);
                self.terms(from.iter_mut().chain([to]))?;
            }
            Induction(it) | Destruct(it) | Elim(it) | Case(it) => {
                it.location.iter().for_each(|location| self.location(location));
                self.patterns(it.pattern.iter_mut().chain(&mut it.equation))?;
                it.using.iter_mut().chain([&mut it.target]).try_for_each(|it| self.lemma(it))?;
            }
            Inversion { target: term, pattern, .. } | PoseProof { term, pattern, .. } => {
                self.terms([term]).and(self.patterns(pattern))?
            }
            Injection { target, patterns } => {
                self.terms(target).and(self.patterns(patterns.iter_mut().flatten()))?
            }
            Assert { pattern, statement, by, .. } => {
                self.patterns(pattern).and(self.terms([statement])).and(self.tactics(by))?
            }
            AssertFact { name, statement, proof, by, .. } => {
                self.introduce([&*name]);
                self.terms([statement]).and(self.terms(proof)).and(self.tactics(by))?
            }
            Pose { name, value, .. } | Set { name, value, .. } => {
                self.introduce(&*name);
                self.terms([value])?;
            }
            Remember { value, name, equation, .. } => {
                self.introduce(name.iter().chain(&*equation));
                self.terms([value])?;
            }
            Specialize { term, pattern } => self.lemma(term).and(self.patterns(pattern))?,
            Generalize(all) => self.terms(all.iter_mut().map(|it| &mut it.term))?,
            Clear { names, .. } => self.hypotheses(&*names),
            ClearDependent(name) | Move(name, _) => self.hypotheses([&*name]),
            Rename(pairs) => {
                self.hypotheses(pairs.iter().map(|(old, _)| old));
                self.introduce(pairs.iter().map(|(_, new)| new));
            }
            Decompose { types, subject } => {
                if let Compounds::Listed(names) = types {
                    self.references(names);
                }
                self.terms([subject])?;
            }
            Auto { using, depth, .. } => self.terms(using.iter_mut().chain(depth))?,
        }
        Ok(())
    }
}
