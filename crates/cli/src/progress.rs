//! The progress of a long command, on standard error.

use std::io::{self, IsTerminal, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicU8, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// A command that ends within this time prints no progress.
const SILENCE: Duration = Duration::from_secs(2);
/// The time between two updates of the line on a terminal.
const TERMINAL_PAUSE: Duration = Duration::from_millis(100);
/// The time between two lines in a file or a pipe.
const LOG_PAUSE: Duration = Duration::from_secs(5);

/// Shows how much of a command is done and how long it has run, once that is two seconds.
///
/// On a terminal it rewrites one line, which it clears when it is dropped. Anywhere else it writes a plain line
/// every five seconds. A thread of its own writes them, so they also come during one long step, such as a set-up.
pub struct Progress {
    percent: Arc<AtomicU8>,
    /// The thread, and the channel whose closing ends it.
    writer: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Progress {
    /// Starts the clock. Each update begins with `label`, which is the name of the command.
    pub fn new(label: &'static str) -> Self {
        let (percent, (sender, receiver)) = (Arc::new(AtomicU8::new(0)), mpsc::channel());
        let (shared, start) = (Arc::clone(&percent), Instant::now());
        let writer = thread::Builder::new().spawn(move || {
            let (mut line, mut pause) =
                (Line { label, is_terminal: io::stderr().is_terminal(), width: 0 }, SILENCE);
            while receiver.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
                write(&line.update(shared.load(Ordering::Relaxed), start.elapsed()));
                pause = if line.is_terminal { TERMINAL_PAUSE } else { LOG_PAUSE };
            }
            write(&line.eraser());
        });
        Self { percent, writer: writer.ok().map(|writer| (sender, writer)) }
    }

    /// Reports that this fraction of the work, from 0 to 1, is done. It is cheap enough to call after every step.
    pub fn show(&mut self, fraction: f64) {
        self.percent.store((100.0 * fraction.clamp(0.0, 1.0)) as u8, Ordering::Relaxed);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((sender, writer)) = self.writer.take() {
            drop(sender);
            _ = writer.join();
        }
    }
}

struct Line {
    label: &'static str,
    is_terminal: bool,
    /// The number of characters that are on the terminal's line.
    width: usize,
}

impl Line {
    fn update(&mut self, percent: u8, elapsed: Duration) -> String {
        let text = format!("{}: {percent} % done after {} s", self.label, elapsed.as_secs());
        if !self.is_terminal {
            return text + "\n";
        }
        self.width = self.width.max(text.len());
        format!("\r{text:0$}", self.width)
    }

    /// The text that clears the terminal's line, if anything is on it. Spaces do so on every terminal.
    fn eraser(&self) -> String {
        if self.width == 0 { String::new() } else { format!("\r{}\r", " ".repeat(self.width)) }
    }
}

/// The command goes on even if standard error cannot be written.
fn write(text: &str) {
    _ = io::stderr().write_all(text.as_bytes());
}

#[cfg(test)]
mod tests {
    use super::*;

    /// All that is written for these percentages, each with its seconds.
    fn written(is_terminal: bool, updates: &[(u8, u64)]) -> String {
        let mut line = Line { label: "search", is_terminal, width: 0 };
        let texts =
            updates.iter().map(|&(percent, seconds)| line.update(percent, Duration::from_secs(seconds)));
        texts.collect::<String>() + &line.eraser()
    }

    #[test]
    fn a_command_that_ends_before_the_first_update_writes_nothing() {
        assert_eq!([written(false, &[]), written(true, &[])], ["", ""]);
    }

    #[test]
    fn a_log_gets_a_line_for_each_update() {
        assert_eq!(
            written(false, &[(20, 2), (70, 7)]),
            "search: 20 % done after 2 s\nsearch: 70 % done after 7 s\n"
        );
    }

    #[test]
    fn a_terminal_gets_one_line_that_is_cleared_at_the_end() {
        let lines = "\rsearch: 5 % done after 2 s\rsearch: 75 % done after 3 s";
        assert_eq!(written(true, &[(5, 2), (75, 3)]), format!("{lines}\r{}\r", " ".repeat(27)));
    }
}
