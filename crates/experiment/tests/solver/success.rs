//! A success is a claim about the answer, so it is held to a direct solve.

use experiment::{Outcome, Plan, Run};

use crate::direct::true_error;
use crate::systems::{partly_floating, system, with_edge_rows};

/// What round-off may do to a solution where the coefficient jumps by 1e5. The estimate need not show that.
const ROUND_OFF: f64 = 1e-8;
const DENDY: &str = "coarse=galerkin&restrict=dendy&prolong=dendy";

fn plan(link: &str) -> Plan {
    let size = if link.starts_with("n=") { "" } else { "n=32&" };
    Plan::from_link(&format!("{size}{link}")).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn finished(plan: &Plan) -> Run {
    let mut run = Run::from_plan(plan).unwrap();
    while run.advance().is_none() {}
    run
}

fn is_success(run: &Run) -> bool {
    matches!(run.outcome(), Some(Outcome::Converged | Outcome::Stagnated))
}

#[test]
fn badly_scaled_problems_are_solved_to_four_digits() {
    let mut plans = Vec::new();
    for guess in ["guess=random", "guess=zero", "guess=1e6*x", "guess=zero&relative-to=none"] {
        let links = [
            "problem=diffusion&coefficient=2e11&rhs=1",
            "problem=diffusion&coefficient=1e12&rhs=cos(pi*x)&bc=neumann",
            "lx=1e-4&ly=1e-4&rhs=1",
            "rhs=1e-12&krylov=gmres",
            "bc=robin&robin=1e12&solution=1+x*y",
            "problem=nonlinear&reaction=atan(u)&rhs=1e-12",
            &format!("problem=jumps&jump=1e6&rhs=1&{DENDY}"),
        ];
        plans.extend(links.map(|link| plan(&format!("{link}&{guess}"))));
        let scalings = [(2e11, 2e11, false), (1.0, 1e30, true), (1.0, 1e-8, false), (-1.0, 1.0, false)];
        plans.extend(scalings.map(|(inside, edge, penalty)| with_edge_rows(guess, inside, edge, penalty)));
    }
    for plan in plans {
        let (run, link) = (finished(&plan), plan.link());
        assert!(
            is_success(&run) && run.warnings().is_empty(),
            "{link}: {:?}, {:?}",
            run.outcome(),
            run.warnings()
        );
        assert!(true_error(&run).unwrap() < 5e-5, "{link}: {:?}", true_error(&run));
    }
}

#[test]
fn a_run_that_cannot_get_there_says_so_and_why() {
    for (plan, why) in [
        (
            plan("n=128&problem=jumps&jump=1e6&rhs=1"),
            "rows of the matrix differ in size by a factor of about 1e6",
        ),
        (plan(&format!("problem=jumps&jump=1e12&rhs=1&{DENDY}")), "round-off alone changes their solution"),
        (plan("bc=robin&robin=1e-11&rhs=1"), "round-off alone changes their solution"),
        (
            plan("problem=helmholtz&shift=1&bc=neumann&lx=1e-6&ly=1e-6&rhs=1"),
            "round-off removes it from the matrix",
        ),
        (plan("bc=robin&robin=1e-8&lx=1e-6&ly=1e-6&rhs=1"), "round-off removes it from the matrix"),
        (plan("problem=diffusion&coefficient=1e200&rhs=1"), "times as large as the solution"),
        (with_edge_rows("guess=zero&krylov=gmres", 1.0, 1e30, true), "rows of the matrix differ in size"),
    ] {
        let run = finished(&plan);
        assert_eq!(run.outcome(), Some(Outcome::MaxCycles), "{}", plan.link());
        assert!(matches!(run.warnings(), [warning] if warning.contains(why)), "{:?}", run.warnings());
    }
}

#[test]
fn a_tolerance_that_the_user_sets_tests_the_residual_alone() {
    for (link, why) in [
        ("problem=diffusion&coefficient=2e11&rhs=1&tol=1e-9", Some("times as large as the solution")),
        ("bc=robin&robin=1e12&solution=1+x*y&tol=1e-8", Some("rows of the matrix differ in size")),
        ("rhs=1&tol=0.01", Some("A smaller tolerance")),
        ("rhs=1&tol=1e-8", None),
        ("problem=diffusion&coefficient=2e11&rhs=1&guess=zero&tol=1e-7", None),
        ("tol=0.01", None),
    ] {
        let run = finished(&plan(link));
        let has_met = |residual: &f64| *residual <= run.plan().tolerance * run.residuals()[0];
        assert_eq!(run.residuals().iter().position(has_met), Some(run.residuals().len() - 1), "{link}");
        assert_eq!(
            (run.outcome(), run.warnings().len()),
            (Some(Outcome::Converged), why.iter().len()),
            "{link}"
        );
        assert!(why.is_none_or(|why| run.warnings()[0].contains(why)), "{:?}", run.warnings());
    }
}

#[test]
fn a_well_scaled_run_ends_where_its_residual_meets_the_tolerance() {
    for link in [
        "rhs=1",
        "rhs=1&guess=zero&fmg=1",
        "dim=1&solution=exp(x)",
        "solution=cos(pi*x)*y&bc=neumann&krylov=cg&post-order=reversed",
        "problem=helmholtz&shift=-100&rhs=1&grids=2&krylov=gmres&restart=20",
        "problem=convection&eps=0.001&rhs=1&guess=zero",
        "problem=anisotropic&eps=0.001&rhs=1&coarsen=classical",
        "problem=nonlinear&reaction=-3*exp(u)&nonlinear=newton",
        "mesh=triangles&rhs=1&coarsen=aggregation",
        "n=8&rhs=1&cycle=none&cycles=1000",
        &format!("problem=jumps&rhs=1&{DENDY}"),
    ] {
        let run = finished(&plan(link));
        let first = run.residuals().iter().position(|residual| *residual <= 1e-10 * run.residuals()[0]);
        assert_eq!((first, run.warnings()), (Some(run.residuals().len() - 1), &[][..]), "{link}");
    }
}

#[test]
fn the_estimate_is_near_the_true_error_however_the_run_ends() {
    let problems = [
        "",
        "bc=DNNN",
        "problem=jumps&jump=1e5",
        "problem=anisotropic&eps=0.01",
        "problem=convection&eps=0.01",
    ];
    let methods = ["", "smoother=jacobi&omega=0.7", "krylov=gmres", "coarsen=classical", "cycle=none", DENDY];
    let endings = ["", "cycles=1", "cycles=4", "tol=1e-3", "tol=1e-7&guess=zero", "precision=single"];
    for (index, (problem, method)) in
        problems.iter().flat_map(|problem| methods.map(|method| (problem, method))).enumerate()
    {
        for (turn, ending) in endings.iter().enumerate() {
            let link = format!(
                "n=16&{problem}&{method}&{ending}&rhs=1e{}*(1+x)",
                (7 * index + 11 * turn) as i32 % 25 - 12
            );
            let mut run = finished(&plan(&link));
            let (error, estimate) = (true_error(&run).unwrap(), run.estimated_error().unwrap());
            assert!(
                error < 5.0 * estimate + ROUND_OFF && estimate < 5.0 * error + ROUND_OFF,
                "{link}: {estimate} for {error}"
            );
        }
    }
}

#[test]
fn a_solution_of_zero_has_no_relative_error() {
    for link in ["", "rhs=1&bc=neumann", "solution=0"] {
        let mut run = finished(&plan(link));
        assert_eq!((run.outcome(), run.estimated_error()), (Some(Outcome::Converged), None), "{link}");
    }
}

#[test]
fn a_run_that_has_gained_nothing_has_not_reached_round_off() {
    let ones: Vec<_> = (0..400).map(|index| (index / 20, index % 20, 1.0)).collect();
    for link in [
        "solution=x&smoother=jacobi",
        "solution=x&smoother=jacobi&coarsen=aggregation&guess=zero",
        "smoother=jacobi",
    ] {
        assert_eq!(finished(&system(link, &ones, &[])).outcome(), Some(Outcome::Diverged), "{link}");
    }
    // A run that starts at the solution has nothing to gain.
    assert!(is_success(&finished(&plan("solution=x/3+y/7&guess=x/3+y/7"))));
}

#[test]
fn one_of_the_many_solutions_of_a_singular_matrix_is_a_success() {
    // The null vector of this scaled chain is not constant.
    let scale = |i: usize| 1.0 + (i % 3) as f64;
    let links =
        (0..1199).flat_map(|i| [(i, i, 1.0), (i, i + 1, -1.0), (i + 1, i, -1.0), (i + 1, i + 1, 1.0)]);
    let entries: Vec<_> = links.map(|(i, j, value)| (i, j, value * scale(i) * scale(j))).collect();
    let mut rhs = vec![0.0; 1200];
    (rhs[0], rhs[9]) = (scale(0), -scale(9));
    let run = finished(&system("cycle=none&smoother=symmetric&krylov=cg&cycles=2000", &entries, &rhs));
    assert!(is_success(&run), "{:?}", run.warnings());
}

#[test]
fn round_off_is_no_incompatibility() {
    assert_eq!(finished(&partly_floating(|i| (i as f64 - 19.5) / 1681.0 / 3.0)).warnings(), &[] as &[String]);
    assert!(finished(&partly_floating(|i| (i as f64 - 19.499) * 1e-20)).warnings()[0].contains("no u gives"));
}

#[test]
fn cg_ends_soon_after_it_reaches_round_off_and_is_not_called_indefinite_there() {
    for problem in ["bc=robin&robin=1e-6", "problem=jumps&jump=1e6&coarsen=classical"] {
        let run = finished(&plan(&format!("n=64&rhs=1&guess=zero&smoother=symmetric&krylov=cg&{problem}")));
        assert_eq!((run.outcome(), run.warnings()), (Some(Outcome::Stagnated), &[][..]), "{problem}");
        assert!(run.residuals().len() < 30, "{problem}: {:?}", run.residuals());
    }
}

#[test]
fn a_run_that_barely_moves_has_not_diverged() {
    let run = finished(&plan("problem=nonlinear&reaction=u^3&bc=neumann&rhs=1e-15&guess=zero"));
    assert_eq!(run.outcome(), Some(Outcome::MaxCycles));
}

#[test]
fn each_floating_line_of_a_box_loses_a_constant_of_its_own() {
    for method in
        ["coarsen=auto", "coarsen=classical", "smoother=jacobi&omega=0.7&coarsen=auto&centring=cell"]
    {
        let run = finished(&plan(&format!("n=16&problem=anisotropic&eps=0&bc=neumann&rhs=x*y&{method}")));
        assert!(
            is_success(&run) && run.warnings()[0].contains("in each part"),
            "{method}: {:?}",
            run.warnings()
        );
    }
    assert!(finished(&plan("problem=anisotropic&eps=0&bc=neumann")).solver().hierarchy().nullity() == 33);
}

#[test]
fn a_cell_centred_checkerboard_with_neumann_sides_is_singular() {
    let link = "n=6&dim=3&centring=cell&problem=jumps&layout=checkerboard&jump=1e-3&bc=neumann&rhs=x";
    let run = finished(&plan(&format!("{link}&coarse=galerkin&krylov=gmres&restart=30")));
    assert!(run.solver().is_singular() && is_success(&run), "{:?}", run.outcome());
}
