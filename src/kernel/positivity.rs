//! Strict positivity. The check also records where the subterms of a value are, for the guard.

use super::global::Shape;
use super::machine::Machine;
use super::value::{Form, Scope, Value};
use super::{Error, Inductive, Limit, Name, Reference};

pub(super) struct Positivity<'a> {
    params: Vec<Value<'a>>,
    uniform_params: usize,
    /// A variable for each type of the block, then one for each nested type being looked into.
    recursive: Vec<Value<'a>>,
    /// For each of the nested types, its shape and how many parameters it passes on unchanged.
    nested: Vec<(usize, usize)>,
    shapes: Vec<Shape>,
}

enum Refusal {
    NotPositive,
    Limit(Limit),
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Refusal {
        Refusal::Limit(limit)
    }
}

impl<'a> Positivity<'a> {
    pub fn new(types: &[Value<'a>], params: &[Value<'a>]) -> Positivity<'a> {
        let unnumbered = |_| Shape { inductive: 0, fields: Vec::new() };
        Positivity {
            params: params.to_vec(),
            uniform_params: params.len(),
            recursive: types.to_vec(),
            nested: Vec::new(),
            shapes: types.iter().map(unnumbered).collect(),
        }
    }

    /// The number of uniform parameters, and the shapes.
    pub fn finish(self) -> (usize, Vec<Shape>) {
        (self.uniform_params, self.shapes)
    }

    /// Checks the next constructor of the type with this index.
    pub fn check_constructor(
        &mut self,
        machine: &mut Machine<'a>,
        index: usize,
        name: &Name,
        fields: &[Value<'a>],
        conclusion: &Value<'a>,
    ) -> Result<(), Error> {
        let constructor = name.clone();
        let args = conclusion.application().map_or(&[][..], |it| &it.args);
        if self.occurrence(conclusion) != Some(index)
            || self.unchanged_params(machine, args)? < self.params.len()
        {
            let conclusion = machine.quote(conclusion)?;
            return Err(Error::Conclusion { constructor, conclusion });
        }
        if self.occurs_in(machine, args)? {
            let field = machine.quote(conclusion)?;
            return Err(Error::Positivity { constructor, field });
        }
        let mut shapes = Vec::new();
        for field in fields.iter().filter_map(Value::variable) {
            match self.field(machine, &field.ty) {
                Ok(shape) => shapes.push(shape),
                Err(Refusal::Limit(limit)) => return Err(limit.into()),
                Err(Refusal::NotPositive) => {
                    let field = machine.quote(&field.ty)?;
                    return Err(Error::Positivity { constructor, field });
                }
            }
        }
        self.shapes[index].fields.push(shapes);
        Ok(())
    }

    /// Checks the type of a field, and gives its shape if it is recursive.
    fn field(
        &mut self,
        machine: &mut Machine<'a>,
        ty: &Value<'a>,
    ) -> Result<Option<usize>, Refusal> {
        machine.descend()?;
        let ty = machine.whnf(ty)?;
        if !self.occurs_in(machine, std::slice::from_ref(&ty))? {
            return Ok(None);
        }
        match (ty.form(), ty.global()) {
            (Form::Pi(product), _) => {
                let domain = machine.domain(product);
                let domain = machine.whnf(&domain)?;
                self.forbid(machine, &[domain])?;
                let (_, codomain) = machine.open(product);
                self.field(machine, &codomain)
            }
            (_, Some((Reference::Inductive(other), args))) => {
                self.look_into(machine, other, args).map(Some)
            }
            (Form::App(application), _) if let Some(index) = self.occurrence(&ty) => {
                self.recursive_field(machine, index, &application.args).map(Some)
            }
            _ => Err(Refusal::NotPositive),
        }
    }

    fn recursive_field(
        &mut self,
        machine: &mut Machine<'a>,
        index: usize,
        args: &[Value<'a>],
    ) -> Result<usize, Refusal> {
        let own_types = self.recursive.len() - self.nested.len();
        let (shape, passed_on) = match index.checked_sub(own_types) {
            Some(nested) => self.nested[nested],
            None => {
                self.uniform_params =
                    self.uniform_params.min(self.unchanged_params(machine, args)?);
                (index, 0)
            }
        };
        self.forbid(machine, args.get(passed_on..).ok_or(Limit::IllShaped)?)?;
        Ok(shape)
    }

    /// A nested occurrence: the other type's own constructors must be positive at these arguments.
    /// So must the types of its indices, since an instance compares its indices at those.
    fn look_into(
        &mut self,
        machine: &mut Machine<'a>,
        other: &'a Inductive,
        args: &[Value<'a>],
    ) -> Result<usize, Refusal> {
        if other.block.types.len() > 1 {
            return Err(Refusal::NotPositive);
        }
        let entry = other.entry();
        let arity = machine.delay(&entry.arity, &Scope::default());
        let params = self.nested_arguments(machine, other, &arity, args)?;
        let family = machine.codomain(arity.clone(), &params)?;
        for index in machine.telescope(&family)?.0.iter().filter_map(Value::variable) {
            self.field(machine, &index.ty)?;
        }
        let itself = machine.named_variable(&entry.name, arity);
        let shape = self.shapes.len();
        self.shapes.push(Shape { inductive: entry.id, fields: Vec::new() });
        self.recursive.push(itself.clone());
        self.nested.push((shape, other.uniform_params()));
        for constructor in &entry.constructors {
            let ty = machine.delay(&constructor.ty, &Scope::default().with(itself.clone()));
            let ty = machine.codomain(ty, &params)?;
            let (variables, conclusion) = machine.telescope(&ty)?;
            let fields =
                variables.iter().skip(other.params() - params.len()).filter_map(Value::variable);
            let fields =
                fields.map(|field| self.field(machine, &field.ty)).collect::<Result<_, _>>()?;
            self.shapes[shape].fields.push(fields);
            self.field(machine, &conclusion)?;
        }
        self.recursive.pop();
        self.nested.pop();
        Ok(shape)
    }

    /// The uniform parameters at which to look into a nested type; only these may mention the
    /// block.
    ///
    /// One that is an object is replaced by a variable. A hypothesis can equate it with another
    /// object, so the shape of a field must not depend on which it is.
    fn nested_arguments(
        &mut self,
        machine: &mut Machine<'a>,
        other: &Inductive,
        arity: &Value<'a>,
        args: &[Value<'a>],
    ) -> Result<Vec<Value<'a>>, Refusal> {
        let (mut generic, _) = machine.telescope(arity)?;
        generic.truncate(other.uniform_params());
        for (place, arg) in args.iter().enumerate() {
            match generic.get(place).and_then(Value::variable) {
                Some(param) if machine.is_arity(&param.ty)? => generic[place] = arg.clone(),
                _ => self.forbid(machine, std::slice::from_ref(arg))?,
            }
        }
        Ok(generic)
    }

    /// Which of the recursive variables is at the head.
    fn occurrence(&self, ty: &Value<'a>) -> Option<usize> {
        self.recursive.iter().position(|it| it.same_variable(ty))
    }

    /// How many of the first arguments are the block's own parameters.
    fn unchanged_params(
        &self,
        machine: &mut Machine<'a>,
        args: &[Value<'a>],
    ) -> Result<usize, Limit> {
        let mut count = 0;
        for (param, arg) in self.params.iter().zip(args) {
            let arg = machine.whnf(arg)?;
            if !param.same_variable(&arg) || arg.application().is_some_and(|it| !it.args.is_empty())
            {
                break;
            }
            count += 1;
        }
        Ok(count)
    }

    fn occurs_in(&self, machine: &mut Machine<'a>, values: &[Value<'a>]) -> Result<bool, Limit> {
        for value in values {
            if machine.quote_under(&self.recursive, value)?.loose() > 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn forbid(&self, machine: &mut Machine<'a>, values: &[Value<'a>]) -> Result<(), Refusal> {
        match self.occurs_in(machine, values)? {
            true => Err(Refusal::NotPositive),
            false => Ok(()),
        }
    }
}
