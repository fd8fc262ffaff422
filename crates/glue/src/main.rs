//! `glue WASM FOLDER`: writes the WebAssembly, its JavaScript glue and its TypeScript declarations.
//!
//! This stands apart from xtask, so that it is compiled while the WebAssembly is. With `KEEP_NAMES=1`, a profiler
//! can name the functions.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let [_, wasm, folder] = &std::env::args_os().collect::<Vec<_>>()[..] else {
        bail!("usage: glue WASM FOLDER");
    };
    Bindgen::new()
        .input_path(wasm)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(std::env::var_os("KEEP_NAMES").is_none())
        .remove_producers_section(true)
        .generate(folder)
}
