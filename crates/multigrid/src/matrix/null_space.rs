//! The solutions of Au = 0, as a few vectors on each connected part of a matrix's graph.

use alloc::{borrow::Cow, vec, vec::Vec};

use crate::matrix::csr::Csr;
use crate::matrix::parts::Parts;
use crate::space::Space;
use crate::space::stencil::sums_to_zero;

/// A matrix from elsewhere has been through more arithmetic than a stencil, so its row sums get this much more room.
const SLACK_WITHOUT_A_GRID: f64 = 64.0;
/// The room for round-off in Av, when v is a combination of several vectors.
const SLACK_OF_A_COMBINATION: f64 = 1024.0;
/// A vector depends on the earlier ones if no more than this share of it is orthogonal to them.
const DEPENDENT: f64 = 1e-8;

/// The null space of an operator, as far as it is known.
///
/// A connected part of the operator's graph *floats* if Au = 0 has solutions on it. With Neumann sides all round they
/// are the constants. For Stokes flow they are constant in the pressure alone, and for a free elastic body they are its
/// rigid motions. The parts share the storage of their vectors, so any number of parts costs O(N).
///
/// ```
/// use multigrid::matrix::NullSpace;
/// use multigrid::{Csr, Space};
///
/// // Points 0 and 1 are tied only to each other. Point 2 is held in place.
/// let a = Csr::from_entries(3, 3, &[(0, 0, 1.0), (0, 1, -1.0), (1, 0, -1.0), (1, 1, 1.0), (2, 2, 1.0)]);
/// let space = Space::cloud(vec![[0.0; 3]; 3]);
/// let null_space = NullSpace::find(&space, &a, &[]);
///
/// let mut u = [1.0, 3.0, 5.0];
/// null_space.remove_from(&space, &mut u);
/// assert_eq!((null_space.dimension(), u), (1, [-1.0, 1.0, 5.0]));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct NullSpace {
    /// The parts that float.
    pub(crate) parts: Parts,
    /// On each part these vectors are orthogonal, and those that the part does not need are zero. If there are no
    /// vectors, each part has the constant.
    vectors: Vec<Vec<f64>>,
}

impl NullSpace {
    /// Finds, on each connected part, the combinations that an operator annihilates up to round-off.
    ///
    /// It combines the constant of each component with the `candidates`, which have a value for each slot. A candidate
    /// of another length is ignored.
    pub fn find(space: &Space, a: &Csr, candidates: &[Vec<f64>]) -> Self {
        Self::with_slack(
            space,
            a,
            candidates,
            if space.lattice().is_some() { 1.0 } else { SLACK_WITHOUT_A_GRID },
        )
    }

    /// Finds the null space with room for `slack` times the round-off of adding up one stencil.
    pub(crate) fn with_slack(space: &Space, a: &Csr, candidates: &[Vec<f64>], slack: f64) -> Self {
        if (a.rows(), a.width()) != (space.slots(), space.slots()) {
            Self::default()
        } else if space.components() == 1 && candidates.is_empty() {
            Self { parts: parts_with_zero_row_sums(space, a, slack), vectors: Vec::new() }
        } else {
            combinations(space, a, candidates, slack.max(SLACK_OF_A_COMBINATION))
        }
    }

    /// The null space that holds one constant for all the unknowns.
    pub fn constant(space: &Space) -> Self {
        Self { parts: Parts::one(space.slots(), space.unknowns()), vectors: Vec::new() }
    }

    /// The number of independent null vectors, on all parts together.
    pub fn dimension(&self) -> usize {
        let parts_that_have = |v: &Vec<f64>| self.parts.largest(v).iter().filter(|&&size| size > 0.0).count();
        if self.is_constant() { self.parts() } else { self.vectors.iter().map(parts_that_have).sum() }
    }

    /// The number of parts that float.
    pub fn parts(&self) -> usize {
        self.parts.count()
    }

    /// The floating part that a slot lies in, from 0.
    pub fn part(&self, slot: usize) -> Option<usize> {
        self.parts.of(slot)
    }

    /// Vectors that span the null space of every part at once. Each is zero on a part that does not need it.
    pub fn vectors(&self) -> Cow<'_, [Vec<f64>]> {
        match self.parts.slots() {
            Some(slots) if self.is_constant() => {
                Cow::Owned(vec![(0..slots).map(|slot| f64::from(self.part(slot).is_some())).collect()])
            }
            _ => Cow::Borrowed(&self.vectors),
        }
    }

    /// Makes a vector orthogonal to the null space, in [`Space::trapezoidal_dot`]. If the operator is symmetric in that
    /// product, this also makes a right-hand side compatible.
    pub fn remove_from(&self, space: &Space, values: &mut [f64]) {
        if self.parts() == 1 && self.holds_the_constant(space) {
            return space.remove_mean(values);
        }
        for v in self.vectors().iter() {
            let multiples = self.parts.nearest_multiples(values, v, space.side_weights().as_deref());
            self.parts.subtract(values, &multiples, v);
        }
    }

    /// Whether each floating part has the constant as its one null vector.
    pub(crate) fn is_constant(&self) -> bool {
        self.vectors.is_empty()
    }

    /// Whether one constant on all the unknowns is among the null vectors of a scalar equation.
    pub(crate) fn holds_the_constant(&self, space: &Space) -> bool {
        self.is_constant() && self.parts() > 0 && self.parts.members().count() == space.unknown_count()
    }

    /// The same constants on a coarser level that keeps these slots and interpolates constants exactly. It is `None` if
    /// the null vectors are not constants.
    pub(crate) fn at(&self, slots: &[u32]) -> Option<Self> {
        let parts = self.parts.at(slots.iter().map(|&slot| slot as usize));
        self.is_constant().then_some(Self { parts, vectors: Vec::new() })
    }

    /// Empties the row of each floating part that has shrunk to one point. Its equation is 0 = 0, but for round-off.
    pub(crate) fn without_round_off(&self, a: Csr) -> Csr {
        let is_void = |i: usize| a.row(i).len() == 1 && self.part(i).is_some();
        if !self.parts.members().any(|(i, _)| is_void(i)) {
            return a;
        }
        Csr::from_rows(a.rows(), a.width(), |i, row| row.extend(a.row(i).filter(|_| !is_void(i))))
    }
}

/// The connected parts on which the constant is a null vector. An unknown with an empty row that no other row reads is
/// such a part by itself.
fn parts_with_zero_row_sums(space: &Space, a: &Csr, slack: f64) -> Parts {
    // A slot keeps its part from floating if its value is given, or if its row does not add up to zero.
    let holds = |i: usize| {
        let (sum, magnitude) = a.row(i).fold((0.0, 0.0), |(sum, size), (_, a)| (sum + a, size + a.abs()));
        if magnitude == 0.0 { !space.is_unknown(i) } else { !sums_to_zero(sum, slack * magnitude) }
    };
    // Usually each slot holds or reads an earlier one. The first slot of every part then holds.
    if (0..a.rows()).all(|i| a.row(i).next().is_some_and(|(j, _)| j < i) || holds(i)) {
        return Parts::NONE;
    }
    let parts = Parts::connected(a, &vec![true; a.rows()]);
    let mut floats = vec![true; parts.count()];
    for (i, part) in parts.members() {
        floats[part] = floats[part] && !holds(i) && a.row(i).all(|(j, _)| a.row(j).len() > 0);
    }
    parts.only(&floats)
}

/// The null vectors among the combinations of the components' constants and the candidates.
///
/// This is Gram-Schmidt on the images Av, on all parts at once. Where the image of a vector depends on the earlier
/// images, the same combination of the vectors is a null vector.
fn combinations(space: &Space, a: &Csr, candidates: &[Vec<f64>], slack: f64) -> NullSpace {
    let mut is_unknown = vec![false; a.rows()];
    space.unknowns().for_each(|slot| is_unknown[slot] = true);
    let (parts, weights) = (Parts::connected(a, &is_unknown), space.side_weights());
    let constant =
        |own: usize| (0..a.rows()).map(|slot| f64::from(space.component_of(slot) == own)).collect();
    let given = candidates.iter().filter(|candidate| candidate.len() == a.rows()).cloned();

    let (mut vectors, mut floats) = (Vec::<Vec<f64>>::new(), vec![false; parts.count()]);
    // These are the vectors that are not null, with their images.
    let mut others: Vec<[Vec<f64>; 2]> = Vec::new();
    for candidate in (0..space.components()).map(constant).chain(given) {
        let mut v = parts.masked(&candidate, |_| true);
        let scaled_product =
            |i: usize| a.dot(i, &v) / a.row(i).fold(f64::MIN_POSITIVE, |sum, it| sum + it.1.abs());
        let (mut image, sizes): (Vec<f64>, _) =
            ((0..a.rows()).map(scaled_product).collect(), parts.largest(&v));
        for [other, other_image] in &others {
            let multiples = parts.nearest_multiples(&image, other_image, None);
            parts.subtract(&mut image, &multiples, other_image);
            parts.subtract(&mut v, &multiples, other);
        }
        let rest = parts.largest(&image);
        let is_null = |part: usize| sums_to_zero(rest[part], slack * sizes[part]);
        others.push(
            [&v, &image].map(|values| parts.masked(values, |part| rest[part].is_finite() && !is_null(part))),
        );

        for earlier in &vectors {
            let multiples = parts.nearest_multiples(&v, earlier, weights.as_deref());
            parts.subtract(&mut v, &multiples, earlier);
        }
        let left = parts.largest(&v);
        let is_new = |part: usize| is_null(part) && left[part] > DEPENDENT * sizes[part];
        if (0..parts.count()).any(is_new) {
            vectors.push(parts.masked(&v, is_new));
            floats.iter_mut().enumerate().for_each(|(part, floats)| *floats |= is_new(part));
        }
    }
    NullSpace { parts: parts.only(&floats), vectors }
}
