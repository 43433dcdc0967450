//! When work must stop.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Once};
use std::time::{Duration, Instant};

/// A time, which another thread may bring forward to now.
#[derive(Clone)]
pub struct Deadline {
    at: Instant,
    is_cancelled: Arc<AtomicBool>,
    alarm: Option<Arc<Alarm>>,
}

/// Something to do once, if the work is still going on at some time.
struct Alarm {
    at: Instant,
    rung: Once,
    ring: Box<dyn Fn() + Send + Sync>,
}

impl From<Instant> for Deadline {
    fn from(at: Instant) -> Deadline {
        Deadline { at, is_cancelled: Arc::default(), alarm: None }
    }
}

impl Deadline {
    /// How often to look at a deadline while waiting for something else.
    pub const GLANCE: Duration = Duration::from_millis(5);

    /// The same, but `ring` is called by the first look at it after `delay`. Work looks often, so
    /// this needs no thread.
    pub fn with_alarm(&self, delay: Duration, ring: impl Fn() + Send + Sync + 'static) -> Deadline {
        let alarm = Alarm { at: Instant::now() + delay, rung: Once::new(), ring: Box::new(ring) };
        Deadline { alarm: Some(Arc::new(alarm)), ..self.clone() }
    }

    /// Rings the alarm now, unless it has rung.
    pub fn ring(&self) {
        if let Some(alarm) = &self.alarm {
            alarm.rung.call_once(&alarm.ring);
        }
    }

    /// The same, but no later than so long from now.
    pub fn within(&self, time: Duration) -> Deadline {
        Deadline { at: self.at.min(Instant::now() + time), ..self.clone() }
    }

    /// Ends this deadline and all that were made from the same one.
    pub fn cancel(&self) {
        self.is_cancelled.store(true, Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.is_cancelled.load(Relaxed)
    }

    /// The time that is left, unless it has passed.
    pub fn left(&self) -> Option<Duration> {
        let now = Instant::now();
        if self.alarm.as_ref().is_some_and(|it| now >= it.at) {
            self.ring();
        }
        (now < self.at && !self.is_cancelled()).then(|| self.at - now)
    }

    pub fn has_passed(&self) -> bool {
        self.left().is_none()
    }
}
