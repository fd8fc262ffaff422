//! The user's own matrix, right-hand side and coordinates.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use experiment::{FileRole, FileSet, Link, MatrixFacts, Plan, Refusal};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, typed};

thread_local! {
    /// The files that this thread of the page has opened, oldest first. Each is closed when the page frees its handle.
    static OPEN: RefCell<Vec<Weak<experiment::OwnFile>>> = RefCell::default();
}

/// The files that the page has open, which every call passes to the lab.
pub(crate) fn open_files() -> FileSet {
    OPEN.with_borrow(|open| open.iter().filter_map(Weak::upgrade).map(Rc::unwrap_or_clone).collect())
}

pub(crate) fn link_of(text: &str) -> Link {
    Link::parse(text).with_files(&open_files())
}

pub(crate) fn plan_of(text: &str) -> Result<Plan, Refusal> {
    Plan::with_files(text, &open_files())
}

/// See [`experiment::OwnFile`].
#[wasm_bindgen]
pub struct OwnFile(Rc<experiment::OwnFile>);

fn from_page(role: Option<Ts<FileRole>>) -> Exported<Option<FileRole>> {
    Ok(role.map(|role| role.to_rust()).transpose()?)
}

#[wasm_bindgen]
impl OwnFile {
    /// Reads a whole file.
    pub fn read(name: &str, mut bytes: &[u8], role: Option<Ts<FileRole>>) -> Exported<Vec<OwnFile>> {
        Ok(experiment::OwnFile::read(name, &mut bytes, from_page(role)?)?
            .into_iter()
            .map(Rc::new)
            .map(Self)
            .collect())
    }

    /// Refuses at once a long file whose start shows a fault.
    #[wasm_bindgen(js_name = checkStart)]
    pub fn check_start(name: &str, start: &[u8], role: Option<Ts<FileRole>>) -> Exported<()> {
        Ok(experiment::OwnFile::check_start(name, start, from_page(role)?)?)
    }

    /// Reads exactly one file in a given role: the file itself, or the member of an archive with this name.
    #[wasm_bindgen(js_name = readOne)]
    pub fn read_one(name: &str, mut bytes: &[u8], role: Ts<FileRole>, is_saved: bool) -> Exported<OwnFile> {
        let read = if is_saved { experiment::OwnFile::read_saved } else { experiment::OwnFile::read_one };
        Ok(Self(read(name, &mut bytes, role.to_rust()?)?.into()))
    }

    /// Lets links name a packed file, until the result is freed. If another file has the name, this one takes it over
    /// `instead`, or else gets a number in its own.
    pub fn offer(name: &str, packed: &[u8], instead: bool) -> Self {
        let file = experiment::OwnFile::unpack(name, packed);
        let file = Rc::new(if instead { file } else { open_files().add(&file) });
        OPEN.with_borrow_mut(|open| {
            open.retain(|other| other.upgrade().is_some_and(|other| !instead || other.name() != name));
            open.push(Rc::downgrade(&file));
        });
        Self(file)
    }

    /// The link that uses a packed file. It throws if the file does not fit the others in the link.
    pub fn attach(link: &str, name: &str, packed: &[u8]) -> Exported<String> {
        let mut link = link_of(link);
        link.add_files(&[experiment::OwnFile::unpack(name, packed)])?;
        Ok(link.to_string())
    }

    /// The bytes for [`Self::offer`].
    pub fn pack(&self) -> Vec<u8> {
        self.0.pack()
    }

    /// As many of those bytes as a thread needs that only checks links.
    pub fn summary(&self) -> Vec<u8> {
        self.0.pack_summary()
    }

    /// Its name in a link.
    pub fn name(&self) -> String {
        self.0.name().to_owned()
    }

    /// What it is for.
    pub fn role(&self) -> Exported<Ts<FileRole>> {
        typed(&self.0.role())
    }

    /// Whether its name or its headings say that it has its role.
    #[wasm_bindgen(js_name = declaresRole)]
    pub fn declares_role(&self) -> bool {
        self.0.declares_role()
    }
}

/// Whether the start of a file shows it to hold numbers, and so no saved experiment.
#[wasm_bindgen(js_name = holdsNumbers)]
pub fn holds_numbers(start: &[u8]) -> bool {
    experiment::holds_numbers(start)
}

/// What the matrix of a link is like, if it has one.
#[wasm_bindgen(js_name = matrixFacts)]
pub fn matrix_facts(link: &str) -> Exported<Option<Ts<MatrixFacts>>> {
    plan_of(link)?.files.facts().as_ref().map(typed).transpose()
}
