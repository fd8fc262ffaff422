//! The estimate of a run's memory is at least its true peak, and at most about twice that peak.
//!
//! This is a program of its own with a single test, so that the allocator's peak belongs to one run.

use experiment::{Plan, Run};
use peak_alloc::PeakAlloc;

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

/// What a run may take whatever its size, for texts, formulas and tables.
const FIXED_BYTES: f64 = 2e5;
const MOST_EXCESS: f64 = 2.2;

const VARYING: &str = "problem=diffusion&coefficient=1+x*y";
const FLOW: &str = "problem=convection&eps=0.05&flow=rotating";
const COMPACT_FLOW: &str = "problem=convection&eps=0.05&flow=rotating&scheme=compact";
const WIDE: &str = "problem=stencil&stencil=0,0,-1,0,0;0,-1,-2,-1,0;-1,-3,20,-1,-1;0,-1,-2,-1,0;0,0,-1,0,0";
const REACTION: &str = "problem=nonlinear&reaction=u^3";
const COEFFICIENT: &str = "problem=nonlinear&reaction=u&coefficient=1+u^2";

/// Each of the problems is run with each of the methods beside them.
const CASES: &[(&[&str], &[&str])] = &[
    (
        &["", VARYING, COMPACT_FLOW],
        &[
            "smoother=line-y",
            "smoother=zebra-y",
            "smoother=zebra-alternating",
            "smoother=line-y&precision=mixed",
        ],
    ),
    (
        &["problem=convection&eps=0.01&angle=30", COMPACT_FLOW, WIDE],
        &[
            "coarse=galerkin",
            "coarse=galerkin&restrict=dendy&prolong=dendy&smoother=zebra-y&fmg=1",
            "coarse=galerkin&restrict=zeeuw&prolong=zeeuw",
        ],
    ),
    (&[FLOW, COMPACT_FLOW, VARYING], &["coarsen=classical", "coarsen=aggregation", "coarse=fca"]),
    (&["", "problem=diffusion&coefficient=1+x"], &["dim=1&n=32768"]),
    (&[VARYING], &["coarsen=classical&second-pass=1&grids=3", "dim=3&n=32&coarsen=aggregation"]),
    (
        &["", VARYING],
        &[
            "",
            "smoother=ilu",
            "post-order=reversed&krylov=cg",
            "centring=cell&coarse=galerkin&fmg=1",
            "domain=0.9-x*y",
            "mesh=triangles",
            "grids=2",
            "dim=3&n=32",
            "dim=3&n=32&coarse=galerkin",
        ],
    ),
    (&["problem=anisotropic&eps=0.1&angle=30", FLOW], &["bc=neumann&rhs=x"]),
    (
        &[REACTION, COEFFICIENT],
        &["", "smoother=zebra-y", "nonlinear=newton", "domain=0.9-x*y", "mesh=triangles"],
    ),
];

/// The most bytes that a run holds in its set-up, in single steps and in a whole iteration, and their estimate. As in the
/// page, the discrete solution is kept beside the run.
fn peak_and_estimate(plan: &Plan) -> [f64; 2] {
    MEMORY.reset_peak_usage();
    let before = MEMORY.current_usage();
    let mut run = Run::from_plan(plan).unwrap();
    run.solver().steps().into_iter().for_each(|step| run.solver_mut().execute(step));
    run.solver_mut().iterate();
    let peak = MEMORY.peak_usage() - before + size_of_val(run.solver().values());
    let levels = run.solver().hierarchy();
    let entries: Vec<f64> = (0..levels.depth()).map(|level| levels.nonzeros(level) as f64).collect();
    [peak as f64, plan.estimated_bytes_with(&entries)]
}

#[test]
fn the_estimate_lies_between_the_peak_and_about_twice_the_peak() {
    let mut misses = Vec::new();
    for (problems, methods) in CASES {
        for (problem, method) in problems.iter().flat_map(|it| methods.iter().map(move |method| (it, method)))
        {
            let link = format!("{}&{problem}&{method}", if method.contains("&n=") { "" } else { "n=192" });
            let [peak, estimate] = peak_and_estimate(&Plan::from_link(&link).unwrap());
            if peak > estimate + FIXED_BYTES || estimate > MOST_EXCESS * peak {
                misses.push(format!("{link} takes {peak:.2e} bytes, and its estimate is {estimate:.2e}"));
            }
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}
