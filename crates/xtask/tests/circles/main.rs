//! No file of any crate may be in a circle of files that use each other.

mod imports;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use imports::{Crate, Reader};
use petgraph::algo::tarjan_scc;
use petgraph::graphmap::DiGraphMap;

/// The largest groups of a crate's files in which each uses every other, directly or not. Each is a sorted list of
/// file names.
fn circles(root: &Path, reader: Reader) -> BTreeSet<Vec<String>> {
    let modules = Crate::read(root, reader);
    let groups = tarjan_scc(&DiGraphMap::<_, ()>::from_edges(modules.uses()));
    let names = |files: Vec<&Path>| {
        let names: BTreeSet<_> = files.iter().map(|file| file.to_string_lossy().replace('\\', "/")).collect();
        names.into_iter().collect()
    };
    groups.into_iter().filter(|files| files.len() > 1).map(names).collect()
}

#[test]
fn no_crate_has_a_circle() {
    let package = std::env::var("CARGO_MANIFEST_DIR").unwrap();
    let folder = Path::new(&package).parent().unwrap();
    let reader = |file: &Path| fs::read_to_string(folder.join(file)).ok();
    let packages =
        fs::read_dir(folder).unwrap().map(|package| Path::new(&package.unwrap().file_name()).join("src"));
    let roots = packages.flat_map(|source| ["lib.rs", "main.rs"].map(|name| source.join(name)));
    let roots: Vec<_> = roots.filter(|root| reader(root).is_some()).collect();
    assert!(roots.len() >= fs::read_dir(folder).unwrap().count(), "a package has no root among {roots:?}");

    let found: BTreeSet<_> = roots.iter().flat_map(|root| circles(root, &reader)).collect();
    assert!(found.is_empty(), "These files use each other in circles: {found:#?}");
}

fn circles_in(files: &[(&str, &str)]) -> Vec<Vec<String>> {
    let reader = |wanted: &Path| {
        files.iter().find(|(name, _)| Path::new(name) == wanted).map(|(_, text)| (*text).into())
    };
    circles(Path::new("lib.rs"), &reader).into_iter().collect()
}

#[test]
fn a_circle_is_seen_however_its_paths_are_written() {
    for (uses_a, is_circle) in [
        ("use crate::a::A;", true),
        ("use super::super::{a::{self as other}, b}; fn f(_: other::A) {}", true),
        ("fn f() { assert!(crate::Exported::new()); }", true),
        ("use crate::a::*; impl A {}", true),
        ("pub use crate::a::A;", false),
        ("#[cfg(test)] mod tests { use crate::a::A; }", false),
        ("/// See [`crate::a::A`].\nfn f(_: std::a::A) {}", false),
    ] {
        let found = circles_in(&[
            ("lib.rs", "mod a; mod b; pub use a::A as Exported;"),
            ("a.rs", "use crate::b::C; pub struct A;"),
            ("b/mod.rs", "mod c; pub use c::C;"),
            ("b/c.rs", &format!("pub struct C; {uses_a}")),
        ]);
        assert_eq!(found, if is_circle { vec![vec!["a.rs", "b/c.rs"]] } else { Vec::new() }, "{uses_a}");
    }
}

#[test]
#[should_panic(expected = "exists")]
fn a_missing_file_is_not_read_as_empty() {
    circles_in(&[("lib.rs", "mod a;")]);
}
