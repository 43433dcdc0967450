//! A child process that cannot block us and cannot outlive us.

use super::backend::Command;
use super::fault::Fault;
use crate::reconstruct::Deadline;
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, kill_process_group};
use std::io::{self, PipeReader, PipeWriter, Read, Write};
use std::os::unix::process::CommandExt;
use std::process::ExitStatus;
use std::time::Duration;

/// How much of standard error is kept for a message.
const COMPLAINT_BYTES: usize = 4096;

/// How long a process that closed its output is given to exit.
const EXIT_GRACE: Duration = Duration::from_millis(200);

/// A solver and whatever it starts. All of them are killed on drop.
pub struct Process {
    child: duct::Handle,
    group: Group,
    input: Option<PipeWriter>,
    output: PipeReader,
    errors: Option<PipeReader>,
    unsent: Vec<u8>,
    closing: bool,
    received: Vec<u8>,
    /// How much of `received` has been handed out.
    consumed: usize,
    complaints: Vec<u8>,
}

/// What one reply may cost.
pub struct Allowance<'a> {
    pub deadline: &'a Deadline,
    pub bytes: usize,
}

/// A process group that is killed when we end, even by SIGKILL.
///
/// Its leader is a shell that waits for the end of a pipe which only we hold open. That needs no
/// signal handler, and reaches the children of a wrapper script.
struct Group {
    leader: duct::Handle,
    id: i32,
    _lifeline: PipeWriter,
}

impl Group {
    fn new() -> io::Result<Group> {
        let (watched, lifeline) = io::pipe()?;
        let watchdog = duct::cmd!("/bin/sh", "-c", "read _; kill -s KILL 0");
        let watchdog = watchdog.stdin_file(watched).stdout_null().stderr_null();
        let leader = start_in_group(&watchdog, 0)?;
        let id = leader.pids().first().and_then(|&id| id.try_into().ok());
        Ok(Group { leader, id: id.ok_or(io::ErrorKind::InvalidData)?, _lifeline: lifeline })
    }

    /// The leader is reaped only on drop, so the id cannot have passed to another group.
    fn kill(&self) {
        if let Some(id) = Pid::from_raw(self.id) {
            let _ = kill_process_group(id, Signal::KILL);
        }
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        self.kill();
        let _ = self.leader.wait_timeout(EXIT_GRACE);
    }
}

/// Group 0 is a new one.
fn start_in_group(command: &duct::Expression, group: i32) -> io::Result<duct::Handle> {
    let join = move |command: &mut std::process::Command| {
        command.process_group(group);
        Ok(())
    };
    command.unchecked().before_spawn(join).start()
}

impl Process {
    pub fn start(command: &Command) -> io::Result<Process> {
        let group = Group::new()?;
        let (its_input, input) = io::pipe()?;
        let (output, its_output) = io::pipe()?;
        let (errors, its_errors) = io::pipe()?;
        rustix::io::ioctl_fionbio(&input, true)?;
        let solver = duct::cmd(command.program.as_os_str(), &command.arguments)
            .stdin_file(its_input)
            .stdout_file(its_output)
            .stderr_file(its_errors);
        Ok(Process {
            child: start_in_group(&solver, group.id)?,
            group,
            input: Some(input),
            output,
            errors: Some(errors),
            unsent: Vec::new(),
            closing: false,
            received: Vec::new(),
            consumed: 0,
            complaints: Vec::new(),
        })
    }

    /// Never blocks: what the pipe does not take now is written while we wait for output.
    pub fn send(&mut self, text: &str) {
        self.unsent.extend_from_slice(text.as_bytes());
        self.write_input();
    }

    /// Sends the text and then the end of the input.
    pub fn send_last(&mut self, text: &str) {
        self.closing = true;
        self.send(text);
    }

    /// The next line, or nothing at the end of the output.
    pub fn read_line(&mut self, allowance: &mut Allowance) -> Result<Option<&[u8]>, Fault> {
        let mut length = 0;
        loop {
            let unscanned = &self.received[self.consumed + length..];
            let line_end = unscanned.iter().position(|&byte| byte == b'\n');
            length += line_end.map_or(unscanned.len(), |at| at + 1);
            if length > allowance.bytes {
                return Err(Fault::Flood);
            }
            if line_end.is_some() || !self.receive(allowance.deadline)? {
                allowance.bytes -= length;
                self.consumed += length;
                let line = &self.received[self.consumed - length..self.consumed];
                return Ok((length > 0).then_some(line));
            }
        }
    }

    pub fn is_running(&self) -> bool {
        matches!(self.child.try_wait(), Ok(None))
    }

    /// How a process whose output has ended went, and what it wrote to standard error.
    pub fn post_mortem(&mut self) -> (Option<ExitStatus>, String) {
        let exit = self.child.wait_timeout(EXIT_GRACE).ok().flatten();
        let status = exit.map(|output| output.status);
        if matches!(self.wait(Duration::ZERO), Ok([_, true, _])) {
            self.read_errors();
        }
        (status, String::from_utf8_lossy(&self.complaints).into())
    }

    /// Waits for more output. False at its end.
    fn receive(&mut self, deadline: &Deadline) -> Result<bool, Fault> {
        self.received.drain(..self.consumed);
        self.consumed = 0;
        loop {
            let left = deadline.left().ok_or(Fault::Timeout)?;
            let [output, errors, input] = self.wait(left.min(Deadline::GLANCE))?;
            if errors {
                self.read_errors();
            }
            if input {
                self.write_input();
            }
            if output {
                let mut chunk = [0; 16 * 1024];
                let count = self.output.read(&mut chunk).map_err(Fault::Pipe)?;
                self.received.extend_from_slice(&chunk[..count]);
                return Ok(count > 0);
            }
        }
    }

    /// Whether the output, the errors and the input are ready.
    fn wait(&self, patience: Duration) -> Result<[bool; 3], Fault> {
        // A pipe that is of no interest is replaced by the output, with no events.
        let ignored = || PollFd::new(&self.output, PollFlags::empty());
        let errors = self.errors.as_ref();
        let input = self.input.as_ref().filter(|_| !self.unsent.is_empty());
        let mut pipes = [
            PollFd::new(&self.output, PollFlags::IN),
            errors.map_or_else(ignored, |pipe| PollFd::new(pipe, PollFlags::IN)),
            input.map_or_else(ignored, |pipe| PollFd::new(pipe, PollFlags::OUT)),
        ];
        let patience = Timespec::try_from(patience).ok();
        match poll(&mut pipes, patience.as_ref()) {
            Ok(_) | Err(rustix::io::Errno::INTR) => {
                Ok(pipes.map(|pipe| !pipe.revents().is_empty()))
            }
            Err(error) => Err(Fault::Pipe(error.into())),
        }
    }

    fn write_input(&mut self) {
        let Some(input) = self.input.as_mut().filter(|_| !self.unsent.is_empty()) else {
            return;
        };
        match input.write(&self.unsent) {
            Ok(count) if self.closing && count == self.unsent.len() => self.input = None,
            Ok(count) => drop(self.unsent.drain(..count)),
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => {}
            // It has stopped listening. Its output tells why.
            Err(_) => self.input = None,
        }
    }

    fn read_errors(&mut self) {
        let mut chunk = [0; COMPLAINT_BYTES];
        match self.errors.as_mut().map(|pipe| pipe.read(&mut chunk)) {
            Some(Ok(count @ 1..)) => {
                self.complaints.extend_from_slice(&chunk[..count]);
                let excess = self.complaints.len().saturating_sub(COMPLAINT_BYTES);
                self.complaints.drain(..excess);
            }
            _ => self.errors = None,
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.group.kill();
        // It may have left the group.
        let _ = self.child.kill();
        let _ = self.child.wait_timeout(EXIT_GRACE);
    }
}
