//! One harness across problems, sides, smoothers, transfers and coarse operators.

use experiment::{Outcome, Plan, Run, options, planned};

pub const PROBLEMS: [&str; 10] = [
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
/// These break the rule on the transfers' orders, or take no account of the sides.
const ROUGH: [&str; 6] = ["half", "injection", "half-injection", "average", "average-shifted", "constant"];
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

/// The words of a key in 2D, from the table of options.
fn words(key: &str, keep: fn(&str) -> bool) -> Vec<&'static str> {
    let choices = options().into_iter().find(|setting| setting.key == key).unwrap().choices.iter();
    choices
        .filter(|choice| choice.dimensions & 0b010 != 0 && keep(choice.value))
        .map(|choice| choice.value)
        .collect()
}

/// Every problem, kind of side and smoother together, with the other choices drawn by a fixed hash.
fn links(restrictions: fn(&str) -> bool, prolongations: fn(&str) -> bool, round: usize) -> Vec<String> {
    let (restrictions, prolongations) = (words("restrict", restrictions), words("prolong", prolongations));
    let smoothers = words("smoother", |_| true);
    let count = PROBLEMS.len() * SIDES.len() * smoothers.len();
    let link = |index: usize| {
        let mut bits = ((index + count * round + 1) as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 24;
        let mut draw = |choices: &[&'static str]| {
            let choice = choices[bits as usize % choices.len()];
            bits /= choices.len() as u64;
            choice
        };
        let smoother = smoothers[index / PROBLEMS.len() / SIDES.len()];
        format!(
            "{}&rhs=sin(7*x)+y&tol=1e-11&pre=2&problem={}&bc={}&smoother={smoother}&omega={}&restrict={}&prolong={}&coarse={}&cycle={}",
            draw(&["n=16", "n=24"]),
            PROBLEMS[index % PROBLEMS.len()],
            SIDES[index / PROBLEMS.len() % SIDES.len()],
            if smoother == "jacobi" { 0.7 } else { 1.0 },
            draw(&restrictions),
            draw(&prolongations),
            draw(&COARSE),
            draw(&CYCLES),
        )
    };
    (0..count).map(link).collect()
}

/// Runs to the end, checks that the outcome tells the truth, and returns it with the number of cycles.
fn run(link: &str) -> Result<(Outcome, usize), String> {
    let plan = Plan::from_link(link).map_err(|refusal| refusal.message)?;
    let mut run = Run::from_plan(&plan).map_err(|refusal| refusal.message)?;
    while run.advance().is_none() {}
    let (outcome, residuals, solver) = (run.outcome().unwrap(), run.residuals(), run.solver());
    let exact = planned::discrete_solution(&plan).unwrap().reordered(solver.space());
    let error = exact.minus(solver.values(), solver.is_singular());
    match outcome {
        Outcome::Converged | Outcome::Stagnated => {
            assert!(error.max_norm() < 1e-7, "{link}: {}", error.max_norm())
        }
        Outcome::Diverged => assert!(residuals.last() > residuals.first(), "{link}"),
        Outcome::MaxCycles => assert_eq!(residuals.len(), 101, "{link}"),
    }
    Ok((outcome, residuals.len() - 1))
}

/// The first residuals, on the tuned levels or on the plain ones.
fn residuals(link: &str, is_plain: bool) -> Vec<f64> {
    // On a tiny periodic grid a wide stencil wraps onto its own centre, which only a matrix counts as diagonal.
    let mut plan = Plan::from_link(&format!("grids=3&{link}&cycles=3&tol=0")).unwrap();
    plan.options.is_plain = is_plain;
    let mut run = Run::from_plan(&plan).unwrap();
    while run.advance().is_none() {}
    run.residuals().to_vec()
}

fn is_sound(word: &str) -> bool {
    !ROUGH.contains(&word)
}

#[test]
fn every_problem_of_the_table_is_among_them() {
    for word in words("problem", |word| word != "nonlinear") {
        assert!(PROBLEMS.iter().any(|link| link.split('&').next() == Some(word)), "{word}");
    }
}

#[test]
fn the_plain_levels_give_the_residuals_of_the_tuned_ones() {
    for link in links(is_sound, is_sound, 4) {
        let (tuned, plain) = (residuals(&link, false), residuals(&link, true));
        let close = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-8 * a + 1e-13 * tuned[0];
        assert!(tuned.iter().zip(&plain).all(close), "{link}: {tuned:?} against {plain:?}");
    }
}

#[test]
fn sound_methods_converge_fast_to_the_direct_solution() {
    let links = (0..2).flat_map(|round| links(is_sound, is_sound, round));
    let results = links.map(|link| (run(&link), link));
    let slow: Vec<_> =
        results.filter(|(result, _)| !matches!(result, Ok((Outcome::Converged, ..=30)))).collect();
    assert!(slow.is_empty(), "{} failed: {slow:?}", slow.len());
}

#[test]
fn rough_methods_report_their_true_outcome_or_are_refused_with_a_reason() {
    let mut converged = 0;
    let links = links(|word| !is_sound(word), |_| true, 3);
    for link in &links {
        match run(link) {
            Ok((outcome, _)) => converged += usize::from(outcome == Outcome::Converged),
            Err(reason) => assert!(
                ["singular", "zero diagonal"].iter().any(|cause| reason.contains(cause)),
                "{link}: {reason}"
            ),
        }
    }
    assert!(5 * converged > 3 * links.len(), "{converged} of {}", links.len());
}
