//! Completion of variables, globals, commands and tactics.

use super::cursor::Cursor;
use super::position::{self, range};
use crate::kernel::Reference;
use crate::names::{Globals, Meaning};
use crate::syntax::ast::Span;
use lsp_types::{CompletionItem, CompletionItemKind as Kind, CompletionList, TextEdit};
use rustc_hash::FxHashSet;

/// With more candidates than this, their types are left out until the prefix is longer.
const DETAILED: usize = 100;

const KEYWORDS: &str = "About Admitted Arguments Axiom Check Compute Context Defined Definition \
                        End Example Fail Fixpoint From Hypothesis Import Inductive Infix Lemma \
                        Ltac Module Notation Parameter Print Proof Prop Qed Record Require Search \
                        Section Set Theorem Type Variable else end exists fix forall fun let \
                        match return then with";

const TACTICS: &str = "apply assert assumption auto case cbn change clear compute constructor \
                       contradiction destruct discriminate eapply elim exact exfalso f_equal \
                       generalize induction injection intro intros inversion left lia now pose \
                       refine reflexivity remember repeat replace revert rewrite right simpl \
                       specialize split subst symmetry transitivity trivial try unfold";

struct Candidate<'a> {
    name: &'a str,
    kind: Kind,
    global: Option<&'a Reference>,
}

pub fn completion(cursor: &Cursor) -> CompletionList {
    let source = cursor.source();
    let typed = Span::new(position::word(&source.text, cursor.offset).start, cursor.offset);
    let prefix = &source.text[typed.start..typed.end];
    let globals = cursor.before().globals();

    let in_proof = cursor.before().goals(&cursor.workspace.checker).is_some();
    let keywords = KEYWORDS.split(' ').chain(TACTICS.split(' ').filter(|_| in_proof));
    let plain = |kind| move |name| Candidate { name, kind, global: None };
    let mut seen = FxHashSet::default();
    let mut candidates: Vec<_> = (global_names(globals, prefix))
        .chain(keywords.map(plain(Kind::KEYWORD)))
        .chain(nearby_names(cursor, typed.start).map(plain(Kind::VARIABLE)))
        .filter(|candidate| candidate.name.starts_with(prefix) && seen.insert(candidate.name))
        .collect();
    candidates.sort_by_key(|candidate| candidate.name);

    let is_incomplete = candidates.len() > DETAILED;
    let edit = TextEdit::new(range(source, typed), String::new());
    let items = candidates.into_iter().map(|Candidate { name, kind, global }| CompletionItem {
        label: name.into(),
        kind: Some(kind),
        detail: (global.filter(|_| !is_incomplete)).map(|it| one_line(&globals.show(&it.ty(), 0))),
        text_edit: Some(TextEdit { new_text: name.into(), ..edit }.into()),
        ..CompletionItem::default()
    });
    CompletionList { is_incomplete, items: items.collect() }
}

/// A menu has one line for each item.
fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Each global by its shortest name, or by a longer one that fits a qualified prefix.
fn global_names<'g>(globals: &'g Globals, prefix: &'g str) -> impl Iterator<Item = Candidate<'g>> {
    let bindings = globals.names().iter();
    let accepted = bindings.filter(|(_, meaning)| !matches!(meaning, Meaning::Refused));
    accepted.map(move |(short, _)| {
        let info = globals.resolve(short);
        let path = info.map_or("", |info| &*info.path);
        let longer = path.match_indices(prefix).map(|(start, _)| &path[start..]);
        let mut longer =
            longer.filter(|name| prefix.contains('.') && globals.resolve(name).is_some());
        let global = info.map(|info| &info.reference);
        let kind = match global {
            Some(Reference::Inductive(_)) => Kind::ENUM,
            Some(Reference::Constructor(_)) => Kind::CONSTRUCTOR,
            _ => Kind::FUNCTION,
        };
        Candidate { name: longer.next().unwrap_or(short), kind, global }
    })
}

/// The variables of the open sections and of the goal, and the words of the sentence being typed,
/// which seldom parses yet.
fn nearby_names<'c>(cursor: &'c Cursor, end: usize) -> impl Iterator<Item = &'c str> {
    let document = &cursor.entry.document;
    let done = &document.steps[..document.steps_before(end)];
    let sentence = &cursor.source().text[done.last().map_or(0, |(step, _)| step.span.end)..end];
    let words = sentence.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '\'');
    let variables = cursor.before().context().entries().filter_map(|entry| entry.name.as_deref());
    words.filter(|word| word.starts_with(char::is_alphabetic)).chain(variables)
}
