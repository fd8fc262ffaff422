//! Where the link comes from: the argument itself, a saved file or standard input.

use std::borrow::Cow;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use experiment::{Refusal, saved_link};

/// Enough of a file that is too large for [`saved_link`] to say so. In bytes.
const MOST_READ: u64 = 1 << 25;

/// How the names of saved files end.
const ENDINGS: [&str; 6] = [".json", ".html", ".htm", ".txt", ".url", ".md"];

#[derive(clap::Args)]
pub struct Input {
    /// A whole URL or the part after #, a saved report or page, or - for a file on standard input.
    link: OsString,
}

impl Input {
    pub fn link(&self) -> Result<String, Refusal> {
        self.file()?.map_or_else(|| Ok(self.name().into_owned()), |bytes| saved_link(&bytes))
    }

    pub fn name(&self) -> Cow<'_, str> {
        self.link.to_string_lossy()
    }

    /// The content of the file, unless the argument is a link.
    pub fn file(&self) -> Result<Option<Vec<u8>>, Refusal> {
        let (text, path) = (self.name(), Path::new(&self.link));
        let bytes = if text == "-" {
            read(io::stdin())
        } else if path.exists() || !is_link(&text) {
            File::open(path).and_then(read)
        } else {
            return Ok(None);
        };
        let unreadable = |error| {
            Refusal::general(format!(
                "“{text}” is neither a link such as 'n=64&cycle=W' nor a readable file: {error}."
            ))
        };
        bytes.map(Some).map_err(unreadable)
    }
}

/// A mistyped file name must not run as a link, even if it has an `=` in it, as `runs/n=64/report.json` has.
fn is_link(text: &str) -> bool {
    let text = text.trim().to_lowercase();
    if text.is_empty() || text.contains("://") {
        return true;
    }
    let is_address = text.contains(['#', '?']);
    let has_folder = text.split('=').next().is_some_and(|key| key.contains(['/', '\\']));
    // A title may end as a file's name does.
    let is_prose =
        text.rsplit('&').next().is_some_and(|last| last.starts_with("title=") || last.starts_with("note="));
    let has_ending = !is_prose && ENDINGS.iter().any(|ending| text.ends_with(ending));
    let has_values =
        text.contains('=') || text.contains("%3d") || text.contains("%253d") || text.ends_with(['#', '?']);
    has_values && !has_ending && (is_address || !has_folder)
}

fn read(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MOST_READ).read_to_end(&mut bytes)?;
    Ok(bytes)
}
