//! One harness across problems, sides, smoothers, transfers and coarse operators.

use experiment::{Experiment, Outcome, Run, discrete_solution};

const PROBLEMS: [&str; 10] = [
    "poisson",
    "poisson4",
    "helmholtz&shift=5",
    "anisotropic&eps=0.5&angle=30",
    "convection&eps=0.5&angle=200",
    "convection&eps=0.5&flow=rotating&scheme=central",
    "convection&eps=0.5&angle=60&scheme=compact",
    "diffusion&coefficient=2+sin(2*pi*(x+y))/2",
    "jumps&jump=2",
    "stencil&stencil=-1,-4,-1;-4,20,-4;-1,-4,-1",
];
const SIDES: [&str; 5] = ["dirichlet", "neumann", "periodic", "DNND", "PPDN"];
const SMOOTHERS: [&str; 10] = [
    "red-black",
    "jacobi&omega=0.7",
    "gauss-seidel",
    "symmetric",
    "four-color",
    "line-x",
    "line-y",
    "zebra-x",
    "zebra-y",
    "zebra-alternating",
];
const SOUND_RESTRICTIONS: [&str; 3] = ["full", "dendy", "zeeuw"];
const ROUGH_RESTRICTIONS: [&str; 5] = ["half", "injection", "half-injection", "average", "average-shifted"];
const PROLONGATIONS: [&str; 7] = ["linear", "quadratic", "cubic", "quintic", "dendy", "zeeuw", "constant"];
const COARSE: [&str; 7] = [
    "rediscretize",
    "galerkin",
    "galerkin&galerkin-restrict=full&galerkin-prolong=linear",
    "fca",
    "fca&pattern=box",
    "fca&pattern=long",
    "fca&pattern=upwind",
];
const CYCLES: [&str; 6] = ["V", "W", "F&fmg=1", "V&krylov=gmres", "V&krylov=gmres-coarse", "V&grids=2"];

/// Every problem, kind of side and smoother together, with the other choices drawn by a fixed hash.
fn links(
    restrictions: &'static [&str],
    prolongations: &'static [&str],
    round: u64,
) -> impl Iterator<Item = String> {
    (0..500).map(move |index: usize| {
        let mut bits = (index as u64 + 500 * round + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 24;
        let mut draw = |choices: &[&'static str]| {
            let choice = choices[bits as usize % choices.len()];
            bits /= choices.len() as u64;
            choice
        };
        format!(
            "n={}&rhs=sin(7*x)+y&tol=1e-11&pre=2&problem={}&bc={}&smoother={}&restrict={}&prolong={}&coarse={}&cycle={}",
            draw(&["16", "24"]),
            PROBLEMS[index % 10],
            SIDES[index / 10 % 5],
            SMOOTHERS[index / 50],
            draw(restrictions),
            draw(prolongations),
            draw(&COARSE),
            draw(&CYCLES),
        )
    })
}

/// Runs to the end, checks that the outcome tells the truth, and returns it with the number of cycles.
fn run(link: &str) -> Result<(Outcome, usize), String> {
    let experiment = Experiment::from_link(link).map_err(|refusal| refusal.message)?;
    let mut run = Run::new(&experiment).map_err(|refusal| refusal.message)?;
    while run.advance().is_none() {}
    let (outcome, residuals) = (run.outcome().unwrap(), run.residuals());
    let mut error = discrete_solution(&experiment).unwrap();
    error.add_scaled(-1.0, run.solver().u());
    if run.solver().is_singular() {
        error.shift(-error.mean());
    }
    match outcome {
        Outcome::Converged | Outcome::Stagnated => {
            assert!(error.max_norm() < 1e-7, "{link}: {}", error.max_norm())
        }
        Outcome::Diverged => assert!(residuals.last() > residuals.first(), "{link}"),
        Outcome::MaxCycles => assert_eq!(residuals.len(), 101, "{link}"),
    }
    Ok((outcome, residuals.len() - 1))
}

#[test]
fn sound_methods_converge_fast_to_the_direct_solution() {
    let links = (0..3).flat_map(|round| links(&SOUND_RESTRICTIONS, &PROLONGATIONS[..6], round));
    let results = links.map(|link| (run(&link), link));
    let slow: Vec<_> =
        results.filter(|(result, _)| !matches!(result, Ok((Outcome::Converged, ..=30)))).collect();
    assert!(slow.is_empty(), "{} failed: {slow:?}", slow.len());
}

#[test]
fn rough_methods_report_their_true_outcome_or_are_refused_with_a_reason() {
    let mut converged = 0;
    for link in links(&ROUGH_RESTRICTIONS, &PROLONGATIONS, 3) {
        match run(&link) {
            Ok((outcome, _)) => converged += usize::from(outcome == Outcome::Converged),
            Err(reason) => assert!(
                ["singular", "zero diagonal"].iter().any(|cause| reason.contains(cause)),
                "{link}: {reason}"
            ),
        }
    }
    assert!(converged > 300, "{converged} of 500");
}
