//! The quantities that a program may print in place of the residual's discrete L² norm.

use multigrid::vector::max_norm;
use multigrid::{Hierarchy, Map};

use crate::model::values::Values;

/// Two correct programs may differ by this many rounding errors in each term of f − Au.
const ROUNDINGS: f64 = 8.0;

/// A norm, up to a constant factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Norm {
    /// The lab's: the root of hᵈ Σ r².
    L2,
    Maximum,
    /// hᵈ Σ |r|.
    L1,
    /// The square of the L² norm.
    Squared,
    /// The L² norm of the algebraic error.
    ErrorL2,
    ErrorMaximum,
}

/// A number that is known to lie between two bounds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Bounds {
    pub low: f64,
    pub high: f64,
}

impl Bounds {
    fn around(value: f64, noise: f64) -> Self {
        Self { low: (value - noise).max(0.0), high: value + noise }
    }

    /// The width, relative to the upper bound.
    pub fn spread(self) -> f64 {
        (self.high - self.low) / self.high
    }
}

/// What a run's iterate measures in each [`Norm`], with the doubt that round-off leaves.
pub(super) struct Measures {
    /// The residual's discrete L² norm as it was computed.
    pub residual: f64,
    bounds: [Bounds; 6],
}

impl Measures {
    pub fn of(&self, norm: Norm) -> Bounds {
        self.bounds[norm as usize]
    }
}

/// Measures the iterates of one run.
pub(super) struct Meter {
    /// The discrete solution, if it is known.
    solution: Option<Values>,
    /// The largest sum of magnitudes in a sample of the operator's rows.
    row_size: f64,
    /// The largest |u| so far. The rounding errors of an early iterate stay in the later ones.
    largest: f64,
}

impl Meter {
    pub fn new(levels: &dyn Hierarchy, solution: Option<&Values>) -> Self {
        let space = levels.space(0);
        let row_size = |slot| levels.entries(0, Map::Operator, slot).iter().map(|entry| entry.1.abs()).sum();
        Self {
            solution: solution.map(|solution| solution.clone().reordered(space)),
            row_size: space
                .unknowns()
                .step_by(space.unknown_count() / 500 * 2 + 1)
                .map(row_size)
                .fold(0.0, f64::max),
            largest: 0.0,
        }
    }

    pub fn measure(&mut self, levels: &dyn Hierarchy) -> Measures {
        let space = levels.space(0);
        let mut residual = space.zeros();
        levels.residual_into(0, &mut residual);
        self.largest = self.largest.max(max_norm(levels.u(0)));
        let noise = ROUNDINGS * f64::EPSILON * (self.row_size * self.largest + max_norm(levels.f(0)));
        let volume = space.cell_size() * space.unknown_count() as f64;
        let norm = space.norm(&residual);
        let l2 = Bounds::around(norm, noise * volume.sqrt());
        let sum: f64 = residual.iter().map(|value| value.abs()).sum();

        let error = self.solution.clone().map(|solution| {
            let mut error = solution.minus(levels.u(0), false);
            levels.remove_constants(&mut error.data);
            error
        });
        // The discrete solution is itself known to about twelve digits.
        let doubt = 1e-12 * self.largest;
        let [error_l2, error_maximum] = error.map_or([f64::NAN; 2], |error| [error.norm(), error.max_norm()]);
        let bounds = [
            l2,
            Bounds::around(max_norm(&residual), noise),
            Bounds::around(space.cell_size() * sum, noise * volume),
            Bounds { low: l2.low * l2.low, high: l2.high * l2.high },
            Bounds::around(error_l2, doubt * volume.sqrt()),
            Bounds::around(error_maximum, doubt),
        ];
        Measures { residual: norm, bounds }
    }
}

/// A constant factor by which a program's norm commonly differs.
pub(super) struct Scale {
    pub factor: f64,
    /// The rest of a sentence that starts with “Your program prints”, unless this is the lab's own norm.
    pub name: Option<String>,
}

impl Norm {
    pub const ALL: [Self; 6] =
        [Self::L2, Self::Maximum, Self::L1, Self::Squared, Self::ErrorL2, Self::ErrorMaximum];

    /// The quantity in words, whatever its factor.
    pub fn name(self) -> &'static str {
        match self {
            Self::L2 => "the L² norm of the residual",
            Self::Maximum => "the maximum norm of the residual",
            Self::L1 => "the L¹ norm of the residual",
            Self::Squared => "the square of the residual's L² norm",
            Self::ErrorL2 => "the L² norm of the algebraic error",
            Self::ErrorMaximum => "the maximum norm of the algebraic error",
        }
    }

    /// The usual factors of this norm on a level, with the plainest first. `first` is the run's first value.
    pub fn scales(self, levels: &dyn Hierarchy, first: f64) -> Vec<Scale> {
        let space = levels.space(0);
        let (volume, unknowns) = (space.cell_size(), space.unknown_count() as f64);
        let points = unknowns + space.fixed().count() as f64;
        let of = if self == Self::ErrorL2 { "algebraic error" } else { "residual" };
        let sums = match self {
            Self::L2 | Self::ErrorL2 => vec![
                (
                    1.0 / volume.sqrt(),
                    format!("the Euclidean norm of the {of}, without the factor for the size of a cell"),
                ),
                (1.0 / (volume * unknowns).sqrt(), format!("the root mean square of the {of}")),
                (
                    1.0 / (volume * points).sqrt(),
                    format!("the root mean square of the {of} over all grid points"),
                ),
            ],
            Self::L1 => vec![(1.0 / volume, "the sum of the residual's magnitudes".into())],
            Self::Squared => vec![(1.0 / volume, "the sum of the residual's squares".into())],
            Self::Maximum | Self::ErrorMaximum => Vec::new(),
        };
        let own = (self != Self::L2).then(|| self.name().to_owned());
        let mut scales =
            vec![Scale { factor: 1.0, name: own.clone() }, Scale { factor: 1.0 / first, name: own }];
        let mut absolute = vec![(1.0, self.name().to_owned())];
        absolute.extend(sums);
        scales.extend(
            absolute[1..].iter().map(|(factor, name)| Scale { factor: *factor, name: Some(name.clone()) }),
        );
        if let Some(lattice) = space.lattice().filter(|_| matches!(self, Self::L2 | Self::Maximum | Self::L1))
        {
            let square = lattice.h()[0] * lattice.h()[0];
            scales.extend(absolute.iter().map(|(factor, name)| Scale {
                factor: factor * square,
                name: Some(format!("{name}, for the equations multiplied by h²")),
            }));
        }
        scales
    }
}
