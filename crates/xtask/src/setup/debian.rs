//! A wasm32 toolchain from Debian 12's packages, for machines where rustup cannot download.
//!
//! Debian's `-web` packages hold a recent compiler and the source of its standard library, but no wasm32
//! build of it. They conflict with rustup, so they are unpacked into the cache, not installed. The library
//! is then compiled once and put into that copy's sysroot, after which it acts as any stable toolchain.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::{WASM_TARGET, apt, cache_folder};
use crate::shell::{command, find, output, path_with, run};

const PACKAGES: [&str; 6] =
    ["rustc-web", "cargo-web", "rust-web-clippy", "rustfmt-web", "rust-web-src", "libstd-rust-web-dev"];
const PROGRAMS: [&str; 7] =
    ["rustc", "rustdoc", "rustfmt", "cargo", "cargo-fmt", "cargo-clippy", "clippy-driver"];

fn home() -> Result<PathBuf> {
    Ok(cache_folder()?.join("debian-wasm-toolchain"))
}

/// The folder of the toolchain's programs, if an earlier installation ran to its end.
pub fn installed() -> Result<Option<PathBuf>> {
    let home = home()?;
    Ok(home.join("ready").exists().then(|| home.join("bin")))
}

/// Installs the toolchain and returns the folder of its programs.
pub fn install() -> Result<PathBuf> {
    let home = home()?;
    println!(
        "Building a wasm32 toolchain from Debian's packages instead, in {}.\n\
         This installs LLVM's libraries and linker with apt-get, and takes about two minutes, once.",
        home.display()
    );
    apt::update()?;
    let runtime = apt::versioned_dependency("libstd-rust-web-dev", "libstd-rust-web-")?;
    let llvm = apt::versioned_dependency(&runtime, "libllvm")?;
    let linker = llvm.replace("libllvm", "lld-");
    let git = apt::versioned_dependency("cargo-web", "libgit2-")?;
    apt::install(&[&llvm, &linker, &git, "libssh2-1", "libcurl4"])?;

    if home.exists() {
        fs::remove_dir_all(&home).context("cannot clear away an unfinished toolchain")?;
    }
    let (programs, scratch) = (home.join("bin"), home.join("scratch"));
    fs::create_dir_all(&programs)?;
    fs::create_dir_all(&scratch)?;
    run(command("apt-get").args(["download", "-qq", &runtime]).args(PACKAGES).current_dir(&scratch))?;
    for archive in fs::read_dir(&scratch)? {
        run(command("dpkg-deb").arg("--extract").arg(archive?.path()).arg(&home))?;
    }
    write_launchers(&home, &linker)?;
    compile_standard_library(&home, &scratch)?;
    fs::remove_dir_all(scratch)?;
    fs::write(home.join("ready"), "")?;
    Ok(programs)
}

/// The unpacked programs need to be told where their shared libraries are.
fn write_launchers(home: &Path, linker: &str) -> Result<()> {
    let libraries = home.join("usr/lib").join(output(command("gcc").arg("-dumpmachine"))?);
    for name in PROGRAMS {
        let (launcher, program) = (home.join("bin").join(name), home.join("usr/bin").join(name));
        let script = format!(
            "#!/bin/sh\nexport LD_LIBRARY_PATH={}\nexec {} \"$@\"\n",
            quoted(&libraries),
            quoted(&program)
        );
        fs::write(&launcher, script)?;
        run(command("chmod").arg("+x").arg(launcher))?;
    }
    let linker = find(linker).with_context(|| format!("{linker} is not on PATH"))?;
    run(command("ln").arg("-s").arg(linker).arg(home.join("bin/rust-lld")))
}

fn quoted(path: &Path) -> String {
    format!("'{}'", path.to_string_lossy().replace('\'', r"'\''"))
}

/// Builds an empty crate with `build-std`, and keeps the libraries that this compiles on the way.
fn compile_standard_library(home: &Path, scratch: &Path) -> Result<()> {
    let manifest = "package = { name = 'empty', edition = '2024' }\nlib.path = 'empty.rs'\nworkspace = {}\n";
    fs::write(scratch.join("Cargo.toml"), manifest)?;
    fs::write(scratch.join("empty.rs"), "")?;
    run(command(home.join("bin/cargo"))
        .args(["build", "--quiet", "--release", "-Zbuild-std=std,panic_abort,test", "--target", WASM_TARGET])
        .current_dir(scratch)
        .env("PATH", path_with([home.join("bin")])?)
        .env("CARGO_TARGET_DIR", scratch)
        .env("RUSTC_BOOTSTRAP", "1")
        // As in an official build: the library's own dependencies stay private, and LTO finds bitcode.
        .env("RUSTFLAGS", "-Zforce-unstable-if-unmarked -Cembed-bitcode=yes"))?;

    let sysroot = home.join("usr/lib/rustlib").join(WASM_TARGET).join("lib");
    fs::create_dir_all(&sysroot)?;
    run(command("find")
        .arg(scratch.join(WASM_TARGET))
        .args(["-name", "*.rlib", "-not", "-name", "libempty*", "-exec", "cp", "{}"])
        .arg(sysroot)
        .arg(";"))
}
