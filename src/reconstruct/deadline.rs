//! When work must stop.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

/// A time, which another thread may bring forward to now.
#[derive(Clone, Debug)]
pub struct Deadline {
    at: Instant,
    is_cancelled: Arc<AtomicBool>,
}

impl From<Instant> for Deadline {
    fn from(at: Instant) -> Deadline {
        Deadline { at, is_cancelled: Arc::default() }
    }
}

impl From<&Deadline> for Deadline {
    fn from(deadline: &Deadline) -> Deadline {
        deadline.clone()
    }
}

impl Deadline {
    /// The time that is left, unless it has passed.
    pub fn left(&self) -> Option<Duration> {
        let left = self.at.checked_duration_since(Instant::now());
        left.filter(|it| !it.is_zero() && !self.is_cancelled.load(Relaxed))
    }

    pub fn has_passed(&self) -> bool {
        self.left().is_none()
    }
}
