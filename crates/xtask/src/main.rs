//! The project's tasks, run as `cargo xtask TASK`. Each installs the tools that it needs.

mod bench;
mod bundle;
mod checks;
mod fuzz;
mod listing;
mod no_std;
mod serve;
mod setup;
mod shell;

use std::process::ExitCode;

use anyhow::{Result, bail};

use bundle::Profile;

const USAGE: &str = "\
Usage: cargo xtask TASK

  serve [--quick] [--port N]  build, then serve the lab on localhost
  build                       write the self-contained dist/index.html
  build --quick               the same, less optimized and much sooner
  build --web                 the same, keeping the last build's WebAssembly
  test [STAGE...]             run all checks, or some of: format lint rust wasm browser
  bench [GROUP...]            measure the shipped file: all of solve cycle fourier size page, or some
  fuzz [SECONDS]              fuzz the parsers of links, formulas and saved files
  listing CHECKOUT NAME       write the program that guards the public API of the release in CHECKOUT
  wasm ARGUMENT...            run cargo for wasm32, as in `cargo xtask wasm clippy -p bindings`";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match run(&arguments.iter().map(String::as_str).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[&str]) -> Result<()> {
    match arguments {
        ["serve", options @ ..] => serve::serve(options),
        ["build"] => bundle::all(Profile::Release),
        ["build", "--quick"] => bundle::all(Profile::Quick),
        ["build", "--web"] => bundle::page(),
        ["test", stages @ ..] => checks::run(stages),
        ["bench", groups @ ..] => bench::run(groups),
        ["fuzz"] => fuzz::run("60"),
        ["fuzz", seconds] => fuzz::run(seconds),
        ["listing", checkout, name] => listing::write(checkout, name),
        ["wasm", arguments @ ..] => {
            if arguments.first() == Some(&"test") {
                setup::test_runner()?;
            }
            shell::run(setup::WasmToolchain::ensure()?.cargo()?.args(arguments))
        }
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("cannot understand `{}`\n\n{USAGE}", arguments.join(" ")),
    }
}
