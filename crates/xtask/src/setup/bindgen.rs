//! wasm-bindgen's test runner, which works only with the very same version of the library.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::cache_folder;
use crate::shell::{command, root, run};

const RUNNER: &str = "wasm-bindgen-test-runner";

/// Installs the runner, unless it is there.
pub fn test_runner() -> Result<()> {
    if programs()?.join(format!("{RUNNER}{EXE_SUFFIX}")).exists() {
        return Ok(());
    }
    println!("Installing {RUNNER} in {}. This takes a minute or two, once.", home()?.display());
    let mut cargo = command("cargo");
    cargo.args(["install", "wasm-bindgen-cli", "--bin", RUNNER, "--version", &version()?]);
    // It talks only to a driver on this machine, so it needs neither TLS nor speed.
    cargo.args(["--no-default-features", "--debug"]).env("CARGO_PROFILE_DEV_DEBUG", "false");
    run(cargo.arg("--root").arg(home()?))
}

/// The folder of the runner, once it is installed.
pub fn programs() -> Result<PathBuf> {
    Ok(home()?.join("bin"))
}

fn home() -> Result<PathBuf> {
    Ok(cache_folder()?.join("multigrid-lab").join(format!("wasm-bindgen-{}", version()?)))
}

fn version() -> Result<String> {
    let lock = fs::read_to_string(root().join("Cargo.lock")).context("cannot read Cargo.lock")?;
    Ok(locked_version(&lock, "wasm-bindgen").context("Cargo.lock does not name wasm-bindgen")?.to_owned())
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
