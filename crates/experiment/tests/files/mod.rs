//! The user's own matrix, right-hand side and coordinates.

mod archives;
mod packing;
mod reading;
mod running;
mod tables;

use experiment::{FileRole, Link, MatrixMarket, OwnFile, Plan, Refusal};

const BANNER: &str = "%%MatrixMarket matrix coordinate real general\n";
/// tridiag(−1, 2, −1) with three rows.
const CHAIN: &str = "3 3 7\n1 1 2\n1 2 -1\n2 1 -1\n2 2 2\n2 3 -1\n3 2 -1\n3 3 2\n";

fn read(bytes: impl AsRef<[u8]>, role: FileRole) -> Result<Vec<OwnFile>, Refusal> {
    OwnFile::read(role.key(), &mut bytes.as_ref(), Some(role))
}

fn plan_of(link: &str, files: &[OwnFile]) -> Result<Plan, Refusal> {
    let mut link = Link::parse(link);
    link.attach(files)?;
    link.plan()
}

/// A link's experiment on a matrix.
fn plan(link: &str, matrix: impl AsRef<[u8]>) -> Plan {
    plan_of(link, &read(matrix, FileRole::Matrix).unwrap()).unwrap()
}

/// An experiment's operator as a file.
fn exported(plan: &Plan) -> String {
    MatrixMarket::from_plan(plan).unwrap().collect()
}

/// The same without its banner and comments.
fn entries(plan: &Plan) -> String {
    exported(plan).split_inclusive('\n').filter(|line| !line.starts_with('%')).collect()
}
