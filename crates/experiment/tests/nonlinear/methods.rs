//! FAS and Newton's method against reference figures, linear cycles and each other.

use experiment::{Outcome, Plan, Run, Values, planned};

use super::{finished, plan, solve};

const HUMP: &str = "solution=(x-x^2)*(y-y^2)&smoother=gauss-seidel&pre=2&guess=zero&relative-to=none";

#[test]
fn fas_takes_the_reference_number_of_cycles() {
    for (gamma, cycles) in [(0, 12), (1, 12), (10, 11), (100, 11), (1000, 10), (10000, 8)] {
        let run = finished(&plan(&format!("reaction={gamma}*u*exp(u)&{HUMP}")));
        assert_eq!(
            (run.outcome(), run.residuals().len() - 1),
            (Some(Outcome::Converged), cycles),
            "γ = {gamma}"
        );
    }
}

#[test]
fn the_discretization_error_is_the_reference_one() {
    let plan = plan("reaction=10*u*exp(u)&solution=(x^2-x^3)*sin(3*pi*y)&guess=zero");
    let discrete = planned::discrete_solution(&plan).unwrap();
    let error =
        Values::sampled(plan.solution.as_ref().unwrap(), &discrete.space).minus(&discrete.data, false).norm();
    assert!((error - 2.470e-5).abs() < 5e-9, "{error}");
}

#[test]
fn bratus_problem_has_the_reference_heights() {
    for (lambda, height, rounding) in [(1, 0.0781, 5e-5), (6, 0.797, 5e-4)] {
        for method in ["", "cycle=W", "cycle=F", "fmg=1", "nonlinear=newton", "nonlinear=newton&fmg=1"] {
            let report = solve(&format!("reaction=-lambda*exp(u)&lambda={lambda}&guess=zero&{method}"));
            assert_eq!(
                (report.outcome, &report.warnings[..]),
                (Outcome::Converged, &[][..]),
                "{}",
                report.link
            );
            assert!((report.max_value - height).abs() < rounding, "{}: {}", report.link, report.max_value);
        }
    }
}

/// Settings that FAS can run.
const SETTINGS: &[&str] = &[
    "",
    "cycle=W&omega=1.1",
    "cycle=F&smoother=jacobi&omega=0.8",
    "cycle=none",
    "fmg=1&prolong=cubic",
    "grids=2&smoother=four-color",
    "smoother=gauss-seidel&post-order=reversed&restrict=half",
    "smoother=symmetric&bc=DNRN&overweight=1.1",
    "post-order=reversed&ny=8&lx=2&coarsen=x",
    "bc=periodic",
    "bc=neumann&centring=cell&fmg=1",
    "centring=cell&bc=RDDN",
    "n=13",
    "coarsen=red-black",
    "dim=1&n=1100&pre=0&smoother=jacobi&omega=0.6",
    "dim=1&smoother=gauss-seidel&bc=DN",
    "dim=3&n=8",
    "dim=3&n=8&nz=16&smoother=jacobi&omega=0.8&fmg=1",
    "dim=3&n=8&bc=DDNNDN",
    "dim=3&n=8&smoother=gauss-seidel&centring=cell",
    "smoother=line-y&bc=DNRD",
    "smoother=zebra-alternating&post-order=reversed&fmg=1",
    "smoother=ilu&centring=cell",
    "smoother=chebyshev&degree=3",
    "dim=3&n=8&smoother=zebra-xy",
];

fn sized(settings: &str) -> String {
    if settings.contains("&n=") || settings.starts_with("n=") {
        settings.into()
    } else {
        format!("n=16&{settings}")
    }
}

fn assert_same_iterates(nonlinear: &Plan, linear: &Plan, cycles_a_step: usize) {
    let [mut own, mut other] = [nonlinear, linear].map(|plan| Run::from_plan(plan).unwrap());
    for _ in 0..3 {
        own.solver_mut().iterate();
        (0..cycles_a_step).for_each(|_| _ = other.solver_mut().iterate());
        let expected = Values::of(other.solver());
        let difference =
            Values::of(own.solver()).reordered(&expected.space).minus(&expected.data, false).max_norm();
        assert!(difference < 1e-9, "{}: {difference:e}", nonlinear.link());
        assert!(
            (own.solver().work_units() - other.solver().work_units()).abs() < 1e-9,
            "{}",
            nonlinear.link()
        );
    }
}

#[test]
fn with_a_linear_reaction_fas_gives_the_linear_iterates() {
    for settings in SETTINGS {
        let rest = format!("rhs=10*cos(3*x)&boundary=1-x&{}", sized(settings));
        let linear = Plan::from_link(&format!("problem=helmholtz&shift=7&{rest}")).unwrap();
        assert_same_iterates(&plan(&format!("reaction=7*u&{rest}")), &linear, 1);
    }
    for rest in [
        "n=16&bc=DNRD",
        "n=16&coarse=harmonic&centring=cell",
        "dim=3&n=8",
        "n=16&restrict=dendy&prolong=dendy",
        "n=16&restrict=zeeuw&prolong=zeeuw&smoother=ilu",
    ] {
        let rest = format!("coefficient=1+3*x*y&rhs=1&boundary=x&{rest}");
        assert_same_iterates(
            &plan(&rest),
            &Plan::from_link(&format!("problem=diffusion&{rest}")).unwrap(),
            1,
        );
    }
}

#[test]
fn and_so_does_newtons_method_with_any_linear_one() {
    let others = [
        "smoother=zebra-x&coarse=galerkin",
        "smoother=ilu",
        "coarse=fca",
        "krylov=gmres&restart=2",
        "krylov=gmres-coarse",
        "coarsen=classical",
        "coarsen=aggregation&smoother=symmetric&bc=DNRD",
        "mesh=triangles&coarsen=classical&domain=ring&bc=RNDN",
        "domain=disc&bc=neumann&coarse=galerkin",
    ];
    for settings in SETTINGS.iter().chain(&others).filter(|settings| !settings.contains("fmg")) {
        let rest = format!("rhs=10*cos(3*x)&boundary=1-x&{}", sized(settings));
        let linear = Plan::from_link(&format!("problem=helmholtz&shift=7&{rest}")).unwrap();
        assert_same_iterates(&plan(&format!("reaction=7*u&nonlinear=newton&{rest}")), &linear, 2);
    }
}

#[test]
fn both_methods_reach_the_same_solution() {
    let problems = ["reaction=u^3+u", "reaction=(1+x)*sinh(u)&coefficient=1+x+u^2"];
    for (problem, settings) in
        problems.iter().flat_map(|problem| SETTINGS.iter().map(move |settings| (problem, settings)))
    {
        if ["none", "1100"].iter().any(|word| settings.contains(word)) {
            continue;
        }
        let link = format!(
            "{problem}&rhs=10*cos(3*x)&boundary=1-x&tol=1e-12&cycles=300&relative-to=rhs&{}",
            sized(settings)
        );
        let [fas, newton] = ["fas", "newton"].map(|method| solve(&format!("{link}&nonlinear={method}")));
        for report in [&fas, &newton] {
            assert!(
                matches!(report.outcome, Outcome::Converged | Outcome::Stagnated),
                "{}: {:?}",
                report.link,
                report.outcome
            );
        }
        assert!((fas.max_value - newton.max_value).abs() < 1e-8, "{link}");
    }
}

#[test]
fn with_exact_linear_solves_newtons_method_converges_quadratically() {
    for sides in [
        "grids=2",
        "grids=2&bc=DNRR",
        "grids=2&bc=RNDR&centring=cell",
        "grids=2&bc=PPDN",
        "grids=2&domain=disc",
        "coarsen=classical",
        "coarsen=aggregation&smoother=symmetric&bc=DNRR",
        "dim=3&ny=8&nz=8&coarsen=classical",
        "mesh=triangles&coarsen=classical&domain=l-shape&bc=RNDN",
    ] {
        let link = format!(
            "n=16&reaction=u^3&coefficient=exp(u/2)+y&rhs=20&boundary=1&guess=1&nonlinear=newton&newton-cycles=30&tol=1e-13&{sides}"
        );
        let residuals = solve(&link).residuals;
        let first_small = residuals.iter().position(|residual| residual / residuals[0] < 1e-3).unwrap();
        let [small, next] = [0, 1].map(|later| residuals[first_small + later] / residuals[0]);
        assert!(next < (3.0 * small * small).max(1e-12), "{link}: {residuals:?}");
    }
}

#[test]
fn a_known_solution_is_met_to_second_order() {
    let grids = ["dim=1&bc=RD", "bc=dirichlet", "bc=NDRN", "centring=cell&bc=DRND", "dim=3&bc=DDNDDR"];
    for (grid, laws) in grids.iter().flat_map(|grid| {
        ["reaction=u^3&coefficient=2+x", "reaction=x*u&coefficient=1+x+u^2"].map(|laws| (grid, laws))
    }) {
        let (solution, n) = if grid.contains("dim=1") {
            ("", 16)
        } else if grid.contains("dim=3") {
            ("*cos(y+z)", 8)
        } else {
            ("*cos(y)", 16)
        };
        let link = format!("{grid}&{laws}&solution=exp(sin(x)){solution}&guess=1");
        let [coarse, fine] =
            [n, 2 * n].map(|n| finished(&plan(&format!("{link}&n={n}"))).max_error().unwrap());
        assert!((3.5..4.6).contains(&(coarse / fine)), "{link}: {coarse:e}, {fine:e}");
    }
}

#[test]
fn one_pass_of_full_multigrid_comes_within_three_times_the_discretization_error() {
    for link in [
        "reaction=10*u*exp(u)&solution=(x^2-x^3)*sin(3*pi*y)",
        "reaction=10*u*exp(u)&solution=(x^2-x^3)*sin(3*pi*y)&smoother=gauss-seidel&pre=2",
        "reaction=u^3&solution=3*sin(pi*x)*sin(pi*y)&n=64",
        "coefficient=1+u^2&solution=sin(pi*x)*exp(y)&n=64",
        "reaction=u^3&solution=3*sin(pi*x)&dim=1",
        "reaction=u^3&solution=sin(pi*x)*sin(pi*y)*sin(pi*z)&dim=3&n=16&pre=2&post=2",
    ] {
        for method in ["fas", "newton"] {
            let report = solve(&format!("{link}&nonlinear={method}&fmg=1&cycles=1&guess=zero"));
            let ratio = report.max_error.unwrap() / report.discretization_error.unwrap();
            assert!(ratio < 3.0, "{}: {ratio}", report.link);
        }
    }
}

#[test]
fn the_measured_factor_is_the_rate_at_which_a_run_ends() {
    for link in [
        "reaction=-6*exp(u)",
        "reaction=-6*exp(u)&nonlinear=newton",
        "coefficient=1+u^2&rhs=30&smoother=jacobi&omega=0.5",
    ] {
        let plan = plan(&format!("{link}&n=32&guess=zero&tol=1e-11"));
        let (run, factor) = (finished(&plan), planned::measure(&plan).unwrap().asymptotic.unwrap());
        let [.., before, last] = run.residuals() else { panic!() };
        assert!((last / before / factor - 1.0).abs() < 0.06, "{link}: {} against {factor}", last / before);
    }
}
