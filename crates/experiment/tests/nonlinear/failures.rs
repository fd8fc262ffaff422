//! Folds, formulas without a value, and what is refused.

use experiment::studies::Continuation;
use experiment::{Cause, Link, Outcome, Plan, Run, planned};

use super::{checked, finished, plan, solve};

#[test]
fn past_the_fold_no_run_succeeds_and_each_says_why() {
    for (link, fold) in [
        ("n=64&reaction=-7*exp(u)", "6.808"),
        ("n=64&reaction=-lambda*exp(u)&lambda=6.82&nonlinear=newton&guess=zero&cycles=20", "6.808"),
        ("n=64&reaction=-10*exp(u)&tol=0.01", "6.808"),
        ("n=32&reaction=-exp(u)*8&fmg=1&cycles=1", "0.8508"),
        ("dim=1&reaction=-4*exp(u)&cycle=W", "3.514"),
        ("dim=3&n=16&reaction=-11*exp(u)", "9.9."),
    ] {
        let report = solve(link);
        assert!(matches!(report.outcome, Outcome::Diverged | Outcome::MaxCycles), "{link}");
        let is_told = |warning: &String| {
            warning.contains(&format!("near λ = {fold}")) && warning.contains("past that fold")
        };
        assert!(report.warnings.iter().any(is_told), "{link}: {:?}", report.warnings);
        assert!(report.residuals.iter().chain([&report.max_value]).all(|value| value.is_finite()), "{link}");
    }
    assert!(
        planned::measure(&plan("n=16&reaction=-7*exp(u)")).unwrap_err().message.contains("past that fold")
    );
}

#[test]
fn no_fold_is_claimed_where_a_solution_exists() {
    for link in [
        "reaction=-6.7*exp(u)",
        "reaction=-6.8*exp(u)&grids=2",
        "reaction=-3*exp(u)&cycles=1",
        "reaction=-3*exp(u)&smoother=jacobi&omega=1.9",
        "reaction=-9*exp(u/(1+u))&cycles=2",
        "reaction=-9*exp(u)&solution=x*y&cycles=2",
        "reaction=100*u^3&rhs=1&omega=2.5",
    ] {
        let report = solve(&format!("n=32&{link}"));
        assert!(
            !report.warnings.iter().any(|warning| warning.contains("fold")),
            "{link}: {:?}",
            report.warnings
        );
    }
}

#[test]
fn a_formula_that_leaves_its_domain_is_named() {
    for (link, law) in [
        ("reaction=log(u)", "reaction log(u)"),
        ("coefficient=sqrt(u)&boundary=1&nonlinear=newton", "coefficient sqrt(u)"),
    ] {
        let refusal = Run::from_plan(&plan(&format!("n=16&{link}"))).unwrap_err();
        assert!(refusal.message.contains(&format!("{law} is not defined")), "{refusal}");
        let fix = refusal.fix.unwrap();
        assert_eq!(
            solve(&format!("n=16&{link}&{}={}", fix.key, fix.value)).outcome,
            Outcome::Converged,
            "{link}"
        );
    }
    for link in [
        "reaction=log(u)&boundary=1&rhs=-100",
        "reaction=sqrt(u)&rhs=-10",
        "reaction=sqrt(u)&rhs=-10&nonlinear=newton",
        "coefficient=sqrt(u)&boundary=1&rhs=-50",
    ] {
        let report = solve(&format!("n=16&guess=1&{link}"));
        let formula = link.split(['=', '&']).nth(1).unwrap();
        assert!(matches!(report.outcome, Outcome::Diverged | Outcome::MaxCycles), "{link}");
        assert!(
            report.warnings.iter().any(|warning| warning.contains(formula)),
            "{link}: {:?}",
            report.warnings
        );
        assert!(!format!("{report:?}").contains("NaN"), "{report:?}");
    }
}

#[test]
fn awkward_starts_are_overcome() {
    for link in [
        "reaction=u^3&bc=neumann&rhs=1&guess=zero",
        "reaction=u*sqrt(abs(u))&rhs=1&guess=zero",
        "reaction=sqrt(u)&rhs=1&guess=zero",
        "coefficient=1+u^2&solution=sin(pi*x)*exp(y)",
    ] {
        for method in ["fas", "newton"] {
            let run = finished(&plan(&format!("n=32&{link}&nonlinear={method}")));
            assert_eq!(run.outcome(), Some(Outcome::Converged), "{link}, {method}: {:?}", run.warnings());
        }
    }
}

#[test]
fn a_diagnosis_names_the_cause_and_its_cures_converge() {
    for (link, cause) in [
        ("reaction=-7*exp(u)", Cause::Fold),
        ("reaction=-6.5*exp(u)&guess=zero", Cause::CoarseGrid),
        ("reaction=u*exp(u)&guess=40&rhs=1", Cause::Guess),
        ("reaction=200*log(u)&guess=30&boundary=1", Cause::Undefined),
        ("reaction=20*log(u)&guess=30&boundary=1", Cause::None),
        ("reaction=u^3&rhs=1&smoother=jacobi&omega=1.9", Cause::Smoother),
        ("reaction=u^3&rhs=1&cycles=2", Cause::CycleLimit),
        ("reaction=u^3&rhs=1", Cause::None),
    ] {
        let report = planned::diagnose(&plan(&format!("n=16&{link}"))).unwrap();
        assert_eq!((report.cause, report.cures.is_empty()), (cause, cause == Cause::None), "{report:?}");
        for cure in report.cures {
            let run = finished(&Plan::from_link(&cure.link).unwrap());
            assert_eq!((run.outcome(), run.warnings()), (Some(Outcome::Converged), &[][..]), "{}", cure.link);
        }
    }
    let hopeless = planned::diagnose(&plan("n=16&coefficient=exp(-u)&rhs=100&guess=zero")).unwrap();
    assert_eq!(hopeless.cause, Cause::NoSolution, "{hopeless:?}");
}

#[test]
fn what_cannot_work_is_refused_with_a_fix_that_does() {
    for (link, key) in [
        ("coarsen=classical&nonlinear=newton&fmg=1", "fmg"),
        ("coarse=galerkin", "coarse"),
        ("coefficient=1+u^2&prolong=dendy", "prolong"),
        ("krylov=gmres", "krylov"),
        ("coefficient=1+u^2&coarse=harmonic", "coarse"),
        ("bc=neumann", "bc"),
        ("rhs=exp(u)", "rhs"),
        ("guess=lambda", "guess"),
        ("dim=1&reaction=y*u", "reaction"),
    ] {
        let refusal = checked(&format!("n=16&{link}")).unwrap_err();
        assert_eq!(refusal.key, Some(key), "{refusal}");
        let (fix, mut fixed) = (refusal.fix.unwrap(), Link::parse(&format!("problem=nonlinear&n=16&{link}")));
        fixed.set(fix.key, &fix.value);
        assert_eq!(finished(&fixed.plan().unwrap()).outcome(), Some(Outcome::Converged), "{fixed}");
    }
    let fix = Plan::from_link("problem=diffusion&coefficient=1+u^2").unwrap_err().fix.unwrap();
    assert_eq!((fix.key, fix.value.as_str()), ("problem", "nonlinear"));
    assert!(checked("dim=3&n=256&nonlinear=newton").unwrap_err().message.contains("memory"));
}

#[test]
fn continuation_draws_bratus_branch_round_its_fold() {
    let mut study = Continuation::from_plan(&plan("n=64&reaction=-2*exp(u)&grids=3")).unwrap();
    while study.advance() {}
    let report = study.report();
    assert!(report.link.contains("reaction=-lambda*exp(u)&lambda=2"), "{}", report.link);
    let (lower, upper) = report.branch.split_at(report.fold.unwrap());
    assert!((upper[0].0 - 6.8067).abs() < 2e-4 && (upper[0].1 - 1.391).abs() < 0.005, "{:?}", upper[0]);
    assert!(
        lower.is_sorted()
            && report.branch.is_sorted_by_key(|point| point.1)
            && upper[upper.len() - 1].0 < 3.0
    );
    assert!(report.message.contains("near λ = 6.808 for n = 64"), "{}", report.message);
    for run in &report.runs {
        assert_eq!(
            (run.max_value.is_none(), run.is_past_fold),
            (run.lambda > 6.808, run.lambda > 6.808),
            "{run:?}"
        );
        let above = lower.iter().find(|point| point.0 > run.lambda).unwrap_or(&upper[0]);
        assert!(run.max_value.is_none_or(|height| height < above.1), "{run:?}");
    }
    assert!(report.runs.len() == 10 && report.runs[8].lambda > 6.75);
}

#[test]
fn a_branch_without_a_fold_is_not_given_one() {
    let mut study = Continuation::from_plan(&plan("n=16&reaction=u^3&rhs=50")).unwrap();
    while study.advance() {}
    let report = study.report();
    assert!(report.fold.is_none() && report.message.contains("no fold"), "{report:?}");
    assert!(report.runs.len() > 3 && report.runs.iter().all(|run| run.max_value.is_some()));
    for link in ["reaction=u^3", "rhs=1", "reaction=u^3&solution=x"] {
        assert!(Continuation::from_plan(&plan(link)).is_err(), "{link}");
    }
}

#[test]
fn a_problem_whose_reaction_cannot_balance_its_data_never_succeeds() {
    for link in [
        "reaction=exp(u)&bc=neumann",
        "reaction=exp(u)&bc=neumann&nonlinear=newton&tol=1e-6",
        "reaction=exp(u)&bc=periodic&rhs=sin(2*pi*x)",
        "reaction=u/(1+abs(u))&bc=neumann&rhs=2",
    ] {
        let report = solve(&format!("n=16&{link}"));
        assert!(matches!(report.outcome, Outcome::Diverged | Outcome::MaxCycles), "{link}: {report:?}");
        assert!(
            report.warnings[0].contains("has no solution") && report.estimated_error.is_none(),
            "{report:?}"
        );
    }
    for link in [
        "reaction=exp(u)&bc=neumann&rhs=1e-6",
        "reaction=exp(u)&bc=robin",
        "reaction=exp(u)&bc=neumann&boundary=1",
    ] {
        let report = solve(&format!("n=16&{link}"));
        assert_eq!((report.outcome, report.warnings), (Outcome::Converged, Vec::new()), "{link}");
    }
}
