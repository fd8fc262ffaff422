//! Serving the built page on localhost.

use std::env;
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::bundle::{self, Profile};
use crate::setup::node_tool;
use crate::shell::root;

/// Builds the page and serves it until interrupted. Without `--port`, it takes the first free one from 4173.
///
/// With no page yet, it serves a quick build while the optimized one is made.
pub fn serve(options: &[&str]) -> Result<()> {
    let mut profile = Profile::Release;
    let mut port = None;
    let mut options = options.iter();
    while let Some(&option) = options.next() {
        match option {
            "--quick" => profile = Profile::Quick,
            "--port" => {
                let number = options.next().and_then(|text| text.parse::<u16>().ok());
                port = Some(number.context("--port takes a number up to 65535")?);
            }
            _ => bail!("serve takes --quick and --port N, not `{option}`"),
        }
    }
    if profile == Profile::Release && !root().join("dist/index.html").exists() {
        bundle::all(Profile::Quick)?;
        println!("This first page computes more slowly. Reload it when the optimized one has been written.");
        let mut build = Command::new(env::current_exe()?);
        build.arg("build").env("CARGO_TERM_QUIET", "true").spawn().context("cannot start the build")?;
    } else {
        bundle::all(profile)?;
    }

    let mut server = node_tool("vite")?;
    // Colour codes would split the printed address.
    server.arg("preview").env("NO_COLOR", "1");
    if let Some(port) = port {
        server.args(["--strictPort", "--port", &port.to_string()]);
    }
    // The server takes this process's place, so that ending the one ends the other.
    #[cfg(unix)]
    return Err(std::os::unix::process::CommandExt::exec(&mut server)).context("cannot start the server");
    #[cfg(not(unix))]
    crate::shell::run(&mut server)
}
