//! The npm packages.

use std::fs;
use std::process::Command;

use anyhow::{Context, Result};

use crate::shell::{command, find, root, run};

/// A command for a program from the npm packages, which are installed first if the lock file has changed.
pub fn node_tool(name: &str) -> Result<Command> {
    let modules = root().join("node_modules");
    let lock = fs::read(root().join("package-lock.json")).context("cannot read package-lock.json")?;
    let installed_lock = modules.join(".installed-lock");
    if !fs::read(&installed_lock).is_ok_and(|installed| installed == lock) {
        let npm = find("npm").context("npm is not on PATH: install Node.js 20.19 or later")?;
        println!("Installing the npm packages.");
        run(command(npm).args(["ci", "--include=dev", "--no-audit", "--no-fund"]))?;
        fs::write(installed_lock, lock)?;
    }
    let ending = if cfg!(windows) { ".cmd" } else { "" };
    Ok(command(modules.join(".bin").join(format!("{name}{ending}"))))
}
