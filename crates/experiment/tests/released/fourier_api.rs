use fourier::{Analysis, Ellipse, Factor, Frequency, Preconditioned, Search, Worst, symbol};
use multigrid::{Dimension, Method, SetupError, Stencil};
use num_complex::Complex64;
use std::fmt::Debug;

fn analysis_new(
    method: &Method,
    dimension: Dimension,
    grids: usize,
    operator: impl Fn(usize) -> Stencil,
) -> Result<Analysis, SetupError> {
    Analysis::new(method, dimension, grids, operator)
}
const _: fn(&Analysis, usize) -> &Stencil = Analysis::operator;
const _: fn(&Analysis, Factor, Frequency) -> Option<f64> = Analysis::at;
const _: fn(&Analysis, Frequency) -> Option<f64> = Analysis::damping;
const _: fn(&Analysis, Factor, Frequency) -> Option<Frequency> = Analysis::slowest_mode;
const _: fn(&Analysis, &Analysis, Worst) -> Option<Worst> = Analysis::worst_by_symmetry;
const _: fn(&Analysis, Factor, usize) -> Option<Worst> = Analysis::worst;
const _: fn(&Analysis, Factor, usize) -> Option<Worst> = Analysis::worst_plain;

variants!(Factor { Smoothing, OneGrid, Grids(usize), Norm(usize) } ..);

fields!(Ellipse { centre: f64, real_semiaxis: f64, imaginary_semiaxis: f64 }..);
const _: fn(&[Complex64], usize) -> Option<Ellipse> = Ellipse::best;
const _: fn(&Ellipse, usize) -> f64 = Ellipse::estimate;

const _: fn(&Analysis, usize, usize) -> Preconditioned = Preconditioned::new;
fn preconditioned_eigenvalues(
    this: &Preconditioned,
) -> impl ExactSizeIterator<Item = Option<Vec<Complex64>>> {
    Preconditioned::eigenvalues(this)
}
fn preconditioned_accelerated(this: &Preconditioned, restart: usize) -> impl ExactSizeIterator<Item = f64> {
    Preconditioned::accelerated(this, restart)
}
fn preconditioned_bound(
    this: &Preconditioned,
    ellipse: Ellipse,
    restart: usize,
) -> impl ExactSizeIterator<Item = f64> {
    Preconditioned::bound(this, ellipse, restart)
}

fn search_new<'a>(analysis: &'a Analysis, factor: Factor, n: usize) -> Search<'a> {
    Search::new(analysis, factor, n)
}
fn search_advance<'a>(this: &mut Search<'a>, blocks: usize) -> f64 {
    Search::advance(this, blocks)
}
fn search_worst<'a>(this: &Search<'a>) -> Option<Worst> {
    Search::worst(this)
}

fields!(Worst { value: f64, frequency: Frequency }..);

const _: fn(Frequency) -> [f64; 2] = |same| same;

const _: fn(&Stencil, Frequency) -> Complex64 = symbol;

const _: fn(fourier::Complex64) -> num_complex::Complex64 = |same| same;
implement!([Clone + Copy + Debug + Eq + PartialEq + Send + Sync] for Factor);
implement!([Clone + Copy + Debug + PartialEq + Send + Sync] for Ellipse, Worst);
implement!([Clone + Debug + Send + Sync] for Analysis, Preconditioned, Search<'static>);
