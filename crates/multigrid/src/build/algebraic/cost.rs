//! The memory and the work of algebraic multigrid, whose levels are known only once they are built.

use crate::levels::cost::{VECTORS, WORK_OF_ENTRY};
use crate::matrix::cost::{ENTRY, ROW, bytes, growth};
use crate::method::Cycle;
use crate::method::coarsen::Coarsen;
use crate::method::cost::profile::Profile;
use crate::method::cost::sketch::Sketch;
use crate::method::cost::tally::{NUMBER, Tally};
use crate::method::recipe::Recipe;
use crate::relax::description::Arrangement;
use crate::{direct, relax, solve};

/// The bytes that the set-up needs for a while, for each entry by which a coarse operator has outgrown the finest one.
const FILL: f64 = 32.0;

/// The sizes of a typical hierarchy, as multiples of those of its finest level.
struct Typical {
    /// The grid complexity.
    rows: f64,
    /// The operator complexity.
    entries: f64,
    /// The entries of all transfers, as a multiple of the entries of all operators.
    transfers: f64,
}

impl Typical {
    fn of(recipe: &Recipe, dimension: usize) -> Self {
        let by_dimension = |values: [f64; 3]| values[dimension - 1];
        let (rows, entries, transfers) = match recipe.options.coarsen {
            _ if recipe.cycle == Cycle::None => (1.0, 1.0, 0.0),
            Coarsen::Aggregation if recipe.options.strength() == 0.0 => {
                (by_dimension([1.5, 1.2, 1.2]), 1.6, 0.8)
            }
            Coarsen::Aggregation => (1.5, by_dimension([1.6, 2.2, 3.0]), 0.6),
            _ => {
                (by_dimension([2.0, 1.7, 1.7]), by_dimension([2.0, 2.3, 2.8]), by_dimension([1.0, 0.65, 0.5]))
            }
        };
        Self { rows, entries, transfers }
    }
}

/// The tally of a solver whose levels come from the finest matrix, or which only smooths on that matrix.
pub(crate) fn estimate(recipe: &Recipe, profile: &Profile) -> Tally {
    let (rows, known, typical) =
        (profile.rows, profile.level_entries, Typical::of(recipe, profile.dimension()));
    let entries = known.first().copied().unwrap_or(rows * profile.row_entries);
    let (all_rows, all_entries) =
        (typical.rows * rows, known.iter().sum::<f64>().max(typical.entries * entries));
    // The rows of the coarse levels may repeat too, but only if the coarse points happen to form a regular pattern.
    let distinct =
        profile.grids.map_or(1.0, |(grids, _)| Sketch::all(recipe, profile, &grids[..1])[0].distinct_rows());
    let positions = 3.0 * NUMBER * (all_rows - if profile.grids.is_some() { rows } else { 0.0 });
    let has_cycle = f64::from(recipe.cycle != Cycle::None);
    let transfers = has_cycle * ROW * (2.0 * all_rows - rows) + ENTRY * typical.transfers * all_entries;
    let coarse = bytes(all_rows - rows, all_entries - entries) + transfers + positions;

    let stages = recipe.first_stages(Arrangement::default());
    // The smoothers are prepared one at a time, before the levels have their vectors.
    let smoothers = Tally {
        building: relax::cost::on_matrix(&stages, rows, entries).building,
        ..relax::cost::on_matrix(&stages, all_rows, all_entries)
    };
    let coarsest = match known {
        [.., last] if recipe.grids == Some(known.len()) && recipe.options.coarsest_sweeps == 0 => {
            direct::cost::on_cloud(last / profile.row_entries.max(9.0), *last, profile.dimension())
        }
        _ => Tally::default(),
    };
    let krylov = solve::cost::krylov(recipe, [rows, (all_rows - rows).min(rows / 2.0)]);
    let running = smoothers + coarsest + krylov + Tally::running(VECTORS * all_rows);

    let guessed = [entries, all_entries - entries];
    let passes = |level| (recipe.pre.on(level) + recipe.post.on(level)) as f64 * stages.work() + 2.0;
    let work = (0..).zip(if known.is_empty() { &guessed } else { known });
    let work: f64 =
        work.map(|(level, entries)| solve::cost::visits(recipe, level) * passes(level) * entries).sum();
    let on_coarsest = known.last().map_or(0.0, |entries| {
        solve::cost::visits(recipe, known.len() - 1)
            * recipe.options.coarsest_sweeps as f64
            * stages.work()
            * entries
    });
    Tally {
        stored: bytes(rows, distinct * entries),
        building: growth(rows, entries).max(has_cycle * coarsening(recipe, profile, entries)),
        running: coarse
            + running.peak().max(FILL * (known.iter().copied().fold(entries, f64::max) - entries)),
        work: profile.cycles as f64 * WORK_OF_ENTRY * (work + on_coarsest),
    } + solve::cost::steps(recipe, depth(recipe, profile), profile.cycles, false)
}

/// The bytes that coarsening the finest level takes, for the graph of strong couplings, the choice of the coarse points and
/// the transfers. The factors are measured.
fn coarsening(recipe: &Recipe, profile: &Profile, entries: f64) -> f64 {
    let is_smoothed = recipe.options.coarsen == Coarsen::Aggregation && recipe.options.algebraic.is_smoothed;
    let bytes = |of_row: f64, of_entry: f64| of_row * profile.rows + of_entry * entries;
    match (is_smoothed, profile.is_symmetric) {
        // The adjoint is built from a growing list of all entries, to smooth the restriction with it.
        (true, false) => bytes(72.0, if profile.has_constant_coefficients { 76.0 } else { 86.0 }),
        // The matrix of a Jacobi step is stored, to smooth the prolongation with it.
        (true, true) => bytes(168.0, 11.0).max(bytes(60.0, 24.0)),
        (false, _) => bytes(64.0, 16.0),
    }
}

/// The number of levels, as far as it is known, or else about that of a coarsening by two along each axis.
fn depth(recipe: &Recipe, profile: &Profile) -> usize {
    let typical = libm::log2(profile.rows.max(8.0) / 4.0) as usize / profile.dimension();
    profile.level_entries.len().max(typical).min(recipe.grids.unwrap_or(usize::MAX)).min(16)
}
