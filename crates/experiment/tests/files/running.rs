//! A matrix from a file runs as any other problem does.

use experiment::live::{Camera, Live, View};
use experiment::planned::{diagnose, measure, predict, solve};
use experiment::{Cause, FileRole, Link, Outcome, OwnFile, Plan, Run, attach};

use super::{BANNER, CHAIN, entries, exported, plan, plan_of, read};

fn matrix_of(link: &str) -> String {
    exported(&Plan::from_link(link).unwrap())
}

#[test]
fn an_exported_operator_gives_the_numbers_of_its_experiment() {
    for problem in ["n=24&problem=jumps", "n=24&domain=ring", "n=16&problem=convection&eps=0.01&angle=20"] {
        let method = "coarsen=classical&smoother=symmetric&rhs=1";
        let own = Plan::from_link(&format!("{problem}&{method}")).unwrap();
        let [own, read] =
            [own.clone(), plan(method, exported(&own))].map(|plan| solve(&plan, || 0.0).unwrap());
        assert_eq!((own.levels, own.residuals.len()), (read.levels, read.residuals.len()), "{problem}");
        assert!((own.max_value / read.max_value - 1.0).abs() < 1e-9);
    }
}

#[test]
fn a_negative_diagonal_changes_the_sign_of_the_solution_only() {
    let negative = CHAIN.replace(" -1\n", " 1\n").replace(" 2\n", " -2\n");
    let plan = plan("rhs=1&krylov=cg&smoother=symmetric", format!("{BANNER}{negative}"));
    let mut run = Run::from_plan(&plan).unwrap();
    while run.advance().is_none() {}
    assert!(run.solver().values().iter().zip([-1.5, -2.0, -1.5]).all(|(u, exact)| (u - exact).abs() < 1e-9));
    assert_eq!((run.warnings(), entries(&plan)), (&[][..], negative));
}

#[test]
fn the_description_says_only_what_has_been_shown() {
    let cases = [
        (matrix_of("n=8"), (true, Some(true), Some(false))),
        (matrix_of("n=8&bc=periodic"), (true, Some(true), Some(true))),
        (matrix_of("n=8&bc=neumann"), (false, Some(true), Some(true))),
        (matrix_of("n=8&problem=convection&eps=0.01"), (false, Some(true), Some(false))),
        (matrix_of("n=8&problem=anisotropic&eps=0.1&angle=30"), (true, Some(false), None)),
        (matrix_of("n=8&problem=helmholtz&shift=-30"), (true, None, None)),
        (format!("{BANNER}2 2 4\n1 1 1\n1 2 -2\n2 1 -2\n2 2 1\n"), (true, Some(false), None)),
        (format!("{BANNER}2 2 4\n1 1 1\n1 2 -2\n2 1 -1\n2 2 2\n"), (false, Some(true), Some(true))),
        (format!("{BANNER}2 2 4\n1 1 1\n1 2 1\n2 1 1\n2 2 1\n"), (true, Some(false), None)),
    ];
    for (index, (text, expected)) in cases.into_iter().enumerate() {
        let facts = plan("", text).files.facts().unwrap();
        assert_eq!((facts.symmetric, facts.m_matrix, facts.singular), expected, "{index}");
        assert_eq!(facts.notes[0].title.contains("positive definite"), index == 0);
    }
}

#[test]
fn a_singular_matrix_is_solved_for_the_compatible_part_of_f() {
    // Two rings, a lone point, and a matrix that is not symmetric.
    let edges: String = (0..60).map(|i| format!("{} {}\n", i + 1, i / 30 * 30 + (i + 1) % 30 + 1)).collect();
    let graph = format!("%%MatrixMarket matrix coordinate pattern general\n61 61 60\n{edges}");
    for text in [graph, matrix_of("n=12&bc=neumann"), matrix_of("n=12&bc=periodic")] {
        let plan = plan("rhs=1+x*x", text);
        let report = solve(&plan, || 0.0).unwrap();
        assert_eq!(report.outcome, Outcome::Converged);
        assert!(report.warnings.iter().any(|warning| warning.contains("The matrix is singular")));
        assert!(measure(&plan).unwrap().measured < 0.5);
        let mut live = Live::from_plan(plan, None, || 0.0).unwrap();
        (0..40).for_each(|_| live.advance());
        assert!(live.history().errors.last().unwrap() / live.history().errors[0] < 1e-7);
    }
}

#[test]
fn every_command_takes_a_matrix() {
    let text = matrix_of("n=24&problem=anisotropic&eps=0.001");
    let prediction = predict(&plan("", &text)).unwrap();
    assert!(!prediction.applies && prediction.two_grid.is_none());
    let report = diagnose(&plan("coarsen=aggregation", &text)).unwrap();
    assert_eq!(report.cause, Cause::Strength);
    assert!(report.cures[0].link.contains("matrix=") && report.cures[0].measured < 0.5);
    assert!(solve(&plan("solution=x*y", &text), || 0.0).unwrap().max_error.unwrap() < 1e-7);
    assert!(
        solve(&plan("krylov=cg", matrix_of("n=8&problem=convection")), || 0.0).unwrap().warnings[0]
            .contains("operator is not symmetric")
    );
}

#[test]
fn a_link_names_its_file_and_works_while_that_is_open() {
    let open = |text: &str| OwnFile::read("runs/my mesh.mtx", &mut text.as_bytes(), None).unwrap();
    let files = open(&format!("{BANNER}{CHAIN}"));
    let link = attach("n=64&problem=jumps&cycle=W", &files).unwrap();
    let plan = Plan::from_link(&link).unwrap();
    assert_eq!(plan.link(), "v=1&matrix=my%5Fmesh.mtx&coarsen=classical&cycle=W");
    assert_eq!(
        Link::parse(&link).warnings()[0].message,
        "n has no effect here. It applies when there is no matrix."
    );
    // The same numbers keep the name, and others get their own.
    assert_eq!(attach(&link, &open(&format!("{BANNER}%\n{CHAIN}"))).unwrap(), link);
    assert!(attach(&link, &open(&matrix_of("n=4"))).unwrap().contains("mesh(2).mtx"));

    let refused = |link, text| attach(link, &read(text, FileRole::Rhs).unwrap()).unwrap_err().message;
    assert!(refused(&link, "1\n2\n").contains("has 2 rows"));
    assert!(refused("", "1\n2\n").contains("needs a matrix"));
    drop((plan, files));
    assert!(
        Plan::from_link(&link).unwrap_err().message.contains("needs the matrix in the file “my_mesh.mtx”")
    );
}

#[test]
fn an_edited_matrix_keeps_its_tables_and_can_keep_its_name() {
    let open = |name, text: &str| OwnFile::read(name, &mut text.as_bytes(), None).unwrap().remove(0);
    let (first, edited) =
        (format!("{BANNER}{CHAIN}"), format!("{BANNER}{}", CHAIN.replace("3 3 2", "3 3 5")));
    let files = [
        open("edited.mtx", &first),
        open("edited_b.csv", "1\n2\n3\n"),
        open("edited_xy.csv", "0 0\n0 1\n1 0\n"),
    ];
    let link = attach("", &files).unwrap();
    let tables = |link: &str| ["rhs-file", "points"].map(|key| !Link::parse(link).get(key).is_empty());
    assert_eq!(tables(&attach(&link, &[open("edited.mtx", &edited)]).unwrap()), [true; 2]);
    assert_eq!(tables(&attach(&link, &[open("another.mtx", &edited)]).unwrap()), [false; 2]);
    assert_eq!(tables(&attach(&link, &[open("edited.mtx", &matrix_of("n=4"))]).unwrap()), [false; 2]);

    let _edited = open("edited.mtx", &edited).offer_instead();
    assert!(entries(&Plan::from_link(&link).unwrap()).ends_with("3 3 5\n"));
}

#[test]
fn a_label_checks_a_link_and_only_the_whole_file_runs_it() {
    let packed = read(matrix_of("n=6&problem=convection&angle=7"), FileRole::Matrix).unwrap()[0].pack();
    let unpacked = |length: usize| plan_of("", &[OwnFile::unpack("packed", &packed[..length])]).unwrap();
    assert_eq!(
        entries(&unpacked(packed.len())),
        entries(&Plan::from_link("n=6&problem=convection&angle=7").unwrap())
    );
    assert_eq!(Run::from_plan(&unpacked(OwnFile::LABEL_BYTES)).unwrap_err().key, Some("matrix"));
}

#[test]
fn a_mesh_is_laid_out_in_about_its_true_shape() {
    let plan = plan("", matrix_of("n=41&ny=21"));
    let run = Run::from_plan(&plan).unwrap();
    let distance = |i: usize, j: usize| {
        let [a, b] = [i, j].map(|slot| run.solver().space().position(slot));
        (a[0] - b[0]).hypot(a[1] - b[1])
    };
    assert!((0..800).filter(|i| i % 40 != 39).all(|i| (0.005..0.06).contains(&distance(i, i + 1))));
    assert!((1.5..2.7).contains(&(distance(400, 439) / distance(20, 780))));

    let mut live = Live::from_plan(plan, None, || 0.0).unwrap();
    live.advance();
    let frame = live.frame(Camera { view: View::Error, resolution: 200, thumbnail: 50, ..Camera::default() });
    for raster in frame.ladder.iter().chain([&frame.picture]).map(|picture| &picture.raster) {
        let covered = raster.values.iter().filter(|value| !value.is_nan()).count();
        assert!((60..98).contains(&(100 * covered / raster.values.len())));
    }
}

#[test]
fn two_links_keep_different_files_of_one_name_apart_and_no_other_link_sees_them() {
    let [first, second] = [CHAIN.to_owned(), CHAIN.replace("3 3 2", "3 3 5")].map(|entries| {
        let files = OwnFile::read("private.mtx", &mut format!("{BANNER}{entries}").as_bytes(), None).unwrap();
        Plan::with_files("matrix=private.mtx", &files.into_iter().collect()).unwrap()
    });
    assert!(entries(&first.with("cycle", "W").unwrap()).ends_with("3 3 2\n"));
    assert!(entries(&second.with("cycle", "W").unwrap()).ends_with("3 3 5\n"));
    assert_eq!(Plan::from_link(&first.link()).unwrap_err().key, Some("matrix"));

    let pinned = Link::parse("pin1=v:1~matrix:private.mtx~n:64");
    assert_eq!(pinned.to_string(), "v=1&pin1=v:1~matrix:private.mtx");
    assert_eq!(pinned.plan().unwrap_err().key, Some("pin1"));
    assert!(pinned.with_files(Link::from(&first).files()).plan().is_ok());
}
