//! The progress of a long command, on standard error.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

/// A command that ends within this time prints no progress.
const SILENCE: Duration = Duration::from_secs(2);
/// The shortest time between two updates of the line on a terminal.
const TERMINAL_PAUSE: Duration = Duration::from_millis(100);
/// The shortest time between two lines in a file or a pipe.
const LOG_PAUSE: Duration = Duration::from_secs(5);

/// Shows how much of a command is done, once it has run for two seconds.
///
/// On a terminal it rewrites one line, which it clears when it is dropped. Anywhere else it writes a plain line
/// at most every five seconds.
pub struct Progress {
    label: &'static str,
    is_terminal: bool,
    start: Instant,
    /// The time since the start at which the next update may be written.
    due: Duration,
    /// The number of characters that are on the terminal's line.
    width: usize,
}

impl Progress {
    /// Starts the clock. Each update begins with `label`, which is the name of the command.
    pub fn new(label: &'static str) -> Self {
        Self { label, is_terminal: io::stderr().is_terminal(), start: Instant::now(), due: SILENCE, width: 0 }
    }

    /// Reports that this fraction of the work, from 0 to 1, is done. It is cheap enough to call after every step.
    pub fn show(&mut self, fraction: f64) {
        write(self.update(fraction, self.start.elapsed()));
    }

    /// The text to write at this time since the start, if any.
    fn update(&mut self, fraction: f64, elapsed: Duration) -> Option<String> {
        if elapsed < self.due {
            return None;
        }
        let line = format!("{}: {} % done", self.label, (100.0 * fraction.clamp(0.0, 1.0)) as u32);
        if self.is_terminal {
            (self.due, self.width) = (elapsed + TERMINAL_PAUSE, self.width.max(line.len()));
            Some(format!("\r{line:0$}", self.width))
        } else {
            self.due = elapsed + LOG_PAUSE;
            Some(line + "\n")
        }
    }

    /// The text that clears the terminal's line, if anything is on it. Spaces do so on every terminal.
    fn eraser(&self) -> Option<String> {
        (self.width > 0).then(|| format!("\r{}\r", " ".repeat(self.width)))
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        write(self.eraser());
    }
}

/// The command goes on even if standard error cannot be written.
fn write(text: Option<String>) {
    if let Some(text) = text {
        _ = io::stderr().write_all(text.as_bytes());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// All that is written by a command that reports its progress once a second.
    fn written(is_terminal: bool, seconds: u32) -> String {
        let mut progress = Progress::new("search");
        progress.is_terminal = is_terminal;
        let mut update =
            |now: u32| progress.update(f64::from(now) / f64::from(seconds), Duration::from_secs(now.into()));
        let text = (0..seconds).filter_map(&mut update).collect::<String>();
        let eraser = progress.eraser().unwrap_or_default();
        progress.width = 0;
        text + &eraser
    }

    #[test]
    fn a_short_command_writes_nothing() {
        assert_eq!([written(false, 2), written(true, 2)], ["", ""]);
    }

    #[test]
    fn a_log_gets_a_line_every_five_seconds() {
        assert_eq!(written(false, 10), "search: 20 % done\nsearch: 70 % done\n");
    }

    #[test]
    fn a_terminal_gets_one_line_that_is_cleared_at_the_end() {
        assert_eq!(written(true, 4), "\rsearch: 50 % done\rsearch: 75 % done\r                 \r");
    }
}
