//! The user's own matrix, right-hand side and coordinates: from options, or from a saved page that holds them.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use base64::prelude::BASE64_STANDARD;
use base64::read::DecoderReader;
use experiment::{FileRole, OwnFile, Refusal};

const ROLES: [FileRole; 3] = [FileRole::Matrix, FileRole::Rhs, FileRole::Points];

#[derive(clap::Args)]
pub struct Files {
    /// Your own operator: a Matrix Market file, plain or gzipped, a tar archive with one, or - for standard input.
    #[arg(long, value_name = "A.mtx")]
    matrix: Option<PathBuf>,
    /// Its right-hand side, in Matrix Market or CSV. If there are several, the link key rhs-column picks one.
    #[arg(long, value_name = "FILE")]
    rhs: Option<PathBuf>,
    /// The coordinates of its unknowns: x, y and perhaps z, in Matrix Market or CSV.
    #[arg(long, value_name = "FILE")]
    points: Option<PathBuf>,
}

impl Files {
    /// The files that the options name, and for any other role that in the `saved` page.
    pub fn read(&self, saved: &[u8]) -> Result<Vec<OwnFile>, Refusal> {
        let mut files: Vec<OwnFile> = Vec::new();
        for (path, role) in [&self.matrix, &self.rhs, &self.points].into_iter().zip(ROLES) {
            let found = match (path, embedded(saved, role).filter(|_| self.matrix.is_none())) {
                (Some(path), _) => open(path, role)?,
                (None, Some((name, text))) => {
                    let source = &mut DecoderReader::new(text, &BASE64_STANDARD);
                    vec![OwnFile::read_saved(name, source, role).map_err(|fault| not_opened(name, &fault))?]
                }
                (None, None) => continue,
            };
            // An option outranks what came in the matrix's archive.
            files.retain(|file| file.role() != role);
            files.extend(found);
        }
        Ok(files)
    }
}

fn open(path: &Path, role: FileRole) -> Result<Vec<OwnFile>, Refusal> {
    let name = path.to_string_lossy();
    if name == "-" {
        return read(role.key(), &mut io::stdin(), role);
    }
    let file =
        File::open(path).map_err(|error| Refusal::general(format!("“{name}” cannot be read: {error}.")));
    read(&name, &mut file?, role)
}

fn read(name: &str, source: &mut dyn Read, role: FileRole) -> Result<Vec<OwnFile>, Refusal> {
    OwnFile::read(name, source, Some(role)).map_err(|fault| not_opened(name, &fault))
}

fn not_opened(name: &str, fault: &Refusal) -> Refusal {
    Refusal::general(format!("“{name}” was not opened. {fault}"))
}

/// The name and the base64 text of a file that “Save this page” has put in.
fn embedded(page: &[u8], role: FileRole) -> Option<(&str, &[u8])> {
    let start = format!("<script type=\"text/plain\" data-role=\"{}\" data-name=\"", role.key());
    let (name, rest) = str::from_utf8(page).ok()?.split_once(&start)?.1.split_once("\">")?;
    Some((name, rest.split('<').next()?.as_bytes()))
}
