//! The source keeps its layers.

use std::fs;
use std::path::{Path, PathBuf};

/// Each may import from those before it.
const LAYERS: [&str; 12] = [
    "text",
    "formula",
    "files",
    "model",
    "discretize",
    "options",
    "rules",
    "link",
    "solve",
    "analyse",
    "show",
    "lessons",
];

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

fn sources(layer: &str) -> Vec<PathBuf> {
    files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer))
}

/// The name after each `prefix` in a file's code.
fn named_after(prefix: &str, file: &Path) -> Vec<String> {
    let text = fs::read_to_string(file).unwrap();
    let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
    let name = |rest: &str| rest.chars().take_while(|&sign| sign.is_alphanumeric() || sign == '_').collect();
    code.flat_map(|line| line.split(prefix).skip(1)).map(name).collect()
}

#[test]
fn a_layer_imports_from_lower_layers_and_never_from_the_root() {
    for (height, layer) in LAYERS.iter().enumerate() {
        for file in sources(layer) {
            for name in named_after("crate::", &file) {
                // A released program may have offered a file to every link.
                let is_excused = name == "compat" && file.ends_with("link/files.rs");
                assert!(
                    LAYERS[..=height].contains(&name.as_str()) || is_excused,
                    "{file:?} imports crate::{name}"
                );
            }
            assert!(named_after("super::super", &file).is_empty(), "{file:?} should start from crate::");
        }
    }
}

/// A `Plan` dereferences to an `Experiment`, so the compiler would let such a call drop a link's settings.
#[test]
fn nothing_goes_through_the_interface_for_a_bare_experiment() {
    let types = "Run Measurement Live Operators MatrixMarket Refinement Combinations".split(' ');
    let others =
        ["&Experiment", "Experiment::from_link", ".experiment()", "Overlay::of(", "Prediction::start("];
    let calls: Vec<_> = types.map(|name| format!("{name}::new(")).chain(others.map(String::from)).collect();
    let users = LAYERS.into_iter().chain(["../../bindings/src", "../../cli/src"]).flat_map(sources);
    for file in users.filter(|file| !file.ends_with("model/plan.rs")) {
        calls.iter().for_each(|call| assert!(named_after(call, &file).is_empty(), "{file:?} has {call}"));
    }
}

#[test]
fn at_most_five_files_extend_a_plan() {
    let files =
        sources("").into_iter().filter(|file| fs::read_to_string(file).unwrap().contains("impl Plan {"));
    assert!(files.clone().count() <= 5, "{:?}", files.collect::<Vec<_>>());
}
