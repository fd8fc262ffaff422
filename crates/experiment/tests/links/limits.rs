//! The stated limits, sizes that barely coarsen, and what has no meaning in 1D.

use experiment::{Experiment, Kind, options, resolve};

use super::{canonical, fix, refused};

#[test]
fn the_largest_ordinary_runs_are_allowed() {
    let smoothers = options().into_iter().find(|setting| setting.key == "smoother").unwrap();
    assert_eq!(smoothers.kind, Kind::Choice);
    for smoother in smoothers.choices.iter().filter(|smoother| smoother.dimensions & 0b010 != 0) {
        // These two run on matrices, which take more room.
        let n = if ["ilu", "chebyshev"].contains(&smoother.value) { 1024 } else { 2048 };
        canonical(&format!("n={n}&smoother={}&cycle=W&pre=2&post=2&fmg=1", smoother.value));
    }
    for text in [
        "n=1024&problem=diffusion&coefficient=1+x*y&coarse=galerkin&restrict=dendy&prolong=dendy&krylov=gmres",
        "n=2048&problem=jumps&coarse=galerkin",
        "n=2048&problem=convection&flow=rotating&scheme=compact&smoother=zebra-alternating",
        "n=2048&krylov=gmres",
        "n=256&grids=2",
        "dim=1&n=65536&cycle=W&cycles=1000",
        "n=64&cycle=none&cycles=100000",
    ] {
        canonical(text);
    }
}

#[test]
fn a_long_formula_counts_towards_the_limit_on_work() {
    let sum = |term: &str| (2..40).map(|k| term.replace('K', &k.to_string())).collect::<Vec<_>>().join("+");
    let (waves, powers, separable) =
        (sum("sin(K*x*y)*cos(x+y+K)"), sum("(x+K)^y^(x+K)"), sum("sin(K*x)*cos(K*y)"));
    for text in [format!("dim=3&n=256&solution={waves}"), format!("n=2048&solution={powers}")] {
        let offered = fix(&refused(&text, "a shorter formula for solution"));
        canonical(&format!("{text}&{offered}"));
    }
    for text in [
        format!("dim=3&n=256&rhs={waves}"),
        format!("n=2048&solution={waves}"),
        format!("dim=3&n=256&solution={separable}"),
        format!("dim=3&n=256&boundary={powers}"),
    ] {
        canonical(&text);
    }
}

#[test]
fn a_refusal_names_its_limit_and_its_fix_is_accepted() {
    for (text, words, cure) in [
        ("n=4096", "from 4 to 2048", "n=2048"),
        ("n=1e30", "from 4 to 2048", "n=2048"),
        ("dim=1&n=131072", "65536 in 1D", "n=65536"),
        ("n=2", "from 4 to 2048", "n=4"),
        ("n=1024&grids=2", "direct solver's limit of 128", "grids=4"),
        ("n=2048&krylov=gmres&restart=30", "memory, past the limit of 1.5 GB", "n=1024"),
        ("n=2048&cycles=100000", "past the limit of 1e11", ""),
        ("cycles=1e9", "from 1 to 100000", "cycles=100000"),
        ("cycle=none&krylov=gmres-coarse", "needs coarse grids", "krylov=gmres"),
    ] {
        let offered = fix(&refused(text, words));
        assert!(cure.is_empty() || offered == cure, "{text} offers {offered}");
        canonical(&format!("{text}&{offered}"));
    }
    refused("pre=1,101", "from 0 to 100");
    refused(&format!("rhs={}x", "x+".repeat(500)), "limit of 1000 characters");
    refused(&format!("rhs={}x{}", "(".repeat(40), ")".repeat(40)), "limit of 32 levels");
    refused(&format!("note={}", "a".repeat(2001)), "up to 2000 characters");
    refused(&format!("note={}", "a".repeat(40_000)), "limit of 32000");
    refused(&format!("paint={}", "1,0.1,0.5,0.5;".repeat(101)), "limit of 100 strokes");
    refused(&format!("paint=1,0.1{}", ",0.5".repeat(2002)), "limit of 1000 points");
    refused("pin1=v:1~n:4096", "from 4 to 2048");
}

#[test]
fn an_experiment_built_in_code_obeys_the_same_limits() {
    let mut experiment = Experiment::default();
    experiment.method.omega = f64::NAN;
    assert_eq!(experiment.validate().unwrap_err().key, Some("omega"));
    assert_eq!(Experiment { n: 0, ..Default::default() }.validate().unwrap_err().key, Some("n"));
    assert_eq!(Experiment { n: 4096, ..Default::default() }.validate().unwrap_err().key, Some("n"));
}

#[test]
fn a_size_that_barely_coarsens_is_offered_the_nearest_good_one() {
    for (text, words, good) in [
        ("n=129", "counts cells, not points", "128"),
        ("n=127", "127 cells are followed by 64", "128"),
        ("n=1025", "The nearest good size is 1024.", "1024"),
        ("dim=1&n=1025", "is odd", "1024"),
        ("n=1026", "halves to an odd number: 513 cells", "1024"),
        ("ny=65", "ny = 65 counts cells", "64"),
    ] {
        let resolved = resolve(text);
        assert_eq!(resolved.refusal, None, "{text}");
        assert!(resolved.warnings[0].message.contains(words), "{text}: {:?}", resolved.warnings);
        assert_eq!(resolved.warnings[0].fix.as_ref().unwrap().value, good);
    }
    let warnings = resolve("n=130").warnings;
    assert!(warnings[0].message.contains("halving stops at 65 cells, and that grid is solved directly"));
    assert_eq!(warnings[0].fix.as_ref().unwrap().value, "128");
    assert!(resolve("n=16&grids=7").warnings[0].message.contains("only 4 grids"));
    for text in ["n=96", "n=640", "n=100", "n=129&cycle=none", "grids=2"] {
        let resolved = resolve(text);
        assert_eq!((resolved.warnings, resolved.refusal), (vec![], None), "{text}");
    }
}

#[test]
fn what_needs_a_plane_is_refused_in_one_dimension() {
    for (text, key) in [
        ("problem=anisotropic", "problem"),
        ("problem=convection&flow=rotating", "flow"),
        ("problem=stencil&stencil=0,-1,0;-1,4,-1;0,-1,0", "stencil"),
        ("problem=diffusion&coefficient=1+y", "coefficient"),
        ("smoother=zebra-x", "smoother"),
        ("smoother=four-color", "smoother"),
        ("solution=x*y", "solution"),
        ("guess=sin(y)", "guess"),
        ("rhs=z", "rhs"),
    ] {
        let refusal = refused(&format!("dim=1&{text}"), "no meaning in 1D");
        assert_eq!(refusal.key, Some(key));
        canonical(&experiment::edit(&format!("dim=1&{text}"), key, &refusal.fix.unwrap().value));
    }
    assert_eq!(fix(&refused("dim=1&coarsen=y", "an axis that the domain does not have")), "coarsen=full");
    assert_eq!(Experiment::from_link("dim=1&bc=NN"), Experiment::from_link("dim=1&bc=neumann"));
    assert_eq!(Experiment::from_link("dim=1&bc=DN"), Experiment::from_link("dim=1&bc=DNPP"));
}
