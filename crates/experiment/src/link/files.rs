//! The keys that name the user's own files.

use super::Link;
use crate::files::set::FileSet;
use crate::files::system::OwnFiles;
use crate::files::{FileRole, OwnFile, is_copy_of, missing};
use crate::text::refusal::Refusal;

impl Link {
    /// Lets the link name these files.
    pub fn with_files(self, files: &FileSet) -> Self {
        Self { files: files.clone(), ..self }
    }

    /// The files that the link may name.
    pub fn files(&self) -> &FileSet {
        &self.files
    }

    fn file(&self, name: &str) -> Option<OwnFile> {
        self.files.get(name).cloned().or_else(|| crate::compat::offered::named(name))
    }

    pub(super) fn own_files(&self) -> Result<OwnFiles, Refusal> {
        let file = |role: FileRole| match self.effective(role.key()) {
            "" => Ok(None),
            name => self.file(name).map(Some).ok_or_else(|| missing(role, name)),
        };
        Ok(OwnFiles {
            matrix: file(FileRole::Matrix)?,
            rhs: file(FileRole::Rhs)?,
            points: file(FileRole::Points)?,
            rhs_column: self.optional("rhs-column")?,
        })
    }

    pub(super) fn put_files(&mut self, OwnFiles { matrix, rhs, points, rhs_column }: &OwnFiles) {
        self.put_optional("rhs-column", &rhs_column.filter(|_| rhs.is_some()));
        for (file, role) in [matrix, rhs, points].into_iter().zip(FileRole::ALL) {
            self.set(role.key(), file.as_ref().map_or("", OwnFile::name));
            file.iter().for_each(|file| self.files.replace(file.clone()));
        }
    }

    pub(super) fn has_matrix(&self) -> bool {
        self.values.contains_key("matrix")
    }

    /// Makes the link use these files. Files that do not fit change nothing.
    ///
    /// An edited matrix, which has the name and the size of the one before, keeps the right-hand side and the
    /// coordinates. Any other matrix ends their use.
    pub fn add_files(&mut self, files: &[OwnFile]) -> Result<(), Refusal> {
        self.add_registered(files, OwnFile::clone)
    }

    /// Adds files, each under the name that `register` gives it.
    pub(crate) fn add_registered(
        &mut self,
        files: &[OwnFile],
        register: fn(&OwnFile) -> OwnFile,
    ) -> Result<(), Refusal> {
        let (mut link, mut files) = (self.clone(), files.to_vec());
        files.sort_by_cached_key(|file| file.role() as usize);
        for file in &mut files {
            let (role, before) = (file.role(), link.file(link.get(file.role().key())));
            let is_other = before.is_some_and(|before| {
                !is_copy_of(before.name(), file.name()) || before.label().rows != file.label().rows
            });
            *file = link.files.add(&register(file));
            match role {
                FileRole::Matrix if is_other => link.clear(&["rhs-file", "rhs-column", "points"]),
                FileRole::Matrix => {}
                _ if !link.has_matrix() => {
                    let (name, rows, columns) = (file.name(), file.label().rows, file.columns());
                    return Err(Refusal::general(format!(
                        "“{name}” is not a square matrix: it has {rows} × {columns} values. As the {} it needs a matrix of \
                         {rows} rows, and there is none.",
                        role.noun()
                    )));
                }
                FileRole::Rhs if is_other => link.clear(&["rhs-column"]),
                FileRole::Rhs | FileRole::Points => {}
            }
            link.set(role.key(), file.name());
        }
        let [matrix, rhs, points] = FileRole::ALL.map(|role| link.file(link.get(role.key())));
        OwnFiles { matrix, rhs, points, rhs_column: None }.check()?;
        *self = link;
        Ok(())
    }

    fn clear(&mut self, keys: &[&str]) {
        keys.iter().for_each(|key| self.set(key, ""));
    }
}
