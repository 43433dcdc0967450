//! Constants of the library that are declared only when their names are first looked up.

use super::load;
use crate::command::State;
use crate::command::state::run::{self, Run};
use crate::command::state::scope::{Item, Reach};
use crate::kernel::{Name, Ticket};
use crate::names::{Change, Deferred, Meaning};
use crate::syntax::ast::{Command, Sentence};
use std::sync::{Arc, LazyLock};

/// The most constants that share a copy of the state. Declaring one repeats those before it.
const MOST_SHARING: usize = 32;

/// Deferred constants with no other sentence between them. They share a copy of the state, since
/// the first change after each copy is slow.
#[derive(Default)]
pub struct Stretch {
    before: Option<Arc<State>>,
    since: Vec<Arc<[Item; 2]>>,
}

impl State {
    /// Binds a name to the one constant that `declare` will add to a copy of this state.
    pub(in crate::command) fn defer(
        &mut self,
        stretch: &mut Stretch,
        name: &str,
        is_all_explicit: bool,
        declare: impl FnOnce(&mut State) -> Result<(), String> + Send + 'static,
    ) {
        let ((ticket, key), path) = (Ticket::draw(), self.full_name(name));
        if stretch.since.len() == MOST_SHARING {
            *stretch = Stretch::default();
        }
        // Sharing the items would make the next one copy them.
        let copy = || Arc::new(State { items: imbl::Vector::new(), ..self.clone() });
        let (before, since) =
            (stretch.before.get_or_insert_with(copy).clone(), stretch.since.clone());
        let expected = Name::clone(&path);
        // The text is fixed, depends on no setting, and is read whole by a test.
        let read = move || {
            let mut state = State { ticket: Some(ticket.into()), ..State::clone(&before) };
            since.iter().flat_map(|items| items.iter()).for_each(|item| state.scope.apply(item));
            match (declare(&mut state), state.items.iter().rev().nth(1)) {
                (Ok(()), Some(Item::Change(Change::Declare(info), _)))
                    if (&info.path, info.reference.key()) == (&expected, key)
                        && (info.implicits.is_empty() || !is_all_explicit) =>
                {
                    info.clone()
                }
                (Ok(()), _) => panic!("The library does not declare {expected} as it seems to."),
                (Err(fault), _) => panic!("{fault}"),
            }
        };
        let deferred = Deferred { info: LazyLock::new(Box::new(read)), is_all_explicit };
        let items = [
            Item::Change(Change::Defer(key, Arc::new(deferred)), Reach::Everywhere),
            Item::Name { path, meaning: Meaning::Global(key), imported: true },
        ];
        items.iter().for_each(|item| self.record(item.clone()));
        stretch.since.push(Arc::new(items));
    }
}

impl Run<'_> {
    /// Declares one constant: at once, or in the library when it is first looked up.
    pub fn now_or_later(
        &mut self,
        name: &str,
        declare: impl FnOnce(&mut Run) -> run::Result<()> + Send + 'static,
    ) -> run::Result<()> {
        if !self.state.is_library || self.state.in_section() {
            return declare(self);
        }
        let checker = self.host.checker.clone();
        let sentence =
            Sentence { command: Command::Nothing, ignored: Vec::new(), ..*self.sentence };
        self.state.defer(&mut Stretch::default(), name, false, move |state| {
            let host = load::host(&checker);
            declare(&mut Run::new(state, host, &sentence)).map_err(|failure| failure.text)
        });
        Ok(())
    }
}
