//! Check your own code: reading logs, and naming mistakes.

mod logs;
mod program;
mod verdicts;
