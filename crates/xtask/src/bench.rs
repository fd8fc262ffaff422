//! `cargo xtask bench`: the shipped file against its speed targets.

use std::path::PathBuf;

use anyhow::Result;

use crate::bundle::{self, Profile};
use crate::setup::{self, node_tool};
use crate::shell::{self, command, target_folder};

/// Runs the groups of benchmarks named, or all of them.
pub fn run(groups: &[&str]) -> Result<()> {
    setup::chromium()?;
    bundle::all(Profile::Release)?;
    let mut playwright = node_tool("playwright")?;
    playwright.args(["test", "--config", "tests/bench/playwright.config.ts", "--grep", &groups.join("|")]);
    for (variable, name) in [("PFMG", "pfmg"), ("BOOMER", "boomer")] {
        match hypre(name) {
            Ok(program) => _ = playwright.env(variable, program),
            Err(error) => {
                println!("There is no baseline from hypre: {error:#}. On Debian, install libhypre-dev.")
            }
        }
    }
    match pyamg() {
        Ok(python) => _ = playwright.env("PYAMG", python),
        Err(error) => {
            println!("There is no baseline from PyAMG: {error:#}. On Debian, install python3-venv.")
        }
    }
    shell::run(&mut playwright)
}

fn hypre(name: &str) -> Result<PathBuf> {
    let (program, source) = (target_folder().join(name), format!("tests/bench/{name}.c"));
    shell::run(
        command("mpicc").args(["-O2", "-I/usr/include/hypre", &source, "-lHYPRE", "-o"]).arg(&program),
    )?;
    Ok(program)
}

/// A Python that has PyAMG.
fn pyamg() -> Result<PathBuf> {
    let folder = target_folder().join("pyamg");
    if !folder.join("bin/pip").exists() {
        shell::run(command("python3").args(["-m", "venv"]).arg(&folder))?;
    }
    shell::run(command(folder.join("bin/pip")).args(["install", "--quiet", "pyamg>=5.3,<6"]))?;
    Ok(folder.join("bin/python"))
}
