//! The prelude's rarely used constants, which cost nothing until one of them is looked up.
//!
//! They end their files, after a mark. Only constants and abbreviations may stand there.

use super::library::{PRELUDE, Source};
use super::table::Fallback;
use super::{Globals, Meaning, Table};
use rustc_hash::FxHashSet;
use std::sync::{LazyLock, OnceLock};

const MARK: &str = "(* What follows is read only if one of its names is looked up. *)";

pub struct Reserve {
    read: fn() -> Globals,
    globals: OnceLock<Globals>,
}

impl Reserve {
    pub const fn new(read: fn() -> Globals) -> Reserve {
        Reserve { read, globals: OnceLock::new() }
    }

    /// The offset at which a file of the prelude stops being read at the start.
    pub fn start_in(source: &Source) -> usize {
        source.text.find(MARK).unwrap_or(source.text.len())
    }

    pub(super) fn globals(&self) -> &Globals {
        self.globals.get_or_init(self.read)
    }

    /// Until then, nothing can mention one of its constants.
    pub(super) fn once_read(&self) -> Option<&Globals> {
        self.globals.get()
    }
}

impl Fallback<Meaning> for Reserve {
    fn table_with(&self, last: &str) -> Option<&Table<Meaning>> {
        static NAMES: LazyLock<FxHashSet<&str>> = LazyLock::new(|| {
            let lines = PRELUDE.iter().flat_map(|it| it.text[Reserve::start_in(it)..].lines());
            let headers = lines.filter_map(|line| {
                ["Lemma ", "Definition ", "Notation "].iter().find_map(|it| line.strip_prefix(it))
            });
            headers.filter_map(|header| header.split(' ').next()).collect()
        });
        NAMES.contains(last).then(|| &self.globals().names)
    }
}
