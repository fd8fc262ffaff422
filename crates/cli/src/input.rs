//! Where the link comes from: the argument itself, a saved file or standard input.

use std::borrow::Cow;
use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

use experiment::{Link, Refusal, holds_numbers, saved_link};

use crate::files::Files;

/// Enough of a file that is too large for [`saved_link`] to say so. In bytes.
const MOST_READ: u64 = 1 << 25;
/// The same for a saved page, which may hold a matrix.
const MOST_OF_PAGE: u64 = 1 << 31;
/// An exported table has its link within this many bytes of its end.
const TAIL: u32 = 1 << 17;

/// How the names of saved files end.
const ENDINGS: [&str; 12] =
    [".json", ".html", ".htm", ".txt", ".url", ".md", ".png", ".svg", ".gif", ".tex", ".zip", ".py"];

#[derive(clap::Args)]
pub struct Input {
    /// A whole URL or the part after #, a saved report or page, an exported file, or - for a file on standard input.
    #[arg(required_unless_present = "matrix")]
    link: Option<OsString>,
    #[command(flatten)]
    files: Files,
}

impl Input {
    /// The link, with the user's files attached.
    pub fn link(&self) -> Result<Link, Refusal> {
        let saved = self.file()?;
        let text = match saved.as_deref().map(|bytes| (saved_link(bytes), bytes)) {
            None => self.name().into_owned(),
            Some((Err(fault), bytes)) if holds_numbers(bytes) => {
                return Err(Refusal::general(format!(
                    "{fault} If it holds a matrix, pass it with --matrix."
                )));
            }
            Some((link, _)) => link?,
        };
        let mut link = Link::parse(&text);
        link.add_files(&self.files.read(&saved.unwrap_or_default())?)?;
        Ok(link)
    }

    pub fn name(&self) -> Cow<'_, str> {
        self.link.as_deref().unwrap_or_default().to_string_lossy()
    }

    /// The content of the file, unless the argument is a link.
    pub fn file(&self) -> Result<Option<Vec<u8>>, Refusal> {
        saved_file(self.link.as_deref().unwrap_or_default())
    }
}

/// The content of the file that an argument names, unless the argument is a link.
pub fn saved_file(argument: &OsStr) -> Result<Option<Vec<u8>>, Refusal> {
    let (text, path) = (argument.to_string_lossy(), Path::new(argument));
    let bytes = if text == "-" {
        read(io::stdin())
    } else if path.exists() || !is_link(&text) {
        File::open(path).and_then(read_with_tail)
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

/// Of a file that is too large to read, also reads the end.
fn read_with_tail(mut file: File) -> io::Result<Vec<u8>> {
    let mut bytes = read(&mut file)?;
    if file.metadata()?.len() > bytes.len() as u64 && bytes.len() as u64 == MOST_READ {
        file.seek(SeekFrom::End(-i64::from(TAIL)))?;
        file.take(TAIL.into()).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

/// Reads a saved file, or enough of it to tell that it is too large.
pub fn read(mut source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.by_ref().take(MOST_READ).read_to_end(&mut bytes)?;
    if bytes.starts_with(b"<!doctype") {
        source.take(MOST_OF_PAGE).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}
