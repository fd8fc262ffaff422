//! The keys that name the user's own files.

use multigrid::vector::Arrange;

use super::Link;
use crate::model::files::system::OwnFiles;
use crate::model::files::{FileRole, OwnFile, missing};
use crate::model::refusal::Refusal;

impl Link {
    pub(super) fn files(&self) -> Result<OwnFiles, Refusal> {
        let file = |role: FileRole| match self.effective(role.key()) {
            "" => Ok(None),
            name => OwnFile::named(name).map(Some).ok_or_else(|| missing(role, name)),
        };
        Ok(OwnFiles {
            matrix: file(FileRole::Matrix)?,
            rhs: file(FileRole::Rhs)?,
            points: file(FileRole::Points)?,
        })
    }

    pub(super) fn put_files(&mut self, OwnFiles { matrix, rhs, points }: &OwnFiles) {
        for (file, role) in [matrix, rhs, points].into_iter().zip(FileRole::ALL) {
            self.set(role.key(), file.as_ref().map_or("", OwnFile::name));
        }
    }

    pub(super) fn has_matrix(&self) -> bool {
        self.values.contains_key("matrix")
    }

    /// Whether the unknowns lie on no grid, so that only an algebraic coarsening can work.
    pub(super) fn is_gridless(&self) -> bool {
        self.has_matrix() || self.effective("mesh") == "triangles"
    }

    /// Makes the link use these files, and [offers](OwnFile::offer) them. Another matrix ends the use of the
    /// right-hand side and the coordinates that came with the one before. Files that do not fit change nothing.
    pub fn attach(&mut self, files: &[OwnFile]) -> Result<(), Refusal> {
        let (mut link, mut files) = (self.clone(), files.iter().map(OwnFile::offer).collect::<Vec<_>>());
        files.arrange_by_key(|file| file.role() as usize);
        for file in &files {
            let (role, name, before) = (file.role(), file.name(), link.get("matrix").to_owned());
            if role == FileRole::Matrix && name != before && OwnFile::named(&before).is_some() {
                [FileRole::Rhs, FileRole::Points].into_iter().for_each(|role| link.set(role.key(), ""));
            } else if role != FileRole::Matrix && before.is_empty() {
                let (rows, columns) = (file.label().rows, file.label().entries / file.label().rows);
                return Err(Refusal::general(format!(
                    "“{name}” is not a square matrix: it has {rows} × {columns} values. As the {} it needs a matrix of \
                     {rows} rows, and there is none.",
                    role.noun()
                )));
            }
            link.set(role.key(), name);
        }
        let [matrix, rhs, points] = FileRole::ALL.map(|role| OwnFile::named(link.get(role.key())));
        OwnFiles { matrix, rhs, points }.check()?;
        link.attached.extend(files);
        *self = link;
        Ok(())
    }
}

/// The canonical link that uses these files: see [`Link::attach`].
pub fn attach(text: &str, files: &[OwnFile]) -> Result<String, Refusal> {
    let mut link = Link::parse(text);
    link.attach(files)?;
    Ok(link.to_string())
}
