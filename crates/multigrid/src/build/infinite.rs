//! The stencils that the solver builds for constant coefficients, far from all sides. Local Fourier analysis reads them.

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use crate::build::fca::Designer;
use crate::build::geometric::{self, Kinds, Storage};
use crate::build::transfers::Pair;
use crate::error::SetupError;
use crate::levels::tuned::plane::Plane;
use crate::levels::tuned::plane::coarse::planar_operators;
use crate::levels::tuned::plane::operators::Operators;
use crate::levels::tuned::plane::stencil_field::StencilField;
use crate::method::recipe::Recipe;
use crate::method::rules::reason::Reason;
use crate::method::{Fca, Method};
use crate::space::lattice::Lattice;
use crate::space::line::{Centring, Ends};
use crate::space::weights::{Shift, Weights};
use crate::space::{Space, StencilMatrix};

/// One level of an infinite grid, for any number of components.
///
/// Shifts count the cells of the level's own lattice. On a rotated lattice they count those of the upright one around it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct InfiniteStencils {
    /// The operator.
    pub operator: StencilMatrix,
    /// The restriction of each component, around the fine point that a coarse one lies on. Along an axis of cell centres
    /// that point is the first fine cell of the coarse one. The stencils are empty on the coarsest level.
    pub restriction: Vec<Weights>,
    /// The prolongation of each component: what one coarse point gives to the fine points around that same fine point.
    pub prolongation: Vec<Weights>,
    /// The number of this level's cells along each axis that make one cell of the next level.
    pub strides: [usize; 3],
}

/// The levels of a recipe on a sequence of lattices, for components with these centrings along x, y and z.
///
/// The sides and the sizes of the lattices play no part. An axis that has fewer cells than on the level above counts as
/// coarsened by the recipe's factor. `discretize(level)` is the operator on one of the lattices.
pub fn infinite_stencils(
    recipe: &Recipe,
    centrings: &[[Centring; 3]],
    lattices: &[Lattice],
    discretize: &dyn Fn(usize) -> StencilMatrix,
) -> Result<Vec<InfiniteStencils>, SetupError> {
    // Uniform stencils cost the same at any size, so the finest grid is the largest power of the factor that fits.
    let (factor, mut huge) = (recipe.options.coarsening_factor()?, Vec::<Lattice>::new());
    for (level, lattice) in lattices.iter().enumerate() {
        let coarsened = |finer: &Lattice| {
            divided(finer.cells(), strides(Pair { fine: &lattices[level - 1], coarse: lattice }, factor))
        };
        let cells = huge.last().map_or([factor.pow((1_usize << 28).ilog(factor)); 3], coarsened);
        huge.push(lattice.periodic(cells));
    }
    let method = &Method { fmg: false, ..recipe.method.clone() };
    if centrings.len() != 1 || !Plane::holds(&huge) {
        return geometric::levels(Interior { discretize, centrings, factor, lattices }, &huge, method);
    }
    // Matrix-dependent transfers exist only as stencil fields.
    let index = |lattice: &Lattice| huge.iter().position(|other| other == lattice).unwrap_or(0);
    let equation = |lattice: &Lattice| discretize(index(lattice)).into_first().unwrap_or_default();
    let weights =
        |field: Option<&StencilField>| field.map(|field| (&field.at(0, 0)).into()).unwrap_or_default();
    let level = |(index, level): (usize, Operators)| InfiniteStencils {
        operator: StencilMatrix::scalar(weights(Some(&level.operator))),
        restriction: vec![weights(level.restriction())],
        prolongation: vec![weights(level.prolongation())],
        strides: strides(
            Pair { fine: &huge[index], coarse: huge.get(index + 1).unwrap_or(&huge[index]) },
            factor,
        ),
    };
    Ok(planar_operators(&huge, &equation, method)?.into_iter().enumerate().map(level).collect())
}

/// An [`InfiniteStencils`] of a scalar equation.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct InfiniteLevel {
    /// The operator.
    pub operator: Weights,
    /// The restriction to the next level. It is empty on the coarsest level.
    pub restriction: Weights,
    /// The prolongation from the next level.
    pub prolongation: Weights,
    /// The number of this level's cells along each axis that make one cell of the next level: 1 or 2.
    pub strides: [usize; 3],
}

/// The levels of a scalar equation under coarsening by 2, as [`infinite_stencils`] gives them.
pub fn infinite_levels(
    method: &Method,
    lattices: &[Lattice],
    discretize: &dyn Fn(usize) -> Weights,
) -> Result<Vec<InfiniteLevel>, SetupError> {
    let centring = lattices.first().map(|lattice| lattice.lines.map(|line| line.centring));
    let scalar = |level| StencilMatrix::scalar(discretize(level));
    let levels = infinite_stencils(&method.clone().into(), centring.as_slice(), lattices, &scalar)?;
    let level = |InfiniteStencils { operator, mut restriction, mut prolongation, strides }| InfiniteLevel {
        operator: operator.into_first().unwrap_or_default(),
        restriction: restriction.swap_remove(0),
        prolongation: prolongation.swap_remove(0),
        strides,
    };
    Ok(levels.into_iter().map(level).collect())
}

/// The number of fine cells in a coarse one along each axis.
fn strides(pair: Pair, factor: usize) -> [usize; 3] {
    from_fn(|axis| if pair.coarse.cells()[axis] < pair.fine.cells()[axis] { factor } else { 1 })
}

fn divided(cells: [usize; 3], strides: [usize; 3]) -> [usize; 3] {
    from_fn(|axis| cells[axis] / strides[axis])
}

/// Stores each level as the weights at one point.
struct Interior<'a> {
    discretize: &'a dyn Fn(usize) -> StencilMatrix,
    centrings: &'a [[Centring; 3]],
    factor: usize,
    /// The caller's lattices, whose sizes an error names.
    lattices: &'a [Lattice],
}

impl Storage for Interior<'_> {
    type Operator = StencilMatrix;
    /// The restriction and the prolongation of each component.
    type Transfers = Vec<(Weights, Weights)>;
    type Level = InfiniteStencils;

    fn discretize(&mut self, _: &Lattice, index: usize) -> StencilMatrix {
        (self.discretize)(index)
    }

    fn level(
        &mut self,
        _: &Lattice,
        index: usize,
        operator: StencilMatrix,
    ) -> Result<Self::Level, SetupError> {
        let components = self.centrings.len();
        if operator.components() != components {
            return Err(SetupError::ComponentCount { operator: operator.components(), space: components });
        }
        if !(0..components).flat_map(|row| operator.row(row)).all(|entry| entry.magnitude().is_finite()) {
            return Err(SetupError::NotFinite { n: self.lattices[index].n() });
        }
        let empty = vec![Weights::default(); components];
        Ok(InfiniteStencils { operator, restriction: empty.clone(), prolongation: empty, strides: [1; 3] })
    }

    fn transfers(
        &self,
        _: &Self::Level,
        pair: Pair,
        kinds: Kinds,
        _: Ends,
    ) -> Result<Self::Transfers, SetupError> {
        // This is the smallest grid on which the weights do not wrap round.
        let cells = [self.factor * (kinds.1.nodes().unwrap_or(0).max(3) as usize + 1); 3];
        let fine = pair.fine.periodic(cells);
        let coarse = pair.coarse.periodic(divided(cells, strides(pair, self.factor)));
        let of_component = |centring: &[Centring; 3]| {
            let centring = &centring[fine.axes()];
            interior(Pair { fine: &fine.centred(centring), coarse: &coarse.centred(centring) }, kinds)
        };
        self.centrings.iter().map(of_component).collect()
    }

    fn galerkin(
        &self,
        fine: &Self::Level,
        pair: Pair,
        transfers: &Self::Transfers,
        alpha: f64,
    ) -> Result<StencilMatrix, SetupError> {
        Ok(StencilMatrix::from_fn(transfers.len(), |row, column| {
            let factors = [&transfers[row].0, &fine.operator[(row, column)], &transfers[column].1];
            product(factors, strides(pair, self.factor), pair.coarse).scaled(1.0 / alpha)
        }))
    }

    fn design(
        &mut self,
        fine: &Self::Level,
        pair: Pair,
        designer: &mut Designer,
        fca: Fca,
    ) -> Result<StencilMatrix, SetupError> {
        if self.centrings.windows(2).any(|two| two[0][pair.fine.axes()] != two[1][pair.fine.axes()]) {
            return Err(Reason::FcaNeedsCollocatedGrid.into());
        }
        Ok(fine.operator.clone().map(|entry| designer.design(&entry, fca, pair.fine, pair.coarse)))
    }

    fn connect(
        &self,
        fine: &mut Self::Level,
        pair: Pair,
        cycle: Self::Transfers,
        _: Option<Self::Transfers>,
    ) {
        (fine.restriction, fine.prolongation) = cycle.into_iter().unzip();
        fine.strides = strides(pair, self.factor);
    }
}

/// The first coarse point's row of R and its column of P, between periodic grids.
fn interior(pair: Pair, (restriction, prolongation): Kinds) -> Result<(Weights, Weights), SetupError> {
    let (fine, first) = (Space::from(*pair.fine), pair.fine.lines.map(|line| line.unknowns().start));
    let slot = Space::from(*pair.coarse).slot(first);
    let shifted = |(other, weight)| (pair.fine.shift_between(first, fine.point(other)), weight);
    Ok((
        pair.restriction(restriction)?.row(slot).map(shifted).collect(),
        pair.prolongation(prolongation, Ends::Reflected)?.column(slot).map(shifted).collect(),
    ))
}

/// The stencil of RAP, which is the convolution of the three stencils at the points of the coarse lattice.
fn product([r, a, p]: [&Weights; 3], strides: [usize; 3], coarse: &Lattice) -> Weights {
    let convolve = |left: &Weights, right: &Weights| -> Weights {
        let times = |(to, a): (Shift, f64)| {
            right.entries().map(move |(on, b)| (from_fn(|axis| to[axis] + on[axis]), a * b))
        };
        left.entries().flat_map(times).collect()
    };
    let strides = strides.map(|stride| stride as i32);
    let is_coarse = |shift: Shift| {
        (0..3).all(|axis| shift[axis] % strides[axis] == 0)
            && (!coarse.is_rotated() || (shift[0] + shift[1]) % 2 == 0)
    };
    let all = convolve(&convolve(r, a), &p.clone().mirrored());
    let kept = all.entries().filter(|&(shift, _)| is_coarse(shift));
    kept.map(|(shift, weight)| (from_fn(|axis| shift[axis] / strides[axis]), weight)).collect()
}
