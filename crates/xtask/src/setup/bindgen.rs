//! The wasm-bindgen programs, which work only with the very same version of the library.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::cache_folder;
use crate::shell::{command, root, run};

/// The folder that holds `wasm-bindgen` and its test runner, in the version that Cargo.lock names.
pub fn wasm_bindgen() -> Result<PathBuf> {
    let lock = fs::read_to_string(root().join("Cargo.lock")).context("cannot read Cargo.lock")?;
    let version = locked_version(&lock, "wasm-bindgen").context("Cargo.lock does not name wasm-bindgen")?;
    let home = cache_folder()?.join("multigrid-lab").join(format!("wasm-bindgen-{version}"));
    let programs = home.join("bin");
    if !programs.join(format!("wasm-bindgen{EXE_SUFFIX}")).exists() {
        println!("Installing wasm-bindgen {version} in {}. This takes a few minutes, once.", home.display());
        run(command("cargo")
            .args(["install", "wasm-bindgen-cli", "--version", version, "--root"])
            .arg(&home))?;
    }
    Ok(programs)
}

fn locked_version<'a>(lock: &'a str, package: &str) -> Option<&'a str> {
    let name = format!("name = \"{package}\"");
    lock.lines().skip_while(|line| *line != name).nth(1)?.strip_prefix("version = \"")?.strip_suffix('"')
}

#[test]
fn the_version_is_that_of_the_exact_name() {
    let lock = "name = \"a-macro\"\r\nversion = \"1.0.0\"\r\n\r\nname = \"a\"\r\nversion = \"2.0.1\"\r\n";
    assert_eq!(locked_version(lock, "a"), Some("2.0.1"));
    assert_eq!(locked_version(lock, "b"), None);
}
