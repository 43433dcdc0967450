//! Shares out memory and stack, within what the system allows.

use super::Settings;
use crate::solver::address_space;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::{OnceLock, mpsc};
use std::time::Duration;
use std::{fs, io, thread};

pub const MEGABYTE: u64 = 1 << 20;

const SMALLEST_STACK: usize = 8 << 20;

#[derive(Clone, Copy, Debug)]
pub struct Resources {
    pub jobs: usize,
    /// Resident bytes for the whole process.
    pub memory: u64,
    /// Bytes for each thread.
    stack: usize,
}

impl Resources {
    pub fn new(settings: &Settings) -> Resources {
        // Finding this reads several files, and one start-up asks three times.
        static CORES: OnceLock<Option<NonZeroUsize>> = OnceLock::new();
        let cores = || *CORES.get_or_init(|| thread::available_parallelism().ok());
        let mut jobs = settings.jobs.or_else(cores).map_or(1, NonZeroUsize::get) as u64;
        let mut memory = settings.limits.max_memory.saturating_mul(MEGABYTE);
        if let Some(cap) = address_space() {
            // Stacks count in full against this cap, and a vector that grows needs room for a copy.
            memory = memory.min(cap / 3);
            jobs = jobs.min(cap / (4 * memory).max(1));
        }
        if let Some(cap) = container_memory() {
            memory = memory.min(cap / 4 * 3);
        }
        Resources {
            jobs: jobs.clamp(1, 256) as usize,
            memory,
            stack: usize::try_from(memory / 2).map_or(1 << 28, |size| size.max(SMALLEST_STACK)),
        }
    }

    /// Starts a thread with a big stack, or a smaller one if the system refuses. The work is told
    /// how many bytes of it are safe to use.
    pub fn spawn(&self, work: impl FnOnce(usize) + Send + 'static) -> io::Result<()> {
        // A failed spawn drops its closure, so the work is sent only once a thread runs.
        let mut size = self.stack;
        loop {
            let (sender, receiver) = mpsc::channel::<Box<dyn FnOnce(usize) + Send>>();
            let run = move || receiver.recv().map(|work| work(size / 4 * 3));
            match thread::Builder::new().stack_size(size).spawn(run) {
                Ok(_) => {
                    return sender.send(Box::new(work)).map_err(|_| io::ErrorKind::Other.into());
                }
                Err(error) if size <= SMALLEST_STACK => return Err(error),
                Err(_) => size /= 2,
            }
        }
    }
}

pub fn resident_memory() -> u64 {
    memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem as u64)
}

/// How long one thread has been ready to run, with no core free for it. Only Linux tells.
pub struct Starvation(pub Option<PathBuf>);

impl Starvation {
    pub fn of_this_thread() -> Starvation {
        let thread = fs::read_link("/proc/thread-self").ok();
        Starvation(thread.map(|thread| Path::new("/proc").join(thread).join("schedstat")))
    }

    pub fn total(&self) -> Duration {
        let statistics = self.0.as_ref().and_then(|path| fs::read_to_string(path).ok());
        let nanoseconds = statistics.and_then(|text| text.split(' ').nth(1)?.parse().ok());
        Duration::from_nanos(nanoseconds.unwrap_or(0))
    }
}

fn container_memory() -> Option<u64> {
    let text = fs::read_to_string("/sys/fs/cgroup/memory.max").ok()?;
    text.trim().parse().ok()
}
