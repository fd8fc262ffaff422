//! A nonlinear cycle, step by step.

use experiment::live::{Camera, Live, Position, Quantity, View};
use experiment::{Formula, Run, Values};
use multigrid::{Map, Operation};

use super::plan;

const LINKS: [&str; 15] = [
    "n=16&cycle=W",
    "n=16&fmg=1&coefficient=1+u^2&bc=DNRD",
    "n=12&centring=cell&smoother=gauss-seidel",
    "dim=3&n=8&fmg=1",
    "n=16&nonlinear=newton&krylov=cg&post-order=reversed",
    "n=16&nonlinear=newton&fmg=1&smoother=zebra-y&coarse=galerkin",
    "dim=3&n=8&nonlinear=newton&fmg=1",
    "n=16&smoother=zebra-alternating&coefficient=1+u^2",
    "n=16&domain=disc&fmg=1&coefficient=1+u^2&boundary=x",
    "n=16&domain=ring&bc=neumann&smoother=ilu",
    "n=16&domain=l-shape&nonlinear=newton&fmg=1&coarse=galerkin",
    "n=24&nonlinear=newton&coarsen=classical&coefficient=exp(2*u)",
    "n=16&nonlinear=newton&mesh=triangles&coarsen=aggregation&strength=0.1&coefficient=1+u^2&bc=RNDN",
    "dim=1&n=64&nonlinear=newton&coarsen=aggregation",
    "dim=3&n=8&nonlinear=newton&coarsen=classical&coefficient=1+u^2",
];

#[test]
fn stepping_and_running_give_the_same_bits() {
    for link in LINKS {
        let [mut stepped, mut run] =
            [(); 2].map(|()| Run::from_plan(&plan(&format!("reaction=u^3&rhs=30&{link}"))).unwrap());
        for _ in 0..3 {
            stepped.solver().steps().into_iter().for_each(|step| stepped.solver_mut().execute(step));
            stepped.record();
            run.advance();
            assert_eq!(
                (stepped.solver().values(), stepped.residuals()),
                (run.solver().values(), run.residuals()),
                "{link}"
            );
        }
    }
}

#[test]
fn every_step_has_its_pictures() {
    for link in LINKS {
        let mut live = Live::from_plan(plan(&format!("reaction=u^3&rhs=30&{link}")), None, || 0.0).unwrap();
        let (camera, mut seen) = (Camera { resolution: 20, thumbnail: 8, ..Camera::default() }, Vec::new());
        for (cycle, steps) in live.info().plans.iter().enumerate() {
            for step in 0..=steps.len() {
                while live.approach(Position { cycle, step }, View::Error) {}
                let picture = live.frame(camera).picture;
                assert!(
                    picture.largest.is_finite() && picture.largest > 0.0,
                    "{link}: {cycle}:{step} {:?}",
                    picture.quantity
                );
                seen.push(picture.quantity);
            }
        }
        let own = if link.contains("newton") {
            &[Quantity::NewtonStep][..]
        } else {
            &[Quantity::Injected, Quantity::Tau, Quantity::Correction]
        };
        assert!(own.iter().all(|quantity| seen.contains(quantity)), "{link}");
    }
}

/// τ = N₂ₕ(û) − R Nₕ(u). At the solution it is the difference of the truncation errors: for u = x⁴ and −u″, that is
/// −2(2h)² + 2h² = −6h².
#[test]
fn tau_is_the_coarse_operators_defect() {
    let mut run =
        Run::from_plan(&plan("dim=1&n=32&solution=x^4&pre=0&restrict=injection&guess=x^4")).unwrap();
    let until_tau = |run: &mut Run| {
        let steps = run.solver().steps();
        let count = steps.iter().position(|step| step.operation == Operation::Tau).unwrap();
        steps[..=count].iter().for_each(|&step| run.solver_mut().execute(step));
    };
    until_tau(&mut run);
    let (levels, tau) = (run.solver().hierarchy(), run.solver().tau(1).unwrap());
    assert!(levels.space(1).unknowns().all(|slot| (tau[slot] + 6.0 / 1024.0).abs() < 1e-10), "{tau:?}");

    let mut run = Run::from_plan(&plan("n=16&reaction=u*exp(u)&coefficient=2+u&rhs=5&boundary=x")).unwrap();
    until_tau(&mut run);
    let (levels, tau) = (run.solver().hierarchy(), run.solver().tau(1).unwrap());
    let [fine, coarse] = [0, 1].map(|level| {
        let mut image = levels.space(level).zeros();
        levels.apply(level, levels.u(level), &mut image);
        image
    });
    for slot in levels.space(1).unknowns() {
        let restricted: f64 = levels
            .entries(0, Map::Restriction, slot)
            .iter()
            .map(|&(other, weight)| weight * fine[other])
            .sum();
        assert!((tau[slot] - (coarse[slot] - restricted)).abs() < 1e-9);
        assert_eq!(
            levels.u(1)[slot],
            levels.u(0)[levels.space(0).slot(levels.space(1).point(slot).map(|index| 2 * index))]
        );
    }
}

#[test]
fn the_error_is_measured_from_the_solution_that_the_run_approaches() {
    let hump = Formula::parse("sin(pi*x)*sin(pi*y)").unwrap();
    for (guess, height) in [(0.0, 0.797), (2.3, 2.24)] {
        let plan = plan(&format!("n=32&reaction=-6*exp(u)&nonlinear=newton&grids=2&guess={guess}*{hump}"));
        let solution: Values = experiment::planned::discrete_solution(&plan).unwrap();
        assert!((solution.max_norm() - height).abs() < 0.01, "{}", solution.max_norm());
        let mut live = Live::from_plan(plan, None, || 0.0).unwrap();
        while !live.is_over() {
            live.advance();
        }
        assert!(live.history().errors.last() < Some(&1e-8));
    }
}
