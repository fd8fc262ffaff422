//! From Rust and TypeScript to dist/index.html.

use std::fs;
use std::io::Write;

use anyhow::{Result, ensure};
use lzma_rust2::{CheckType, XzOptions, XzWriter};

use crate::setup::{WASM_TARGET, WasmToolchain, node_tool, wasm_bindgen};
use crate::shell::{command, root, run};

const GENERATED: &str = "web/generated";
const WASM: &str = "web/generated/bindings_bg.wasm";
const PACKED: &str = "web/generated/bindings_bg.wasm.xz";

/// How hard the WebAssembly is optimized.
#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    /// What is shipped: link-time optimization, then wasm-opt.
    Release,
    /// Neither, for a short wait after an edit.
    Quick,
}

/// Builds the WebAssembly and the page around it.
pub fn all(profile: Profile) -> Result<()> {
    bindings(profile)?;
    page()
}

/// Writes the WebAssembly, its JavaScript glue and its TypeScript declarations to web/generated.
fn bindings(profile: Profile) -> Result<()> {
    let toolchain = WasmToolchain::ensure()?;
    let name = match profile {
        Profile::Release => "release",
        Profile::Quick => "quick",
    };
    run(toolchain.cargo()?.args(["build", "--package", "bindings", "--profile", name]))?;
    let compiled = toolchain.target_folder().join(WASM_TARGET).join(name).join("bindings.wasm");
    let mut generate = command(wasm_bindgen()?.join("wasm-bindgen"));
    run(generate
        .args(["--target", "web", "--omit-default-module-path", "--out-dir", GENERATED])
        .arg(compiled))?;
    if profile == Profile::Release {
        let mut optimize = node_tool("wasm-opt")?;
        // Browsers optimize a function at a time. A kernel merged into its caller would wait for all of that.
        optimize.args(["-O2", "--one-caller-inline-max-function-size", "150"]);
        run(optimize.args(["--strip-debug", "--strip-producers", WASM, "-o", WASM]))?;
    }
    pack(profile)
}

/// Compresses the WebAssembly. Base64 would hide its repetitions from a server's gzip, and xz leaves a
/// quarter less than gzip does.
fn pack(profile: Profile) -> Result<()> {
    let mut options = XzOptions::with_preset(if profile == Profile::Release { 6 } else { 0 });
    // The page's decoder allocates the whole dictionary.
    options.lzma_options.dict_size = 2 << 20;
    options.set_check_sum_type(CheckType::Crc32);
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(&fs::read(root().join(WASM))?)?;
    Ok(fs::write(root().join(PACKED), writer.finish()?)?)
}

/// Bundles the page around the WebAssembly that was built last.
pub fn page() -> Result<()> {
    ensure!(root().join(PACKED).exists(), "there is no WebAssembly yet: run `cargo xtask build` first");
    run(node_tool("vite")?.args(["build", "--logLevel", "warn"]))?;
    println!("Wrote {}", root().join("dist/index.html").display());
    Ok(())
}
