//! Aggregation: the points fall into small patches, and each patch becomes one coarse point.

use crate::build::algebraic::graph::Graph;
use crate::build::algebraic::selection::Selection;

/// Aggregates by the first two passes of Vaněk, Mandel and Brezina. Their third pass would find no free point. The
/// first pass skips a point only if it has a neighbour in an aggregate, and the second pass then adds it to one.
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

    // In the first pass, a point whose whole neighbourhood is free makes that neighbourhood an aggregate.
    for i in tied() {
        if is_free(points, i) && strong.of(i).all(|j| is_free(points, j)) {
            gather(points, i);
        }
    }
    points.end_pass();

    // In the second pass, each remaining point joins the first aggregate that it is strongly connected to.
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
