//! From bytes to a matrix or a table, through gzip, tar and wide encodings.

use std::io::{self, BufRead, BufReader, Read};

use flate2::bufread::MultiGzDecoder;
use multigrid::Csr;
use multigrid::vector::{Arrange, by_column};

use super::facts::Traits;
use super::layout::lay_out;
use super::lines::{Lines, at_line, unreadable};
use super::market::{self, Header};
use super::table::Table;
use super::{Content, FileRole, MAX_ENTRIES, OwnFile, plain_name};
use crate::model::encoding::{decode, is_wide};
use crate::model::refusal::Refusal;

/// The size of a header in a tar archive, which is also enough to recognize any format.
const BLOCK: usize = 512;
/// In bytes, of UTF-16 or UTF-32.
const MAX_WIDE: usize = 400_000_000;

const GZIP: &[u8] = b"\x1f\x8b";
/// How files begin that cannot be read, and what to do instead.
const FOREIGN: [(&[u8], &str); 6] = [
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
    let is_numbers = |line: &str| {
        line.contains(|letter: char| letter.is_ascii_digit())
            && line.chars().all(|letter| !letter.is_alphabetic() || "eEdD".contains(letter))
    };
    let text = text.trim_start_matches('\u{feff}').trim_start();
    is_archive(head)
        || FOREIGN.iter().map(|row| row.0).chain([GZIP]).any(|start| head.starts_with(start))
        || market::starts(text.as_bytes())
        || !text.starts_with(['{', '[', '<', '`'])
            && !text.contains(['&', '{'])
            && !text.contains("link:")
            && text.split(['\r', '\n']).filter(|line| is_numbers(line)).count() > 1
}

fn is_archive(head: &[u8]) -> bool {
    head.get(257..262) == Some(b"ustar")
}

/// Takes the first block of a source.
fn head(source: &mut dyn Read) -> Result<Vec<u8>, Refusal> {
    let mut head = Vec::new();
    source
        .take(BLOCK as u64)
        .read_to_end(&mut head)
        .map_err(|error| unreadable(&error, head.split(|&byte| byte == b'\n').count()))?;
    Ok(head)
}

pub(super) fn read(
    name: &str,
    source: &mut dyn Read,
    role: Option<FileRole>,
) -> Result<Vec<OwnFile>, Refusal> {
    let unpacked = |source: &mut dyn Read| {
        let head = head(source)?;
        let whole = &mut head.as_slice().chain(source);
        if is_archive(&head) { archive(whole, role) } else { Ok(vec![single(name, whole, role)?]) }
    };
    let head = head(source)?;
    let mut whole = head.as_slice().chain(source);
    if head.starts_with(GZIP) {
        unpacked(&mut MultiGzDecoder::new(BufReader::new(whole)))
    } else {
        unpacked(&mut whole)
    }
}

/// SuiteSparse packs `name.mtx` with `name_b.mtx`, `name_coord.mtx` and others.
fn archive(source: &mut dyn Read, wanted: Option<FileRole>) -> Result<Vec<OwnFile>, Refusal> {
    let mut files: Vec<OwnFile> = Vec::new();
    let cut_off = || Refusal::general("The archive is cut off.");
    loop {
        let header = head(source)?;
        let field = |from: usize, to: usize| {
            String::from_utf8_lossy(&header[from..to]).trim_matches(['\0', ' ']).to_owned()
        };
        if header.iter().all(|&byte| byte == 0) {
            break;
        } else if header.len() < BLOCK {
            return Err(cut_off());
        }
        let (path, size) = (field(0, 100), u64::from_str_radix(&field(124, 136), 8).map_err(|_| cut_off())?);
        let (name, folder) = (plain_name(&path), path.rsplit('/').nth(1).filter(|folder| *folder != "."));
        let role =
            match name.strip_suffix(".mtx").filter(|stem| !stem.starts_with('.') && header[156] <= b'0') {
                Some(stem) if folder == Some(stem) => Some(FileRole::Matrix),
                Some(stem) if stem.ends_with("_b") => Some(FileRole::Rhs),
                Some(stem) if stem.ends_with("_coord") => Some(FileRole::Points),
                Some(stem) if folder.is_none_or(|folder| !stem.starts_with(folder)) => Some(FileRole::Matrix),
                _ => None,
            };
        let is_wanted =
            |role: &FileRole| wanted.is_none_or(|wanted| [FileRole::Matrix, *role].contains(&wanted));
        let mut member = source.take(size.next_multiple_of(BLOCK as u64));
        if let Some(role) =
            role.filter(|role| is_wanted(role) && files.iter().all(|file| file.role() != *role))
        {
            match single(&name, &mut member, Some(role)) {
                Ok(file) => files.push(file),
                // Several right-hand sides, say, do not spoil the matrix.
                Err(_) if role != wanted.unwrap_or(FileRole::Matrix) => {}
                Err(fault) => return Err(Refusal::general(format!("It holds {name}. {fault}"))),
            }
        }
        io::copy(&mut member, &mut io::sink()).map_err(|_| cut_off())?;
    }
    files.arrange_by_key(|file| file.role() as usize);
    let wanted = wanted.unwrap_or(FileRole::Matrix);
    let Some(rows) = files.first().filter(|file| file.role() == wanted).map(|file| file.label().rows) else {
        return Err(Refusal::general(format!(
            "The archive has no {} in a file that ends in .mtx.",
            wanted.noun()
        )));
    };
    files.retain(|file| file.label().rows == rows);
    Ok(files)
}

fn single(name: &str, source: &mut dyn Read, role: Option<FileRole>) -> Result<OwnFile, Refusal> {
    let mut head = head(source)?;
    if let Some((_, what)) = FOREIGN.iter().find(|(start, _)| head.starts_with(start)) {
        return Err(Refusal::general(format!("The file is {what}.")));
    } else if is_wide(&head) {
        source.take(MAX_WIDE as u64).read_to_end(&mut head).map_err(|error| unreadable(&error, 1))?;
        if head.len() > MAX_WIDE {
            return Err(Refusal::general(
                "The file is past the limit of 400 MB for UTF-16. Save it as UTF-8.",
            ));
        }
        head = decode(&head).into_bytes();
    }
    let head = head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&head);
    if head.is_empty() {
        return Err(Refusal::general("The file is empty."));
    }
    let source: &mut dyn BufRead = &mut BufReader::with_capacity(1 << 16, head.chain(source));
    let lines = &mut Lines::new(source);
    let no_banner = "The banner is missing. A Matrix Market file starts as in “%%MatrixMarket matrix coordinate real general”.";
    if !market::starts(head) {
        let stem = plain_name(name).to_lowercase();
        let is_named_rhs = ["b", "f", "rhs"].contains(
            &stem.split('.').next().unwrap_or_default().rsplit(['_', '-']).next().unwrap_or_default(),
        );
        let role = role.or(is_named_rhs.then_some(FileRole::Rhs));
        let table = if role == Some(FileRole::Matrix) { None } else { Some(Table::read(lines, role)?) };
        return match table.filter(|table| role.is_some() || table.columns <= 3) {
            Some(table) => of_table(name, table, role),
            None => Err(at_line(1, no_banner)),
        };
    }
    let header = Header::read(lines)?;
    let (is_square, narrow) = (header.rows == header.columns, header.rows.min(header.columns));
    match role {
        Some(FileRole::Matrix) | None if is_square => {
            of_matrix(name, header.matrix(lines)?, header.is_pattern)
        }
        Some(FileRole::Matrix) => Err(lines.refuse(&header.not_square())),
        None if narrow > 3 => Err(lines.refuse(&header.not_square())),
        Some(role) if narrow > 3 => Err(lines.refuse(&too_wide(role, narrow))),
        _ => of_table(name, header.table(lines)?, role),
    }
}

fn too_wide(role: FileRole, columns: usize) -> String {
    let allowed =
        if role == FileRole::Rhs { "a right-hand side has one" } else { "coordinates have one to three" };
    format!("The file has {columns} columns, and {allowed}.")
}

fn of_table(
    name: &str,
    Table { columns, values }: Table,
    role: Option<FileRole>,
) -> Result<OwnFile, Refusal> {
    let role = role.unwrap_or(if columns == 1 { FileRole::Rhs } else { FileRole::Points });
    if columns > if role == FileRole::Rhs { 1 } else { 3 } {
        return Err(Refusal::general(too_wide(role, columns)));
    } else if role == FileRole::Points && values.iter().any(|value| value.abs() > 1e100) {
        return Err(Refusal::general("A coordinate is past the limit of 1e100."));
    }
    Ok(OwnFile::new(
        name,
        role,
        values.len() / columns,
        Traits::default(),
        Content { operator: None, values },
    ))
}

fn of_matrix(name: &str, mut a: Csr, is_pattern: bool) -> Result<OwnFile, Refusal> {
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
    let values = lay_out(&a, traits);
    Ok(OwnFile::new(name, FileRole::Matrix, a.rows(), traits, Content { operator: Some(a), values }))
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
