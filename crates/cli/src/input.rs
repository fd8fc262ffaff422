//! Where the link comes from: the argument itself, a saved file or standard input.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use experiment::{Refusal, saved_link};

/// Enough of a file that is too large for [`saved_link`] to say so. In bytes.
const MOST_READ: u64 = 1 << 25;

#[derive(clap::Args)]
pub struct Input {
    /// A whole URL or the part after #, a saved report or page, or - for a file on standard input.
    link: OsString,
}

impl Input {
    pub fn link(&self) -> Result<String, Refusal> {
        let (text, path) = (self.link.to_string_lossy(), Path::new(&self.link));
        // A mistyped file name must not run as a link without keys.
        let is_link = text.contains(['=', '#', '?', '%']) || text.contains("://") || text.trim().is_empty();
        let bytes = if text == "-" {
            read(io::stdin())
        } else if path.is_file() || !is_link {
            File::open(path).and_then(read)
        } else {
            return Ok(text.into_owned());
        };
        let unreadable = |error| {
            Refusal::general(format!(
                "“{text}” is neither a link such as 'n=64&cycle=W' nor a readable file: {error}."
            ))
        };
        saved_link(&bytes.map_err(unreadable)?)
    }
}

fn read(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MOST_READ).read_to_end(&mut bytes)?;
    Ok(bytes)
}
