//! From bytes to a matrix or a table, through gzip, tar and wide encodings.

use std::io::{BufReader, Read};

use multigrid::Csr;
use multigrid::vector::by_column;

use super::facts::{Trait, Traits};
use super::gzip::{FREE_BYTES, GZIP, Unpacker};
use super::layout::lay_out;
use super::lines::{Lines, at_line, unreadable};
use super::market::{self, Header, NO_BANNER};
use super::names::role_of_file;
use super::reading::{Account, Request};
use super::table::{self, MAX_COLUMNS, is_like_coordinates};
use super::{Content, FileRole, MAX_ENTRIES, archive, plain_name};
use crate::model::encoding::{Narrowed, decode, is_wide};
use crate::model::refusal::Refusal;

/// The size of a header in a tar archive, which is also enough to recognize any format.
const BLOCK: usize = 512;
/// Damage to compressed data often shows first as a fault in the text. The checksum is sought for this many bytes more.
pub(super) const CHECKED_AFTER_FAULT: u64 = 32_000_000;

/// How files begin that cannot be read, and what to do instead.
const FOREIGN: [(&[u8], &str); 7] = [
    (GZIP, "compressed twice, or compressed inside an archive. Unpack it"),
    (
        b"PK\x03\x04",
        "a zip archive or a workbook. Unpack it, save a sheet as CSV, or write a matrix with scipy.io.mmwrite",
    ),
    (b"\xd0\xcf\x11\xe0", "a workbook. Save its sheet as CSV"),
    (b"MATLAB", "in MATLAB's own format. Write the matrix with mmwrite"),
    (b"\x93NUMPY", "in NumPy's own format. Write it with scipy.io.mmwrite"),
    (b"BZh", "compressed by bzip2. Unpack it, or use gzip"),
    (b"\xfd7zXZ", "compressed by xz. Unpack it, or use gzip"),
];

/// Whether the start of a file shows it to hold numbers, and so no saved experiment.
pub fn holds_numbers(head: &[u8]) -> bool {
    let text = decode(&head[..head.len().min(8 * BLOCK)]);
    // A row may start with a label.
    let is_numbers = |line: &str| {
        let last =
            line.trim().rsplit([',', ';', '\t', ' ']).find(|cell| !cell.is_empty()).unwrap_or_default();
        !line.contains('=')
            && last.contains(|letter: char| letter.is_ascii_digit())
            && last.chars().all(|letter| !letter.is_alphabetic() || "eEdD".contains(letter))
    };
    let text = text.trim_start_matches('\u{feff}').trim_start();
    archive::starts(head)
        || FOREIGN.iter().any(|(start, _)| head.starts_with(start))
        || market::starts(text.as_bytes())
        || !text.starts_with(['{', '[', '<', '`'])
            && !text.contains(['&', '{'])
            && !text.contains("link:")
            && text.split(['\r', '\n']).filter(|line| is_numbers(line)).count() > 1
}

/// A matrix or a table that has been read.
pub(super) struct Parsed {
    pub name: String,
    pub role: FileRole,
    pub rows: usize,
    pub traits: Traits,
    pub content: Content,
    pub account: Account,
}

impl Parsed {
    fn new(
        name: &str,
        role: FileRole,
        rows: usize,
        mut traits: Traits,
        content: Content,
        account: Account,
    ) -> Self {
        let name = plain_name(name);
        traits.add(Trait::Declared, role_of_file(&name) == Some(role));
        Self { name, role, rows, traits, content, account }
    }

    /// A table from its values, row by row.
    pub fn table(
        name: &str,
        role: FileRole,
        columns: usize,
        values: Vec<f64>,
        account: Account,
    ) -> Result<Self, Refusal> {
        if role == FileRole::Points && values.iter().any(|value| value.abs() > 1e100) {
            return Err(Refusal::general("A coordinate is past the limit of 1e100."));
        }
        let rows = values.len() / columns;
        Ok(Self::new(name, role, rows, Traits::default(), Content { operator: None, values }, account))
    }

    fn matrix(name: &str, mut a: Csr, is_pattern: bool) -> Result<Self, Refusal> {
        if is_pattern {
            a = laplacian(&a);
        }
        if a.nonzeros() > MAX_ENTRIES + a.rows() {
            return Err(Refusal::general(
                "The matrix is too large: with both halves, its entries are past the limit of 20 million.",
            ));
        } else if a.nonzeros() == 0 {
            return Err(Refusal::general("Every entry of the matrix is zero."));
        }
        let (a, traits) = Traits::of(a, is_pattern)?;
        let (rows, values) = (a.rows(), lay_out(&a, traits));
        Ok(Self::new(
            name,
            FileRole::Matrix,
            rows,
            traits,
            Content { operator: Some(a), values },
            Account::default(),
        ))
    }

    pub fn is_declared(&self) -> bool {
        self.traits.has(Trait::Declared)
    }

    /// Whether a table has a row for each row of a matrix.
    pub fn fits(&self, rows: usize) -> bool {
        self.rows == rows || self.rows == rows + 1 && self.traits.has(Trait::MayBeHeaded)
    }
}

/// Takes the first block of a source.
fn head(source: &mut dyn Read) -> Result<Vec<u8>, Refusal> {
    let mut head = Vec::new();
    source.take(BLOCK as u64).read_to_end(&mut head).map_err(unreadable)?;
    Ok(head)
}

/// Reads a file or an archive. After a fault in compressed text, `checked` more bytes are searched for damage.
pub(super) fn read(
    name: &str,
    source: &mut dyn Read,
    request: Request,
    checked: u64,
) -> Result<Vec<Parsed>, Refusal> {
    let name = &plain_name(name);
    let unpacked = |source: &mut dyn Read| {
        let head = head(source)?;
        let whole = &mut head.as_slice().chain(source);
        if archive::starts(&head) {
            archive::read(whole, request)
        } else {
            Ok(vec![single(name, whole, request)?])
        }
    };
    let head = head(source)?;
    let whole = &mut head.as_slice().chain(source);
    if !head.starts_with(GZIP) {
        return unpacked(whole);
    }
    // The user cannot unpack a file in a saved page, so that has room for the largest table.
    let mut unpacker = Unpacker::new(whole, if request.is_saved { table::MAX_TEXT } else { FREE_BYTES });
    let files = unpacked(&mut unpacker);
    unpacker.skip(if files.is_ok() { u64::MAX } else { checked });
    unpacker.fault.map_or(files, Err)
}

/// Reads one file that is not compressed.
pub(super) fn single(name: &str, source: &mut dyn Read, request: Request) -> Result<Parsed, Refusal> {
    let start = head(source)?;
    if let Some((_, what)) = FOREIGN.iter().find(|(magic, _)| start.starts_with(magic)) {
        return Err(Refusal::general(format!("The file is {what}.")));
    }
    let whole = &mut start.as_slice().chain(source);
    let text: &mut dyn Read = if is_wide(&start) { &mut Narrowed::new(&start, whole) } else { whole };
    let head = head(text)?;
    let head = head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&head);
    if head.is_empty() {
        return Err(Refusal::general("The file is empty."));
    }
    let source = &mut BufReader::with_capacity(1 << 16, head.chain(text));
    let lines = &mut Lines::new(source);
    let is_named_matrix = name.contains(".mtx") && role_of_file(name) == Some(FileRole::Matrix);
    match request.role {
        _ if market::starts(head) => of_market(name, lines, request.role),
        Some(FileRole::Matrix) => Err(at_line(1, NO_BANNER)),
        None if is_named_matrix => Err(at_line(1, NO_BANNER)),
        _ => table::read(name, lines, request),
    }
}

fn of_market(name: &str, lines: &mut Lines, role: Option<FileRole>) -> Result<Parsed, Refusal> {
    let header = Header::read(lines)?;
    let (is_square, columns) = (header.rows == header.columns, header.rows.min(header.columns));
    if is_square && role.is_none_or(|role| role == FileRole::Matrix) {
        return Parsed::matrix(name, header.matrix(lines)?, header.is_pattern);
    }
    let role = role.or(role_of_file(name));
    let fault = match role {
        Some(FileRole::Matrix) => Some(header.not_square()),
        None if columns > 3 && (!header.is_array || columns > MAX_COLUMNS) => Some(header.not_square()),
        Some(role) if is_square && columns > 3 => Some(format!(
            "The file holds a square matrix of {columns} rows, which cannot be the {}.",
            role.noun()
        )),
        Some(FileRole::Points) if columns > 3 => {
            Some(format!("The file has {columns} columns, and coordinates have one to three."))
        }
        _ => (columns > MAX_COLUMNS)
            .then(|| format!("The file is past the limit of {MAX_COLUMNS} right-hand sides.")),
    };
    if let Some(fault) = fault {
        return Err(lines.refuse(&fault));
    }
    let values = header.table(lines)?;
    let by_shape = || if is_like_coordinates(&values, columns) { FileRole::Points } else { FileRole::Rhs };
    let (role, word) =
        (role.unwrap_or_else(by_shape), if header.rows < header.columns { "row" } else { "column" });
    let kept = (1..=columns).map(|column| format!("{word} {column}")).collect();
    Parsed::table(name, role, columns, values, Account { kept, ..Account::default() })
}

/// −1 for each edge of the undirected graph, and each point's degree on the diagonal.
fn laplacian(pattern: &Csr) -> Csr {
    let mirrored = pattern.transposed();
    Csr::from_rows(pattern.rows(), pattern.rows(), |i, row| {
        row.extend(pattern.row(i).chain(mirrored.row(i)).filter(|&(j, _)| j != i).map(|(j, _)| (j, -1.0)));
        by_column(row);
        row.dedup();
        row.push((i, row.len() as f64));
    })
}
