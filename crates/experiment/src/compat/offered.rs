//! The files that a program has offered to every link of its process. A [`FileSet`] gives files to one link instead.

use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::files::set::FileSet;
use crate::files::{OwnFile, WeakFile};

static OFFERED: Mutex<Vec<WeakFile>> = Mutex::new(Vec::new());

fn locked() -> MutexGuard<'static, Vec<WeakFile>> {
    let mut offered = OFFERED.lock().unwrap_or_else(PoisonError::into_inner);
    offered.retain(|file| file.upgrade().is_some());
    offered
}

/// The offered file with this name. A link asks for it only if its own files lack the name.
pub(crate) fn named(name: &str) -> Option<OwnFile> {
    locked().iter().filter_map(WeakFile::upgrade).find(|file| file.name() == name)
}

#[doc(hidden)]
impl OwnFile {
    /// Lets every link name this file while a copy of it is alive. If another file has its name, the result has a
    /// number in its own, as in `A(2).mtx`.
    pub fn offer(&self) -> Self {
        let mut offered = locked();
        let mut files: FileSet = offered.iter().filter_map(WeakFile::upgrade).collect();
        let (before, file) = (files.clone(), files.add(self));
        offered.extend((files != before).then(|| file.downgrade()));
        file
    }

    /// Lets every link name this file, in place of any other that has its name.
    pub fn offer_instead(&self) -> Self {
        let mut offered = locked();
        offered.retain(|other| other.upgrade().is_some_and(|other| other.name() != self.name()));
        offered.push(self.downgrade());
        self.clone()
    }
}
