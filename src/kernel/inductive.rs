//! The check of an inductive block: its form, its sorts, and what it may be eliminated into.
//!
//! To see how the sort of a type depends on its parameters, its fields are typed with a private
//! level in place of the sort of each parameter, and of the type itself. No written term mentions
//! such a level, so it only ever occurs as the type of a variable, and any smaller sort would do.

use super::env::require_closed;
use super::global::{Basis, Block, BlockConstructor, BlockType, Elimination};
use super::machine::Machine;
use super::positivity::Positivity;
use super::typing::Context;
use super::value::{Form, Scope, Value};
use super::{Error, InductiveEntry, Kind, Level, Name, Sort, Term};

struct Parameter<'a> {
    variable: Value<'a>,
    declared_type: Value<'a>,
    level: Option<Level>,
}

/// A type of the block, with what has been found out about it.
struct Candidate<'a> {
    entry: &'a InductiveEntry,
    /// The private level that stands for a declared `Type`.
    level: Option<Level>,
    declared: Sort,
    indices: usize,
    /// The least sort that holds all its fields.
    fields_sort: Sort,
    motive: Term,
    /// For each constructor, the number of its fields and the type of its branch.
    branches: Vec<(usize, Term)>,
}

impl<'a> Machine<'a> {
    /// Checks a block, and gives its types and constructors the keys from `first_id` on.
    pub(super) fn check_block(
        &mut self,
        first_id: u64,
        params: usize,
        entries: &'a [InductiveEntry],
    ) -> Result<Block, Error> {
        let first = entries.first().ok_or(Error::Malformed("an inductive block is empty"))?;
        let (mut types, mut levels) = (Vec::new(), Vec::new());
        for entry in entries {
            self.sort_of(require_closed(&entry.arity)?, &Context::empty())?;
            let (arity, level) = self.with_private_level(&entry.arity, &Scope::default());
            types.push(self.named_variable(&entry.name, arity));
            levels.push(level);
        }
        let context = self.enter(&Context::empty(), &types)?;
        for (_, ty) in entries.iter().flat_map(|entry| &entry.constructors) {
            self.sort_of(require_closed(ty)?, &context)?;
        }
        let params = self.parameters(first, params)?;
        let variables: Vec<_> = params.iter().map(|it| it.variable.clone()).collect();
        let mut positivity = Positivity::new(&types, &variables);
        let (mut candidates, outer) = (Vec::new(), [&types[..], &variables].concat());
        for (index, (entry, level)) in entries.iter().zip(levels).enumerate() {
            let mut candidate = self.candidate(entry, level, &params, &types[index], &outer)?;
            for (name, ty) in &entry.constructors {
                let value = self.delay(ty, &context.values);
                let (fields, conclusion) = self.after_parameters(value, &params)?;
                positivity.check_constructor(self, index, name, &fields, &conclusion)?;
                self.check_fields(&mut candidate, name, ty, &variables, context.clone())?;
                let branch = self.branch(name, &outer, &variables, &fields, &conclusion)?;
                candidate.branches.push((fields.len(), branch));
            }
            candidates.push(candidate);
        }
        let (uniform_params, mut shapes) = positivity.finish();
        let types = finish(first_id, &candidates, &params[..uniform_params]);
        shapes.iter_mut().zip(&types).for_each(|(shape, ty)| shape.inductive = ty.id);
        Ok(Block { params: params.len(), uniform_params, types, shapes, basis: Basis::default() })
    }

    /// For `forall .., Type`: the same with a private level, which is made equal to the written
    /// one.
    fn with_private_level(
        &mut self,
        ty: &'a Term,
        scope: &Scope<'a>,
    ) -> (Value<'a>, Option<Level>) {
        if let Some(written @ Sort::Type(bounds)) = final_sort(ty)
            && matches!(bounds[..], [(_, 0)])
        {
            let level = Level::fresh();
            if self.includes(&level.into(), written) && self.includes(written, &level.into()) {
                let ty = self.keep(with_final_sort(ty, &level.into()));
                return (self.delay(ty, scope), Some(level));
            }
        }
        (self.delay(ty, scope), None)
    }

    fn parameters(
        &mut self,
        entry: &'a InductiveEntry,
        count: usize,
    ) -> Result<Vec<Parameter<'a>>, Error> {
        let (mut params, mut ty) = (Vec::new(), self.delay(&entry.arity, &Scope::default()));
        while params.len() < count {
            let normal = self.whnf(&ty)?;
            let Form::Pi(product) = normal.form() else {
                return Err(not_an_arity(entry));
            };
            let (private, level) = self.with_private_level(&product.binder.ty, &product.scope);
            let variable = self.variable(product.binder, private);
            ty = self.instantiate(product, variable.clone());
            params.push(Parameter { variable, declared_type: self.domain(product), level });
        }
        Ok(params)
    }

    /// Opens an arity or the type of a constructor, which must start with the parameters.
    fn after_parameters(
        &mut self,
        mut ty: Value<'a>,
        params: &[Parameter<'a>],
    ) -> Result<(Vec<Value<'a>>, Value<'a>), Error> {
        let malformed =
            || Error::Malformed("the parameters of an inductive block are not the same throughout");
        for param in params {
            let normal = self.whnf(&ty)?;
            let Form::Pi(product) = normal.form() else {
                return Err(malformed());
            };
            let domain = self.domain(product);
            if param.variable.variable().map(|it| it.restricted) != Some(product.binder.restricted)
                || !self.computes(&domain, &param.declared_type, false)?
            {
                return Err(malformed());
            }
            ty = self.instantiate(product, param.variable.clone());
        }
        Ok(self.telescope(&ty)?)
    }

    fn candidate(
        &mut self,
        entry: &'a InductiveEntry,
        level: Option<Level>,
        params: &[Parameter<'a>],
        itself: &Value<'a>,
        outer: &[Value<'a>],
    ) -> Result<Candidate<'a>, Error> {
        let arity = self.delay(&entry.arity, &Scope::default());
        let (indices, end) = self.after_parameters(arity, params)?;
        let Form::Sort(declared) = end.form() else {
            return Err(not_an_arity(entry));
        };
        let args = params.iter().map(|it| &it.variable).chain(&indices);
        let instance = self.apply(itself.clone(), &args.cloned().collect::<Vec<_>>())?;
        let binders = [&indices[..], &[self.named_variable(&entry.name, instance)]].concat();
        Ok(Candidate {
            motive: self.quote_product(outer, &binders, &self.some_sort())?,
            entry,
            level,
            declared: declared.clone(),
            indices: indices.len(),
            // Being one constructor rather than another is data.
            fields_sort: if entry.constructors.len() > 1 { Sort::Set } else { Sort::Prop },
            branches: Vec::new(),
        })
    }

    /// Finds the sorts of the fields of a constructor, as they are written.
    fn check_fields(
        &mut self,
        candidate: &mut Candidate<'a>,
        constructor: &Name,
        mut ty: &'a Term,
        mut params: &[Value<'a>],
        mut context: Context<'a>,
    ) -> Result<(), Error> {
        loop {
            (context, ty) = match ty.kind() {
                Kind::Let(binder, value, body) => (self.define(binder, value, &context)?, body),
                Kind::Pi(_, body) if let Some(param) = params.split_off(..1) => {
                    (self.enter(&context, param)?, body)
                }
                Kind::Pi(binder, body) => {
                    let (sort, _, inner) = self.bind(binder, &context)?;
                    let predicative = matches!(candidate.declared, Sort::Type(_));
                    if predicative && !self.includes(&sort, &candidate.declared) {
                        let field = self.close(&binder.ty, &context.values)?;
                        return Err(Error::LargeField { constructor: constructor.clone(), field });
                    }
                    candidate.fields_sort = candidate.fields_sort.join(&sort);
                    (inner, body)
                }
                _ => {
                    let rest = self.delay(ty, &context.values);
                    let rest = self.whnf(&rest)?;
                    if !matches!(rest.form(), Form::Pi(_)) {
                        return Ok(());
                    }
                    let product = self.quote(&rest)?;
                    (context, self.keep(product))
                }
            };
        }
    }

    /// The type of the branch for a constructor that ends in `conclusion`.
    fn branch(
        &mut self,
        name: &'a Name,
        outer: &[Value<'a>],
        params: &[Value<'a>],
        fields: &[Value<'a>],
        conclusion: &Value<'a>,
    ) -> Result<Term, Error> {
        // These two only mark places, so their types are never read.
        let [constructor, motive] = [(); 2].map(|()| self.named_variable(name, self.some_sort()));
        let indices = conclusion.application().map_or(&[][..], |it| &it.args[params.len()..]);
        let built = self.apply(constructor.clone(), &[params, fields].concat())?;
        let end = self.apply(motive.clone(), &[indices, &[built]].concat())?;
        Ok(self.quote_product(&[outer, &[constructor, motive]].concat(), fields, &end)?)
    }
}

fn finish(first_id: u64, candidates: &[Candidate], uniform: &[Parameter]) -> Vec<BlockType> {
    let least = least_sort(candidates);
    let slots = uniform.iter().enumerate().filter_map(|(place, it)| Some((place, it.level?)));
    let template: Vec<_> = slots
        .filter(|slot| candidates.len() == 1 && least.bounds().contains(&(slot.1, 0)))
        .collect();
    let mut last_id = first_id - 1;
    let mut next_id = || {
        last_id += 1;
        last_id
    };
    let types = candidates.iter().map(|candidate| {
        let InductiveEntry { name, arity, constructors } = candidate.entry;
        let (arity, sort, template) = match least {
            _ if candidate.level.is_none() => {
                (arity.clone(), candidate.declared.clone(), Vec::new())
            }
            Sort::Prop | Sort::Set => (with_final_sort(arity, &least), least.clone(), Vec::new()),
            Sort::Type(_) if template.is_empty() => {
                (arity.clone(), candidate.declared.clone(), Vec::new())
            }
            Sort::Type(_) => (arity.clone(), least.clone(), template.clone()),
        };
        let id = next_id();
        let constructors = constructors.iter().zip(&candidate.branches);
        let constructors = constructors.map(|((name, ty), (fields, branch))| BlockConstructor {
            id: next_id(),
            name: name.clone(),
            ty: ty.clone(),
            fields: *fields,
            branch: branch.clone(),
        });
        BlockType {
            id,
            name: name.clone(),
            arity,
            indices: candidate.indices,
            sort,
            template,
            elimination: elimination(candidate),
            motive: candidate.motive.clone(),
            constructors: constructors.collect(),
        }
    });
    types.collect()
}

/// The least sort that will do for all the types declared in `Type` together.
fn least_sort(candidates: &[Candidate]) -> Sort {
    let floor = if candidates.len() > 1 { Sort::Set } else { Sort::Prop };
    let lowered = candidates.iter().filter(|it| it.level.is_some());
    let all = lowered.fold(floor, |sort, it| sort.join(&it.fields_sort));
    all.substitute(|level| {
        candidates.iter().any(|it| it.level == Some(level)).then_some(Sort::Prop)
    })
}

/// A type in an impredicative sort gives up only what that sort could hold predicatively: strong
/// elimination is for small sets, and for empty and singleton propositions.
fn elimination(candidate: &Candidate) -> Elimination {
    match (&candidate.declared, &candidate.fields_sort) {
        (Sort::Prop, Sort::Set | Sort::Type(_)) => Elimination::Prop,
        (Sort::Set, Sort::Type(_)) => Elimination::PropAndSet,
        _ => Elimination::Any,
    }
}

fn not_an_arity(entry: &InductiveEntry) -> Error {
    Error::NotAnArity { inductive: entry.name.clone(), arity: entry.arity.clone() }
}

/// The sort in which a type is written to end.
fn final_sort(ty: &Term) -> Option<&Sort> {
    match ty.kind() {
        Kind::Pi(_, body) | Kind::Let(_, _, body) => final_sort(body),
        Kind::Sort(sort) => Some(sort),
        _ => None,
    }
}

fn with_final_sort(ty: &Term, sort: &Sort) -> Term {
    match ty.kind() {
        Kind::Sort(_) => sort.clone().into(),
        _ => ty.map_children(|child, binders| match binders {
            0 => child.clone(),
            _ => with_final_sort(child, sort),
        }),
    }
}
