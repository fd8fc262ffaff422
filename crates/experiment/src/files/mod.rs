//! The user's own matrix, right-hand side and coordinates.
//!
//! A link holds only the name of such a file. A [`set::FileSet`] says which file each name stands for.

mod archive;
pub(crate) mod facts;
mod format;
pub(crate) mod gzip;
mod layout;
pub(crate) mod lines;
mod market;
mod names;
mod numeral;
mod packed;
mod parsed;
pub(crate) mod reading;
mod role;
pub(crate) mod set;
pub(crate) mod sizes;
pub(crate) mod system;
mod table;
pub(crate) mod traits;
pub(crate) mod unwrap;

use std::fmt;
use std::io::Read;
use std::sync::{Arc, Weak};

use multigrid::Csr;

use crate::text::refusal::Refusal;
pub(crate) use layout::bounds;
pub(crate) use names::{is_copy_of, plain_name};
use parsed::{Content, Parsed};
use reading::{Account, FileReading, Request};
pub use role::FileRole;
use traits::{Trait, Traits};
use unwrap::CHECKED_AFTER_FAULT;

/// A file that has been read. Copies share its numbers.
///
/// ```
/// use experiment::{FileRole, Link, OwnFile, planned::solve};
///
/// let text = "%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 2\n2 1 -1\n2 2 2\n";
/// let files = OwnFile::read("A.mtx", &mut text.as_bytes(), Some(FileRole::Matrix))?;
/// let mut link = Link::parse("rhs=1");
/// link.add_files(&files)?;
/// assert_eq!(link.to_string(), "v=1&matrix=A.mtx&rhs=1");
/// assert!((solve(&link.plan()?, || 0.0)?.max_value - 1.0).abs() < 1e-9);
/// # Ok::<(), experiment::Refusal>(())
/// ```
#[derive(Clone)]
pub struct OwnFile {
    name: String,
    stored: Arc<Stored>,
}

struct Stored {
    label: Label,
    account: Account,
    /// The numbers. They are `None` where links are only checked, as on the page's own thread.
    content: Option<Content>,
}

/// What checking a link needs to know of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Label {
    pub role: FileRole,
    pub rows: usize,
    /// A matrix's nonzero entries, or a table's values.
    pub entries: usize,
    pub traits: Traits,
    /// A hash of the content, which tells files of one name apart.
    digest: u64,
}

/// A reference to a file that does not keep its numbers in memory.
pub(crate) struct WeakFile(String, Weak<Stored>);

impl WeakFile {
    pub fn upgrade(&self) -> Option<OwnFile> {
        Some(OwnFile { name: self.0.clone(), stored: self.1.upgrade()? })
    }
}

impl OwnFile {
    /// Reads a Matrix Market file or a table, plain or gzipped. Without a `role`, its name, headings and shape decide.
    /// A tar archive gives its matrix first, then any right-hand side and coordinates.
    pub fn read(name: &str, source: &mut dyn Read, role: Option<FileRole>) -> Result<Vec<Self>, Refusal> {
        let files = unwrap::read(name, source, Request { role, ..Request::default() }, CHECKED_AFTER_FAULT)?;
        Ok(files.into_iter().map(Self::new).collect())
    }

    /// Reads exactly one file. If the source is an archive, that is its member with this name.
    pub fn read_one(name: &str, source: &mut dyn Read, role: FileRole) -> Result<Self, Refusal> {
        Self::read_named(name, source, role, false)
    }

    /// Reads exactly one file from a saved page. The user cannot edit that file, so an ambiguity gives a warning and
    /// not a refusal.
    pub fn read_saved(name: &str, source: &mut dyn Read, role: FileRole) -> Result<Self, Refusal> {
        Self::read_named(name, source, role, true)
    }

    fn read_named(
        name: &str,
        source: &mut dyn Read,
        role: FileRole,
        is_saved: bool,
    ) -> Result<Self, Refusal> {
        let request = Request { role: Some(role), member: Some(name), is_saved };
        let mut files = unwrap::read(name, source, request, CHECKED_AFTER_FAULT)?;
        Ok(Self::new(files.swap_remove(0)).renamed(name))
    }

    /// Refuses a file whose first bytes show a fault. A fault that the rest of the file might mend is not reported.
    pub fn check_start(name: &str, mut start: &[u8], role: Option<FileRole>) -> Result<(), Refusal> {
        match unwrap::read(name, &mut start, Request { role, ..Request::default() }, 0) {
            Err(fault) if !start.is_empty() => Err(fault),
            _ => Ok(()),
        }
    }

    fn new(Parsed { name, role, rows, traits, content, account }: Parsed) -> Self {
        let mix =
            |digest: u64, word: u64| (digest.rotate_left(23) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let digest = account.packed().into_iter().map(u64::from).fold(0, mix);
        let entries = content.operator.iter().flat_map(Csr::entries);
        let digest =
            entries.fold(digest, |digest, (_, j, value)| mix(mix(digest, j as u64), value.to_bits()));
        let label = Label {
            role,
            rows,
            entries: content.operator.as_ref().map_or(content.values.len(), Csr::nonzeros),
            traits,
            digest: content.values.iter().map(|value| value.to_bits()).fold(digest, mix),
        };
        Self { name, stored: Arc::new(Stored { label, account, content: Some(content) }) }
    }

    pub(crate) fn downgrade(&self) -> WeakFile {
        WeakFile(self.name.clone(), Arc::downgrade(&self.stored))
    }

    /// The same numbers under another name.
    pub fn renamed(&self, name: &str) -> Self {
        Self { name: plain_name(name), stored: Arc::clone(&self.stored) }
    }

    /// The file's name in a link.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What the file is used for.
    pub fn role(&self) -> FileRole {
        self.label().role
    }

    /// Whether its name or its headings say that it has its role. Otherwise only its shape, or the caller, does.
    pub fn declares_role(&self) -> bool {
        self.label().traits.has(Trait::Declared)
    }

    /// The number of columns that were kept of a table.
    pub(crate) fn columns(&self) -> usize {
        self.label().entries / self.label().rows
    }

    pub(crate) fn label(&self) -> &Label {
        &self.stored.label
    }

    /// What was read, if all rows and columns are in use.
    fn reading(&self) -> FileReading {
        let Account { kept, skipped, notes, .. } = self.stored.account.clone();
        let (name, role, rows) = (self.name.clone(), self.role(), self.label().rows);
        FileReading { name, role, rows, used: kept, skipped, choices: Vec::new(), notes }
    }

    fn content(&self) -> Result<&Content, Refusal> {
        self.stored.content.as_ref().ok_or_else(|| missing(self.role(), &self.name))
    }
}

impl PartialEq for OwnFile {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.label() == other.label()
    }
}

impl fmt::Debug for OwnFile {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "OwnFile({})", self.name)
    }
}

/// The refusal of a link whose file is not at hand.
pub(crate) fn missing(role: FileRole, name: &str) -> Refusal {
    let (noun, option) = (role.noun(), ["matrix", "rhs", "points"][role as usize]);
    let message = format!(
        "This link needs the {noun} in the file “{name}”, which a link cannot carry. Drop that file on the page, \
         or pass it to the binary with --{option}."
    );
    Refusal::new(role.key(), message).with_fix(role.key(), "")
}
