//! The derived FCA weights against the paper's closed forms.

use multigrid::*;

fn fca(pattern: Pattern) -> Fca {
    Fca { pattern, ..Fca::default() }
}

/// `weights` are those of a fine offset `steps` along x, at coarse steps −2, −1, 1 and 2.
#[track_caller]
fn assert_along_axes(pattern: Pattern, steps: i32, weights: [f64; 4]) {
    let signs: &[i32] = if pattern == Pattern::Upwind { &[1] } else { &[1, -1] };
    for (dimension, (dx, dy)) in
        [(Dimension::One, (1, 0)), (Dimension::Two, (1, 0)), (Dimension::Two, (0, 1))]
    {
        for sign in signs {
            let along = |steps: i32| (sign * steps * dx, sign * steps * dy);
            let expected = Stencil::from_entries([-2, -1, 1, 2].map(along).into_iter().zip(weights));
            assert_eq!(fca_weights(fca(pattern), dimension, along(steps)), expected);
        }
    }
}

#[test]
fn formulas_6_and_8_for_the_cross() {
    assert_along_axes(Pattern::Cross, -1, [0.0, 3.0 / 8.0, -1.0 / 8.0, 0.0]);
    assert_along_axes(Pattern::Cross, -2, [0.0, 1.0, 0.0, 0.0]);
}

#[test]
fn the_formulas_for_j9() {
    assert_along_axes(Pattern::Long, -1, [-5.0 / 128.0, 15.0 / 32.0, -5.0 / 32.0, 3.0 / 128.0]);
    assert_along_axes(Pattern::Long, -2, [0.0, 1.0, 0.0, 0.0]);
}

#[test]
fn the_formulas_for_j4_and_j7() {
    assert_along_axes(Pattern::Upwind, -1, [-1.0 / 16.0, 9.0 / 16.0, -1.0 / 16.0, 0.0]);
    assert_along_axes(Pattern::Upwind, 1, [1.0 / 16.0, -5.0 / 16.0, 5.0 / 16.0, 0.0]);
    assert_along_axes(Pattern::Upwind, -2, [0.0, 1.0, 0.0, 0.0]);
}

#[test]
fn the_box_and_a_finite_window() {
    let weights = fca_weights(fca(Pattern::Box), Dimension::Two, (-1, 0));
    for (offset, numerator) in [
        ((-1, 0), 1018.0),
        ((1, 0), -326.0),
        ((0, 1), 10.0),
        ((0, -1), 10.0),
        ((1, 1), -5.0),
        ((-1, 1), -5.0),
    ] {
        assert!((weights.get(offset) - numerator / 2688.0).abs() < 1e-16, "{offset:?}");
    }
    let windowed =
        |m| fca_weights(Fca { window: Some(m), ..Fca::default() }, Dimension::Two, (-1, 0)).get((-1, 0));
    assert!((windowed(2.0) - 0.6244).abs() < 5e-5);
    assert!((windowed(1e6) - 0.375).abs() < 1e-10);
}

fn coarse_stencil(pattern: Pattern, dimension: Dimension, fine: &Stencil, level: usize) -> Stencil {
    let method = Method { coarsening: CoarseOperator::Fca(fca(pattern)), ..Method::default() };
    stencil_levels(&method, dimension, level + 1, |_| fine.clone()).unwrap().swap_remove(level).operator
}

fn line(weights: [f64; 5]) -> Stencil {
    Stencil::from_entries((-2..).map(|dx| (dx, 0)).zip(weights))
}

#[test]
fn laplacians_give_the_rediscretized_operators() {
    let long = [1.0, -16.0, 30.0, -16.0, 1.0].into_iter().zip(-2..);
    let long =
        Stencil::from_entries(long.flat_map(|(weight, step)| [((step, 0), weight), ((0, step), weight)]));
    let short = Stencil::laplacian(Dimension::Two, 1.0);
    assert_eq!(coarse_stencil(Pattern::Cross, Dimension::Two, &short, 1), short.clone().scaled(0.25));
    assert_eq!(coarse_stencil(Pattern::Upwind, Dimension::Two, &short, 1), short.clone().scaled(0.25));
    assert_eq!(coarse_stencil(Pattern::Long, Dimension::Two, &long, 1), long.clone().scaled(0.25));
    assert_eq!(coarse_stencil(Pattern::Cross, Dimension::Two, &long, 1), short.scaled(3.0));
}

#[test]
fn upwind_convection_tends_to_the_papers_limits() {
    let upwind = line([0.0, -1.0, 1.0, 0.0, 0.0]);
    for (pattern, first, limit) in [
        (Pattern::Cross, [0.0, -0.375, 0.25, 0.125, 0.0], [0.0, -0.5, 0.0, 0.5, 0.0]),
        (Pattern::Upwind, [0.0625, -0.5625, 0.4375, 0.0625, 0.0], [1.0 / 6.0, -1.0, 0.5, 1.0 / 3.0, 0.0]),
    ] {
        assert_eq!(coarse_stencil(pattern, Dimension::One, &upwind, 1), line(first));
        assert_eq!(
            coarse_stencil(pattern, Dimension::One, &upwind.clone().mirrored(), 1),
            line(first).mirrored()
        );
        let deep = coarse_stencil(pattern, Dimension::One, &upwind, 24).scaled(f64::from(1 << 24));
        assert!((-2..=2).all(|dx| (deep.get((dx, 0)) - line(limit).get((dx, 0))).abs() < 1e-6), "{deep:?}");
    }
}

#[test]
fn a_reaction_term_goes_to_the_centre() {
    let helmholtz = line([0.0, -4.0, 8.0 - 3.0, -4.0, 0.0]);
    assert_eq!(
        coarse_stencil(Pattern::Cross, Dimension::One, &helmholtz, 1),
        line([0.0, -1.0, 2.0 - 3.0, -1.0, 0.0])
    );
}
