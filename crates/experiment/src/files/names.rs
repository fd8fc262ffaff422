//! What the name of a file, or the heading of a column, says about the numbers in it.

use super::role::FileRole;

const MATRIX: &str = "matrix mat lhs stiffness";
const RHS: &str = "rhs load loads force forces source sources";
const POINTS: &str = "coord coords coordinates points nodes vertices positions xy xyz";
const SOLUTION: &str = "x u sol solution exact guess";
const DOCUMENTS: &str = "md rst tex pdf html png jpg jpeg gif svg eps py ipynb jl sh c cpp h f90";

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

/// Whether a name is the `original`, or the original with the number that `FileSet::add` gives a copy, as in
/// `A(2).mtx`.
pub(crate) fn is_copy_of(name: &str, original: &str) -> bool {
    let (stem, ending) = original.split_at(original.find('.').unwrap_or(original.len()));
    let added = name.strip_prefix(stem).and_then(|rest| rest.strip_suffix(ending));
    added.is_some_and(|added| added.is_empty() || added.starts_with('(') && added.ends_with(')'))
}

/// The lower-case words in a name. Digits count as spaces, so `b1` is `b`.
fn words(name: &str) -> Vec<String> {
    name.split(|letter: char| !letter.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// The last ending of a file's name before any `.gz`, in lower case.
pub(super) fn ending(name: &str) -> String {
    let name = name.strip_suffix(".gz").unwrap_or(name);
    name.rsplit_once('.').map_or("", |(_, ending)| ending).to_lowercase()
}

/// The words of a file's name, without its endings.
fn stem_words(name: &str) -> Vec<String> {
    let name = name.strip_suffix(".gz").unwrap_or(name);
    words(name.rsplit_once('.').map_or(name, |(stem, _)| stem))
}

/// The role that a file is named for. An ending such as `.rhs` counts first, and then the words from the last to the
/// first. A single letter counts only as the last word.
pub(super) fn role_of_file(name: &str) -> Option<FileRole> {
    let words = stem_words(name);
    let by_word = |word: &String| {
        FileRole::ALL
            .into_iter()
            .zip([MATRIX, RHS, POINTS])
            .find(|(_, list)| is_among(word, list))
            .map(|pair| pair.0)
    };
    // The ending `.mat` is MATLAB's, whatever the file holds.
    if let Some(role) = by_word(&ending(name)).filter(|&role| role != FileRole::Matrix) {
        return Some(role);
    }
    match words.last()?.as_str() {
        "a" | "k" => Some(FileRole::Matrix),
        "b" | "f" => Some(FileRole::Rhs),
        // Beside A.mtx and b.mtx, x.mtx is the solution.
        "x" if !name.contains(".mtx") => Some(FileRole::Points),
        _ if is_solution(name) => None,
        _ => words.iter().rev().find_map(by_word),
    }
}

/// Whether a file is named as the solution of a system would be.
pub(super) fn is_solution(name: &str) -> bool {
    stem_words(name).last().into_iter().chain([&ending(name)]).any(|word| is_among(word, SOLUTION))
}

/// Whether a file is named as prose, a picture, a program or a hidden file of the operating system would be.
pub(super) fn is_document(name: &str) -> bool {
    let lower = name.to_lowercase();
    ["readme", "licen", "makefile", "._", ".ds_store", ".git"].iter().any(|start| lower.starts_with(start))
        || is_among(&ending(name), DOCUMENTS)
}

/// What a heading says that its column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning {
    /// The coordinate along the axis with this number.
    Axis(usize),
    Rhs,
    /// Some other quantity at the nodes.
    Quantity,
    /// The number of each node, which says where its row belongs.
    Node,
    /// A count that may be the node's number, or only one of its indices in a grid.
    Counter,
    Unknown,
}

impl Meaning {
    pub fn of(heading: &str) -> Self {
        // `X (mm)` and `x_coord` are both x, but `x2` is not.
        let heading = heading.to_lowercase();
        let first = heading.split(|letter: char| !letter.is_alphanumeric()).next().unwrap_or_default();
        let paraview = ["points:0", "points:1", "points:2"].iter().position(|name| *name == heading);
        if let Some(axis) = ["x", "y", "z"].iter().position(|name| *name == first).or(paraview) {
            return Self::Axis(axis);
        }
        let words = words(&heading);
        let starts = |list| words.first().is_some_and(|word| is_among(word, list));
        if starts("b f") || words.iter().any(|word| is_among(word, RHS)) || heading.starts_with("right") {
            Self::Rhs
        } else if words.iter().any(|word| is_among(word, "x y z")) && !starts("u") {
            // In `node_x`, the axis outweighs the node.
            Self::Unknown
        } else if starts("u sol solution value values weight temperature pressure") {
            Self::Quantity
        } else if starts("id node nodeid nid dof point pointid vertex") {
            Self::Node
        } else if starts("index idx i n no nr num number row unnamed") {
            Self::Counter
        } else {
            Self::Unknown
        }
    }
}

/// The columns of x, y and perhaps z among headings that differ only in that letter, such as `px` and `py`.
pub(super) fn axes_by_likeness(headings: &[&str]) -> Option<Vec<usize>> {
    let headings: Vec<String> = headings.iter().map(|heading| heading.to_lowercase()).collect();
    headings.iter().find_map(|heading| {
        let at = heading.rfind('x')?;
        let find = |axis| {
            let sibling = [&heading[..at], axis, &heading[at + 1..]].concat();
            headings.iter().position(|other| *other == sibling)
        };
        Some(["x", "y", "z"].into_iter().map_while(find).collect::<Vec<_>>()).filter(|axes| axes.len() > 1)
    })
}
