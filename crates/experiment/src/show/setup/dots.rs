//! The points of a picture.

use multigrid::{Csr, Matrices};
use serde::Serialize;

use super::lens::distance;

/// How many colours the page has for aggregates.
const COLOURS: usize = 6;
/// A diagonal that varies by less than this factor is not shaded.
const CONTRAST: f64 = 8.0;

/// One point of a picture.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Dot {
    /// Its row of the level's matrix, counted from 0 among the unknowns.
    pub unknown: usize,
    /// Its coordinates in the domain.
    pub position: [f64; 3],
    /// Its place, in shares of the lens's sides.
    pub place: [f32; 3],
    /// The distance to its nearest neighbour in the matrix, or 0.
    pub spacing: f64,
    /// Its diagonal entry on a logarithmic scale from 0 to 1, or 0 if the level's hardly vary.
    pub shade: f64,
    /// The turn in which it becomes C or F, or joins an aggregate.
    pub decided: Option<usize>,
    /// The turn in which it becomes a C point or a root.
    pub seeded: Option<usize>,
    /// Its aggregate, and a colour that the aggregates beside it do not have.
    pub aggregate: Option<(usize, u8)>,
    /// Until it is decided: each turn that changes its measure, from 0, and the new measure.
    pub measures: Vec<(usize, usize)>,
    /// What relaxation has left of an error.
    pub error: Option<f64>,
}

/// Dots that know nothing of the coarsening yet.
pub(super) fn plain(Matrices { space, operator, .. }: &Matrices, points: &[(usize, [f32; 3])]) -> Vec<Dot> {
    let diagonal = operator.diagonal();
    let sizes = || diagonal.iter().map(|entry| entry.abs()).filter(|&size| size > 0.0);
    let (least, most) = (sizes().fold(f64::MAX, f64::min), sizes().fold(0.0, f64::max));
    let slots: Vec<usize> = space.unknowns().collect();
    let dot = |&(i, place): &(usize, [f32; 3])| {
        let gaps = operator.row(i).map(|(j, _)| distance(space.position(i), space.position(j)));
        let is_shaded = most > CONTRAST * least && diagonal[i] != 0.0;
        Dot {
            unknown: slots.partition_point(|&slot| slot < i),
            position: space.position(i),
            place,
            spacing: gaps.filter(|&gap| gap > 0.0).reduce(f64::min).unwrap_or(0.0),
            shade: if is_shaded {
                libm::log(diagonal[i].abs() / least) / libm::log(most / least)
            } else {
                0.0
            },
            ..Dot::default()
        }
    };
    points.iter().map(dot).collect()
}

/// Each coarse point in turn takes the colour to which it is least coupled.
pub(super) fn colours(coarse: &Csr) -> Vec<u8> {
    let mut colours: Vec<u8> = Vec::new();
    for i in 0..coarse.rows() {
        let mut ties = [0.0; COLOURS];
        coarse
            .row(i)
            .filter(|&(j, _)| j < i)
            .for_each(|(j, value)| ties[usize::from(colours[j])] += value.abs());
        let offers = (i..i + COLOURS).map(|colour| colour % COLOURS);
        colours.push(offers.min_by(|&a, &b| ties[a].total_cmp(&ties[b])).unwrap_or(0) as u8);
    }
    colours
}
