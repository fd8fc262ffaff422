//! `cargo xtask listing`: writes a program that uses the whole public API of a release, as a user may.
//!
//! The program is compiled with the tests, so a change that could break a user's program breaks the build. Unlike a
//! comparison of names, this also holds the types of parameters, results and fields.

mod items;
mod json;
mod syntax;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use json::{definition, each, item, tagged, text};
use serde_json::Value;

use crate::shell::{self, command};

/// The libraries, each after those that it depends on.
const LIBRARIES: [&str; 3] = ["multigrid", "fourier", "experiment"];

/// Writes the listing of the release in the folder `checkout` as the module `name` of the test `released`.
pub fn write(checkout: &str, name: &str) -> Result<()> {
    let commit = shell::output(command("git").args(["-C", checkout, "rev-parse", "HEAD"]))?;
    let target = shell::target_folder().join("listing");
    let mut cargo = command("cargo");
    cargo.args(["doc", "--lib", "--no-deps", "--manifest-path"]).arg(Path::new(checkout).join("Cargo.toml"));
    cargo.args(LIBRARIES.iter().flat_map(|library| ["--package", library])).env("CARGO_TARGET_DIR", &target);
    // Rustdoc's JSON output is not yet stable.
    shell::run(
        cargo.env("RUSTC_BOOTSTRAP", "1").env("RUSTDOCFLAGS", "-Zunstable-options --output-format json"),
    )?;

    let mut code = format!("//! The public API at {commit}. `cargo xtask listing` wrote this file.\n");
    let mut public_paths = BTreeMap::new();
    for library in LIBRARIES {
        let file = target.join(format!("doc/{library}.json"));
        let json: Value =
            serde_json::from_slice(&fs::read(&file)?).with_context(|| file.display().to_string())?;
        let mut exports = Vec::new();
        collect_exports(&json, item(&json, &json["root"]), library, &mut exports);
        // An item with several paths is named by the shortest.
        exports.sort_by_key(|(path, _)| (path.matches("::").count(), path.clone()));
        for (path, id) in &exports {
            public_paths.entry(definition(&json, id).join("::")).or_insert_with(|| path.clone());
        }
        code += &items::listing(&syntax::Writer::new(&json, &public_paths), &exports);
    }
    let file = shell::root().join(format!("crates/experiment/tests/released/{name}.rs"));
    fs::write(&file, code)?;
    println!("Wrote {}", file.display());
    Ok(())
}

/// Adds the path and the id of everything that a module exports.
fn collect_exports<'a>(
    json: &'a Value,
    module: &'a Value,
    path: &str,
    exports: &mut Vec<(String, &'a Value)>,
) {
    for id in each(&module["inner"]["module"]["items"]) {
        let (name, id, is_glob) = match tagged(&item(json, id)["inner"]) {
            ("use", import) => (text(&import["name"]), &import["id"], import["is_glob"] == true),
            _ => (text(&item(json, id)["name"]), id, false),
        };
        let own = if is_glob { path.to_owned() } else { format!("{path}::{name}") };
        match tagged(&item(json, id)["inner"]) {
            ("module", _) => collect_exports(json, item(json, id), &own, exports),
            _ => exports.push((own, id)),
        }
    }
}
