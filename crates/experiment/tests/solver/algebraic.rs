//! Algebraic multigrid, from links.

use experiment::{Cause, MatrixMarket, Outcome, Plan, Refusal, Run, planned};

use super::combinations::PROBLEMS;
use super::{measure, solve};

fn refusal(link: &str) -> Refusal {
    Plan::from_link(link).and_then(|plan| Run::from_plan(&plan)).expect_err(link)
}

#[test]
fn the_factors_and_complexities_are_near_those_of_pyamg() {
    // PyAMG 5.4 with its defaults, but for the strength.
    for (method, factor, complexity) in [
        ("coarsen=classical", 0.056, 2.19),
        ("coarsen=aggregation", 0.31, 1.34),
        ("coarsen=classical&problem=anisotropic&eps=0.001", 0.051, 2.65),
        ("coarsen=aggregation&problem=anisotropic&eps=0.001", 0.98, 1.34),
        ("coarsen=aggregation&problem=anisotropic&eps=0.001&strength=0.08", 0.14, 4.58),
    ] {
        let link = format!("n=128&smoother=symmetric&{method}");
        let own = (measure(&link), solve(&format!("{link}&cycles=1")).operator_complexity);
        assert!((own.0 - factor).abs() < 0.03 && (own.1 / complexity - 1.0).abs() < 0.05, "{link}: {own:?}");
    }
}

#[test]
fn every_problem_is_solved_with_every_smoother_and_cycle() {
    const SHAPES: [&str; 5] = ["n=24", "dim=1&n=100", "dim=3&n=8", "n=21&ny=12&lx=2", "n=20&centring=cell"];
    const SIDES: [&str; 4] = ["dirichlet", "neumann", "periodic", "robin"];
    const SMOOTHERS: [&str; 6] =
        ["red-black", "jacobi&omega=0.6", "gauss-seidel", "symmetric", "ilu", "chebyshev"];
    const CYCLES: [&str; 7] = [
        "V",
        "W",
        "F&fmg=1",
        "V&krylov=gmres",
        "V&krylov=gmres-coarse",
        "V&grids=2",
        "V&krylov=cg&post-order=reversed",
    ];
    const METHODS: [&str; 5] = [
        "classical",
        "classical&second-pass=1&interpolation=direct",
        "aggregation",
        "aggregation&strength=0.05",
        "aggregation&aggregation=plain",
    ];
    let (mut failures, mut count) = (Vec::new(), 0);
    for index in 0..PROBLEMS.len() * SHAPES.len() * SIDES.len() * 2 {
        let (problem, shape, sides) = (PROBLEMS[index % 10], SHAPES[index / 10 % 5], SIDES[index / 50 % 4]);
        let base =
            format!("{shape}&problem={problem}&bc={sides}&rhs=sin(7*x)&boundary=x&cycles=400&tol=1e-11");
        let (smoother, cycle, method) = (SMOOTHERS[index / 7 % 6], CYCLES[index % 7], METHODS[index / 3 % 5]);
        if Plan::from_link(&base).is_err() || cycle.contains("cg") && problem.starts_with("convection") {
            continue;
        }
        let link = format!("{base}&pre=2&post=2&smoother={smoother}&cycle={cycle}&coarsen={method}");
        let plan = Plan::from_link(&link).unwrap();
        let mut run = Run::from_plan(&plan).unwrap_or_else(|refusal| panic!("{link}: {refusal}"));
        while run.advance().is_none() {}
        let exact = planned::discrete_solution(&plan).unwrap().reordered(run.solver().space());
        let error = exact.minus(run.solver().values(), run.solver().is_singular()).max_norm();
        count += 1;
        if error > 1e-6 || !matches!(run.outcome(), Some(Outcome::Converged | Outcome::Stagnated)) {
            failures.push(format!("{link}: {:?}, {error}", run.outcome()));
        }
    }
    assert!(count > 280 && failures.is_empty(), "{count}: {failures:#?}");
}

#[test]
fn every_kind_of_level_counts_the_entries_of_its_matrix() {
    for link in [
        "n=32",
        "n=32&bc=DNPP&coarse=galerkin&prolong=cubic",
        "n=32&problem=poisson4&bc=periodic",
        "n=32&problem=convection&flow=rotating&eps=0&coarse=galerkin",
        "n=32&problem=jumps&bc=PPND&coarse=galerkin&prolong=dendy",
        "dim=1&n=64&problem=jumps",
        "dim=3&n=16&bc=DNDDNN",
        "n=16&centring=cell",
        "n=16&coarsen=red-black",
        "n=16&coarsen=classical",
    ] {
        let mut plan = Plan::from_link(&format!("{link}&cycles=1")).unwrap();
        let (report, measured) = (planned::solve(&plan, || 0.0).unwrap(), planned::measure(&plan).unwrap());
        let (first, levels) = (report.levels[0], &report.levels);
        let header = MatrixMarket::from_plan(&plan).unwrap().next().unwrap();
        assert!(
            header.ends_with(&format!("{0} {0} {1}\n", first.unknowns, first.nonzeros)),
            "{link}: {first:?}"
        );
        plan.options.is_plain = true;
        let plain = planned::solve(&plan, || 0.0).unwrap().levels;
        // Round-off decides whether the terms of a Galerkin entry cancel.
        let slack = if link.contains("galerkin") { 0.03 } else { 0.0 };
        for (own, plain) in levels.iter().zip(&plain) {
            assert!(
                own.nonzeros.abs_diff(plain.nonzeros) as f64 <= slack * own.nonzeros as f64,
                "{link}: {own:?}, {plain:?}"
            );
        }
        let unknowns: usize = levels.iter().map(|level| level.unknowns).sum();
        assert_eq!(report.grid_complexity, unknowns as f64 / first.unknowns as f64);
        assert_eq!((&measured.levels, measured.operator_complexity), (levels, report.operator_complexity));
    }
}

#[test]
fn what_cannot_work_is_refused_with_what_can() {
    for (link, key, words) in [
        ("coarsen=classical&smoother=zebra-x", "smoother", "needs a grid"),
        ("coarsen=aggregation&smoother=four-color", "smoother", "needs a grid"),
        ("coarsen=classical&dim=3&n=200", "n", "memory"),
        ("coarsen=classical&dim=3&n=48&grids=2", "grids", "direct solver"),
        ("coarsen=amg", "coarsen", "classical"),
    ] {
        let Refusal { message, fix, .. } = refusal(link);
        assert!(
            message.contains(words) && fix.as_ref().is_some_and(|fix| fix.key == key),
            "{link}: {message}"
        );
        let fixed = experiment::edit(link, key, &fix.unwrap().value);
        assert!(Plan::from_link(&fixed).is_ok(), "{fixed}");
    }
    assert!(solve("n=16&coarsen=aggregation&grids=9").warnings[0].contains("only 3 levels"));
    assert!(solve("n=16&coarsen=aggregation&grids=3").warnings.is_empty());
}

#[test]
fn each_fault_gets_its_own_cause_and_cure() {
    for (link, cause, cure) in [
        ("coarsen=classical", Cause::None, ""),
        ("coarsen=aggregation&problem=anisotropic&eps=0.001", Cause::Strength, "strength"),
        ("coarsen=classical&problem=anisotropic&eps=0.001&strength=0", Cause::Strength, "strength"),
        ("coarsen=aggregation&aggregation=plain", Cause::Interpolation, "smoothed"),
        ("coarsen=classical&smoother=jacobi", Cause::Smoother, "ω"),
        ("coarsen=classical&smoother=jacobi&omega=1.5", Cause::Smoother, "ω"),
        ("coarsen=classical&overweight=2.2", Cause::CoarseGrid, "overweight"),
        ("coarsen=classical&problem=helmholtz&shift=-200", Cause::Indefinite, "grids"),
    ] {
        let report = planned::diagnose(&Plan::from_link(&format!("n=32&{link}")).unwrap()).unwrap();
        let first = report.cures.first().map_or("", |cure| &cure.label);
        assert!(report.cause == cause && first.contains(cure), "{link}: {report:#?}");
    }
}
