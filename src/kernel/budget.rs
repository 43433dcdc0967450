//! Limits on time, stack and memory. Contradictory hypotheses can type a term that loops.

use super::{Error, Limit};
use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

#[derive(Clone)]
pub struct Limits {
    /// Reduction steps for one declaration or one probe.
    pub steps: u64,
    /// Bytes of stack, counted from the shallowest call to the kernel on the thread.
    pub stack: usize,
    /// Bytes held at once, roughly.
    pub memory: usize,
    /// Set from outside to stop the work.
    pub interrupt: Arc<AtomicBool>,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits { steps: 150_000_000, stack: 1 << 20, memory: 1 << 30, interrupt: Arc::default() }
    }
}

/// What a value or a node of a term takes, with its share of argument lists and scopes.
const BYTES_PER_CELL: usize = 192;
/// A long computation that holds more is started again, with less patience.
const VALUES_OF_A_HOARD: usize = 1 << 19;
const STEPS_BETWEEN_POLLS: u64 = 1 << 12;

/// For how many steps a computation keeps folded forms. They spare conversion much work, but keep
/// their arguments alive, and with them every stage of, say, a quadratic reversal of a list.
#[derive(Clone, Copy, PartialEq)]
pub enum Patience {
    Usual = 1 << 19,
    Little = 1 << 8,
}

/// Does the work, and again with little patience if it runs out of memory.
pub fn frugally<T>(work: impl Fn(Patience) -> Result<T, Error>) -> Result<T, Error> {
    match work(Patience::Usual) {
        Err(Error::Limit(Limit::Memory)) => work(Patience::Little),
        result => result,
    }
}

/// What has been spent of the limits.
pub struct Budget<'a> {
    limits: &'a Limits,
    patience: Patience,
    steps: u64,
    next_poll: u64,
    /// When the present conversion or normalisation will count as long.
    long_after: u64,
    /// Cells outside the heap of values, which are never given back.
    kept: usize,
    stack_base: usize,
}

impl<'a> Budget<'a> {
    pub fn new(limits: &'a Limits, patience: Patience) -> Budget<'a> {
        thread_local!(static STACK_BASE: Cell<usize> = const { Cell::new(0) });
        STACK_BASE.set(STACK_BASE.get().max(stack_address()));
        Budget {
            limits,
            patience,
            steps: 0,
            next_poll: 0,
            long_after: u64::MAX,
            kept: 0,
            stack_base: STACK_BASE.get(),
        }
    }

    pub fn steps(&self) -> u64 {
        self.steps
    }

    pub fn start_computation(&mut self) {
        self.long_after = self.steps.saturating_add(self.patience as u64);
    }

    pub fn is_in_long_computation(&self) -> bool {
        self.steps > self.long_after
    }

    /// Counts steps, and says whether it is time to `poll`.
    pub fn spend(&mut self, steps: u64) -> bool {
        self.steps = self.steps.saturating_add(steps);
        self.steps > self.next_poll
    }

    pub fn keep(&mut self, cells: usize) {
        self.kept += cells;
    }

    #[cold]
    pub fn poll(&mut self, live_values: usize) -> Result<(), Limit> {
        let may_hoard = self.patience == Patience::Little || !self.is_in_long_computation();
        if self.limits.interrupt.load(Ordering::Relaxed) {
            Err(Limit::Interrupted)
        } else if self.steps > self.limits.steps {
            Err(Limit::Steps)
        } else if live_values + self.kept > self.limits.memory / BYTES_PER_CELL
            || live_values > VALUES_OF_A_HOARD && !may_hoard
        {
            Err(Limit::Memory)
        } else {
            let next = self.steps.saturating_add(STEPS_BETWEEN_POLLS);
            self.next_poll = next.min(self.limits.steps);
            Ok(())
        }
    }

    pub fn check_stack(&self) -> Result<(), Limit> {
        if self.stack_base.abs_diff(stack_address()) > self.limits.stack {
            return Err(Limit::Stack);
        }
        Ok(())
    }
}

fn stack_address() -> usize {
    let marker = 0u8;
    (&raw const marker).addr()
}
