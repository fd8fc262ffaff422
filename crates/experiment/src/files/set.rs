//! The files that a link may name.

use super::OwnFile;

/// Files with distinct names. It is the input that gives the file names in a link their meaning.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FileSet(Vec<OwnFile>);

impl FileSet {
    /// The file with this name.
    pub fn get(&self, name: &str) -> Option<&OwnFile> {
        self.0.iter().find(|file| file.name() == name)
    }

    /// Adds a file, and returns it under its name in the set. If a different file has its name already, it gets a
    /// number, as in `A(2).mtx`.
    pub fn add(&mut self, file: &OwnFile) -> OwnFile {
        let (stem, ending) = file.name.split_at(file.name.find('.').unwrap_or(file.name.len()));
        let (mut named, mut number) = (file.clone(), 1);
        while let Some(other) = self.get(named.name()) {
            if *other == named {
                return other.clone();
            }
            number += 1;
            named.name = format!("{stem}({number}){ending}");
        }
        self.0.push(named.clone());
        named
    }

    /// Adds a file in place of any other that has its name, as an edited file replaces its earlier version.
    pub fn replace(&mut self, file: OwnFile) {
        self.0.retain(|other| other.name() != file.name());
        self.0.push(file);
    }
}

/// Of two files with one name, the later one is kept.
impl FromIterator<OwnFile> for FileSet {
    fn from_iter<Files: IntoIterator<Item = OwnFile>>(files: Files) -> Self {
        let mut set = Self::default();
        files.into_iter().for_each(|file| set.replace(file));
        set
    }
}
