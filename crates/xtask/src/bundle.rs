//! From Rust and TypeScript to dist/index.html.

use std::env::consts::EXE_SUFFIX;
use std::io::Write;
use std::{fs, thread};

use anyhow::{Result, ensure};
use lzma_rust2::{CheckType, XzOptions, XzWriter};

use crate::setup::{WASM_TARGET, WasmToolchain, node_tool};
use crate::shell::{command, root, run, target_folder};

const GENERATED: &str = "web/generated";
const WASM: &str = "web/generated/bindings_bg.wasm";
const PACKED: &str = "web/generated/bindings_bg.wasm.xz";

/// How hard the WebAssembly is optimized.
#[derive(Clone, Copy, PartialEq)]
pub enum Profile {
    /// What is shipped: link-time optimization.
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
    // Much of the compiler's work here takes one core, so the tools are made ready beside it.
    thread::scope(|scope| {
        let tools = scope.spawn(|| {
            node_tool("vite")?;
            run(command("cargo").args(["build", "--quiet", "--package", "glue", "--profile", "tool"]))
        });
        run(toolchain.cargo()?.args(["build", "--package", "bindings", "--profile", name]))?;
        tools.join().expect("preparing the tools does not panic")
    })?;
    let compiled = toolchain.target_folder().join(WASM_TARGET).join(name).join("bindings.wasm");
    run(command(target_folder().join(format!("tool/glue{EXE_SUFFIX}"))).arg(compiled).arg(GENERATED))?;
    pack(profile)
}

/// Compresses the WebAssembly. Base64 would hide its repetitions from a server's gzip, and xz leaves a
/// quarter less than gzip does.
fn pack(profile: Profile) -> Result<()> {
    let mut options = XzOptions::with_preset(if profile == Profile::Release { 6 } else { 0 });
    // The page's decoder allocates the whole dictionary.
    options.lzma_options.dict_size = 4 << 20;
    // Instructions have no alignment, and each byte says much about the next.
    (options.lzma_options.pb, options.lzma_options.lc) = (0, 4);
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
