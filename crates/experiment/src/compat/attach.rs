//! Attaching files to a link in a way that also offers them to every other link.

use crate::files::OwnFile;
use crate::link::Link;
use crate::text::refusal::Refusal;

#[doc(hidden)]
impl Link {
    /// Does what [`Self::add_files`] does, and [offers](OwnFile::offer) the files.
    pub fn attach(&mut self, files: &[OwnFile]) -> Result<(), Refusal> {
        self.add_registered(files, OwnFile::offer)
    }
}

/// The canonical link that uses these files, which are [offered](OwnFile::offer).
pub fn attach(text: &str, files: &[OwnFile]) -> Result<String, Refusal> {
    let mut link = Link::parse(text);
    link.attach(files)?;
    Ok(link.to_string())
}
