//! Which goals are in view: bullets, braces and selectors.

use crate::elab::{Error, Result};
use crate::kernel::{MetaId, Name};
use crate::syntax::ast::GoalSelector;

/// The command `Focus` counts as a bullet of its own.
const FOCUS: &str = "Focus";

#[derive(Clone)]
pub struct Focus {
    pub goals: Vec<MetaId>,
    /// Innermost last.
    frames: Vec<Frame>,
}

/// The goals that a bullet or a brace put aside.
#[derive(Clone)]
struct Frame {
    /// `None` for a brace.
    bullet: Option<Name>,
    waiting: Vec<MetaId>,
}

impl Focus {
    pub fn over(goals: Vec<MetaId>) -> Focus {
        Focus { goals, frames: Vec::new() }
    }

    pub fn all_goals(&self) -> Vec<MetaId> {
        let waiting = self.frames.iter().rev().flat_map(|frame| &frame.waiting);
        self.goals.iter().chain(waiting).copied().collect()
    }

    pub fn retain(&mut self, keep: impl Fn(MetaId) -> bool) {
        let waiting = self.frames.iter_mut().map(|frame| &mut frame.waiting);
        waiting.chain([&mut self.goals]).for_each(|goals| goals.retain(|goal| keep(*goal)));
    }

    /// The goals that a selector picks; with none, the first.
    pub fn select(&self, selector: Option<&GoalSelector>) -> Result<Vec<MetaId>> {
        let ranges = match selector {
            Some(GoalSelector::All) => return Ok(self.goals.clone()),
            Some(GoalSelector::Ranges(ranges)) => ranges.as_slice(),
            None => &[(1, 1)],
        };
        let mut selected = Vec::new();
        for &(first, last) in ranges {
            match first.checked_sub(1).and_then(|start| self.goals.get(start..last)) {
                Some(goals) => selected.extend(goals),
                None if self.goals.is_empty() => return Err(self.no_goal()),
                None => {
                    return Err(Error::new(format!(
                        "There is no goal {last}: {} in view.",
                        self.goals.len()
                    )));
                }
            }
        }
        Ok(selected)
    }

    pub fn bullet(&mut self, bullet: &Name) -> Result<()> {
        if self.goals.is_empty()
            && let Some(Frame { bullet: Some(expected), .. }) = self.next_frame()
            && expected != bullet
        {
            return Err(Error::new(format!("Wrong bullet `{bullet}`: expected `{expected}`.")));
        }
        let mut since_brace = self.frames.iter().rev().map_while(|frame| frame.bullet.as_ref());
        if since_brace.any(|open| open == bullet) {
            self.leave(Some(bullet), &format!("The bullet {bullet} comes too early"))?;
        }
        self.enter(Some(bullet.clone()), None)
    }

    pub fn open_brace(&mut self, selector: Option<&GoalSelector>) -> Result<()> {
        self.enter(None, selector)
    }

    pub fn focus_on(&mut self, number: usize) -> Result<()> {
        self.enter(Some(FOCUS.into()), Some(&GoalSelector::Ranges(vec![(number, number)])))
    }

    pub fn unfocus(&mut self) -> Result<()> {
        let frame = self.frames.pop_if(|frame| frame.bullet.as_deref() == Some(FOCUS));
        self.goals.extend(frame.ok_or_else(|| Error::new("No `Focus` is in force here."))?.waiting);
        Ok(())
    }

    /// A `Focus` ends by itself with its last goal.
    pub fn leave_finished_focus(&mut self) {
        let is_focus = |frame: &Frame| frame.bullet.as_deref() == Some(FOCUS);
        while self.goals.is_empty()
            && let Some(last) = self.frames.iter().rposition(|frame| {
                is_focus(frame) || frame.bullet.is_none() || !frame.waiting.is_empty()
            })
            && is_focus(&self.frames[last])
        {
            self.goals = self.frames.split_off(last).swap_remove(0).waiting;
        }
    }

    pub fn close_brace(&mut self) -> Result<()> {
        if self.frames.iter().all(|frame| frame.bullet.is_some()) {
            return Err(Error::new("This } closes no {."));
        }
        self.leave(None, "This } comes too early")
    }

    pub fn check_closed(&self) -> Result<()> {
        match self.frames.iter().any(|frame| frame.bullet.is_none()) {
            true => Err(Error::new("A { is still open. Close it with }.")),
            false => Ok(()),
        }
    }

    /// What to do when no goal is in view.
    pub fn advice(&self) -> String {
        match self.next_frame().map(|frame| &frame.bullet) {
            Some(Some(bullet)) => {
                format!("This subproof is complete. Go on with the bullet {bullet}.")
            }
            Some(None) => "This subproof is complete. Close it with }.".into(),
            None => "No more goals.".into(),
        }
    }

    /// The innermost frame that is a brace or still has goals.
    fn next_frame(&self) -> Option<&Frame> {
        self.frames.iter().rfind(|frame| frame.bullet.is_none() || !frame.waiting.is_empty())
    }

    fn no_goal(&self) -> Error {
        Error::new(format!("There is no goal to work on. {}", self.advice()))
    }

    fn enter(&mut self, bullet: Option<Name>, selector: Option<&GoalSelector>) -> Result<()> {
        let selected = self.select(selector)?;
        let mut waiting = std::mem::replace(&mut self.goals, selected);
        waiting.retain(|goal| !self.goals.contains(goal));
        self.frames.push(Frame { bullet, waiting });
        Ok(())
    }

    /// Closes frames up to the one that this bullet, or a brace, opened.
    fn leave(&mut self, bullet: Option<&Name>, complaint: &str) -> Result<()> {
        while self.goals.is_empty()
            && let Some(frame) = self.frames.pop()
        {
            self.goals = frame.waiting;
            if frame.bullet.as_ref() == bullet {
                return Ok(());
            }
        }
        Err(Error::new(format!("{complaint}: the subproof before it is not finished.")))
    }
}
