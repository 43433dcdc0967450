//! The commands that declare constants and types.

use super::Parser;
use crate::syntax::ast::*;
use crate::syntax::error::Result;
use crate::syntax::lexer::TokenKind;

impl Parser<'_> {
    /// The rest of the command that starts with `word`, if that is a declaration.
    pub fn declaration(&mut self, word: &str) -> Result<Option<Command>> {
        let command = match word {
            "Definition" => self.definition(DefinitionKind::Definition),
            "Example" => self.definition(DefinitionKind::Example),
            "Theorem" | "Lemma" | "Fact" | "Remark" | "Corollary" | "Proposition" | "Property" => {
                self.definition(DefinitionKind::Theorem)
            }
            "Let" if self.eat("Fixpoint") => self.fixpoint(true),
            "Let" => self.definition(DefinitionKind::Let),
            "Goal" => self.goal(),
            "Instance" => self.instance(),
            "Existing" if self.eat("Instance") || self.eat("Instances") => {
                let names = self.qualified_names()?;
                Ok(Command::ExistingInstances(names, self.after_word("|", Self::small_number)?))
            }
            "Existing" => Err(self.unsupported_form(word)),
            "Generalizable" => self.generalizable().map(Command::Generalizable),
            "Coercion" => self.coercion(),
            "Fixpoint" => self.fixpoint(false),
            "Inductive" => self.inductive(true),
            "Variant" => self.inductive(false),
            "Record" | "Structure" => self.record_declaration(false),
            "Scheme" => self.separated("with", Self::scheme).map(Command::Scheme),
            "Class" => self.record_declaration(true),
            "Axiom" | "Axioms" | "Parameter" | "Parameters" | "Conjecture" | "Conjectures" => {
                self.assumption(AssumptionKind::Axiom)
            }
            "Variable" | "Variables" | "Hypothesis" | "Hypotheses" => {
                self.assumption(AssumptionKind::Variable)
            }
            "Context" => self
                .open_binders()
                .map(|binders| Command::Assumption { kind: AssumptionKind::Variable, binders }),
            _ => return Ok(None),
        };
        command.map(Some)
    }

    fn generalizable(&mut self) -> Result<Option<Vec<Ident>>> {
        let (is_all, is_none) = (self.eat("All"), self.eat("No"));
        if !self.eat("Variable") {
            self.expect("Variables")?;
        }
        match is_all || is_none {
            true => Ok(is_none.then(Vec::new)),
            false => self.some(Self::at_word, Self::ident).map(Some),
        }
    }

    fn scheme(&mut self) -> Result<SchemeRequest> {
        if self.peek().text == "for" {
            return Err(self.unsupported("`Scheme Equality`, or a `Scheme` without a name"));
        }
        let name = self.ident()?;
        self.expect(":=")?;
        let dependent = !self.eat("Minimality");
        if dependent {
            self.expect("Induction")?;
        }
        self.expect("for")?;
        let inductive = self.qualified_name()?;
        self.expect("Sort")?;
        let sort = match self.token.text {
            "Prop" => SortName::Prop,
            "Set" => SortName::Set,
            "Type" => SortName::Type,
            _ => return Err(self.expected("a sort")),
        };
        self.advance();
        Ok(SchemeRequest { name, dependent, inductive, sort })
    }

    /// A name and its binders.
    fn header(&mut self) -> Result<(Ident, Vec<Binder>)> {
        let name = self.ident()?;
        self.refuse_universes()?;
        Ok((name, self.binders()?))
    }

    fn definition(&mut self, kind: DefinitionKind) -> Result<Command> {
        let (name, binders) = self.header()?;
        let (kind, ty) = match kind == DefinitionKind::Let && binders.is_empty() && self.eat(":^r")
        {
            true => (DefinitionKind::Fact, Some(self.top_term()?)),
            false => (kind, self.type_annotation()?),
        };
        let (mut reduction, mut body) = (None, None);
        if kind == DefinitionKind::Theorem && ty.is_none() {
            return Err(self.expected("`:` and a statement"));
        } else if self.at("with") {
            return Err(self.unsupported("mutual theorems"));
        } else if self.eat(":=") {
            reduction = self.after_word("Eval", Self::reduction_before_in)?;
            body = Some(self.top_term()?);
        } else if ty.is_none() && !self.at_stop() {
            return Err(self.expected("`:` or `:=`"));
        }
        Ok(Command::Definition(Definition { kind, name, binders, ty, reduction, body }))
    }

    fn instance(&mut self) -> Result<Command> {
        let name = match self.at_word() {
            true => self.ident()?,
            false => Ident::new(self.token.span(), format!("instance_{}", self.token.start)),
        };
        let binders = self.binders()?;
        self.expect(":")?;
        let ty = Some(self.top_term()?);
        let priority = self.after_word("|", Self::small_number)?;
        let body = self.after_word(":=", |p| match p.at("{") {
            true => {
                let start = p.token.start;
                let fields = p.record("}")?;
                Ok(p.node(start, fields))
            }
            false => p.top_term(),
        })?;
        Ok(Command::Definition(Definition {
            kind: DefinitionKind::Instance(priority),
            name,
            binders,
            ty,
            reduction: None,
            body,
        }))
    }

    fn goal(&mut self) -> Result<Command> {
        let statement = self.top_term()?;
        Ok(Command::Definition(Definition {
            kind: DefinitionKind::Goal,
            name: Ident::new(statement.span, "Unnamed_thm"),
            binders: Vec::new(),
            ty: Some(statement),
            reduction: None,
            body: None,
        }))
    }

    fn coercion(&mut self) -> Result<Command> {
        let existing = self.attempt(|p| {
            let function = p.qualified_name()?;
            p.expect(":")?;
            let source = p.qualified_name()?;
            p.expect(">->").map(|()| (function, source))
        });
        match existing {
            Ok((function, source)) => {
                Ok(Command::Coercion { function, source, target: self.qualified_name()? })
            }
            Err(_) => self.definition(DefinitionKind::Coercion),
        }
    }

    /// Items joined by `with`, each of which may have a `where` clause.
    fn mutual<T>(
        &mut self,
        item: impl Fn(&mut Self) -> Result<T>,
    ) -> Result<(Vec<T>, Vec<NotationDeclaration>)> {
        let mut notations = Vec::new();
        let items = self.separated("with", |p| {
            let item = item(p)?;
            if p.eat("where") {
                notations.extend(p.separated("and", Self::notation_declaration)?);
            }
            Ok(item)
        })?;
        Ok((items, notations))
    }

    fn fixpoint(&mut self, section_local: bool) -> Result<Command> {
        let (functions, notations) = self.mutual(|p| p.fix_function(false))?;
        Ok(Command::Fixpoint { functions, notations, section_local })
    }

    fn inductive(&mut self, recursive: bool) -> Result<Command> {
        let record = self.attempt(|p| {
            let record = p.record_declaration(false)?;
            if p.at_stop() { Ok(record) } else { Err(p.unsupported("mutual records")) }
        });
        if let Ok(Command::Record(record)) = record {
            return Ok(Command::Record(Record { recursive, ..record }));
        }
        let (types, notations) = self.mutual(Self::inductive_type)?;
        Ok(Command::Inductive { types, notations, recursive })
    }

    fn inductive_type(&mut self) -> Result<InductiveType> {
        let (name, parameters) = self.header()?;
        let arity = self.type_annotation()?;
        if !self.at_stop() {
            self.expect(":=")?;
        }
        if self.at("{") {
            return Err(self.unsupported("records in a mutual `Inductive`"));
        }
        let mut constructors = Vec::new();
        if self.eat("|") || self.at_word() {
            constructors = self.separated("|", Self::constructor)?;
        }
        Ok(InductiveType { name, parameters, arity, constructors })
    }

    fn constructor(&mut self) -> Result<Constructor> {
        let (name, binders) = self.header()?;
        let coercion = self.eat(":>");
        let ty = match coercion {
            true => Some(self.top_term()?),
            false => self.type_annotation()?,
        };
        Ok(Constructor { name, binders, ty, coercion })
    }

    fn record_declaration(&mut self, is_class: bool) -> Result<Command> {
        let (name, parameters) = self.header()?;
        let sort = self.type_annotation()?;
        if is_class && self.at_stop() {
            return Err(self.unsupported("a class without a body; add `:= {}`"));
        }
        self.expect(":=")?;
        let is_definitional = is_class && self.at_word() && self.peek().text != "{";
        let constructor = (self.at_word() && !is_definitional).then(|| self.ident()).transpose()?;
        let fields = if is_definitional {
            vec![self.field()?]
        } else {
            self.expect("{")?;
            let fields = self.many(Self::at_binder_name, Self::field)?;
            self.expect("}")?;
            fields
        };
        Ok(Command::Record(Record {
            name,
            parameters,
            sort,
            constructor,
            fields,
            is_class,
            is_definitional,
            recursive: false,
        }))
    }

    fn field(&mut self) -> Result<Field> {
        let (name, binders) = (self.binder_name()?, self.binders()?);
        let (restricted, coercion) = (self.at(":^r"), self.eat(":>") || self.eat_raw("::"));
        let mut ty = match coercion || self.eat_colon()? {
            true => self.top_term()?,
            false => Expr::new(name.span, ExprKind::Hole),
        };
        let mut value = self.after_word(":=", Self::top_term)?;
        if !binders.is_empty() {
            let start = name.span.end;
            value = value.map(|value| self.node(start, ExprKind::Fun(binders.clone(), value)));
            ty = self.node(start, ExprKind::Forall(binders, ty));
        }
        let priority = self.after_word("|", Self::small_number)?;
        if self.at("where") {
            return Err(self.unsupported("`where` after a field"));
        } else if !self.at("}") && !self.at_stop() && !self.eat(";") {
            return Err(self.expected("`;` or `}`"));
        }
        Ok(Field { name, ty, value, restricted, coercion, priority })
    }

    fn assumption(&mut self, kind: AssumptionKind) -> Result<Command> {
        if self.at("Inline") && self.peek().text != ":" {
            self.advance();
            if self.peek().kind == TokenKind::Number && self.eat("(") {
                self.small_number()?;
                self.expect(")")?;
            }
        }
        let binders = self.typed_groups()?.into_iter().map(Binder::Group);
        let binders = binders.collect();
        Ok(Command::Assumption { kind, binders })
    }

    /// `a b : T`, or `(a b : T) (c : U)`.
    pub fn typed_groups(&mut self) -> Result<Vec<BinderGroup>> {
        if !self.at("(") {
            return Ok(vec![self.typed_group()?]);
        }
        let enclosed = |p: &mut Self| {
            p.advance();
            let group = p.typed_group()?;
            p.expect(")").map(|()| group)
        };
        self.many(|p| p.at("("), enclosed)
    }

    fn typed_group(&mut self) -> Result<BinderGroup> {
        let group = self.binder_group(Implicitness::Explicit)?;
        match group.ty {
            Some(_) => Ok(group),
            None => Err(self.expected("`:` and a type")),
        }
    }
}
