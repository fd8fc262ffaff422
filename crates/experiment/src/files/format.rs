//! Recognizes the format of one file from its first bytes, and passes it to the reader for that format.

use std::io::{BufReader, Read};

use super::gzip::GZIP;
use super::lines::{Lines, at_line, unreadable};
use super::market::{self, Header, NO_BANNER};
use super::names::role_of_file;
use super::parsed::{Parsed, is_like_coordinates};
use super::reading::{Account, Request};
use super::role::FileRole;
use super::sizes::MAX_COLUMNS;
use super::table;
use crate::text::encoding::{Narrowed, is_wide};
use crate::text::refusal::Refusal;

/// The size of a header in a tar archive, which is also enough to recognize any format.
pub(super) const BLOCK: usize = 512;

/// The first bytes of file formats that cannot be read, each with advice on what to do instead.
pub(super) const FOREIGN: [(&[u8], &str); 7] = [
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

/// Takes the first block of a source.
pub(super) fn head(source: &mut dyn Read) -> Result<Vec<u8>, Refusal> {
    let mut head = Vec::new();
    source.take(BLOCK as u64).read_to_end(&mut head).map_err(unreadable)?;
    Ok(head)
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

/// Whether the top of a file announces a square matrix in Matrix Market. The entries are not read.
pub(super) fn is_square_matrix(source: &mut dyn Read) -> bool {
    let top = &mut BufReader::new(source.take(1 << 14));
    Header::read(&mut Lines::new(top)).is_ok_and(|header| header.rows == header.columns)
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
