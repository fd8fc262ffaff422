//! Checks that the tables of `docs/links.md` are the ones in the code. `UPDATE=1` rewrites them.

use std::{env, fs};

use multigrid::rules::Reason::{
    FasNeedsGrids, FcaNeedsCollocatedGrid, RedBlackHasFactorTwo, RedBlackNeedsUniformGrid,
};

use super::Link;
use crate::files::gzip::{BYTES_PER_BYTE, FREE_BYTES, FREE_WORDS, WORDS_PER_BYTE};
use crate::files::lines::MAX_FILLER;
use crate::files::sizes::{MAX_CELLS, MAX_COLUMNS, MAX_ENTRIES, MAX_ROWS};
use crate::formula::{MAX_LENGTH, MAX_NESTING, function_names};
use crate::model::limits::*;
use crate::model::plan::Plan;
use crate::options::{Group, Setting, settings};
use crate::rules::table::{PROBLEMS, REDISCRETIZATION};
use crate::rules::violation::{Reason, Violation};
use crate::text::refusal::Fix;
use crate::text::spelling::{capitalized, either};

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/links.md");

const HEADINGS: [(Group, &str); 7] = [
    (Group::Problem, "Problem"),
    (Group::Data, "Data"),
    (Group::Smoother, "Smoother"),
    (Group::Transfers, "Transfers"),
    (Group::Coarse, "Coarse operator"),
    (Group::Cycle, "Cycle"),
    (Group::Page, "Page"),
];

fn code(text: &str) -> String {
    if text.is_empty() { "none".into() } else { format!("`{text}`") }
}

fn row(setting: &Setting) -> String {
    let when = match setting.describe_conditions(code) {
        conditions if conditions.is_empty() => conditions,
        conditions => format!(" Applies when {conditions}."),
    };
    let other = setting
        .other_default
        .map(|(condition, value)| format!(", or {} when {}", code(value), condition.describe(code)));
    let (key, default) = (code(setting.key), code(setting.default) + &other.unwrap_or_default());
    let values = setting.describe_values(code);
    format!("| {key} | {default} | {values} | {}{when} |\n", setting.help)
}

fn keys() -> String {
    let table = |&(group, heading): &(Group, &str)| {
        let rows: String = settings().filter(|setting| setting.group == group).map(row).collect();
        format!("### {heading}\n\n| Key | Default | Values | Meaning |\n| --- | --- | --- | --- |\n{rows}")
    };
    HEADINGS.iter().map(table).collect::<Vec<_>>().join("\n")
}

fn limits() -> String {
    let rows = [
        ("Cells a side", format!("{MIN_N} to {MAX_N_2D}; to {MAX_N_1D} in 1D and {MAX_N_3D} in 3D")),
        (
            "Cells a side of the coarsest grid",
            format!("{MAX_COARSEST} in 2D and 16 in 3D, or as much work in another shape"),
        ),
        ("Visits to one grid in a cycle", MAX_VISITS.to_string()),
        ("Estimated memory", format!("{} GB", MAX_MEMORY / 1e9)),
        ("Estimated work of `cycles` cycles", format!("{MAX_WORK:e} point updates")),
        ("Estimated work of evaluating the formulas", format!("{MAX_WORK:e} point updates")),
        ("Estimated work of a lesson's checks", format!("{MAX_WORK:e} point updates")),
        ("Estimated work of a table of combinations", format!("{MAX_TABLE_WORK:e} point updates")),
        ("Sweeps before or after a correction", MAX_SWEEPS.to_string()),
        ("Formula", format!("{MAX_LENGTH} characters, nested {MAX_NESTING} deep")),
        ("Stencil", format!("{MAX_STENCIL_WIDTH}×{MAX_STENCIL_WIDTH} weights within ±{MAX_WEIGHT:e}")),
        ("Painting", format!("{MAX_STROKES} strokes, {MAX_STROKE_POINTS} points in all")),
        ("Link", format!("{MAX_LINK_LENGTH} characters")),
        (
            "Your own matrix",
            format!(
                "{} million entries, with both halves of a symmetric one, and {} GB",
                MAX_ENTRIES / 1_000_000,
                MAX_MEMORY_WITH_MATRIX / 1e9
            ),
        ),
        (
            "A table of numbers",
            format!(
                "{} million rows, {MAX_COLUMNS} columns and {} million cells",
                MAX_ROWS / 1_000_000,
                MAX_CELLS / 1_000_000
            ),
        ),
        (
            "Blank lines, comments and empty cells",
            format!(
                "{} MB or half a million lines, and two more lines for each line of data",
                MAX_FILLER / 1_000_000
            ),
        ),
        (
            "A gzip file, unpacked",
            format!(
                "{} MB and {} million numbers, plus {BYTES_PER_BYTE} bytes and {WORDS_PER_BYTE} numbers for each of its own bytes",
                FREE_BYTES / 1_000_000,
                FREE_WORDS / 1_000_000
            ),
        ),
        ("Saved file", format!("{} MB", MAX_FILE_SIZE / 1_000_000)),
    ];
    rows.iter().fold("| What | Limit |\n| --- | --- |\n".into(), |table, (what, limit)| {
        format!("{table}| {what} | {limit} |\n")
    })
}

/// One link that breaks each rule of methods.
const CONFLICTS: &str = "dim=1&smoother=zebra-x smoother=zebra-xy dim=3&n=16&smoother=four-color coarsen=classical&smoother=zebra-x \
    mesh=triangles&coarsen=x coarsen=z dim=1&coarsen=red-black centring=cell&coarsen=red-black domain=disc&coarsen=red-black \
    coarsen=red-black&restrict=average coarsen=red-black&prolong=cubic centring=cell&restrict=injection dim=3&n=16&prolong=dendy \
    centring=cell&prolong=dendy n=33&prolong=dendy domain=disc&bc=neumann&restrict=half \
    domain=disc&bc=neumann&prolong=cubic domain=disc&coarse=fca dim=3&n=16&coarse=fca&pattern=box cycle=none&krylov=gmres-coarse \
    problem=nonlinear&coarse=galerkin problem=nonlinear&krylov=gmres problem=nonlinear&coarsen=classical&fmg=1 \
    problem=nonlinear&coefficient=1+u^2&prolong=dendy";

fn rules() -> String {
    let mut text = String::from("| Cause | Example | Nearest settings |\n| --- | --- | --- |\n");
    // No link breaks these rules. On algebraic levels its default is Newton's method, and it has no key for the rest.
    let mut reasons = [FasNeedsGrids, RedBlackNeedsUniformGrid, RedBlackHasFactorTwo, FcaNeedsCollocatedGrid]
        .map(Reason::Method)
        .to_vec();
    for example in CONFLICTS.split(' ') {
        let link = Link::parse(example);
        let Violation { reason, cause, nearest } = link.violation().expect(example);
        let works = |fix: &&Fix| Plan::from_link(&format!("{example}&{}={}", fix.key, fix.value)).is_ok();
        assert!(works(&&nearest[0]), "{example} offers {nearest:?}");
        let nearest =
            either(nearest.iter().filter(works).map(|fix| code(&format!("{}={}", fix.key, fix.value))));
        text += &format!("| {cause} | {} | {nearest} |\n", code(example));
        reasons.push(reason);
    }
    for &reason in multigrid::rules::Reason::ALL {
        assert!(reasons.contains(&Reason::Method(reason)), "{reason:?} needs an example");
    }
    text += "\n| Cause | Nearest settings |\n| --- | --- |\n";
    for rule in PROBLEMS.iter().chain(REDISCRETIZATION) {
        let change = |change: &str| match change.strip_suffix('=') {
            Some("{key}") => "another formula".into(),
            Some(key) => format!("another {}", code(key)),
            None => code(change),
        };
        let cause =
            rule.clause.replace("the formula for {key}", "a formula").replace("the {key}", "another formula");
        text += &format!(
            "| {}. | {} |\n",
            capitalized(&cause),
            capitalized(&either(rule.nearest.split('&').map(change)))
        );
    }
    text
}

fn functions() -> String {
    format!("Functions: {}.\n", function_names().map(code).collect::<Vec<_>>().join(", "))
}

#[test]
fn the_reference_page_is_current() {
    let written = fs::read_to_string(PAGE).unwrap().replace("\r\n", "\n");
    let mut page = written.clone();
    for (name, text) in
        [("keys", keys()), ("functions", functions()), ("limits", limits()), ("rules", rules())]
    {
        let marker = format!("<!-- generated: {name} -->\n");
        let start = page.find(&marker).unwrap() + marker.len();
        let end = start + page[start..].find("<!-- end -->").unwrap();
        page.replace_range(start..end, &format!("\n{text}\n"));
    }
    assert!(settings().all(|setting| page.contains(&row(setting))), "a group has no heading");
    if env::var_os("UPDATE").is_some() {
        return fs::write(PAGE, page).unwrap();
    }
    assert!(
        page == written,
        "docs/links.md is stale: run `UPDATE=1 cargo test -p experiment --lib reference`"
    );
}
