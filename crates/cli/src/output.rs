//! Writing to standard output and standard error.

use std::fmt;
use std::io::{self, Write};

/// If standard error cannot be written, the exit status still says what happened.
pub fn tell(message: fmt::Arguments) {
    _ = writeln!(io::stderr(), "{message}");
}

pub fn print(parts: impl IntoIterator<Item = String>) -> io::Result<()> {
    let mut out = io::stdout().lock();
    parts.into_iter().try_for_each(|part| out.write_all(part.as_bytes()))?;
    out.flush()
}
