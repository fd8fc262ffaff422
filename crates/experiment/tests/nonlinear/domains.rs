//! Nonlinear problems on cut grids, on triangles, and under algebraic multigrid.

use experiment::live::{Camera, Live};
use experiment::setup::Inspection;
use experiment::studies::Continuation;
use experiment::{Cause, Outcome, Plan, Values, planned};

use super::{finished, plan, solve};

const TRIANGLES: &str = "mesh=triangles&coarsen=classical&nonlinear=newton";

#[test]
fn a_known_solution_is_met_to_second_order_on_every_kind_of_domain() {
    let cut =
        ["disc", "l-shape", "ring&bc=neumann", "disc&bc=neumann"].map(|domain| format!("domain={domain}"));
    let meshes = ["box&bc=DNRN", "disc", "disc&bc=neumann", "l-shape&bc=RNDR", "ring&bc=RRRR"];
    for domain in cut.into_iter().chain(meshes.map(|domain| format!("domain={domain}&{TRIANGLES}"))) {
        for laws in ["reaction=u^3&coefficient=2+x", "reaction=(1+x)*u&coefficient=1+x+u^2"] {
            let link = format!("{domain}&{laws}&solution=exp(sin(x))*cos(y)&guess=1");
            let [coarse, fine] = [16, 64].map(|n| {
                let plan = plan(&format!("{link}&n={n}"));
                let run = finished(&plan);
                assert_eq!(run.outcome(), Some(Outcome::Converged), "{link}&n={n}");
                let exact = Values::sampled(plan.solution.as_ref().unwrap(), run.solver().space());
                exact.minus(run.solver().values(), false).norm()
            });
            let order = (coarse / fine).log2() / 2.0;
            assert!(order > 1.8, "{link}: order {order}, from {coarse:e} to {fine:e}");
        }
    }
}

/// With k = 1 + u², Kirchhoff's variable w = u + u³/3 solves the linear problem −Δw = f on the same points.
#[test]
fn a_coefficient_in_u_alone_gives_kirchhoffs_transform_of_the_linear_solution() {
    for domain in [
        "domain=disc&n=23",
        "domain=slit&n=16",
        "coarsen=red-black&n=16",
        "domain=ring&n=16&mesh=triangles&coarsen=classical",
    ] {
        let own = plan(&format!("{domain}&coefficient=1+u^2&rhs=40&boundary=x&nonlinear=newton&guess=zero"));
        let linear = Plan::from_link(&format!("{domain}&rhs=40&boundary=x+x^3/3")).unwrap();
        let [u, w] = [own, linear].map(|plan| planned::discrete_solution(&plan).unwrap());
        let transformed: Vec<f64> = u.data.iter().map(|u| u + u.powi(3) / 3.0).collect();
        assert!(w.reordered(&u.space).minus(&transformed, false).max_norm() < 1e-9, "{domain}");
    }
}

#[test]
fn every_method_reaches_the_same_discrete_solution() {
    let methods = [
        "fmg=1&cycle=W",
        "smoother=zebra-x",
        "smoother=ilu",
        "nonlinear=newton",
        "nonlinear=newton&coarse=galerkin&fmg=1",
        "nonlinear=newton&coarsen=classical",
        "nonlinear=newton&coarsen=aggregation&smoother=symmetric&newton-cycles=30",
    ];
    for domain in ["n=32&domain=disc", "n=27&domain=l-shape", "n=32&domain=ring&bc=neumann", "n=16&bc=RDNN"] {
        for laws in ["reaction=u^3+u", "reaction=(1+x)*sinh(u)&coefficient=1+x+u^2"] {
            let link = format!("{domain}&{laws}&rhs=10*cos(3*x)&boundary=1-x&guess=zero&tol=1e-12");
            let fas = Values::of(finished(&plan(&link)).solver());
            for method in methods {
                let run = finished(&plan(&format!("{link}&{method}")));
                let other = Values::of(run.solver()).reordered(&fas.space);
                assert!(
                    matches!(run.outcome(), Some(Outcome::Converged | Outcome::Stagnated)),
                    "{link}&{method}"
                );
                assert!(other.minus(&fas.data, false).max_norm() < 1e-6, "{link}&{method}");
            }
        }
    }
}

/// On a disc of radius R the fold lies at λ = 2/R², where the largest u is ln 4.
#[test]
fn bratus_fold_on_the_disc_has_its_exact_value() {
    for mesh in ["grids=3", TRIANGLES] {
        let link = format!("n=64&domain=disc&reaction=-lambda*exp(u)&guess=zero&{mesh}");
        let mut study = Continuation::from_plan(&plan(&link)).unwrap();
        while study.advance() {}
        let report = study.report();
        let (lambda, height) = report.branch[report.fold.unwrap()];
        assert!(
            (lambda - 8.0).abs() < 0.04 && (height - 4_f64.ln()).abs() < 0.01,
            "{link}: {lambda}, {height}"
        );
        assert!(
            report.runs.iter().all(|run| run.max_value.is_some() != run.is_past_fold),
            "{:?}",
            report.runs
        );

        let past = planned::diagnose(&plan(&format!("{link}&lambda=8.2&cycles=20"))).unwrap();
        assert_eq!(past.cause, Cause::Fold, "{link}");
    }
}

#[test]
fn without_a_given_value_the_reaction_balances_the_mean_of_the_source() {
    for mesh in ["", TRIANGLES] {
        let link = format!("n=16&domain=disc&bc=neumann&guess=zero&{mesh}");
        assert!(
            (solve(&format!("{link}&reaction=exp(u)&rhs=3")).max_value - 3_f64.ln()).abs() < 1e-8,
            "{link}"
        );
        // The source is within the range of the reaction, although the sum of f over the points is smaller.
        let barely = solve(&format!("{link}&reaction=1+exp(u)&rhs=1.02"));
        assert_eq!((barely.outcome, &barely.warnings[..]), (Outcome::Converged, &[][..]), "{link}");
        let none = solve(&format!("{link}&reaction=1+exp(u)&rhs=0.98&cycles=20"));
        assert!(
            none.warnings.iter().any(|warning| warning.contains("must equal 0.98")),
            "{:?}",
            none.warnings
        );
    }
}

#[test]
fn the_measured_factor_is_the_rate_at_which_a_run_on_a_domain_ends() {
    for link in [
        "domain=disc&reaction=-5*exp(u)&smoother=jacobi&omega=0.6".into(),
        "domain=l-shape&bc=neumann&reaction=50*u&coefficient=1+u^2&rhs=90*x&smoother=jacobi&omega=0.5".into(),
        "coarsen=aggregation&nonlinear=newton&coefficient=1+u^2&rhs=30&smoother=jacobi&omega=0.5".into(),
        format!("{TRIANGLES}&reaction=-5*exp(u)&smoother=jacobi&omega=0.5"),
    ] {
        let plan = plan(&format!("{link}&n=32&guess=zero&tol=1e-11"));
        let (run, factor) = (finished(&plan), planned::measure(&plan).unwrap().asymptotic.unwrap());
        let [.., before, last] = run.residuals() else { panic!() };
        assert!((last / before / factor - 1.0).abs() < 0.06, "{link}: {} against {factor}", last / before);
    }
}

#[test]
fn the_pictures_follow_algebraic_levels_that_change_with_the_jacobian() {
    let plan =
        plan("n=32&coarsen=classical&strength=0.9&nonlinear=newton&coefficient=1+u^2&rhs=100&guess=zero");
    let mut live = Live::from_plan(plan.clone(), None, || 0.0).unwrap();
    let mut sizes = Vec::new();
    while !live.is_over() {
        live.advance();
        let (frame, info) =
            (live.frame(Camera { resolution: 20, thumbnail: 8, ..Camera::default() }), live.info());
        assert!(info.has_changing_levels && frame.ladder.len() + 1 == info.grids.len());
        sizes.push(info.grids[1].unknowns);
    }
    assert!(live.history().errors.last() < Some(&1e-8) && sizes.first() != sizes.last(), "{sizes:?}");

    // The set-up that the page shows is that of the Jacobian at the solution, which the last step has used too.
    let mut inspection = Inspection::new(&plan).unwrap();
    while inspection.grow().unwrap().is_some() {}
    assert_eq!(Some(&inspection.view(&Default::default()).levels[1].size.unknowns), sizes.last());
}

/// So large a reaction leaves no coupling strong, and the Jacobian's own coarsening ends after one step.
#[test]
fn a_jacobian_that_coarsens_to_fewer_levels_keeps_the_depth_of_the_cycle() {
    let run = finished(&plan("n=32&reaction=1e6*u&rhs=1e6&coarsen=aggregation&strength=0.1"));
    let levels = run.solver().hierarchy();
    assert!(levels.depth() > 2 && (1..levels.depth()).all(|level| levels.space(level).slots() == 1));
    assert!((run.solver().values()[levels.space(0).slot([16, 16, 0])] - 1.0).abs() < 1e-9);
}

#[test]
fn gmres_on_the_coarse_levels_follows_levels_that_change_their_size() {
    let link = "n=32&coefficient=1+u^2&rhs=100&guess=zero";
    let own = solve(&format!("{link}&coarsen=classical&strength=0.9&krylov=gmres-coarse"));
    assert!((own.max_value - solve(link).max_value).abs() < 1e-7, "{:?}", own.outcome);
}

#[test]
fn fourier_analysis_predicts_a_cut_grid_and_says_why_it_cannot_predict_a_mesh() {
    let [disc, mesh] = ["domain=disc", TRIANGLES].map(|link| {
        planned::predict(&plan(&format!("n=32&reaction=u^3&rhs=10&smoother=gauss-seidel&{link}"))).unwrap()
    });
    assert!((disc.smoothing.unwrap() - 0.5).abs() < 0.01 && disc.linearized_at.is_some());
    assert!(mesh.smoothing.is_none() && mesh.caveats[0].message.contains("no symbol"));
}
