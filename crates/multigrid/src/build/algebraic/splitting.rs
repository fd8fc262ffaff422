//! Ruge and Stüben's splitting into coarse (C) and fine (F) points.

use alloc::{vec, vec::Vec};

use crate::build::algebraic::buckets::Buckets;
use crate::build::algebraic::graph::Graph;
use crate::build::algebraic::selection::Selection;

/// The most useful undecided point becomes C, and those that depend on it become F, until no undecided
/// point is of use to any other. The rest are F too.
///
/// A point's measure counts those that depend on it: the undecided once, and F points twice. So the next C point
/// lies beside the last F points, and the pattern grows like a crystal.
pub(crate) fn first_pass(strong: &Graph, points: &mut Selection) {
    // The front wanders through memory, so a symmetric graph is better read in one copy.
    let transposed = Some(strong.transposed()).filter(|transposed| !transposed.equals(strong));
    let dependants = transposed.as_ref().unwrap_or(strong);
    let measures = (0..strong.points()).map(|i| dependants.of(i).len());
    let mut is_open: Vec<bool> = measures.clone().map(|measure| measure > 0).collect();
    let (mut queue, mut fine) = (Buckets::new(measures), Vec::new());
    while let Some(i) = queue.pop() {
        if !core::mem::take(&mut is_open[i]) {
            continue;
        } else if queue.measure(i) == 0 {
            break;
        }
        points.turns.push(i as u32);
        for j in dependants.of(i) {
            if core::mem::take(&mut is_open[j]) {
                fine.push(j);
            }
        }
        for j in fine.drain(..) {
            strong.of(j).filter(|&k| is_open[k]).for_each(|k| queue.raise(k));
        }
        strong.of(i).filter(|&j| is_open[j]).for_each(|j| queue.lower(j));
    }
    // The C points are marked only now, so that the loop above touches less memory.
    core::mem::take(&mut points.turns).into_iter().for_each(|i| points.sow(i as usize));
    points.end_pass();
}

/// Adds C points until each F point shares a C point with every F point on which it depends.
///
/// If one neighbour shares none, that neighbour becomes C. If a second does not either, the point itself does.
pub(crate) fn second_pass(strong: &Graph, points: &mut Selection) {
    // `serves[k] == i` if i interpolates from k.
    let mut serves = vec![usize::MAX; strong.points()];
    for i in 0..strong.points() {
        if points.is_seed(i) {
            continue;
        }
        strong.of(i).filter(|&k| points.is_seed(k)).for_each(|k| serves[k] = i);
        let mut added = None;
        for j in strong.of(i).filter(|&j| !points.is_seed(j)) {
            if strong.of(j).any(|k| serves[k] == i) {
                continue;
            } else if added.is_some() {
                added = Some(i);
                break;
            }
            (added, serves[j]) = (Some(j), i);
        }
        added.into_iter().for_each(|point| points.sow(point));
    }
    points.end_pass();
}
