//! The user's own matrix, right-hand side and coordinates.
//!
//! A link holds only the name of such a file. The name stands for the file while an [`OwnFile`] that has been
//! [offered](OwnFile::offer) under it is alive.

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
pub(crate) mod system;
mod table;
pub(crate) mod unwrap;

use std::fmt;
use std::io::Read;
use std::sync::{Arc, Mutex, PoisonError, Weak};

use multigrid::Csr;
use serde::{Deserialize, Serialize};

use crate::model::refusal::Refusal;
use facts::{Trait, Traits};
pub(crate) use layout::bounds;
use parsed::Parsed;
use reading::{Account, Request};
pub(crate) use table::MAX_COLUMNS;
use unwrap::CHECKED_AFTER_FAULT;

/// The most entries of a matrix, with both halves of a symmetric one.
pub(crate) const MAX_ENTRIES: usize = 20_000_000;
pub(crate) const MAX_ROWS: usize = 10_000_000;
/// The most cells of a table, with those of the columns that are skipped.
pub(crate) const MAX_CELLS: usize = 30_000_000;

/// What a file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum FileRole {
    /// The operator A.
    #[serde(rename = "matrix")]
    Matrix,
    /// The right-hand side.
    #[serde(rename = "rhs-file")]
    Rhs,
    /// The coordinates of the unknowns.
    #[serde(rename = "points")]
    Points,
}

impl FileRole {
    pub(crate) const ALL: [Self; 3] = [Self::Matrix, Self::Rhs, Self::Points];

    /// The link key that names such a file.
    pub fn key(self) -> &'static str {
        ["matrix", "rhs-file", "points"][self as usize]
    }

    pub(crate) fn noun(self) -> &'static str {
        ["matrix", "right-hand side", "coordinates"][self as usize]
    }
}

/// A file that has been read. Copies share its numbers.
///
/// ```
/// use experiment::{FileRole, OwnFile, Plan, attach, planned::solve};
///
/// let text = "%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 2\n2 1 -1\n2 2 2\n";
/// let files = OwnFile::read("A.mtx", &mut text.as_bytes(), Some(FileRole::Matrix))?;
/// let link = attach("rhs=1", &files)?;
/// assert_eq!(link, "v=1&matrix=A.mtx&rhs=1");
/// assert!((solve(&Plan::from_link(&link)?, || 0.0)?.max_value - 1.0).abs() < 1e-9);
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
    /// `None` where links are only checked, as on the page's own thread.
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
    /// It tells files of one name apart.
    digest: u64,
}

struct Content {
    operator: Option<Csr>,
    /// A table row by row. For a matrix, x and y of each point of its graph.
    values: Vec<f64>,
}

static OFFERED: Mutex<Vec<(String, Weak<Stored>)>> = Mutex::new(Vec::new());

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

    /// The same for a file in a saved page. The user cannot edit it, so an ambiguity is a warning and not a refusal.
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

    /// Refuses a file for a fault in its first bytes. What the rest might mend is no fault.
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

    /// Lets links name this file. If another has its name, the result has a number in its own, as in `A(2).mtx`.
    pub fn offer(&self) -> Self {
        let mut offered = OFFERED.lock().unwrap_or_else(PoisonError::into_inner);
        offered.retain(|(_, stored)| stored.strong_count() > 0);
        let (stem, ending) = self.name.split_at(self.name.find('.').unwrap_or(self.name.len()));
        let (mut name, mut number) = (self.name.clone(), 1);
        while let Some(stored) = find(&offered, &name) {
            if stored.label == self.stored.label {
                return Self { name, stored };
            }
            number += 1;
            name = format!("{stem}({number}){ending}");
        }
        offered.push((name.clone(), Arc::downgrade(&self.stored)));
        Self { name, stored: Arc::clone(&self.stored) }
    }

    /// Lets links name this file in place of any other that has its name, as an edited file replaces its earlier version.
    pub fn offer_instead(&self) -> Self {
        let mut offered = OFFERED.lock().unwrap_or_else(PoisonError::into_inner);
        offered.retain(|(name, stored)| *name != self.name && stored.strong_count() > 0);
        offered.push((self.name.clone(), Arc::downgrade(&self.stored)));
        self.clone()
    }

    /// The file that is offered under a name.
    pub(crate) fn named(name: &str) -> Option<Self> {
        let stored = find(&OFFERED.lock().unwrap_or_else(PoisonError::into_inner), name)?;
        Some(Self { name: name.to_owned(), stored })
    }

    /// The same numbers under another name.
    pub fn renamed(&self, name: &str) -> Self {
        Self { name: plain_name(name), stored: Arc::clone(&self.stored) }
    }

    /// Its name in a link.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What it is for.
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

    fn content(&self) -> Result<&Content, Refusal> {
        self.stored.content.as_ref().ok_or_else(|| missing(self.role(), &self.name))
    }
}

fn find(offered: &[(String, Weak<Stored>)], name: &str) -> Option<Arc<Stored>> {
    offered.iter().filter(|(own, _)| own == name).find_map(|(_, stored)| stored.upgrade())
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

/// A file's name without its folder, in letters that survive in a link.
pub(crate) fn plain_name(path: &str) -> String {
    let name = path.rsplit(['/', '\\']).next().unwrap_or_default().trim().trim_end_matches('.');
    let plain = |letter: char| if letter.is_alphanumeric() || ".-()".contains(letter) { letter } else { '_' };
    if name.is_empty() || name.eq_ignore_ascii_case("none") {
        "file".into()
    } else {
        name.chars().map(plain).collect()
    }
}

/// Whether a name is the `original`, or has the number that [`OwnFile::offer`] adds to that, as `A(2).mtx` has.
pub(crate) fn is_copy_of(name: &str, original: &str) -> bool {
    let (stem, ending) = original.split_at(original.find('.').unwrap_or(original.len()));
    let added = name.strip_prefix(stem).and_then(|rest| rest.strip_suffix(ending));
    added.is_some_and(|added| added.is_empty() || added.starts_with('(') && added.ends_with(')'))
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
