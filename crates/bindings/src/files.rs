//! The user's own matrix, right-hand side and coordinates.

use experiment::{FileRole, MatrixFacts, Plan};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, typed};

/// See [`experiment::OwnFile`].
#[wasm_bindgen]
pub struct OwnFile(experiment::OwnFile);

fn from_page(role: Option<Ts<FileRole>>) -> Exported<Option<FileRole>> {
    Ok(role.map(|role| role.to_rust()).transpose()?)
}

#[wasm_bindgen]
impl OwnFile {
    /// Reads a whole file.
    pub fn read(name: &str, mut bytes: &[u8], role: Option<Ts<FileRole>>) -> Exported<Vec<OwnFile>> {
        Ok(experiment::OwnFile::read(name, &mut bytes, from_page(role)?)?.into_iter().map(Self).collect())
    }

    /// Refuses at once a long file whose start shows a fault.
    #[wasm_bindgen(js_name = checkStart)]
    pub fn check_start(name: &str, start: &[u8], role: Option<Ts<FileRole>>) -> Exported<()> {
        Ok(experiment::OwnFile::check_start(name, start, from_page(role)?)?)
    }

    /// Lets links name a packed file, until the result is freed.
    pub fn offer(name: &str, packed: &[u8]) -> Self {
        Self(experiment::OwnFile::unpack(name, packed).offer())
    }

    /// So many packed bytes are enough for a thread that only checks links.
    #[wasm_bindgen(js_name = labelBytes)]
    pub fn label_bytes() -> usize {
        experiment::OwnFile::LABEL_BYTES
    }

    /// The bytes for [`Self::offer`].
    pub fn pack(&self) -> Vec<u8> {
        self.0.pack()
    }

    /// Its name in a link.
    pub fn name(&self) -> String {
        self.0.name().to_owned()
    }

    /// What it is for.
    pub fn role(&self) -> Exported<Ts<FileRole>> {
        typed(&self.0.role())
    }

    /// The link that uses this file.
    pub fn attach(&self, link: &str) -> Exported<String> {
        Ok(experiment::attach(link, std::slice::from_ref(&self.0))?)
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
    Plan::from_link(link)?.files.facts().as_ref().map(typed).transpose()
}
