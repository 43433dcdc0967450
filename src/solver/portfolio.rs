//! One solver gets each goal first. If it is slow or fails, its rivals join in, and the first
//! answer that stands ends the race. A solver that the user has named has no rivals.

use super::backend::Backend;
use super::cache::Cache;
use super::external::{Effort, External};
use super::name::GoalName;
use super::options::Bounds;
use super::{STACK_BYTES, builtin, lock};
use crate::alethe;
use crate::kernel::Answer;
use crate::reconstruct::Deadline;
use crate::theory::Goal;
use rustc_hash::FxHashSet;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{Sender, channel};
use std::sync::{Arc, Mutex, Once, OnceLock};
use std::thread;
use std::time::Duration;

/// How long the lead has a goal to itself.
const HEAD_START: Duration = Duration::from_millis(70);
/// How long once it has lost so many goals in a row. The builtin prover has as long before
/// another solver is started.
const SHORT_START: Duration = Duration::from_millis(10);
const LOSSES: usize = 4;

pub struct Portfolio {
    lead: External,
    /// The lead's.
    memory: Memory,
    rivals: Arc<[Rival]>,
    bounds: Bounds,
    losses: AtomicUsize,
}

struct Rival {
    /// With none, this is the builtin prover.
    external: Option<External>,
    memory: Memory,
    certified: Mutex<FxHashSet<GoalName>>,
}

/// A contender's part of the cache, which is opened when a goal needs it.
struct Memory {
    folder: Option<PathBuf>,
    cache: OnceLock<Option<Cache>>,
    version_stored: Once,
}

impl Portfolio {
    /// With `runners_up`, the rivals are the builtin prover and those.
    pub fn new(
        lead: Backend,
        runners_up: Option<Vec<Backend>>,
        bounds: Bounds,
        cache: Option<PathBuf>,
    ) -> Portfolio {
        let memory = || Memory {
            folder: cache.clone(),
            cache: OnceLock::new(),
            version_stored: Once::new(),
        };
        let rival = |backend: Option<Backend>| Rival {
            external: backend.map(|it| External::new(it, bounds)),
            memory: memory(),
            certified: Mutex::default(),
        };
        let backends = runners_up
            .into_iter()
            .flat_map(|it| [None].into_iter().chain(it.into_iter().map(Some)));
        Portfolio {
            lead: External::new(lead, bounds),
            memory: memory(),
            rivals: backends.map(rival).collect(),
            bounds,
            losses: AtomicUsize::new(0),
        }
    }

    pub fn asks_for_proofs(&self) -> bool {
        self.lead.backend.proofs.is_some()
    }

    /// The lead's name and version.
    pub fn description(&self) -> String {
        self.memory.title(Some(&self.lead))
    }

    /// How many distinct goals each rival has certified.
    pub fn certified_by_rivals(&self) -> Vec<(String, usize)> {
        let count = |it: &Rival| (it.memory.title(it.external.as_ref()), lock(&it.certified).len());
        self.rivals.iter().map(count).collect()
    }

    pub fn decide(&self, goal: &Goal) -> Answer {
        if let Some(answer) = self.memory.recall(Some(&self.lead), goal, self.bounds) {
            return answer;
        }
        for rival in self.rivals.iter() {
            if let Some(answer) = rival.memory.recall(rival.external.as_ref(), goal, self.bounds) {
                return rival.credit(goal, answer);
            }
        }
        if !self.rivals.is_empty() {
            return self.race(goal);
        }
        let answer = self.lead.decide(goal, &mut Effort::default());
        self.memory.remember(Some(&self.lead), goal, &answer);
        answer
    }

    fn race(&self, goal: &Goal) -> Answer {
        let deadline = Deadline::from(self.bounds.deadline());
        let (sender, answers) = channel();
        let head_start = if self.losses.load(Relaxed) < LOSSES { HEAD_START } else { SHORT_START };
        let leading = deadline.with_alarm(head_start.min(self.bounds.timeout / 4), {
            let (rivals, goal, deadline) =
                (self.rivals.clone(), Arc::new(goal.clone()), deadline.clone());
            move || {
                (0..rivals.len()).for_each(|place| enter(&rivals, place, &goal, &deadline, &sender))
            }
        });
        let outcome = match self.lead.attempt(goal, &leading, &mut Effort::default()) {
            Ok(answer) if stands(goal, &answer) => {
                deadline.cancel();
                self.losses.store(0, Relaxed);
                self.memory.remember(Some(&self.lead), goal, &answer);
                return answer;
            }
            outcome => outcome,
        };
        self.losses.fetch_add(usize::from(!self.lead.is_starting()), Relaxed);
        leading.ring();
        // That leaves senders to the rivals alone, so the wait ends when the last gives up.
        drop(leading);
        let Ok((place, answer)) = answers.recv() else {
            let names: Vec<String> =
                self.certified_by_rivals().into_iter().map(|it| it.0).collect();
            let remark = format!("; {} did not decide the goal either", names.join(" and "));
            return outcome
                .unwrap_or_else(|it| Answer::Undecided(self.lead.explain(goal, &it, &remark)));
        };
        let rival = &self.rivals[place];
        rival.memory.remember(rival.external.as_ref(), goal, &answer);
        self.memory.remember_version(Some(&self.lead));
        rival.credit(goal, answer)
    }
}

/// Starts a rival on a thread of its own, which ends soon after the deadline.
fn enter(
    rivals: &Arc<[Rival]>,
    place: usize,
    goal: &Arc<Goal>,
    deadline: &Deadline,
    sender: &Sender<(usize, Answer)>,
) {
    let (rivals, goal, deadline, sender) =
        (rivals.clone(), goal.clone(), deadline.clone(), sender.clone());
    let run = move || {
        let answer = match &rivals[place].external {
            None => builtin::attempt(&goal, deadline.clone()),
            Some(external) => {
                thread::sleep(SHORT_START);
                let attempt = |_| external.attempt(&goal, &deadline, &mut Effort::default()).ok();
                deadline.left().and_then(attempt)
            }
        };
        if let Some(answer) = answer.filter(|it| stands(&goal, it)) {
            let _ = sender.send((place, answer));
            deadline.cancel();
        }
    };
    // A rival that gets no thread stays out of this race.
    let _ = thread::Builder::new().stack_size(STACK_BYTES).spawn(run);
}

/// A proof that the kernel would refuse must not end the race.
fn stands(goal: &Goal, answer: &Answer) -> bool {
    match answer {
        Answer::Proof(proof) => alethe::check(goal, proof).is_ok(),
        Answer::Unchecked | Answer::Refuted => true,
        Answer::Undecided(_) => false,
    }
}

impl Rival {
    fn credit(&self, goal: &Goal, answer: Answer) -> Answer {
        if let Answer::Proof(_) = answer {
            lock(&self.certified).insert(GoalName::of(goal));
        }
        answer
    }
}

impl Memory {
    fn recall(&self, owner: Option<&External>, goal: &Goal, bounds: Bounds) -> Option<Answer> {
        let open = || Cache::open(self.folder.as_ref()?, owner.map(|it| &it.backend));
        self.cache.get_or_init(open).as_ref()?.recall(goal, bounds)
    }

    fn opened(&self) -> Option<&Cache> {
        self.cache.get()?.as_ref()
    }

    fn remember(&self, owner: Option<&External>, goal: &Goal, answer: &Answer) {
        self.opened().inspect(|cache| cache.remember(goal, answer));
        self.remember_version(owner);
    }

    fn remember_version(&self, owner: Option<&External>) {
        if let (Some(cache), Some(version)) = (self.opened(), owner.and_then(External::version)) {
            self.version_stored.call_once(|| cache.remember_version(version));
        }
    }

    fn title(&self, owner: Option<&External>) -> String {
        let Some(external) = owner else {
            return "builtin".into();
        };
        let recalled = || self.opened()?.recall_version();
        external.backend.titled(external.version().map(String::from).or_else(recalled).as_deref())
    }
}
