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
    match baseline() {
        Ok(program) => _ = playwright.env("PFMG", program),
        Err(error) => {
            println!("There is no baseline from hypre: {error:#}. On Debian, install libhypre-dev.")
        }
    }
    shell::run(&mut playwright)
}

fn baseline() -> Result<PathBuf> {
    let program = target_folder().join("pfmg");
    let mut compiler = command("mpicc");
    compiler.args(["-O2", "-I/usr/include/hypre", "tests/bench/pfmg.c", "-lHYPRE", "-o"]).arg(&program);
    shell::run(&mut compiler)?;
    Ok(program)
}
