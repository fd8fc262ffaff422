//! The promise of v=1: the links in `v1.jsonl` keep their meaning and their results.
//!
//! `UPDATE=1` fills in the entries that have only a link. It changes no others.

use std::{env, fs};

use experiment::{Command, Group, Kind, Link, options, report};
use serde_json::{Map, Value, json};

const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/links/v1.jsonl");

/// A faster kernel may round differently. It may not move a result by more than this share.
const TOLERANCE: f64 = 1e-6;
/// A predicted factor below this is the round-off of an exact zero, and has no digits to keep.
const ZERO: f64 = 1e-15;
/// Later residuals are so small that round-off shows in them.
const RESIDUALS: usize = 3;

fn entries() -> Vec<Value> {
    fs::read_to_string(FILE).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// What the three commands say of a link.
fn results(link: &str) -> Value {
    let mut results = Map::new();
    for (command, fields) in [
        (Command::Solve, &["outcome", "residuals", "work_units", "max_error"][..]),
        (Command::Measure, &["measured"]),
        (
            Command::Predict,
            &["smoothing", "one_grid", "two_grid", "three_grid", "norm", "accelerated", "ellipse"],
        ),
    ] {
        let report = report(command, link, || 0.0).unwrap_or_else(|refusal| panic!("{link}: {refusal}"));
        let report = json!(report);
        let given = fields.iter().filter(|&field| !report[field].is_null());
        results.extend(given.map(|&field| (field.to_owned(), report[field].clone())));
    }
    // CG amplifies round-off: over 100 steps, the last bit of ω moves its factor in the fourth digit.
    if Link::parse(link).get("krylov").starts_with("cg") {
        results.remove("measured");
    }
    let residuals = results["residuals"].as_array_mut().unwrap();
    let cycles = residuals.len() - 1;
    residuals.truncate(RESIDUALS);
    results.insert("cycles".into(), cycles.into());
    results.into()
}

fn agrees(now: &Value, frozen: &Value) -> bool {
    match (now, frozen) {
        (Value::Array(now), Value::Array(frozen)) => {
            now.len() == frozen.len() && now.iter().zip(frozen).all(|(now, frozen)| agrees(now, frozen))
        }
        _ => match now.as_f64().zip(frozen.as_f64()) {
            Some((now, frozen)) => (now - frozen).abs() <= TOLERANCE * frozen.abs(),
            None => now == frozen,
        },
    }
}

#[test]
fn frozen_links_keep_their_results() {
    let (mut lines, mut changes) = (String::new(), Vec::new());
    for mut entry in entries() {
        let link = entry["link"].as_str().unwrap().to_owned();
        let now = results(&link);
        if entry["results"].is_null() {
            assert!(
                env::var_os("UPDATE").is_some(),
                "{link} has no results yet: run this test with UPDATE=1"
            );
            entry["results"] = now.clone();
        }
        assert_eq!(Link::parse(&link).warnings(), [], "{link}");
        for (field, frozen) in entry["results"].as_object().unwrap() {
            let is_exact_cycle = ["two_grid", "three_grid", "norm"].contains(&field.as_str())
                && [&now[field], frozen]
                    .iter()
                    .all(|factor| factor.as_f64().is_some_and(|factor| factor < ZERO));
            if !is_exact_cycle && !agrees(&now[field], frozen) {
                changes.push(format!("{link}: {field} was {frozen} and is {}", now[field]));
            }
        }
        lines += &format!("{entry}\n");
    }
    if env::var_os("UPDATE").is_some() {
        fs::write(FILE, lines).unwrap();
    }
    assert!(changes.is_empty(), "{}", changes.join("\n"));
}

#[test]
fn frozen_links_cover_every_key_and_word() {
    let links: Vec<String> =
        entries().iter().map(|entry| format!("{}&", entry["link"].as_str().unwrap())).collect();
    let is_given = |text: &str| links.iter().any(|link| link.contains(text));
    for setting in options() {
        // A file's name means nothing without the file. The tests in `files` hold those keys.
        let key =
            if setting.kind == Kind::File || setting.key == "rhs-column" { continue } else { setting.key };
        assert!(is_given(&format!("&{key}=")), "no frozen link has {key}");
        for choice in setting.choices.iter().filter(|_| setting.group != Group::Page) {
            let word = choice.value;
            assert!(word == setting.default || is_given(&format!("&{key}={word}&")), "none has {key}={word}");
        }
    }
}

#[test]
fn frozen_defaults_stay() {
    let defaults = "dim=2&n=128&problem=poisson&eps=1&angle=0&flow=constant&scheme=upwind&layout=square&jump=1000&\
                    shift=0&coefficient=1&bc=dirichlet&rhs=0&boundary=0&guess=random&seed=0&smoother=red-black&\
                    omega=1&pre=1&post=1&restrict=full&prolong=linear&coarse=rediscretize&alpha=1&\
                    galerkin-restrict=same&galerkin-prolong=same&pattern=cross&window=limit&averaging=auto&cycle=V&\
                    grids=all&fmg=0&krylov=none&restart=5&tol=1e-10&relative-to=guess&cycles=100&view=error&scale=follow&axis=cycles&\
                    panel=none&step=1&present=0&embed=off&controls=all&ny=n&nz=n&lx=1&ly=1&lz=1&centring=vertex&\
                    robin=1&eps-z=1&degree=2&post-order=same&coarsen=full&overweight=1&precision=double&\
                    domain=box&mesh=grid&strength=auto&second-pass=0&interpolation=classical&aggregation=smoothed&\
                    nonlinear=fas&newton-cycles=2&rhs-column=auto";
    assert_eq!(Link::parse(defaults).to_string(), "v=1");
}
