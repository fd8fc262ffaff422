//! Aggregation: the points fall into small patches, and each patch becomes one coarse point.

use crate::build::algebraic::graph::Graph;
use crate::build::algebraic::selection::Selection;

/// The passes of Vaněk, Mandel and Brezina. Their third, for points that are still free, would find none: the first
/// skips a point only for a neighbour in an aggregate, which the second then joins.
pub(crate) fn aggregate(strong: &Graph, points: &mut Selection) {
    let tied = || (0..strong.points()).filter(|&i| strong.of(i).len() > 0);
    let is_free = |points: &Selection, i: usize| points.turn(i).is_none();
    let gather = |points: &mut Selection, root: usize| {
        points.sow(root);
        for j in strong.of(root) {
            if is_free(points, j) {
                points.assign(j, root);
            }
        }
    };

    // A point whose whole neighbourhood is free makes it an aggregate.
    for i in tied() {
        if is_free(points, i) && strong.of(i).all(|j| is_free(points, j)) {
            gather(points, i);
        }
    }
    points.end_pass();

    // A point that is left joins the first of these that it is tied to.
    let first_pass = points.turns.len();
    for i in tied() {
        if is_free(points, i) {
            let placed = strong.of(i).find(|&j| points.turn(j).is_some_and(|turn| turn < first_pass));
            if let Some(root) = placed.and_then(|j| points.owner(j)) {
                points.turns.push(i as u32);
                points.assign(i, root);
            }
        }
    }
    points.end_pass();
}
