//! `cargo xtask test`: every check, in stages that can also run alone.

use std::time::Instant;

use anyhow::{Result, bail, ensure};

use crate::bundle::{self, Profile};
use crate::no_std;
use crate::setup::{self, WasmToolchain, node_tool};
use crate::shell::{self, command};

type Stage = (&'static str, fn() -> Result<()>);

const STAGES: [Stage; 5] =
    [("format", format), ("lint", lint), ("rust", rust), ("wasm", wasm), ("browser", browser)];

/// Runs the stages named, or all of them. A failure does not stop the later stages.
pub fn run(names: &[&str]) -> Result<()> {
    let known = STAGES.map(|(name, _)| name);
    if let Some(name) = names.iter().find(|name| !known.contains(name)) {
        bail!("there is no stage `{name}`: the stages are {}", known.join(", "));
    }
    let mut results = Vec::new();
    for (name, stage) in STAGES.into_iter().filter(|(name, _)| names.is_empty() || names.contains(name)) {
        println!("\n== {name} ==");
        let start = Instant::now();
        results.push((name, stage(), start.elapsed().as_secs()));
    }
    println!();
    for (name, result, seconds) in &results {
        match result {
            Ok(()) => println!("{name:8}{seconds:5} s  ok"),
            Err(error) => println!("{name:8}{seconds:5} s  FAILED: {error:#}"),
        }
    }
    ensure!(results.iter().all(|(_, result, _)| result.is_ok()), "some checks failed");
    Ok(())
}

fn format() -> Result<()> {
    shell::run(command("cargo").args(["fmt", "--all", "--check"]))?;
    shell::run(node_tool("biome")?.args(["ci", "--error-on-warnings"]))
}

fn lint() -> Result<()> {
    let mut clippy = command("cargo");
    shell::run(clippy.args([
        "clippy",
        "--workspace",
        "--all-targets",
        "--all-features",
        "--",
        "-Dwarnings",
    ]))?;
    let mut rustdoc = command("cargo");
    shell::run(rustdoc.args(["doc", "--workspace", "--lib", "--no-deps"]).env("RUSTDOCFLAGS", "-Dwarnings"))?;
    no_std::check()
}

fn rust() -> Result<()> {
    shell::run(command("cargo").args(["test", "--workspace", "--exclude", "glue", "--no-fail-fast"]))
}

/// The bindings' own tests, inside Chromium.
fn wasm() -> Result<()> {
    setup::test_runner()?;
    let driver = setup::chromedriver()?;
    let mut cargo = WasmToolchain::ensure()?.cargo()?;
    cargo.args(["test", "--package", "bindings", "--profile", "quick"]).env("CHROMEDRIVER", driver);
    cargo.env("WASM_BINDGEN_TEST_WEBDRIVER_JSON", setup::webdriver_settings()?);
    shell::run(cargo.env("WASM_BINDGEN_TEST_TIMEOUT", "120"))
}

/// The shipped file, driven in real browsers and compared with the native binary.
fn browser() -> Result<()> {
    setup::browsers()?;
    bundle::all(Profile::Release)?;
    shell::run(&mut node_tool("tsc")?)?;
    // This builds the binary too, and costs nothing after the stage `rust`.
    shell::run(command("cargo").args(["test", "--workspace", "--exclude", "glue", "--no-run"]))?;
    shell::run(node_tool("playwright")?.arg("test"))
}
