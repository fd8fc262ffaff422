//! Finding the tools that the tasks need, and installing those that are missing.

mod apt;
mod bindgen;
mod browsers;
mod debian;
mod node;
mod toolchain;

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result};

pub use bindgen::test_runner;
pub use browsers::{browsers, chromedriver, chromium, webdriver_settings};
pub use node::node_tool;
pub use toolchain::WasmToolchain;

/// The target that the page's WebAssembly is compiled for.
pub const WASM_TARGET: &str = "wasm32-unknown-unknown";

/// The user's cache folder, where installed tools outlive `cargo clean` and serve every checkout.
fn cache_folder() -> Result<PathBuf> {
    let named =
        ["XDG_CACHE_HOME", "LOCALAPPDATA"].into_iter().filter_map(env::var_os).find(|path| !path.is_empty());
    let folder = named.map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cache")));
    folder.context("there is no home folder to keep tools in: set XDG_CACHE_HOME")
}
