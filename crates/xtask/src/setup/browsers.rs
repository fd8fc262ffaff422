//! The browsers that the tests drive. They come from the system, never from a test tool's own download.

use std::env;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::apt;
use crate::shell::{find, target_folder};

struct Program {
    /// The environment variable that gives its path, when it is not on PATH.
    variable: &'static str,
    names: &'static [&'static str],
    debian_package: &'static str,
}

const CHROMIUM: Program = Program {
    variable: "CHROMIUM",
    names: &["chromium", "chromium-browser", "google-chrome"],
    debian_package: "chromium",
};
const HEADLESS_SHELL: Program = Program {
    variable: "CHROMIUM",
    names: &["chromium-headless-shell"],
    debian_package: "chromium-headless-shell",
};
const CHROMEDRIVER: Program =
    Program { variable: "CHROMEDRIVER", names: &["chromedriver"], debian_package: "chromium-driver" };
const FIREFOX: Program =
    Program { variable: "FIREFOX", names: &["firefox-esr", "firefox"], debian_package: "firefox-esr" };
const WEBKIT: Program =
    Program { variable: "WEBKITDRIVER", names: &["WebKitWebDriver"], debian_package: "webkit2gtk-driver" };
const XVFB: Program = Program { variable: "XVFB", names: &["Xvfb"], debian_package: "xvfb" };
const PDFLATEX: Program =
    Program { variable: "PDFLATEX", names: &["pdflatex"], debian_package: "texlive-latex-base" };
const PDFTOTEXT: Program =
    Program { variable: "PDFTOTEXT", names: &["pdftotext"], debian_package: "poppler-utils" };
const RSVG_CONVERT: Program =
    Program { variable: "RSVG_CONVERT", names: &["rsvg-convert"], debian_package: "librsvg2-bin" };

impl Program {
    fn find(&self) -> Option<PathBuf> {
        env::var_os(self.variable)
            .map(PathBuf::from)
            .or_else(|| self.names.iter().find_map(|name| find(name)))
    }

    fn ensure(&self) -> Result<PathBuf> {
        let missing = || format!("{} is not on PATH: install it, or set {}", self.names[0], self.variable);
        if self.find().is_none() {
            ensure!(apt::is_available(), missing());
            apt::update().and_then(|()| apt::install(&[self.debian_package])).with_context(missing)?;
        }
        self.find().with_context(missing)
    }
}

/// Makes sure that the three browsers are there, and the programs that open what they export and print.
pub fn browsers() -> Result<()> {
    // The tests are faster in the shell, but any Chromium will do.
    HEADLESS_SHELL.ensure().or_else(|_| CHROMIUM.ensure())?;
    for program in [FIREFOX, WEBKIT, XVFB, PDFLATEX, RSVG_CONVERT, PDFTOTEXT] {
        program.ensure()?;
    }
    python()
}

/// The same for what runs the exported scripts. `PYTHON` names an interpreter other than Debian's.
fn python() -> Result<()> {
    let folders = ["/usr/lib/python3/dist-packages/scipy", "/usr/lib/python3/dist-packages/petsc4py.pth"];
    let has_modules = env::var_os("PYTHON").is_some() || folders.iter().all(|path| Path::new(path).exists());
    if !has_modules || find("mpiexec").is_none() {
        ensure!(
            apt::is_available(),
            "install mpiexec, and set PYTHON to an interpreter with SciPy and petsc4py"
        );
        apt::update()?;
        apt::install(&["python3-scipy", "python3-petsc4py", "openmpi-bin"])?;
    }
    Ok(())
}

/// The path of Chromium.
pub fn chromium() -> Result<PathBuf> {
    CHROMIUM.ensure()
}

/// The path of ChromeDriver.
pub fn chromedriver() -> Result<PathBuf> {
    CHROMEDRIVER.ensure()
}

/// Writes the file that tells wasm-bindgen-test how to start Chromium, and returns its path.
pub fn webdriver_settings() -> Result<PathBuf> {
    let mut flags = vec![
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
    ];
    if apt::is_root() {
        // Chromium refuses to start as root with its sandbox on.
        flags.push("--no-sandbox");
    }
    let binary = CHROMIUM.ensure()?;
    let path = target_folder().join("webdriver.json");
    fs::write(&path, format!(r#"{{"goog:chromeOptions": {{"binary": {binary:?}, "args": {flags:?}}}}}"#))?;
    Ok(path)
}
