//! `cargo xtask fuzz`: libFuzzer on the parsers, with the stable compiler.

use std::fs;

use anyhow::{Context, Result};

use crate::shell::{self, command, output, root, target_folder};

/// Tells libFuzzer which branches and comparisons an input reaches.
const COVERAGE: &str = "-Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=4 \
    -Cllvm-args=-sanitizer-coverage-inline-8bit-counters -Cllvm-args=-sanitizer-coverage-pc-table \
    -Cllvm-args=-sanitizer-coverage-trace-compares";

/// Small matrices and tables to start from.
const NUMBERS: [&str; 4] = [
    "%%MatrixMarket matrix coordinate real symmetric\n% A\n3 3 4\n1 1 2\n2 1 -1\n2 2 2\n3 3 1e0\n",
    "%%MatrixMarket matrix coordinate pattern general\n4 4 3\n1 2\n2 3\n4 1\n",
    "%%MatrixMarket matrix array real general\n2 2\n2\n-1\n-1\n2\n",
    "id;x;y\r\n1;0,5;\"1\"\r\n2;-2;3\r\n",
];

/// Fuzzes from those, from the frozen links and from what earlier runs found. A failing input is left in target/fuzz.
pub fn run(seconds: &str) -> Result<()> {
    let seconds: u32 = seconds.parse().context("fuzz takes a number of seconds")?;
    let folder = target_folder().join("fuzz");
    let corpus = folder.join("corpus");
    fs::create_dir_all(&corpus)?;
    let frozen = fs::read_to_string(root().join("crates/experiment/tests/links/v1.jsonl"))?;
    for (index, report) in frozen.lines().enumerate() {
        fs::write(corpus.join(format!("report-{index}")), report)?;
        let link = report.split('"').find(|text| text.contains('=')).unwrap_or_default();
        fs::write(corpus.join(format!("link-{index}")), link)?;
    }
    for (index, file) in NUMBERS.iter().enumerate() {
        fs::write(corpus.join(format!("numbers-{index}")), file)?;
    }
    // Naming the target keeps the flags from build scripts, which do not link libFuzzer.
    let host = output(command("rustc").args(["--print", "host-tuple"]))?;
    let mut cargo = command("cargo");
    cargo.args(["run", "--package", "fuzz", "--features", "libfuzzer", "--target", &host, "--"]);
    cargo.args([format!("-max_total_time={seconds}"), format!("-artifact_prefix={}/", folder.display())]);
    shell::run(cargo.arg("-timeout=10").arg(corpus).env("RUSTFLAGS", COVERAGE))
}
