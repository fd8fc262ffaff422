//! A Rust toolchain that can compile for wasm32.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use super::{WASM_TARGET, apt, bindgen, debian};
use crate::shell::{self, command, output, path_with, run};

/// The user's own toolchain if it has the target or can add it, and otherwise one made from Debian's packages.
pub struct WasmToolchain {
    /// The programs of the Debian toolchain, when that one is used.
    debian: Option<PathBuf>,
}

impl WasmToolchain {
    /// Finds the toolchain, or installs it.
    pub fn ensure() -> Result<Self> {
        if own_library_folder()?.exists() {
            return Ok(Self { debian: None });
        }
        // A finished Debian toolchain shows that rustup has failed here before.
        if let Some(programs) = debian::installed()? {
            return Ok(Self { debian: Some(programs) });
        }
        println!("Adding the {WASM_TARGET} target with rustup.");
        let Err(error) = run(command("rustup").args(["target", "add", WASM_TARGET])) else {
            return Ok(Self { debian: None });
        };
        ensure!(apt::is_available(), "{error:#}. Install Rust's {WASM_TARGET} target, then try again");
        println!("{error:#}.");
        Ok(Self { debian: Some(debian::install()?) })
    }

    /// Where its output goes. Two compilers that share a folder would rebuild each other's work.
    pub fn target_folder(&self) -> PathBuf {
        shell::target_folder().join("wasm")
    }

    /// A `cargo` command that compiles for wasm32.
    pub fn cargo(&self) -> Result<Command> {
        let mut cargo = command(self.debian.as_deref().unwrap_or(Path::new("")).join("cargo"));
        cargo.env("PATH", path_with(self.debian.iter().cloned().chain([bindgen::programs()?]))?);
        cargo.env("CARGO_BUILD_TARGET", WASM_TARGET).env("CARGO_TARGET_DIR", self.target_folder());
        // RUSTFLAGS would replace the flags in .cargo/config.toml, and so turn SIMD off.
        cargo.env_remove("RUSTFLAGS").env_remove("CARGO_ENCODED_RUSTFLAGS").env_remove("CARGO");
        Ok(cargo)
    }
}

fn own_library_folder() -> Result<PathBuf> {
    Ok(output(command("rustc").args(["--print", "target-libdir", "--target", WASM_TARGET]))?.into())
}
