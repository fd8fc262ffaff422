//! Reports and files, exactly as the binary prints them.

use experiment::Command;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, clock, json};
use crate::files::{link_of, plan_of};

/// Runs a command to its end, and gives its report as JSON.
#[wasm_bindgen]
pub fn report(command: Ts<Command>, link: &str) -> Exported<String> {
    json(&experiment::report_on(command.to_rust()?, &link_of(link), clock)?)
}

/// See [`experiment::replay_files`]: each file's name, then its text.
#[wasm_bindgen(js_name = replayFiles)]
pub fn replay_files(link: &str) -> Exported<Vec<String>> {
    Ok(experiment::replay_files(&plan_of(link)?)?.into_iter().flat_map(<[String; 2]>::from).collect())
}

/// See [`experiment::petsc_script`].
#[wasm_bindgen(js_name = petscScript)]
pub fn petsc_script(link: &str) -> Exported<String> {
    Ok(experiment::petsc_script(&plan_of(link)?)?)
}

/// The finest operator in the Matrix Market format, in parts.
#[wasm_bindgen]
pub struct MatrixMarket(experiment::MatrixMarket);

#[wasm_bindgen]
impl MatrixMarket {
    /// Assembles the operator of a link.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str) -> Exported<Self> {
        Ok(Self(experiment::MatrixMarket::from_plan(&plan_of(link)?)?))
    }

    /// The number of parts still to come.
    pub fn remaining(&self) -> usize {
        self.0.len()
    }

    /// The next lines of the file, until it ends.
    #[wasm_bindgen(js_name = nextPart)]
    pub fn next_part(&mut self) -> Option<String> {
        self.0.next()
    }
}
