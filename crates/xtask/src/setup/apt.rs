//! Debian's package manager.

use std::process::Command;

use anyhow::{Context, Result};

use crate::shell::{command, find, output, run};

/// Whether this system installs packages with apt.
pub fn is_available() -> bool {
    find("apt-get").is_some()
}

/// Whether this process runs as root.
pub fn is_root() -> bool {
    cfg!(unix) && output(command("id").arg("-u")).is_ok_and(|user| user == "0")
}

/// Fetches the package lists, which a new machine lacks.
pub fn update() -> Result<()> {
    run(apt_get().args(["update", "-qq"]))
}

/// Installs packages for the whole system.
pub fn install(packages: &[&str]) -> Result<()> {
    println!("Installing with apt-get: {}", packages.join(" "));
    run(apt_get().args(["install", "-y", "-qq", "--no-install-recommends"]).args(packages))
}

/// The package that `package` depends on whose name is `prefix` followed by a version number.
pub fn versioned_dependency(package: &str, prefix: &str) -> Result<String> {
    let listing = output(command("apt-cache").args(["depends", package]).env("LC_ALL", "C"))?;
    let name = versioned_name(&listing, prefix);
    Ok(name.with_context(|| format!("{package} does not depend on any version of {prefix}"))?.to_owned())
}

fn versioned_name<'a>(listing: &'a str, prefix: &str) -> Option<&'a str> {
    let mut names = listing.lines().filter_map(|line| line.trim().strip_prefix("Depends: "));
    names.find(|name| name.strip_prefix(prefix).is_some_and(|rest| rest.starts_with(char::is_numeric)))
}

fn apt_get() -> Command {
    let mut apt_get = command(if is_root() { "env" } else { "sudo" });
    apt_get.args(["DEBIAN_FRONTEND=noninteractive", "apt-get"]);
    apt_get
}

#[test]
fn only_a_required_package_with_a_version_is_picked() {
    let listing = "rustc\n  Suggests: libstd-1.0\n  Depends: libstd-dev\n  Depends: libstd-1.96\n";
    assert_eq!(versioned_name(listing, "libstd-"), Some("libstd-1.96"));
    assert_eq!(versioned_name(listing, "libllvm"), None);
}
