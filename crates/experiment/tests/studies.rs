//! Refinement studies and tables of combinations.

use std::cell::Cell;

use experiment::studies::{Combination, Combinations, OrderRemark, Refinement, RefinementReport};
use experiment::{Experiment, Link, Outcome, Run};

/// Gains a second at each reading, so that no run is repeated for its timing.
fn clock() -> f64 {
    thread_local!(static NOW: Cell<f64> = const { Cell::new(0.0) });
    NOW.replace(NOW.get() + 1.0)
}

fn refine(link: &str, finest: usize) -> RefinementReport {
    let mut study = Refinement::new(&Experiment::from_link(link).unwrap(), finest, clock).unwrap();
    while study.advance() {}
    assert_eq!(study.progress().0, study.progress().1);
    study.report().clone()
}

fn combine(link: &str, vary: &str) -> Vec<Combination> {
    Combinations::new(&Experiment::from_link(link).unwrap(), vary, clock).unwrap().collect()
}

#[test]
fn the_observed_order_is_that_of_the_discretization() {
    for (link, expected) in [
        ("", 2.0),
        ("bc=neumann", 2.0),
        ("bc=periodic", 2.0),
        ("problem=poisson4&solution=sin(5x)*cos(3y)", 4.0),
        ("dim=1&problem=convection", 1.0),
    ] {
        let order = refine(link, 64).grids[1].order.unwrap();
        assert!((order - expected).abs() < 0.15, "{link}: {order}");
    }
}

#[test]
fn without_an_exact_solution_the_order_comes_from_three_grids() {
    let grids = refine("dim=1&rhs=exp(x)", 128).grids;
    assert_eq!((grids[0].discretization_error, grids[1].order), (None, None));
    assert!((grids[2].order.unwrap() - 2.0).abs() < 0.01);
}

#[test]
fn a_run_that_does_not_converge_gives_no_order() {
    for link in ["restrict=injection", "cycles=2", "dim=1&rhs=exp(x)&smoother=jacobi&omega=1.9"] {
        let report = refine(link, 128);
        assert!(report.grids.iter().all(|grid| grid.order.is_none()), "{link}");
        assert_eq!(report.grids[2].remark, Some(OrderRemark::NotConverged));
        assert!(matches!(&report.notes[..], [note] if note.contains("128 there is no order")), "{link}");
    }
}

#[test]
fn a_run_that_stops_early_gets_a_note_and_leaves_the_order_alone() {
    let report = refine("tol=1e-5", 128);
    let last = &report.grids[2];
    assert!(last.summary.max_error.unwrap() > 2.0 * last.discretization_error.unwrap());
    assert!((last.order.unwrap() - 2.0).abs() < 0.01);
    assert_eq!(last.remark, Some(OrderRemark::AlgebraicError));
    assert!(report.notes[0].contains("algebraic error"));
}

#[test]
fn round_off_leaves_a_note_in_place_of_a_spoilt_order() {
    for (link, finest, expected) in [
        ("dim=1&problem=helmholtz&shift=3", 65536, 2.0),
        ("dim=1&lx=3&problem=convection&scheme=central", 65536, 2.0),
        ("dim=1&problem=poisson4", 4096, 4.0),
        ("dim=1&problem=nonlinear&reaction=u^3&solution=exp(sin(x))", 65536, 2.0),
    ] {
        let report = refine(link, finest);
        let orders: Vec<_> = report.grids.iter().filter_map(|grid| grid.order).collect();
        assert!(
            orders.len() >= 2 && orders.iter().all(|order| (order - expected).abs() < 0.15),
            "{link}: {orders:?}"
        );
        assert!(
            report
                .notes
                .last()
                .is_some_and(|note| note.contains(&finest.to_string()) && note.contains("round-off")),
            "{link}"
        );
    }
    // The differences are exact for a quadratic.
    let exact = refine("solution=x^2+x*y", 64);
    assert_eq!((exact.grids[1].order, exact.grids[1].remark), (None, Some(OrderRemark::RoundOff)));
}

#[test]
fn a_sound_study_has_no_note_whatever_its_order() {
    for (link, finest) in [
        ("", 128),
        ("dim=1", 65536),
        ("dim=1&solution=1e-20*exp(x)&guess=zero", 512),
        ("dim=1&solution=sin(60*x)&guess=zero", 512),
        ("dim=1&solution=x^1.5&guess=zero", 1024),
        ("dim=1&problem=convection&eps=0.01&rhs=1&guess=zero", 512),
        ("mesh=triangles", 64),
        ("domain=l-shape&rhs=1", 128),
    ] {
        let report = refine(link, finest);
        assert_eq!(report.notes, [""; 0], "{link}");
        assert!(report.grids.last().unwrap().order.is_some(), "{link}");
        let is_second = |order: f64| (order - 2.0).abs() < 0.05;
        assert!(link != "dim=1" || report.grids[1..].iter().all(|grid| grid.order.is_some_and(is_second)));
    }
}

#[test]
fn only_an_experiment_whose_solution_is_zero_is_given_data() {
    let studied = |link| Link::parse(&refine(link, 32).link);
    assert_eq!(studied("").get("solution"), "exp(y+sin(x))");
    assert_eq!(studied("problem=jumps").get("rhs"), "1");
    let own = studied("boundary=x");
    assert_eq!([own.get("solution"), own.get("rhs"), own.get("guess")], ["", "0", "random"]);
}

#[test]
fn the_algebraic_error_falls_below_the_discretization_error() {
    for grid in refine("", 64).grids {
        let (floor, needed) = (grid.discretization_error.unwrap(), grid.cycles_needed.unwrap());
        assert!(grid.algebraic_errors[needed] <= floor && floor < grid.algebraic_errors[needed - 1]);
        assert_eq!(grid.algebraic_errors.len(), grid.summary.residuals.len());
        assert!(
            (grid.summary.max_error.unwrap() - floor).abs() <= 1.001 * grid.algebraic_errors.last().unwrap()
        );
        assert!(grid.lu_seconds.is_some());
    }
}

#[test]
fn a_grid_that_is_refused_ends_the_study_and_keeps_the_others() {
    let report = refine("dim=1&cycle=none&pre=100&post=100&cycles=10000&tol=0.5", 65536);
    assert!(report.refusal.unwrap().message.contains("limit"));
    assert!(!report.grids.is_empty());
}

#[test]
fn each_combination_is_the_run_of_its_link() {
    let rows = combine("n=32&rhs=1&fmg=1", "restrict:full,half;cycle:W,fmg");
    let values: Vec<_> = rows.iter().map(|row| row.values.join(" ")).collect();
    assert_eq!(values, ["full W", "full FMG", "half W", "half FMG"]);
    assert_eq!(rows[2].link, "v=1&n=32&rhs=1&restrict=half&cycle=W");
    assert_eq!(rows[3].link, "v=1&n=32&rhs=1&restrict=half&fmg=1");
    for row in rows {
        let mut run = Run::new(&Experiment::from_link(&row.link).unwrap()).unwrap();
        while run.advance().is_none() {}
        assert_eq!(row.summary.unwrap().residuals, run.residuals());
    }
}

#[test]
fn supplied_data_suit_each_row_and_leave_a_varied_guess_alone() {
    let links: Vec<_> = combine("n=16", "dim:1,2;guess:random").into_iter().map(|row| row.link).collect();
    assert_eq!(links, ["v=1&dim=1&n=16&solution=exp(sin(x))", "v=1&n=16&solution=exp(y+sin(x))"]);
}

#[test]
fn a_refused_combination_leaves_the_others() {
    let rows = combine("dim=1&n=32", "smoother:zebra-x,red-black");
    assert!(rows[0].refusal.as_ref().unwrap().message.contains("1D"));
    assert_eq!(rows[1].summary.as_ref().unwrap().outcome, Outcome::Converged);
}

#[test]
fn a_bad_list_is_refused_with_its_cause() {
    let many = "pre:1,2,3,4,5,6,7;post:1,2,3,4,5,6,7;seed:1,2,3,4,5,6,7";
    for (vary, cause) in [
        ("smother:jacobi", "nearest is smoother"),
        ("title:a,b", "not an option"),
        ("cycle:V;cycle:W", "twice"),
        ("omega", "no value"),
        (many, "343 combinations, past the limit of 256"),
    ] {
        let message = Combinations::new(&Experiment::default(), vary, clock).unwrap_err().message;
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_list_is_spelt_canonically_in_a_link() {
    assert_eq!(
        Link::parse("vary=Cycle: v, fmg, V; omega: .5,1").to_string(),
        "v=1&vary=cycle:V,FMG;omega:0.5,1"
    );
}
