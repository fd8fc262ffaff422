//! The proof that the core crates, and all that they depend on, do without the standard library.

use std::fs;

use anyhow::{Context, Result};

use crate::shell::{command, output, run, target_folder};

const CORE_CRATES: [&str; 2] = ["multigrid", "fourier"];

/// A program has one panic handler. `std` brings its own, so this compiles only if nothing links `std`.
const PROBE: &str = "#![no_std] #[panic_handler] fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }";

/// Compiles the probe together with the core crates. This needs no bare-metal target.
pub fn check() -> Result<()> {
    // Checked on their own, since the other crates turn on `std` features of shared dependencies.
    let mut cargo = command("cargo");
    cargo.args(["check", "--message-format=json-render-diagnostics"]);
    let messages = output(cargo.args(CORE_CRATES.map(|name| format!("--package={name}"))))?;

    let folder = target_folder().join("debug");
    let mut source = PROBE.to_owned();
    let mut rustc = command("rustc");
    for name in CORE_CRATES {
        let is_metadata = |text: &&str| text.contains(&format!("lib{name}-")) && text.ends_with(".rmeta");
        let metadata =
            messages.split('"').find(is_metadata).with_context(|| format!("{name} was not checked"))?;
        rustc.arg(format!("--extern={name}={metadata}"));
        source += &format!(" extern crate {name};");
    }
    let probe = folder.join("no_std_probe.rs");
    fs::write(&probe, source)?;
    rustc.args(["--crate-type=lib", "--emit=metadata", "-L"]).arg(folder.join("deps"));
    run(rustc.arg("--out-dir").arg(folder).arg(probe)).context("a core crate links std")?;
    println!("{} build without std.", CORE_CRATES.join(" and "));
    Ok(())
}
