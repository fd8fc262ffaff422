//! The coarsest grid: a direct solve of the only grid, and sweeps in place of the direct solve.

use experiment::live::{Live, Position, View};
use experiment::{Cause, Outcome, Plan, Run, figures, options, planned, resolve};

use super::{measure, solve};

/// One problem for each kind of level and of discretization.
const PROBLEMS: [&str; 13] = [
    "dim=1&n=32",
    "n=16",
    "n=15&centring=cell",
    "n=16&bc=NNNN",
    "n=16&problem=convection&eps=0.1",
    "n=16&precision=mixed",
    "dim=3&n=8",
    "dim=3&n=8&precision=mixed",
    "n=16&domain=disc",
    "n=16&mesh=triangles&domain=ring&smoother=symmetric",
    "n=16&problem=nonlinear&reaction=u^3",
    "n=16&problem=nonlinear&reaction=u^3&nonlinear=newton",
    "n=16&mesh=triangles&problem=nonlinear&reaction=u^3&smoother=symmetric",
];

fn plan(link: &str) -> Plan {
    Plan::from_link(link).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

#[test]
fn one_grid_is_solved_directly() {
    for problem in PROBLEMS {
        let link = format!("{problem}&solution=exp(x)&guess=zero");
        let (direct, cycled) = (solve(&format!("{link}&grids=1")), solve(&link));
        assert_eq!(
            (direct.outcome, direct.levels.len(), direct.work_units),
            (Outcome::Converged, 1, 0.0),
            "{link}"
        );
        let is_repeated = ["mixed", "newton"].iter().any(|word| problem.contains(word));
        assert!(is_repeated || direct.residuals.len() == 2, "{link}: {:?}", direct.residuals);
        assert!((direct.max_error.unwrap() - cycled.max_error.unwrap()).abs() < 1e-7, "{link}");
        assert_eq!(direct.warnings, [""; 0], "{link}");
        assert_eq!(plan(&direct.link), plan(&format!("{link}&grids=1")));
    }
}

#[test]
fn a_direct_solve_has_no_method_to_set_predict_or_cure() {
    let link =
        "n=16&grids=1&smoother=jacobi&omega=0.5&krylov=gmres-coarse&fmg=1&coarse=galerkin&coarsest-sweeps=3";
    assert_eq!(resolve(link).experiment.as_deref(), Some("v=1&n=16&grids=1"));
    let prediction = planned::predict(&plan(link)).unwrap();
    assert_eq!((prediction.is_analysed, prediction.caveats[0].title), (false, "A direct solve"));
    assert_eq!(planned::diagnose(&plan(link)).unwrap().cause, Cause::None);
    assert_eq!(planned::measure(&plan(link)).unwrap().asymptotic, Some(0.0));
    let refusal = Plan::from_link("n=256&grids=1").unwrap_err();
    assert!(refusal.message.starts_with("The grid has 256 cells a side, past"), "{refusal}");
}

#[test]
fn every_figure_is_drawn_or_refused() {
    let names = options().into_iter().find(|setting| setting.key == "figure").unwrap().choices;
    for link in ["dim=1&n=8&rhs=1&grids=1", "dim=1&n=8&rhs=1&grids=2&coarsest-sweeps=2&stop-on=error&tol=h^4"]
    {
        let drawn = names.iter().filter(|name| figures::figure(name.value, &plan(link), 1).is_ok());
        assert!(drawn.count() > 5, "{link}");
    }
}

#[test]
fn many_sweeps_on_the_coarsest_grid_equal_its_direct_solve() {
    let methods =
        ["", "&cycle=W", "&fmg=1&relative-to=rhs", "&smoother=ilu", "&krylov=gmres", "&krylov=gmres-coarse"];
    let mut compared = 0;
    for link in PROBLEMS.iter().flat_map(|problem| methods.map(|method| format!("{problem}{method}"))) {
        let link = format!("{link}&solution=exp(x)&guess=zero&grids=3&cycles=1");
        // Full multigrid takes one Newton step on the coarsest grid, which solves it only if the reaction is linear.
        let link = if link.contains("newton&fmg") { link.replace("u^3", "u") } else { link };
        // FAS takes no Krylov method, and nonlinear full multigrid needs a grid.
        if Plan::from_link(&link).is_err() {
            continue;
        }
        let [exact, few, many] =
            [0, 1, 1000].map(|sweeps| solve(&format!("{link}&coarsest-sweeps={sweeps}")));
        let (many_norms, norms) = (&many.residuals, &exact.residuals);
        let difference = (many_norms[1] - norms[1]).abs();
        assert!(difference < 1e-3 * norms[1] + 1e-13 * norms[0], "{link}: {many_norms:?} {norms:?}");
        assert!(exact.work_units < few.work_units && few.work_units < many.work_units, "{link}");
        compared += 1;
    }
    assert!(compared > 70, "{compared}");
}

#[test]
fn the_tuned_levels_sweep_the_coarsest_grid_as_the_plain_ones_do() {
    for link in PROBLEMS
        .iter()
        .flat_map(|problem| ["", "&fmg=1", "&pre=0&cycle=F"].map(|method| format!("{problem}{method}")))
    {
        let link = format!("{link}&solution=exp(x)&grids=3&cycles=2&coarsest-sweeps=3");
        let Ok(tuned) = Plan::from_link(&link) else { continue };
        let mut plain = tuned.clone();
        plain.options.is_plain = true;
        let [fast, slow] = [&tuned, &plain].map(|plan| planned::solve(plan, || 0.0).unwrap().residuals);
        let bound = if link.contains("mixed") { 0.05 } else { 1e-7 };
        assert!((fast[2] / slow[2] - 1.0).abs() < bound, "{link}: {fast:?} {slow:?}");

        let mut stepped = Live::from_plan(tuned, None, || 0.0).unwrap();
        (1..200).for_each(|step| while stepped.approach(Position { cycle: 0, step }, View::Error) {});
        assert_eq!(stepped.history().residuals[1], fast[1], "{link}");
    }
}

#[test]
fn the_sweeps_count_as_work_and_lift_the_limit_on_the_coarsest_grid() {
    let mut run = Run::from_plan(&plan("n=512&grids=2&coarsest-sweeps=6")).unwrap();
    run.advance();
    assert_eq!(run.work()[1], 2.0 + 6.0 / 4.0);
    assert!(Plan::from_link("n=512&grids=2").is_err());
    // One sweep solves for the single unknown of the coarsest grid.
    assert!((measure("n=32&coarsest-sweeps=1") - measure("n=32")).abs() < 1e-9);
}

#[test]
fn too_few_sweeps_are_named_by_the_analysis_and_the_diagnosis() {
    let (few, enough) = (plan("n=32&grids=2&coarsest-sweeps=2"), plan("n=32&grids=4&coarsest-sweeps=10"));
    for (plan, applies) in [(&few, false), (&enough, true)] {
        let prediction = planned::predict(plan).unwrap();
        assert_eq!((prediction.applies, prediction.caveats.len()), (applies, 1), "{:?}", prediction.caveats);
    }
    let report = planned::diagnose(&few).unwrap();
    assert_eq!(report.headline, "The sweeps do not solve the coarsest grid's equations.");
    assert_eq!(report.cures[0].label, "a direct solve on the coarsest grid");
    assert_eq!(planned::diagnose(&enough).unwrap().cause, Cause::None);
    let smoother = planned::diagnose(&plan("n=32&coarsest-sweeps=10&smoother=jacobi")).unwrap();
    assert_eq!(smoother.cause, Cause::Smoother);
}
